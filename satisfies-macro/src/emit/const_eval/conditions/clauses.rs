//! Whether a condition or a guard holds. Each clause that does not tells `__why`.

use crate::emit::base::context::Context;
use crate::emit::base::gate;
use crate::emit::base::pieces::reference;
use crate::emit::const_eval;
use crate::emit::const_eval::blame;
use crate::emit::const_eval::conditions::every;
use crate::emit::const_eval::read::{self, Needs};
use crate::lists::CollectVec;
use crate::resolve::Job;
use crate::syntax::{Clause, Comparison, Condition, Operands, Value, guess};
use crate::tokens::{Token, generated_span, stream, without_lints};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

/// Writes one of the user's expressions.
pub type Spell<'a> = &'a dyn Fn(&Value) -> TokenStream;

/// An expression that needs no parentheses.
pub fn holds(cx: &Context<'_>, condition: &Condition, spell: Spell<'_>) -> TokenStream {
    // A named guard is a function, where rustc's lints look for overflow in all code that may run.
    let is_linted =
        matches!(cx.call.job, Job::Declaration(..)) && condition.has_guarded_arithmetic();
    let first = condition.clauses()[0];
    expression(condition, &|clause| {
        let holds = clause_holds(cx, clause, spell);
        let is_safe = std::ptr::eq(clause, first) || !clause.may_panic();
        if is_linted && is_safe && !guess::mentions_local(&clause.value) {
            as_constant(cx, &holds)
        } else {
            holds
        }
    })
}

/// The lints know the value of a `const`. So they see that `PARTS == 0 || n / PARTS > 1` is safe.
fn as_constant(cx: &Context<'_>, holds: &TokenStream) -> TokenStream {
    let report = const_eval::report(cx);
    quote!(({ const __HOLDS: ::core::primitive::bool = { #report #holds }; __HOLDS } || #holds && false))
}

fn expression(condition: &Condition, write: &dyn Fn(&Clause) -> TokenStream) -> TokenStream {
    match condition {
        Condition::All(parts) => {
            let parts = parts.iter().map(|it| expression(it, write));
            quote!((#(#parts)&&*))
        }
        // In `a || b`, take back "`a` is false" if `b` holds.
        Condition::Any(parts) => {
            let parts = parts.iter().map(|it| expression(it, write));
            quote!(({
                let __before = __why.details.length;
                (#(#parts)||*) && { __why.details.length = __before; true }
            }))
        }
        Condition::Clause(clause) => write(clause),
    }
}

fn clause_holds(cx: &Context<'_>, clause: &Clause, spell: Spell<'_>) -> TokenStream {
    let not = clause.is_negated.then(|| quote!(!));
    if let Some(every) = &clause.every {
        return every::holds(cx, clause, every, spell);
    }
    let Some(comparison) = &clause.comparison else {
        let source = clause.source();
        let value = parenthesized(&clause.value, spell);
        // After `true &&`, a `panic!(..)` does not make our code unreachable.
        return quote!((#not (true && #value) || __why.is_false(#source)));
    };
    if comparison.operands == Operands::Integers {
        let WithInteger { binding, holds, shown, words } =
            with_integer(cx, clause, comparison, spell);
        return quote!(({ #binding #holds || __why.is_writing && __why.show_integer(#shown, #words) }));
    }
    if let Some(sides) = comparison.with_variant() {
        return with_variant(cx, clause, comparison, sides, spell);
    }
    let described = described(cx, clause, comparison);
    let call = |sides: &TokenStream| quote!(__why.compare(#described, #sides));
    let operator = &comparison.operator;
    let passes = quote! {
        (__left, __right, true, _, _) if #not (__left #(#operator)* __right) => true,
        (_, _, true, _, _) if !__why.is_writing && !__why.is_negated => false,
    };
    compared(cx, comparison, spell, &passes, &call)
}

/// `mode == Mode::Fast` as a `match`, which needs no derive. Only to show the other side takes one.
fn with_variant(
    cx: &Context<'_>,
    clause: &Clause,
    comparison: &Comparison,
    (other, variant): (&Value, &Value),
    spell: Spell<'_>,
) -> TokenStream {
    let must_match = comparison.operator[0].is('=') != clause.is_negated;
    let path = variant.bare_tokens();
    // A misspelt name would be a binding that matches everything. `Name::<>` is never one.
    let turbofish =
        (path.len() == 1).then(|| quote_spanned!(generated_span(variant.at.end)=> ::<>));
    let value = parenthesized(other, spell);
    // A constant cannot drop a temporary of an enum that has `Drop`.
    let value = if guess::names_variant(other) || guess::names_constant(other) {
        quote!(*const { &#value })
    } else {
        value
    };
    let explain = if path.last().is_some_and(|it| it.is_word("None")) {
        let source = clause.source();
        quote!(__why.is_false(#source))
    } else {
        let described = described(cx, clause, comparison);
        let show = |sides: &TokenStream| quote!(__why.show_sides(#described, #sides));
        compared(cx, comparison, spell, &TokenStream::new(), &show)
    };
    quote!((match #value { #(#path)* #turbofish if true => #must_match, _ => !#must_match } || __why.is_writing && #explain))
}

/// A comparison with an integer literal, which needs no call unless it fails.
struct WithInteger {
    /// A statement that makes the other side `__number`.
    binding: TokenStream,
    holds: TokenStream,
    /// That side as core's `ShownInteger`, and the arguments that name it.
    shown: TokenStream,
    words: TokenStream,
}

fn with_integer(
    cx: &Context<'_>,
    clause: &Clause,
    comparison: &Comparison,
    spell: Spell<'_>,
) -> WithInteger {
    let private = &cx.private;
    let Comparison { left, right, operator, .. } = comparison;
    let (literal, other) =
        if comparison.starts_with_integer() { (left, right) } else { (right, left) };
    let copy = without_lints(&literal.tokens);
    let holds = if comparison.starts_with_integer() {
        quote!(#copy #(#operator)* __number)
    } else {
        quote!(__number #(#operator)* #copy)
    };
    let not = clause.is_negated.then(|| quote!(!));
    let source = clause.source();
    let name = if other.literal.is_some() { String::new() } else { other.to_string() };
    let literal = &literal.tokens;
    let other = parenthesized(other, spell);
    WithInteger {
        // The literal comes first, so that a side of another type gets one error and no more.
        binding: quote!(let [_, __number] = [#(#literal)*, #other];),
        holds: quote!(#not (#holds)),
        shown: quote!(#private::ShownInteger(__number as _, __number > 0)),
        words: quote!(#source, #name),
    }
}

/// The same for all of a condition whose tokens do not show that it is a `bool`.
pub fn lone(cx: &Context<'_>, clause: &Clause) -> TokenStream {
    let private = &cx.private;
    let source = clause.source();
    let reference = reference(&clause.value);
    let value =
        read::required_constant(cx, &read::required(cx, Needs::Condition, Some(clause.value.at)));
    quote!((match #reference {
        __constant => {
            ::core::matches!(#value, #private::Constant::Bool(true)) || __why.is_false(#source)
        }
    }))
}

/// In parentheses of ours, those of the user get no lint, and a block starts no statement.
pub fn parenthesized(value: &Value, spell: Spell<'_>) -> TokenStream {
    let tokens = spell(value);
    quote_spanned!(generated_span(value.at.start)=> (#tokens))
}

/// A statement for a comparison that is all that must hold.
pub fn required(
    cx: &Context<'_>,
    clause: &Clause,
    comparison: &Comparison,
    notes: &TokenStream,
) -> TokenStream {
    let at = clause.value.at;
    if comparison.operands == Operands::Integers {
        let WithInteger { binding, holds, shown, words } =
            with_integer(cx, clause, comparison, &|it| stream(&it.tokens));
        let fail = blame::method_at(at, &shown, "__fail", &quote!(#words, #notes));
        return quote!(#binding if !#holds { #fail });
    }
    let described = described(cx, clause, comparison);
    let call = |sides: &TokenStream| {
        blame::method_at(at, &described, "__require", &quote!(#sides, #notes))
    };
    let compared = compared(cx, comparison, &|it| stream(&it.tokens), &TokenStream::new(), &call);
    quote!(#compared;)
}

/// A comparison, as a `call` of core that gets both sides as `Constant`s. `first_arm` may compare two
/// numbers without that call.
fn compared(
    cx: &Context<'_>,
    comparison: &Comparison,
    spell: Spell<'_>,
    first_arm: &TokenStream,
    call: &dyn Fn(&TokenStream) -> TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let Comparison { left, right, .. } = comparison;
    let by_reference = |reference: &dyn Fn(&Value) -> TokenStream| {
        let left = reference(left);
        let right = reference(right);
        let call = call(&quote! {
            __first.__constant(__left as _, __left as _),
            __second.__constant(__right as _, __right as _)
        });
        let sides = sides(cx, comparison, &left, &right);
        quote!((match #sides.__split() {
            #first_arm
            (__left, __right, _, __first, __second) => #call,
        }))
    };
    let copied = |side: &Value| {
        let tokens = parenthesized(side, spell);
        // Without the variable, rustc would lift `PARTS - 1` out from behind `PARTS > 0 &&`, and lint it.
        quote_spanned!(generated_span(side.at.start)=> &{ let __side = #tokens; __side })
    };
    // A constant cannot drop the temporary in `&Mode::Fast` if `Mode` has `Drop`. In `const { &..
    // }` it is never dropped.
    let is_enum = guess::names_variant(left) || guess::names_variant(right);
    let borrowed = |side: &Value| match parenthesized(side, spell) {
        tokens if is_enum && (guess::names_variant(side) || guess::names_constant(side)) => {
            quote!(const { &#tokens })
        }
        tokens => quote_spanned!(generated_span(side.at.start)=> &#tokens),
    };
    match comparison.operands {
        Operands::Integers | Operands::Copied => by_reference(&copied),
        Operands::Borrowable => by_reference(&borrowed),
        Operands::Fields => {
            let by_method = |side: &Value| {
                let receiver = if guess::names_variant(side) {
                    borrowed(side)
                } else {
                    parenthesized(side, spell)
                };
                quote!((#receiver).__constant(0, 0.0))
            };
            let first = by_method(left);
            let second = by_method(right);
            let copies = by_reference(&copied);
            let methods = call(&quote!(#first, #second));
            let unread = quote!(#private::Constant::Other);
            let neither = call(&quote!(#unread, #unread));
            let first = copied(left);
            let second = copied(right);
            let sides = sides(cx, comparison, &first, &second);
            let shut = gate::shut(cx);
            let pass_by_value = gate::pass(cx, &quote!(__by_value));
            let pass_by_method = gate::pass(cx, &quote!(__by_method));
            quote!(({
                use #private::{UnreadPlace as _, UnreadValue as _};
                let (__by_value, __by_method) = if false {
                    #shut
                    #sides.choose().__by_value_or_by_method()
                } else {
                    (#private::Gate::NEW, #private::Gate::NEW)
                };
                if __by_value.is_open {
                    #pass_by_value
                    #copies
                } else if __by_method.is_open {
                    #pass_by_method
                    #methods
                } else {
                    #neither
                }
            }))
        }
    }
}

/// Core's `Sides`, from a reference to each. Under `==`, an array and a slice both become slices.
fn sides(
    cx: &Context<'_>,
    comparison: &Comparison,
    left: &TokenStream,
    right: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    if !comparison.may_compare_lists() {
        return quote!((#private::Sides { left: #left, right: #right, rung: [] }));
    }
    // The numbers in `[1, 2] == [1, 2]` get their default type too late for a method to be chosen.
    let has_no_type =
        |side: &Value| !guess::names_item(&side.tokens) && !guess::mentions_local(side);
    let settle = (has_no_type(&comparison.left) && has_no_type(&comparison.right)).then(|| {
        quote!(if false { #private::reader_as::<[::core::primitive::i32], _, _>(__sides.left).__downcast(); })
    });
    quote!((match (#private::Reader(#left, []).__as_slice(), #right) {
        ((__left, __rung), __right) => {
            use #private::BesideList as _;
            let __sides = #private::Sides { left: __left, right: #private::Reader(__right, __rung).__like_the_left(), rung: [] };
            #settle
            __sides
        }
    }))
}

/// The comparison as core's `Comparison`.
fn described(cx: &Context<'_>, clause: &Clause, comparison: &Comparison) -> TokenStream {
    let private = &cx.private;
    let source = clause.source();
    let is_negated = clause.is_negated;
    let sides = [&comparison.left, &comparison.right]
        .iter()
        .map(|it| {
            if it.literal.is_some() || guess::names_variant(it) {
                String::new()
            } else {
                it.to_string()
            }
        })
        .collect_vec();
    let operator = format_ident!(
        "{}",
        match &stream(&comparison.operator).to_string()[..] {
            "==" => "Equal",
            "!=" => "NotEqual",
            "<" => "Less",
            "<=" => "LessOrEqual",
            ">" => "Greater",
            _ => "GreaterOrEqual",
        }
    );
    quote!(#private::Comparison {
        source: #source,
        sides: [#(#sides),*],
        operator: #private::Operator::#operator,
        is_negated: #is_negated,
    })
}

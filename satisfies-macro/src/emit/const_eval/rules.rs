//! A rule on `__constant`, as a call of core's function for it.

mod flat;
pub mod keys;
pub mod members;
pub mod rows;

use crate::emit::base::context::Context;
use crate::emit::const_eval::ranges;
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::test::{Inside, TestWriter};
use crate::emit::ty::{spelling, stored};
use crate::lists::CollectVec;
use crate::resolve::{Argument, Endpoint, Rule, ValueTarget};
use crate::syntax::{self, AppliesTo, Automaton, KeyKind, Range};
use crate::tokens::{generated_span, print_expression};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// Whether the rule holds.
pub fn holds(writer: TestWriter<'_>, rule: &Rule) -> TokenStream {
    let cx = writer.cx;
    let name = format_ident!("{}", rule.description.function());
    let private = &cx.private;
    let some = quote!(::core::option::Option::Some);
    let function = quote!(#private::rules::#name);
    let arguments = rule.arguments.iter().map(|it| argument(writer, it)).collect_vec();
    let call = |value: TokenStream| quote!(#function(__why, #value #(, #arguments)*));
    let fits = rule.inner.as_ref().map(|it| of_argument(writer, rule).fits(it));
    let judged = |found: TokenStream| match &fits {
        Some(fits) => quote!(match #found { #some(ref __constant) => #fits, _ => false }),
        None => found,
    };
    let constant = |needs: Needs| read::required_constant(cx, &writer.required(needs));
    let or_bytes = |needs: Needs| read::constant_or_bytes(cx, &writer.required(needs));
    let verdict = match rule.description.applies_to {
        AppliesTo::Text => judged(call(constant(Needs::IsText))),
        AppliesTo::TextOrBytes => call(or_bytes(like_argument(rule))),
        AppliesTo::Member => {
            let value = or_bytes(Needs::IsMember);
            let open = read::as_open_float(writer.test.open_float);
            call(quote!((#value) #open))
        }
        AppliesTo::Integer => call(writer.constant(&writer.required(Needs::IsInteger))),
        AppliesTo::Length => {
            let required = writer.required(Needs::HasLength);
            judged(call(quote!(#private::Reader(__constant, []).__length(#required))))
        }
        AppliesTo::Chars => {
            let text = constant(Needs::IsText);
            let passing = rule.inner.as_ref().map_or(0, passing_ascii);
            quote!(match #function(__why, #text, #passing) {
                #some(mut __chars) => loop {
                    let #some(ref __constant) = __chars.next(__why) else { break true };
                    if !(#fits) { break __chars.fail(__why); }
                },
                _ => false,
            })
        }
        AppliesTo::Rows(kind) => {
            let zero = (kind == KeyKind::Number).then(|| zero(cx, rule)).into_iter();
            let verdict = judged(quote!(#function(__why, __keys #(, #arguments)* #(, #zero)*)));
            rows::with_keys(writer, rule, kind, &verdict)
        }
        AppliesTo::Lists => {
            let Some(Argument::Lists(lists)) = rule.arguments.first() else { return quote!(false) };
            let rows = rows::of_list(cx, Needs::HasRows, writer.blame());
            let walk = flat::walk(cx, lists, writer.blame());
            let flat = flat::of_lists(cx, lists, &quote!(__walk.keys), &quote!(__names));
            quote!({
                #rows
                #walk
                match __walk.names(__why) {
                    #some(__names) => { #flat #function(__why, __constant) && (#fits) }
                    _ => false,
                }
            })
        }
        AppliesTo::Type if arguments.is_empty() => {
            // What a function returns has no name, and comes as a slot.
            let named =
                writer.test.of_type.as_ref().map(|ty| spelling::with_static_lifetimes(cx, ty));
            return judged(call(
                named.map_or_else(|| quote!(__returned), |ty| quote!(#private::slot::<#ty>())),
            ));
        }
        AppliesTo::Type => return judged(quote!(#function(__why #(, #arguments)*))),
        AppliesTo::Same => {
            return quote!(#function(#private::rules::before_not(__why), #fits, __why));
        }
    };
    let behind = (!writer.is_integer).then(|| read::behind(cx));
    let shown = rule.arguments.iter().filter_map(|argument| match argument {
        Argument::Constant(it) if it.value.literal.is_none() && !it.value.is_byte_string() => {
            let source = it.value.to_string();
            let value = ranges::endpoint(cx, it);
            Some(quote!(if __why.is_writing { __why.show(#source, #some(#value)); }))
        }
        _ => None,
    });
    quote!({ #behind #(#shown)* #verdict })
}

/// The writer for the target among the arguments, which judges what the rule has read.
fn of_argument<'a>(writer: TestWriter<'a>, rule: &Rule) -> TestWriter<'a> {
    let writer = TestWriter { inside: Inside::Rule, ..writer };
    match rule.description.applies_to {
        AppliesTo::Same => TestWriter { inside: Inside::Not, ..writer },
        AppliesTo::Text | AppliesTo::Length | AppliesTo::Type => {
            TestWriter { is_integer: true, ..writer }
        }
        _ => TestWriter { is_integer: false, ..writer },
    }
}

/// What no rows add up to, which has the type of their key.
fn zero(cx: &Context<'_>, rule: &Rule) -> TokenStream {
    let stored = rule.key.as_ref().and_then(|(_, origin)| stored::zero(cx, (*origin)?));
    stored.unwrap_or_else(|| quote!(__key_type.choose().__zero()))
}

/// A bit for each ASCII char that the literals among the members of `argument` take.
fn passing_ascii(argument: &ValueTarget) -> u128 {
    let code = |end: &Endpoint| match end.value.literal {
        Some(syntax::Literal::Char(letter)) => Some(u32::from(letter)),
        _ => None,
    };
    let codes = |range: &Range<Endpoint>| match range {
        Range::Only(only) => Some(code(only)?..code(only)? + 1),
        Range::Above(start) => Some(code(start)? + 1..128),
        Range::Between { start, end, includes_end } => {
            let start = start.as_ref().map_or(Some(0), code)?;
            let end = end.as_ref().map_or(Some(128), code)?;
            Some(start..end + u32::from(*includes_end))
        }
    };
    let untyped = argument.members().iter().filter(|it| it.ty.is_none());
    let mut mask = 0;
    for codes in untyped.flat_map(ValueTarget::ranges).filter_map(codes) {
        codes.take_while(|it| *it < 128).for_each(|code| mask |= 1 << code);
    }
    mask
}

/// Under `starts_with("a")` the value must be a string, and under `starts_with(b"a")` bytes.
fn like_argument(rule: &Rule) -> Needs {
    match rule.endpoints()[..] {
        [part] if part.value.literal.is_some() => Needs::IsText,
        [part] if part.value.is_byte_string() => Needs::IsBytes,
        _ => Needs::IsTextOrBytes,
    }
}

fn argument(writer: TestWriter<'_>, argument: &Argument) -> TokenStream {
    let cx = writer.cx;
    let private = &writer.cx.private;
    match argument {
        Argument::Constant(constant) => ranges::endpoint(cx, constant),
        Argument::Members(list) => {
            stored::item(cx, list.origin).unwrap_or_else(|| members::table(cx, list))
        }
        Argument::Lists(_) => TokenStream::new(),
        Argument::Literals(all) => {
            let all = all.iter().map(|it| ranges::endpoint(cx, it));
            quote!(#private::rules::Set::Literals(&[#(#all),*]))
        }
        Argument::Variants(ty) => {
            let span = generated_span(ty.at.start);
            let spelled = spelling::ty(cx, ty);
            let variants = quote_spanned!(span=> <#spelled as HasVariants>::VARIANTS);
            quote!(#private::rules::Set::Variants({ use #private::HasVariants; #variants }))
        }
        Argument::Pattern(automaton) => {
            let Automaton { classes, columns, next, accepts, .. } = &**automaton;
            let [classes, next, accepts] =
                [classes, next, accepts].map(|it| Literal::byte_string(it));
            quote!(#private::rules::Automaton { classes: #classes, columns: #columns, next: #next, accepts: #accepts })
        }
        Argument::Field(field) => {
            let what = format!("the offset of `{}`", print_expression(field));
            let ty = writer.test.of_type.as_ref().map(|ty| spelling::with_static_lifetimes(cx, ty));
            quote!(#what, ::core::mem::offset_of!(#ty, #(#field)*))
        }
    }
}

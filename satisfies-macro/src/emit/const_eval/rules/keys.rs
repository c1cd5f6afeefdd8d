//! The key of one row, as core's `Key`.

use crate::emit::base::context::Context;
use crate::emit::base::gate;
use crate::emit::base::pieces::reference;
use crate::emit::const_eval::conditions::clauses::{self, Spell};
use crate::emit::const_eval::conditions::overflow;
use crate::emit::const_eval::read::{self, Needs};
use crate::emit::const_eval::{self, blame, notes, packed};
use crate::emit::ty::{spelling, stored};
use crate::resolve::{Job, RowType, StoredKey};
use crate::syntax::{self, Condition, KeyKind, RowKey, Value};
use crate::tokens::{SpanRange, generated_span, print_expression, stream};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// The fields of core's `Keys` that say how the key is written.
pub fn description(key: Option<&RowKey>, kind: KeyKind) -> (TokenStream, TokenStream) {
    let field = match way_to_key(key) {
        Some(way) => quote!(::core::option::Option::Some(#way)),
        None => quote!(::core::option::Option::None),
    };
    let is_reversed =
        |part: usize| key.is_some_and(|it| matches!(it.reversals.get(part), Some(Some(_))));
    let reversed = (0..count_parts(key, kind)).map(is_reversed);
    (field, quote!([#(#reversed),*]))
}

/// `.id` for `|row| row.id`, and `None` for a key that is computed.
pub fn way_to_key(key: Option<&RowKey>) -> Option<String> {
    match key.map(|it| (it, &it.parts[..])) {
        None => Some(String::new()),
        Some((key, [only])) => key.way_to(only).map(|it| print_expression(&it)),
        Some(_) => None,
    }
}

fn count_parts(key: Option<&RowKey>, kind: KeyKind) -> usize {
    if kind == KeyKind::Range { 3 } else { key.map_or(1, |it| it.parts.len()) }
}

/// A statement that gives the slot `__key_type` the type of the key.
pub fn note_type(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(if false { #private::same_type(__key_type, #private::slot_of(__constant)) })
}

/// The key of `__row`. With a place to `blame`, a key of the wrong type is an error. `further` are
/// statements about a key that is no tuple.
pub fn of_row(
    cx: &Context<'_>,
    key: Option<&RowKey>,
    kind: KeyKind,
    blame: Option<SpanRange>,
    further: &TokenStream,
) -> TokenStream {
    let option = quote!(::core::option::Option);
    let needs = match kind {
        KeyKind::Tuple | KeyKind::Ordered | KeyKind::Single => Needs::IsKey,
        KeyKind::Integer => Needs::IsIntegerKey,
        KeyKind::Number => Needs::IsNumberKey,
        KeyKind::Range => Needs::IsRangeKey,
        KeyKind::List => Needs::IsInnerList,
    };
    let required = |part: Option<&Value>| {
        read::required(cx, needs, blame.map(|at| part.map_or(at, |it| it.at)))
    };
    let parameter = key.map(parameter);
    // A part of a tuple or of a `Reverse` is no option.
    if let Some(key) = key.filter(|it| it.parts.len() > 1 || it.reversals[0].is_some()) {
        let parts = key.parts.iter().map(|part| {
            let borrow = borrow_part(cx, key, part);
            let behind = read::behind(cx);
            let constant = read::constant_or_bytes(cx, &required(Some(part)));
            quote!({ #borrow #behind #constant })
        });
        return quote!({ #parameter #option::Some([#(#parts),*]) });
    }
    let borrow =
        key.map_or_else(|| quote!(let __constant = __row;), |it| borrow_part(cx, it, &it.parts[0]));
    let required = required(key.map(|it| &it.parts[0]));
    let key =
        if kind == KeyKind::Range { range(cx, &required) } else { single(cx, &required, further) };
    quote!({ #parameter #borrow #key })
}

/// The key that `__constant` is or holds.
fn single(cx: &Context<'_>, required: &TokenStream, further: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let option = quote!(::core::option::Option);
    let constant = read::constant_or_bytes(cx, &quote!([]));
    // Most keys are small integers, and the first arm spares them the two calls that read any other.
    quote!(match #private::Reader(__constant, []).__key(#required) {
        (__number, true, _) if __number as ::core::primitive::i128 >= 0 => {
            #option::Some([#private::Constant::Integer { negative: false, magnitude: __number as _ }])
        }
        (_, _, #option::Some(__constant)) => { #further #option::Some([#constant]) }
        _ => #option::None,
    })
}

/// The same for a range, as its start, its dots and its end.
fn range(cx: &Context<'_>, required: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let option = quote!(::core::option::Option);
    let behind = read::behind(cx);
    let optional = read::optional(cx);
    let start = read::constant(cx, &quote!(__start));
    let end = read::constant(cx, &quote!(__end));
    quote!({
        #behind
        if let #option::Some(__constant) = #optional {
            #behind
            let (__start, __dots, __end) = #private::Reader(__constant, []).__ends(#required);
            #option::Some([#start, __dots, #end])
        } else {
            #option::None
        }
    })
}

/// A statement that binds the closure's parameter.
fn parameter(key: &RowKey) -> TokenStream {
    let pattern = &key.pattern;
    let ty = key.ty.as_ref().map(|ty| stream(&ty.written)).into_iter();
    quote!(let #(#pattern)* #(: #ty)* = __row;)
}

/// An item that fails unless `path` is the standard library's `Reverse`.
pub fn reversal(path: &Value) -> TokenStream {
    let tokens = &path.tokens;
    quote_spanned!(generated_span(path.at.start)=> const _: fn(()) -> ::core::cmp::Reverse<()> = #(#tokens)*;)
}

/// Statements that make `__constant` refer to a part of a key, which may be in a packed struct.
fn borrow_part(cx: &Context<'_>, key: &RowKey, part: &Value) -> TokenStream {
    let Some(fields) = key.fields_to(part) else {
        let reference = reference_to(cx, part);
        return quote!(let __constant = #reference;);
    };
    let pattern = &key.pattern;
    let borrow = (!fields.is_empty()).then(|| packed::borrow_key(cx, &fields));
    quote!(let __constant = #(#pattern)*; #borrow)
}

pub fn reference_to(cx: &Context<'_>, part: &Value) -> TokenStream {
    // A named key is a function, in which `-O` would let arithmetic wrap.
    let is_stored = matches!(cx.call.job, Job::Declaration(..));
    let spell = |tokens: &[TokenTree]| {
        if is_stored { overflow::checked(cx, tokens) } else { stream(tokens) }
    };
    let Some((branches, otherwise)) = syntax::branches(part) else {
        if !is_stored {
            return reference(part);
        }
        let tokens = spell(&part.tokens);
        return quote!(&(#tokens));
    };
    let conditions = branches.iter().map(|it| verdict(cx, &it.condition, &|it| spell(&it.tokens)));
    let blocks = branches.iter().map(|it| spell(std::slice::from_ref(&it.block)));
    let otherwise = spell(&[otherwise]);
    quote!(&#(if #conditions #blocks else)* #otherwise)
}

/// Whether the condition of a key holds. It fails the build if there is no verdict.
fn verdict(cx: &Context<'_>, condition: &Condition, spell: Spell<'_>) -> TokenStream {
    let report = const_eval::report(cx);
    let holds = clauses::holds(cx, condition, spell);
    let at = condition.clauses()[0].value.at;
    let fail = blame::method_at(at, &quote!(__why), "fail_condition", &notes::of_condition(cx));
    quote!(({
        #report
        loop {
            if #holds { break true; }
            if !__why.is_undecided { break false; }
            #fail;
        }
    }))
}

/// A key as the function that a named target stores.
pub fn function(cx: &Context<'_>, name: &Ident, stored: &StoredKey) -> TokenStream {
    let private = &cx.private;
    let StoredKey { key, kind, row } = stored;
    let spelled = |ty| spelling::with_lifetime(cx, ty, "'__row");
    let row = match row {
        Some(RowType::Parameter(ty)) => spelled(ty),
        Some(RowType::Row(ty)) => {
            let ty = spelled(ty);
            quote!(&'__row (#ty))
        }
        Some(RowType::List(ty)) => {
            let ty = spelled(ty);
            quote!(&'__row <#ty as #private::rules::HasRow>::Row)
        }
        None => return TokenStream::new(),
    };
    let parts = count_parts(Some(key), *kind);
    let body = of_row(cx, Some(key), *kind, Some(key.written.at), &TokenStream::new());
    let function =
        quote!(const fn #name<'__row>(__row: #row) -> #private::rules::Key<'__row, #parts> #body);
    if *kind != KeyKind::Number {
        return function;
    }
    let zero = stored::zero_name(name);
    let shut = gate::shut(cx);
    let typed = of_row(cx, Some(key), *kind, None, &note_type(cx));
    quote! {
        #function
        #[doc(hidden)]
        pub const fn #zero<'__row>() -> #private::Constant<'static> {
            let __key_type = #private::slot();
            if false { #shut let __row = #private::slot::<#row>().value(); let _ = #typed; }
            __key_type.choose().__zero()
        }
    }
}

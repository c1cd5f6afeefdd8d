//! The rows of `__constant`, for a rule to compare.

use crate::emit::base::context::Context;
use crate::emit::base::pieces;
use crate::emit::const_eval::read::Needs;
use crate::emit::const_eval::rules::keys;
use crate::emit::const_eval::test::{self, Inside, TestWriter};
use crate::emit::const_eval::{packed, read};
use crate::emit::ty::{spelling, stored};
use crate::resolve::{Argument, Rule};
use crate::syntax::{Key, KeyKind};
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

/// The `verdict` on `__keys`, or `false` if there are no rows to be had.
pub fn with_keys(
    writer: TestWriter<'_>,
    rule: &Rule,
    kind: KeyKind,
    verdict: &TokenStream,
) -> TokenStream {
    let cx = writer.cx;
    let private = &cx.private;
    let key = rule.key.as_ref().map(|it| &*it.0);
    let (field, reversed) = keys::description(key, kind);
    let key_type = (kind == KeyKind::Number).then(|| quote!(let __key_type = #private::slot();));
    let untyped =
        key_type.as_ref().map(|_| quote!(#private::same_type(__key_type, #private::slot::<()>());));
    let rows = match rule.keys_of_rows(writer.test.written_keys.as_deref()) {
        Some(keys) if keys.is_empty() => {
            return quote!({
                #key_type
                #untyped
                let __keys = #private::rules::Keys { rows: &[], names: #private::rules::Names::Indices, field: #field, reversed: #reversed };
                #verdict
            });
        }
        Some(keys) => of_shape(cx, &keys, writer.at),
        None => of_list(cx, Needs::HasRows, writer.blame()),
    };
    let (of_row, untyped) = match rule.key.as_ref().and_then(|it| stored::item(cx, it.1?)) {
        Some(function) => {
            let row = quote_spanned!(generated_span(writer.at.start)=> __row);
            (quote!(#function(#row)), untyped)
        }
        None => {
            // `covers(Color)` has an error already if `Color` lacks `derive(Key)`, and its keys need no second one.
            let has_enum = rule.arguments.iter().any(|it| matches!(it, Argument::Variants(_)));
            let blame = (writer.is_alone() && !has_enum).then_some(writer.at);
            let further =
                if key_type.is_some() { keys::note_type(cx) } else { like_members(writer, rule) };
            (keys::of_row(cx, key, kind, blame, &further), None)
        }
    };
    let fill = walk(cx, &of_row);
    let option = quote!(::core::option::Option);
    let rises = (writer.is_in_loop && rule.holds_if_rows_rise()).then(|| rises(cx)).into_iter();
    quote!((#(#rises ||)* {
        #key_type
        #untyped
        #rows
        #fill
        match __walk.finish(__why, #field, #reversed) {
            #option::Some(__keys) => #verdict,
            #option::None => false,
        }
    }))
}

/// Whether `__constant` is a list of integers, each greater than the last. Such a list needs no keys,
/// whose room costs a short list more than its rows do.
fn rises(cx: &Context<'_>) -> TokenStream {
    let private = &cx.private;
    quote!(match #private::Reader(__constant, []).__integers().0 {
        [] => false,
        &[mut __last, ref __others @ ..] => {
            let mut __left = __others;
            loop {
                match __left {
                    [__next, __rest @ ..] if __last < *__next => { __last = *__next; __left = __rest }
                    [] => break true,
                    _ => break false,
                }
            }
        }
    })
}

/// Statements that make `__rows` of the list or the table `__constant`.
pub fn of_list(cx: &Context<'_>, needs: Needs, blame: Option<SpanRange>) -> TokenStream {
    let private = &cx.private;
    let arguments = requiring(cx, needs, blame);
    quote! {
        let (__holder, __source) = #private::Reader(__constant, []).__rows(#arguments);
        let __rows = __holder.each_ref();
    }
}

/// The arguments of a reader of rows: what the value must be, and the type of a row if it is not that.
pub fn requiring(cx: &Context<'_>, needs: Needs, blame: Option<SpanRange>) -> TokenStream {
    let required = read::required(cx, needs, blame);
    let otherwise = if blame.is_some() { quote!([]) } else { quote!([(); 0]) };
    quote!(#required, #otherwise)
}

/// Statements that leave in `__walk` what `of_row` gives for each of the `__rows`.
pub fn walk(cx: &Context<'_>, of_row: &TokenStream) -> TokenStream {
    let private = &cx.private;
    quote! {
        let mut __room = #private::rules::Room::EMPTY;
        let mut __walk = __source.walk(&__rows, &mut __room);
        while let ::core::option::Option::Some(__row) = __walk.next() {
            __walk.keys[__walk.place] = #of_row;
        }
    }
}

/// Under `not`, `covers` must refuse keys of another kind than its members, even with no row to show it.
fn like_members(writer: TestWriter<'_>, rule: &Rule) -> TokenStream {
    match rule.arguments.first().filter(|_| writer.inside == Inside::Not && writer.is_alone()) {
        Some(Argument::Variants(ty)) => {
            let ty = spelling::ty(writer.cx, ty);
            let key = quote_spanned!(generated_span(writer.at.start)=> __constant);
            quote!(let _: &#ty = #key;)
        }
        Some(Argument::Literals(members)) => {
            read::require(writer.cx, test::requirement(&members[0]), writer.at)
        }
        _ => TokenStream::new(),
    }
}

/// Statements that make `__rows` of the values of these keys, which must share a type.
fn of_shape(cx: &Context<'_>, keys: &[Key], at: SpanRange) -> TokenStream {
    let private = &cx.private;
    let mut statements = TokenStream::new();
    let mut values = Vec::new();
    for key in keys {
        let field = pieces::field_at(key, at);
        let mut value = cx.fresh_name("__value");
        let borrow = packed::borrow_key(cx, &[field.into()]);
        let optional = read::optional(cx);
        statements.extend(quote!(let __constant = __whole; #borrow let #value = #optional;));
        value.set_span(generated_span(key.span));
        values.push(value);
    }
    let names = keys.iter().map(|it| &it.name);
    quote! {
        let __whole = __constant;
        #statements
        let __rows = [#(#values),*];
        let __source = #private::rules::Rows::<#private::rules::OfShape>::new(::core::option::Option::Some(#private::rules::Names::Keys(&[#(#names),*])));
    }
}

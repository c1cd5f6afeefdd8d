//! The keys of the rows of `__constant`, for a rule to compare.

use super::read::Needs;
use super::test::{Inside, TestWriter};
use super::{read, test};
use crate::emit::const_eval::packed;
use crate::emit::context::Context;
use crate::emit::named::stored;
use crate::emit::probe::fields;
use crate::emit::ty::spelling;
use crate::emit::value::reference;
use crate::mapping::Mapping;
use crate::plan::OnWrongType;
use crate::resolve::{Argument, RowType, Rule, StoredKey};
use crate::syntax::{Key, KeyKind, RowKey, Value};
use crate::tokens::{SpanRange, generated_span, print_expression, stream};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// The `verdict` on `__keys`, or `false` if there are no rows to be had.
pub fn with_keys(
    writer: TestWriter<'_>,
    rule: &Rule,
    kind: KeyKind,
    verdict: &TokenStream,
) -> TokenStream {
    let cx = writer.cx;
    let key = rule.key.as_ref().map(|it| &*it.0);
    let private = &cx.private;
    let option = quote!(::core::option::Option);
    let rows = match rule.keys_of_rows(writer.test.written_keys.as_deref()) {
        Some(keys) if keys.is_empty() => None,
        Some(keys) => Some(of_shape(cx, &keys, writer.at)),
        None => {
            let otherwise = if writer.on_wrong_type == OnWrongType::TypeError {
                quote!([])
            } else {
                quote!([(); 0])
            };
            Some(quote! {
                let (__holder, __source) = #private::Reader(__constant, []).__rows(#otherwise);
                let __rows = __holder.each_ref();
            })
        }
    };
    let field = match key.map(|it| (it, &it.parts[..])) {
        None => Some(String::new()),
        Some((key, [only])) => key.way_to(only).map(|it| print_expression(&it)),
        Some(_) => None,
    };
    let field = field.map_or_else(|| quote!(#option::None), |it| quote!(#option::Some(#it)));
    let Some(rows) = rows else {
        let parts = count_parts(key, kind);
        return quote!({
            let __keys = #private::rules::Keys::<#parts> { rows: &[], names: &[], field: #field };
            #verdict
        });
    };
    let of_row = match rule.key.as_ref().and_then(|it| stored::item(cx, it.1?)) {
        Some(function) => {
            let row = quote_spanned!(generated_span(writer.at.start)=> __row);
            quote!(#function(#row))
        }
        None => {
            // `covers(Color)` has an error already if `Color` lacks `derive(Key)`, and its keys
            // need no second one.
            let has_enum = rule.arguments.iter().any(|it| matches!(it, Argument::Variants(_)));
            let blame = (writer.is_alone() && !has_enum).then_some(writer.at);
            key_of_row(cx, key, kind, blame, &like_members(writer, rule))
        }
    };
    quote!({
        #rows
        let mut __room = #private::rules::Room::EMPTY;
        match __source.keys(__why, &mut __room, __rows.len()) {
            #option::Some((__names, __keys)) => {
                let mut __rest = __rows.split_at(0).1;
                let mut __free = &mut *__keys;
                while let ([__element, __others @ ..], [__key, __later @ ..]) = (__rest, __free) {
                    if let #option::Some(__row) = __source.row(__element) {
                        *__key = #of_row;
                    }
                    __rest = __others;
                    __free = __later;
                }
                let __keys = #private::rules::Keys { rows: __keys, names: __names, field: #field };
                #verdict
            }
            #option::None => false,
        }
    })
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
        let field = fields::field_at(key, at);
        let mut value = cx.fresh_name("__value");
        let borrow = packed::borrow_field(cx, &field, None);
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
        let __source = #private::rules::Rows::<#private::rules::OfShape>::new(::core::option::Option::Some(&[#(#names),*]));
    }
}

fn count_parts(key: Option<&RowKey>, kind: KeyKind) -> usize {
    if kind == KeyKind::Range { 3 } else { key.map_or(1, |it| it.parts.len()) }
}

/// Core's `Key` of `__row`. With a place to `blame`, a key of the wrong type is an error.
/// `further` are statements about a key that is no tuple.
fn key_of_row(
    cx: &Context<'_>,
    key: Option<&RowKey>,
    kind: KeyKind,
    blame: Option<SpanRange>,
    further: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let option = quote!(::core::option::Option);
    let behind = read::behind(cx);
    let constant = read::constant(cx, &quote!(__constant));
    let requirement = match kind {
        KeyKind::Tuple | KeyKind::Single => Needs::IsKey,
        KeyKind::Integer => Needs::IsIntegerKey,
        KeyKind::Range => Needs::IsRangeKey,
    };
    let require = |part: Option<&Value>| {
        blame.map(|at| read::require(cx, requirement, part.map_or(at, |it| it.at)))
    };
    let parameter = key.map(|RowKey { pattern, ty, .. }| {
        let ty = ty.as_ref().map(|ty| stream(&ty.written)).into_iter();
        quote!(let #(#pattern)* #(: #ty)* = __row;)
    });
    if let Some(key) = key.filter(|it| it.parts.len() > 1) {
        let parts = key.parts.mapped(|part| {
            let borrow = borrow_part(cx, key, part);
            let required = require(Some(part));
            quote!({ #borrow #behind #required #constant })
        });
        return quote!({ #parameter #option::Some([#(#parts),*]) });
    }
    let parts = match kind {
        KeyKind::Range => {
            let [start, end] = [quote!(__start), quote!(__end)].map(|it| read::constant(cx, &it));
            quote!(match #private::Reader(__constant, []).__ends() {
                (__start, __dots, __end) => [#start, __dots, #end],
            })
        }
        _ => quote!([#constant]),
    };
    let borrow =
        key.map_or_else(|| quote!(let __constant = __row;), |it| borrow_part(cx, it, &it.parts[0]));
    let optional = read::optional(cx);
    let required = require(key.map(|it| &it.parts[0]));
    let any_key = quote!({
        #behind
        match #optional {
            #option::Some(__constant) => { #behind #required #further #option::Some(#parts) }
            #option::None => #option::None,
        }
    });
    if kind == KeyKind::Range {
        return quote!({ #parameter #borrow #any_key });
    }
    // Most keys are small integers, and this takes one call for them where `any_key` takes six.
    // After an error the type of a row may be open, and `behind` then keeps it from being a number.
    quote!({
        #parameter #borrow
        if false { #behind }
        match #private::Reader(__constant, []).__integer() {
            (__number, true) if __number as ::core::primitive::i128 >= 0 => {
                #option::Some([#private::Constant::Integer { negative: false, magnitude: __number as _ }])
            }
            _ => #any_key,
        }
    })
}

/// Statements that make `__constant` refer to a part of a key, which may be in a packed struct.
fn borrow_part(cx: &Context<'_>, key: &RowKey, part: &Value) -> TokenStream {
    let Some(fields) = key.fields_to(part) else {
        let reference = reference(part);
        return quote!(let __constant = #reference;);
    };
    let pattern = &key.pattern;
    let mut statements = TokenStream::new();
    for field in &fields {
        statements.extend(packed::borrow_field(cx, field, Some(cx.fresh_name("__Field"))));
    }
    quote!(let __constant = #(#pattern)*; #statements)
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
    let body = key_of_row(cx, Some(key), *kind, Some(key.written.at), &TokenStream::new());
    quote!(const fn #name<'__row>(__row: #row) -> #private::rules::Key<'__row, #parts> #body)
}

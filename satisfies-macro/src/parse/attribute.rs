//! `#[must_satisfy(..)]` and the item under it.

use super::Parser;
use super::cursor::Cursor;
use crate::lift::name_elided_lifetimes;
use crate::refusal::{Result, refuse};
use crate::tokens::{
    Extent, Token, Tokens, contents, declares_items, find_outside_angles, is_doc, list, mentions,
    our_name, ours, relocated, replace_word, starts_with_pair, stream,
};
use crate::tree::{Call, Entry, Function, Item, Key, Kind, Shape, Target, Type, Value};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::{ParseStream, Parser as _};

/// Takes `crate = path` off either end of the arguments. Returns the path and what is left.
pub fn crate_argument(arguments: &[TokenTree]) -> Result<(TokenStream, Tokens)> {
    let starts_argument = |index: usize| {
        matches!(&arguments[index..], [word, equals, ..] if word.is_word("crate") && equals.is('='))
            && (index == 0 || arguments[index - 1].is(','))
    };
    let Some(start) = (0..arguments.len()).find(|&index| starts_argument(index)) else {
        return Ok((quote!(::satisfies), arguments.to_vec()));
    };
    let after = &arguments[start + 2..];
    let (path, rest) = after.split_at(after.iter().take_while(|token| !token.is(',')).count());
    if syn::Path::parse_mod_style.parse2(stream(path)).is_err() {
        let message = "expected the path of the `satisfies` crate, as in `crate = ::renamed`";
        return refuse(&arguments[start..start + 2 + path.len()], message);
    }
    Ok((stream(path), [&arguments[..start], rest.get(1..).unwrap_or_default()].concat()))
}

impl Parser<'_> {
    /// `input` is the arguments in parentheses, then the item.
    pub(super) fn attribute(&mut self, input: &[TokenTree]) -> Result<Call> {
        let [TokenTree::Group(arguments), whole @ ..] = input else { return unsupported() };
        let mut arguments = contents(arguments);
        let arrow = starts_with_pair(&arguments, '-', '>').then(|| Extent::from(&arguments[..2]));
        let mut cursor = Cursor::new(whole);
        let attributes = cursor.attributes();
        let deprecated =
            attributes.iter().any(|it| it.first().is_some_and(|it| it.is_word("deprecated")));
        cursor.visibility();

        let item = match (function(whole), arrow) {
            (Some(function), _) => function_item(function, whole, arrow.is_some())?,
            (None, Some(arrow)) => {
                return refuse(arrow, "`->` checks what a function returns; remove it here");
            }
            (None, None) => self.data_item(whole, cursor)?,
        };
        if let Item::Type { ty, .. } = &item {
            arguments = with_self_as(ty, &arguments);
        }
        let mut cursor = Cursor::new(&arguments);
        cursor.eat_pair('-', '>');
        Ok(Call::Item { target: self.whole_target(cursor)?, item: Box::new(item), deprecated })
    }

    /// `cursor` is at the item's keyword.
    fn data_item(&mut self, whole: &[TokenTree], cursor: Cursor<'_>) -> Result<Item> {
        if cursor.at_word("const") || cursor.at_word("static") {
            return constant(whole, cursor);
        }
        let (name, generics, fields) = match syn::parse2(stream(whole)) {
            Ok(syn::Item::Struct(item)) => (item.ident, item.generics, Some(item.fields)),
            Ok(syn::Item::Enum(item)) => (item.ident, item.generics, None),
            Ok(syn::Item::Union(item)) => (item.ident, item.generics, None),
            Ok(syn::Item::Type(item)) => (item.ident, item.generics, None),
            _ => return unsupported(),
        };
        let arguments = generics.split_for_impl().1;
        let ty = Type::verbatim(quote!(#name #arguments), name.span().into());
        let fields = match fields {
            None | Some(syn::Fields::Unnamed(_)) => None,
            Some(fields) => Some(self.declared_fields(&fields, &ty)?),
        };
        Ok(Item::Type { generics: without_self(generics, &ty)?, ty, fields })
    }

    /// The shape that a struct's fields spell out.
    fn declared_fields(&mut self, fields: &syn::Fields, owner: &Type) -> Result<Target> {
        let mut entries = Vec::new();
        for field in fields {
            let mut attributes =
                field.attrs.iter().map(|it| list(it.meta.to_token_stream())).collect();
            let (true, Some(name)) = (self.apply_cfg(&mut attributes)?, &field.ident) else {
                continue;
            };
            let written = list(field.ty.to_token_stream());
            let ty = Type::verbatim(stream(&with_self_as(owner, &written)), written[..].into());
            entries.push(Entry {
                key: Key::new(name),
                optional: false,
                target: Target::of_type(ty),
            });
        }
        Ok(Target::new(Kind::Shape(Shape { entries, open: false }), &owner.written, owner.at))
    }
}

fn unsupported<T>() -> Result<T> {
    let message = "`#[must_satisfy]` goes on a struct, enum, union, type alias, function, const \
                   or static; for anything else use `assert_satisfies!(type T, Target)`";
    refuse(Span::call_site(), message)
}

/// The check stands outside the type's definition, where `Self` would mean something else.
fn with_self_as(ty: &Type, tokens: &[TokenTree]) -> Tokens {
    replace_word(tokens, "Self", &|level, index| {
        let ty = relocated(ty.tokens.clone(), level[index].span());
        match starts_with_pair(&level[index + 1..], ':', ':') {
            true => quote_spanned!(ours(level[index].span())=> <#ty>),
            false => ty,
        }
    })
}

fn without_self(generics: syn::Generics, ty: &Type) -> Result<syn::Generics> {
    let replaced = |tokens: TokenStream| stream(&with_self_as(ty, &list(tokens)));
    let where_clause = syn::parse2(replaced(generics.where_clause.to_token_stream()))?;
    Ok(syn::Generics { where_clause, ..syn::parse2(replaced(generics.to_token_stream()))? })
}

/// `cursor` is at `const` or `static`.
fn constant(whole: &[TokenTree], mut cursor: Cursor<'_>) -> Result<Item> {
    let keyword = &cursor.take(1)[0];
    let is_mutable = cursor.eat_word("mut");
    let name = cursor.ident("a name")?;
    let rest = cursor.rest;
    let equals = find_outside_angles(rest, |index| rest[index].is('='));
    let declared = rest.get(1..equals.unwrap_or(0)).unwrap_or_default();
    if name == "_" || equals.is_none() || mentions(rest, &["Self"]) {
        let message = format!(
            "`#[must_satisfy]` cannot name this `{keyword}` from beside it; \
             wrap the value in `satisfies!(value, Target)`"
        );
        return refuse(name.span(), message);
    }
    if !is_mutable {
        let has_attributes = Cursor::new(whole).attributes().iter().any(|it| !is_doc(it));
        let can_copy = keyword.is_word("const") && !has_attributes && !declares_items(rest);
        let own_name = our_name(&name);
        let copy = can_copy.then(|| quote!(const #own_name #(#rest)*));
        return Ok(Item::Constant { name: Value::new(vec![name.into()]), copy });
    }
    let ty = stream(&name_elided_lifetimes(declared, "'static"));
    let ty = Type::verbatim(ty, declared.into());
    Ok(Item::Type { generics: syn::Generics::default(), ty, fields: None })
}

/// The body is left as tokens, and is empty if there is none.
fn function(tokens: &[TokenTree]) -> Option<Function> {
    let parse = |input: ParseStream<'_>| {
        let attributes = input.call(syn::Attribute::parse_outer)?;
        let is_public = !matches!(input.parse()?, syn::Visibility::Inherited);
        let signature = input.parse()?;
        let body = input.parse()?;
        Ok(Function { attributes, is_public, signature, body, is_associated: false })
    };
    parse.parse2(stream(tokens)).ok()
}

fn function_item(mut function: Function, whole: &[TokenTree], has_arrow: bool) -> Result<Item> {
    let name = function.signature.ident.span();
    let Some((body, head)) = whole.split_last().filter(|(it, _)| !it.is(';')) else {
        let message = "a function with no body cannot be checked; \
                       put the bound on its return type, as in `-> impl Future + Send`";
        return refuse(name, message);
    };
    // An `impl` inside the body has a `Self` of its own.
    let body = body.group(Delimiter::Brace).map_or_else(Vec::new, contents);
    function.is_associated = function.signature.receiver().is_some()
        || mentions(head, &["Self"])
        || mentions(&body, &["Self"]) && !mentions(&body, &["impl", "struct", "enum", "trait"]);
    match has_arrow {
        true => Ok(Item::Returned(function)),
        false if function.is_associated => {
            let message = "on a method, `#[must_satisfy]` checks what it returns: write \
                           `-> Target`; for the method itself use \
                           `assert_satisfies!(Type::method, Target)`";
            refuse(name, message)
        }
        false => Ok(Item::Function(function)),
    }
}

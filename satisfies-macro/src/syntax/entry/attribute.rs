//! `#[must_satisfy(..)]` and the item under it.

use super::constant;
use crate::error::{Result, refuse};
use crate::syntax::cursor::Cursor;
use crate::syntax::ty::walk::Walk;
use crate::syntax::ty::{parse_with_syn, unwrap_verbatim};
use crate::syntax::value::spelled_type::is_path;
use crate::syntax::value::subject::Dialect;
use crate::syntax::{Call, Constant, Function, Key, Subject, Type, groups, target};
use crate::tokens::{
    SpanRange, Token, Tokens, angle_length, contents, generated_span, is_attribute, is_inert,
    mentions, relocated, replace_word, split_outside_angles, starts_with_pair, to_vec,
};
use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use quote::{quote, quote_spanned};
use std::rc::Rc;
use syn::GenericParam;

pub enum Item {
    Type {
        generics: Generics,
        ty: Rc<Type>,
        fields: Option<Vec<Field>>,
        elided: Elided,
    },
    /// A `static mut` of this type.
    Mutable(Rc<Type>),
    /// A function itself, as a value.
    Function(Function),
    /// What a function returns.
    Returned(Function),
    /// A constant, or a static that cannot change. Its value is left out if another attribute may
    /// replace it.
    Constant(Box<Constant>, Rc<Type>, Option<Box<Subject>>),
    /// The value in `assert_satisfies!(const VALUE, ..)`.
    Asserted(Box<Subject>),
    /// The path in `assert_satisfies!(mod PATH, ..)`.
    Module(Tokens),
}

/// What a lifetime stands for where a type leaves it out.
#[derive(Clone, Copy, PartialEq)]
pub enum Elided {
    /// After `type`, as in the type of an argument.
    EveryLifetime,
    /// Under the attribute, where only the type of a `static mut` can leave one out.
    Static,
}

/// A field of a struct's declaration.
pub struct Field {
    pub attributes: Vec<Tokens>,
    pub key: Key,
    pub ty: Rc<Type>,
}

#[derive(Clone, Default)]
pub struct Generics {
    /// Without their defaults.
    pub parameters: Vec<GenericParam>,
    /// What follows `where`.
    pub predicates: Tokens,
    /// Whether the last parameter stands for `Self`, which must meet its bounds.
    pub has_self: bool,
}

impl Generics {
    /// `angles` is `<..>` or nothing.
    pub fn parse(angles: &[TokenTree], predicates: &[TokenTree]) -> Result<Self> {
        let mut generics = Self { predicates: groups::ty(predicates), ..Self::default() };
        if angles.is_empty() {
            return Ok(generics);
        }
        let angles = without_defaults(angles);
        for mut parameter in parse_with_syn::<syn::Generics>(&angles, "generic parameters")?.params
        {
            if let GenericParam::Type(parameter) = &mut parameter {
                Walk::new(&mut unwrap_verbatim).bounds(&mut parameter.bounds);
            }
            generics.parameters.push(parameter);
        }
        Ok(generics)
    }

    pub fn is_empty(&self) -> bool {
        self.parameters.is_empty() && self.predicates.is_empty()
    }

    /// The parameters that are no lifetimes.
    pub fn types_and_constants(&self) -> impl Iterator<Item = &GenericParam> {
        self.parameters.iter().filter(|it| !matches!(it, GenericParam::Lifetime(_)))
    }

    pub fn has_lifetime(&self, name: &Ident) -> bool {
        self.parameters
            .iter()
            .any(|it| matches!(it, GenericParam::Lifetime(it) if it.lifetime.ident == *name))
    }

    pub fn attributes(parameter: &GenericParam) -> Vec<Tokens> {
        let tokens = to_vec(quote!(#parameter));
        Cursor::new(&tokens).attributes()
    }

    /// `Name<'a, T, N>`
    pub fn applied_to(&self, name: &TokenTree) -> Tokens {
        let names = self.parameters.iter().map(Self::name);
        let arguments =
            (!self.parameters.is_empty()).then(|| quote_spanned!(name.span()=> <#(#(#names)*),*>));
        to_vec(quote!(#name #arguments))
    }

    /// `'a`, `T` or `N`
    pub fn name(parameter: &GenericParam) -> Tokens {
        to_vec(match parameter {
            GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => quote!(#lifetime),
            GenericParam::Type(syn::TypeParam { ident, .. })
            | GenericParam::Const(syn::ConstParam { ident, .. }) => quote!(#ident),
        })
    }
}

/// `<const N: usize = { [1, 2].len() }>` becomes `<const N: usize>`, which syn can always parse.
fn without_defaults(angles: &[TokenTree]) -> Tokens {
    let [open, parameters @ .., close] = angles else { return angles.to_vec() };
    let mut kept = vec![open.clone()];
    let mut cursor = Cursor::new(parameters);
    while !cursor.is_empty() {
        kept.extend_from_slice(cursor.take_until(&|it| it.is('=')));
        cursor.take_until(&|it| it.is(','));
    }
    kept.push(close.clone());
    kept
}

/// Takes `crate = path` off either end of the arguments. Returns the path and what is left.
pub fn crate_argument(arguments: &[TokenTree]) -> Result<(Option<Tokens>, Tokens)> {
    let starts_argument = |&index: &usize| {
        matches!(&arguments[index..], [word, equals, ..] if word.is_word("crate") && equals.is('='))
            && (index == 0 || arguments[index - 1].is(','))
    };
    let Some(start) = (0..arguments.len()).find(starts_argument) else {
        return Ok((None, arguments.to_vec()));
    };
    let mut cursor = Cursor::new(&arguments[start + 2..]);
    let written = cursor.take_until(&|it| it.is(','));
    let path = groups::ty(written);
    if !is_path(&path) {
        let message = "expected the path of the `satisfies` crate, as in `crate = ::renamed`";
        return refuse(&arguments[start..start + 2 + written.len()], message);
    }
    cursor.eat(',');
    Ok((Some(path), [&arguments[..start], cursor.rest].concat()))
}

/// `input` is the arguments in parentheses, then the item.
pub fn parse_attribute(input: &[TokenTree]) -> Result<Call> {
    let [TokenTree::Group(arguments), whole @ ..] = input else { return unsupported() };
    let mut arguments = contents(arguments);
    let whole = groups::item(whole);
    let arrow = starts_with_pair(&arguments, '-', '>').then(|| SpanRange::from(&arguments[..2]));
    let mut cursor = Cursor::new(&whole);
    let attributes = cursor.attributes();
    let mut allowed = allowed_lints(&attributes);
    // Our check mentions a `#[deprecated]` item, and the lint would take that for a use.
    if attributes.iter().any(|it| is_attribute(it, &["deprecated"])) {
        allowed.extend(quote!(#[allow(deprecated)]));
    }
    let visibility = cursor.visibility();
    let item = match (Function::parse(&attributes, &visibility, cursor.clone())?, arrow) {
        (Some(function), Some(_)) => Item::Returned(function),
        (Some(function), None) => Item::Function(function),
        (None, Some(arrow)) => {
            return refuse(arrow, "`->` checks what a function returns; remove it here");
        }
        _ if cursor.at_word("const") || cursor.at_word("static") => constant(&whole, &arguments)?,
        _ => type_item(cursor)?,
    };
    if let Item::Type { ty, .. } = &item {
        arguments = with_self_as(&ty.written, &arguments);
    }
    let mut cursor = Cursor::new(&arguments);
    cursor.eat_pair('-', '>');
    Ok(Call::Item { item, target: target::parse_with_reason(cursor), allowed })
}

/// An `#[allow(..)]` for each `allow` or `expect` among `attributes`. A second `#[expect]` might not be met.
pub fn allowed_lints(attributes: &[Tokens]) -> Tokens {
    let lists = attributes.iter().filter(|it| is_attribute(it, &["allow", "expect"]));
    let lists = lists.filter_map(|it| it.get(1));
    to_vec(quote!(#(#[allow #lists])*))
}

fn unsupported<T>() -> Result<T> {
    let message = "`#[must_satisfy]` goes on a struct, enum, union, type alias, function, const \
                   or static; for anything else use `assert_satisfies!(type T, Target)`";
    refuse(Span::call_site(), message)
}

/// The `<..>` at the cursor, if there is one.
pub fn angles<'a>(cursor: &mut Cursor<'a>) -> &'a [TokenTree] {
    cursor.take(if cursor.at('<') { angle_length(cursor.rest) } else { 0 })
}

/// What follows `where`, if that is at the cursor, up to a body, a `=` or a `;`.
pub fn predicates<'a>(cursor: &mut Cursor<'a>) -> &'a [TokenTree] {
    if cursor.eat_word("where") {
        cursor.take_until(&|it| it.is_any_of("=;") || is_body(it))
    } else {
        &[]
    }
}

pub fn is_body(token: &TokenTree) -> bool {
    let tokens = groups::item(std::slice::from_ref(token));
    matches!(&tokens[..], [only] if only.group(Delimiter::Brace).is_some())
}

/// `cursor` is at the item's keyword.
fn type_item(mut cursor: Cursor<'_>) -> Result<Item> {
    let is_struct = cursor.eat_word("struct");
    if !is_struct && !["enum", "union", "type"].iter().any(|it| cursor.eat_word(it)) {
        return unsupported();
    }
    let name = cursor.ident("a name")?;
    let angles = angles(&mut cursor);
    let is_tuple = cursor.rest.first().is_some_and(|it| it.group(Delimiter::Parenthesis).is_some());
    cursor.take(usize::from(is_tuple));
    let predicates = predicates(&mut cursor);

    let written = Generics::parse(angles, &[])?.applied_to(&name.into());
    let generics =
        Generics::parse(&with_self_as(&written, angles), &with_self_as(&written, predicates))?;
    let fields = match cursor.rest.first().and_then(|it| it.group(Delimiter::Brace)) {
        _ if !is_struct || is_tuple => None,
        Some(body) => Some(fields(&with_self_as(&written, &contents(body)))?),
        None => Some(Vec::new()),
    };
    let ty = Rc::new(Type::parse(&written)?);
    Ok(Item::Type { generics, ty, fields, elided: Elided::Static })
}

fn fields(body: &[TokenTree]) -> Result<Vec<Field>> {
    let mut fields = Vec::new();
    for tokens in split_outside_angles(body, ',') {
        let mut cursor = Cursor::new(tokens);
        let attributes = cursor.attributes();
        cursor.visibility();
        if !cursor.is_empty() {
            let key = Key::new(&cursor.ident("a field")?);
            cursor.expect(':', "`:`")?;
            fields.push(Field { attributes, key, ty: Rc::new(Type::parse(cursor.rest)?) });
        }
    }
    Ok(fields)
}

/// The check stands outside the type's definition, where `Self` would mean something else.
fn with_self_as(ty: &[TokenTree], tokens: &[TokenTree]) -> Tokens {
    replace_word(tokens, "Self", &|level, index| {
        let ty = relocated(ty, level[index].span());
        if starts_with_pair(&level[index + 1..], ':', ':') {
            quote_spanned!(generated_span(level[index].span())=> <#ty>)
        } else {
            ty
        }
    })
}

fn constant(item: &[TokenTree], target: &[TokenTree]) -> Result<Item> {
    let mut cursor = Cursor::new(item);
    let Ok(mut constant) = constant::head(&mut cursor) else {
        let message = "`#[must_satisfy]` needs a value to check; \
                       for a type alone, use `assert_satisfies!(type T, Target)`";
        return refuse(Span::call_site(), message);
    };
    let Some(ty) = constant.ty.clone() else {
        return refuse(constant.name.span(), "expected a type");
    };
    constant.body.extend_from_slice(target);
    let is_kept = constant.attributes.iter().all(|it| keeps_value(it));
    if !is_kept && (constant.name == "_" || mentions(item, &["Self"])) {
        let message = "beside another attribute, `#[must_satisfy]` needs a name for this constant; \
                       wrap the value in `satisfies!(value, Target)`";
        return refuse(constant.name.span(), message);
    }
    if constant.is_mutable() {
        return Ok(Item::Mutable(ty));
    }
    let tokens = &cursor.rest[..cursor.rest.len().saturating_sub(1)];
    let mut cursor = Cursor::new(tokens);
    let seen = Subject::parse_in(&mut cursor, Dialect::Rust).ok();
    let seen = seen.filter(|it| cursor.is_empty() && it.node.whole.is_some());
    let value = is_kept.then(|| Box::new(seen.unwrap_or_else(|| Subject::of_value(tokens))));
    Ok(Item::Constant(Box::new(constant), ty, value))
}

fn keeps_value(attribute: &[TokenTree]) -> bool {
    is_inert(attribute) || matches!(attribute, [.., name, _] if name.is_word("must_satisfy"))
}

pub struct ConstantParts {
    /// All before the value.
    pub head: Tokens,
    pub value: Tokens,
    /// The `;`
    pub end: TokenTree,
}

/// `None` unless a check can take the place of a constant's value. That works in any `impl`, where an
/// item beside it might not.
pub fn around_value(item: &[TokenTree]) -> Option<ConstantParts> {
    let item = groups::item(item);
    let mut cursor = Cursor::new(&item);
    let constant = constant::head(&mut cursor).ok()?;
    if constant.is_mutable() || !constant.attributes.iter().all(|it| keeps_value(it)) {
        return None;
    }
    let before_type = item.len() - constant.body.len() + 1;
    let value = item.len() - cursor.rest.len();
    let head = [&item[..before_type], &constant.ty?.written, &item[value - 1..value]].concat();
    let (end, value) = cursor.rest.split_last()?;
    Some(ConstantParts { head, value: value.to_vec(), end: end.clone() })
}

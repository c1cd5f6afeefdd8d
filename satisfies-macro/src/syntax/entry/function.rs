//! A function under `#[must_satisfy]`.

use super::attribute::{angles, is_body, predicates};
use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::syntax::cursor::Cursor;
use crate::syntax::{Generics, Type, groups};
use crate::tokens::{
    Token, Tokens, closes_angle, contents, find_outside_angles, generated_span, mentions,
    pattern_and_type, refilled, split_outside_angles, stream, to_vec,
};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub struct Function {
    pub attributes: Vec<Tokens>,
    pub is_public: bool,
    /// Such as `async` and `unsafe`.
    pub qualifiers: Tokens,
    pub name: Ident,
    pub generics: Generics,
    /// The type and const parameters that a call can name, as in `post::<T>`.
    pub type_arguments: Vec<Tokens>,
    pub parameters: Vec<Parameter>,
    /// What follows `->`, or nothing.
    pub output: Tokens,
    /// All of it before the body.
    pub signature: Tokens,
    pub body: TokenTree,
    /// Whether `self` or `Self` shows that it is in an `impl`.
    pub is_associated: bool,
}

pub struct Parameter {
    pub attributes: Vec<Tokens>,
    pub pattern: Tokens,
    /// `None` for `self`, `&self` and the like.
    pub ty: Option<Tokens>,
}

impl Parameter {
    pub fn is_receiver(&self) -> bool {
        self.pattern.last().is_some_and(|it| it.is_word("self"))
    }
}

impl Function {
    /// `None` if the item at the cursor, which is past its visibility, is no function.
    pub fn parse(
        attributes: &[Tokens],
        visibility: &[TokenTree],
        mut cursor: Cursor<'_>,
    ) -> Result<Option<Self>> {
        const QUALIFIERS: &[&str] = &["async", "const", "extern", "safe", "unsafe"];
        let start = cursor.clone();
        let qualifiers =
            cursor.take_until(&|it| it.word().is_some() && !it.is_one_of(QUALIFIERS)).to_vec();
        if !cursor.eat_word("fn") {
            return Ok(None);
        }
        let name = cursor.ident("a name")?;
        let angles = angles(&mut cursor);
        let Some(inputs) = cursor.rest.first().and_then(|it| it.group(Delimiter::Parenthesis))
        else {
            return Err(cursor.expected("parameters"));
        };
        cursor.take(1);
        cursor.eat_pair('-', '>');
        // The body is the last token, and the output may end in a macro call with braces.
        let Some((body, head)) = cursor.rest.split_last().filter(|(last, _)| is_body(last)) else {
            let message = "a function with no body cannot be checked; \
                           put the bound on its return type, as in `-> impl Future + Send`";
            return refuse(name.span(), message);
        };
        let mut head = cursor.over(head);
        let output = groups::ty(head.take_until(&|it| it.is_word("where")));
        let generics = Generics::parse(angles, predicates(&mut head))?;
        let signature = groups::ty(&start.rest[..start.rest.len() - 1]);
        let parameters = parameters(&contents(inputs));
        // An `impl` inside the body has a `Self` of its own.
        let inside = std::slice::from_ref(body);
        let is_associated = parameters.iter().any(Parameter::is_receiver)
            || mentions(&signature, &["Self"])
            || mentions(inside, &["Self"])
                && !mentions(inside, &["impl", "struct", "enum", "trait"]);
        let attributes = attributes.to_vec();
        let body = body.clone();
        Ok(Some(Self {
            attributes,
            is_public: !visibility.is_empty(),
            qualifiers,
            name,
            type_arguments: generics.types_and_constants().map(Generics::name).collect_vec(),
            generics,
            parameters,
            output,
            signature,
            body,
            is_associated,
        }))
    }

    pub fn is_async(&self) -> bool {
        mentions(&self.qualifiers, &["async"])
    }

    /// Whether it has an `impl Trait` argument.
    pub fn takes_impl(&self) -> bool {
        self.parameters.iter().flat_map(|it| &it.ty).any(|ty| mentions(ty, &["impl"]))
    }

    /// With a type parameter in the place of each `impl Trait` argument.
    pub fn with_named_types(mut self) -> Self {
        for ty in self.parameters.iter_mut().flat_map(|it| &mut it.ty) {
            *ty = name_impl_types(ty, &mut self.generics);
        }
        self
    }

    /// Whether it has the `Fn` traits.
    pub fn is_callable(&self) -> bool {
        !mentions(&self.qualifiers, &["extern", "unsafe"])
    }

    pub fn is_unsafe(&self) -> bool {
        mentions(&self.qualifiers, &["unsafe"])
    }

    /// `None` if what it returns has no name.
    pub fn named_output(&self) -> Option<Type> {
        let unit = [Group::new(Delimiter::Parenthesis, TokenStream::new()).into()];
        let written = if self.output.is_empty() { &unit[..] } else { &self.output };
        Type::parse(written).ok().filter(|_| !self.returns_opaque())
    }

    /// Whether what it returns has no name, so that only a call can give its type.
    pub fn returns_opaque(&self) -> bool {
        self.is_async() || mentions(&self.output, &["impl"])
    }
}

fn parameters(inputs: &[TokenTree]) -> Vec<Parameter> {
    let mut parameters = Vec::new();
    for tokens in split_outside_angles(inputs, ',') {
        let mut cursor = Cursor::new(tokens);
        let attributes = cursor.attributes();
        let (pattern, ty) = pattern_and_type(cursor.rest);
        let pattern = groups::pattern(pattern);
        let ty = ty.map(groups::ty);
        if !cursor.is_empty() {
            parameters.push(Parameter { attributes, pattern, ty });
        }
    }
    parameters
}

/// `&impl Debug` becomes `&ImplTrait0`, and `generics` gain `ImplTrait0: Debug`.
fn name_impl_types(mut ty: &[TokenTree], generics: &mut Generics) -> Tokens {
    let mut named = Vec::new();
    while let [first, rest @ ..] = ty {
        ty = rest;
        match first {
            TokenTree::Group(group) if mentions(std::slice::from_ref(first), &["impl"]) => {
                let mut inner =
                    refilled(group, stream(&name_impl_types(&contents(group), generics)));
                inner.set_span(generated_span(group.span()));
                named.push(inner);
            }
            _ if first.is_word("impl") => {
                let ends = |at: usize| rest[at].is_any_of(",;") || closes_angle(rest, at);
                let (bounds, after) =
                    rest.split_at(find_outside_angles(rest, &ends).unwrap_or(rest.len()));
                let bounds = name_impl_types(bounds, generics);
                let name = format_ident!(
                    "ImplTrait{}",
                    generics.parameters.len(),
                    span = generated_span(first.span())
                );
                let declared = Generics::parse(&to_vec(quote!(<#name: #(#bounds)*>)), &[]);
                // The compiler has refused bounds that do not parse.
                generics.parameters.extend(declared.unwrap_or_default().parameters);
                named.push(name.into());
                ty = after;
            }
            _ => named.push(first.clone()),
        }
    }
    named
}

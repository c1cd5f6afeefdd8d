//! `satisfies! { pub const NAME = value satisfies Target; }`

use crate::error::{Error, Result, refuse};
use crate::lists::CollectVec;
use crate::syntax::cursor::Cursor;
use crate::syntax::value::subject::is_object;
use crate::syntax::{Call, Form, Subject, Target, Type, groups, target};
use crate::tokens::{
    Token, Tokens, contents, generated_span, is_attribute, private_name, refilled, stream,
};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use std::cell::OnceCell;
use std::rc::Rc;

/// All of a constant but its value and its target.
pub struct Constant {
    pub attributes: Vec<Tokens>,
    pub visibility: Tokens,
    /// `const`, `static` or `static mut`
    pub keywords: Tokens,
    pub name: Ident,
    pub ty: Option<Rc<Type>>,
    /// Whether its value is an object literal.
    pub is_object: bool,
    /// The whole of it, for a call of its own.
    pub source: Tokens,
    /// Its type, its value and its target.
    pub body: Tokens,
    text: OnceCell<String>,
    /// Where in that the value ends.
    pub target_start: usize,
    /// The error, if it starts with `let` or `export`.
    pub slip: Option<Error>,
}

impl Constant {
    pub fn is_static(&self) -> bool {
        self.keywords[0].is_word("static")
    }

    pub fn is_mutable(&self) -> bool {
        self.keywords.len() > 1
    }

    /// What follows its `satisfies`, or the attribute's argument, as it is written.
    pub fn target(&self) -> &[TokenTree] {
        match &self.body[self.target_start..] {
            [keyword, target @ ..] if keyword.is_word("satisfies") => target,
            target => target,
        }
    }

    /// Its body as text. For a long table, a look at this is far quicker than one at each token.
    pub fn text(&self) -> &str {
        self.text.get_or_init(|| stream(&self.body).to_string())
    }

    /// All between its name and its target.
    pub fn type_and_value(&self) -> &[TokenTree] {
        &self.body[..self.target_start]
    }

    /// A name for its value inside its own initializer.
    pub fn inner_name(&self) -> Ident {
        Ident::new(&private_name("VALUE", self.text()), generated_span(self.name.span()))
    }
}

/// Tells the item form from a value, which may start with `const {` or an attribute too.
pub fn starts_constant(tokens: &[TokenTree]) -> bool {
    let mut cursor = Cursor::new(tokens);
    cursor.attributes();
    let is_public = !cursor.visibility().is_empty();
    match cursor.rest {
        // No value starts with `let` or `export const`. As items they get an error that says what to write.
        [keyword, next, ..]
            if keyword.is_word("let") || keyword.is_word("export") && next.is_word("const") =>
        {
            true
        }
        [keyword, name, ..] if keyword.is_one_of(&["const", "static"]) => {
            is_public || name.word().is_some_and(|word| word != "move" && word != "async")
        }
        // The same for `NAME = { .. } satisfies ..`.
        [name, equals, TokenTree::Group(_) | TokenTree::Literal(_), word, ..]
            if name.word().is_some() && equals.is('=') && word.is_word("satisfies") =>
        {
            true
        }
        _ => is_public,
    }
}

pub fn split(input: &[TokenTree]) -> Vec<Result<Constant>> {
    let mut constants = Vec::new();
    for mut tokens in input.split(|token| token.is(';')) {
        while let Some(start) = next_constant(tokens) {
            let (first, rest) = tokens.split_at(start);
            constants.push(head(&mut Cursor::new(first)));
            constants.push(refuse(rest[0].span(), "expected `;` before the next constant"));
            tokens = rest;
        }
        if !tokens.is_empty() {
            constants.push(head(&mut Cursor::new(tokens)));
        }
    }
    constants
}

/// Where a second constant starts, after the target of the first.
fn next_constant(tokens: &[TokenTree]) -> Option<usize> {
    let target = tokens.iter().position(|it| it.is_word("satisfies"))?;
    (target + 2..tokens.len()).find(|&index| {
        let mut cursor = Cursor::new(&tokens[index..]);
        cursor.attributes();
        cursor.visibility();
        let is_start = matches!(cursor.rest, [keyword, name, next, ..]
            if keyword.is_one_of(&["const", "static"])
                && name.word().is_some()
                && next.is_any_of("=:"));
        // `&'static std::..` and `*const T` are types, and `<const N: usize>` has generics.
        is_start && !tokens[index - 1].is_any_of("'*<,")
    })
}

pub fn parse(input: &[TokenTree]) -> Result<Call> {
    let mut cursor = Cursor::new(input);
    let constant = head(&mut cursor)?;
    let subject = match constant.slip.clone().map_or_else(|| Subject::parse(&mut cursor), Err) {
        Ok(subject) => subject,
        Err(error) if constant.ty.is_none() => return Ok(Call::BrokenConstant(constant, error)),
        Err(error) => return Err(error),
    };
    let target = if cursor.eat_word("satisfies") {
        target::parse_with_reason(cursor)
    } else {
        Target::invalid(cursor.expected("`satisfies` and a target after the value"))
    };
    Ok(Call::Constant(Rc::new(constant), subject, target))
}

/// Takes `const`, `static` or `static mut`. After `let` or `export const` there is an error, but the
/// name is still declared, so that its uses add none.
fn keywords(cursor: &mut Cursor<'_>) -> Result<(Tokens, Option<Error>)> {
    let start = cursor.clone();
    let message = if cursor.eat_word("export") {
        cursor.eat_word("const");
        "in Rust, `export` is written `pub`"
    } else if cursor.eat_word("let") {
        cursor.eat_word("mut");
        "this declares constants; for a variable, write `let name = satisfies!(value, Target);`"
    } else {
        if cursor.eat_word("static") {
            cursor.eat_word("mut");
        } else if !cursor.eat_word("const") {
            return Err(cursor.expected("`const` or `static`"));
        }
        return Ok((cursor.since(&start).to_vec(), None));
    };
    Ok((vec![Ident::new("const", start.span()).into()], Some(Error::new(start.span(), message))))
}

/// Takes all before the value.
pub fn head(cursor: &mut Cursor<'_>) -> Result<Constant> {
    let source = cursor.rest.to_vec();
    let attributes = cursor.attributes();
    let visibility = cursor.visibility();
    let (keywords, slip) = keywords(cursor)?;
    let name = cursor.ident("a name")?;
    let body = cursor.rest.to_vec();
    let written = cursor.eat(':').then(|| cursor.take_until(&|it| it.is('=')));
    if written.is_some_and(<[_]>::is_empty) {
        return Err(cursor.expected("a type"));
    }
    cursor.expect('=', "`=` and a value")?;
    let ty = written
        .map(|it| Type::parse(&counted(it, cursor).unwrap_or_else(|| it.to_vec())))
        .transpose()?
        .map(Rc::new);
    let is_object = cursor
        .rest
        .first()
        .and_then(|it| it.group(Delimiter::Brace))
        .is_some_and(|it| is_object(&contents(it)));
    let is_keyword = |it: &[TokenTree]| it[0].is_word("satisfies") && !it[1].is_any_of("!:");
    let target_start = body.windows(2).position(is_keyword).unwrap_or(body.len());
    Ok(Constant {
        attributes,
        visibility,
        keywords,
        name,
        ty,
        is_object,
        source,
        body,
        text: OnceCell::new(),
        target_start,
        slip,
    })
}

/// `[T; _]` with the length of the array at the cursor.
fn counted(ty: &[TokenTree], cursor: &Cursor<'_>) -> Option<Tokens> {
    let [TokenTree::Group(brackets)] = &groups::ty(ty)[..] else { return None };
    let inside = contents(brackets);
    let [element @ .., semicolon, length] = &inside[..] else { return None };
    if !semicolon.is(';') || !length.is_word("_") {
        return None;
    }
    let array = Subject::parse(&mut cursor.clone()).ok()?;
    let length = match &array.node.form {
        Form::Repeat(length) => stream(&length.tokens),
        Form::Array => {
            let mut always = 0;
            let mut sometimes = TokenStream::new();
            for part in &array.parts {
                let conditions = part
                    .node
                    .attributes
                    .iter()
                    .filter_map(|it| it.get(1).filter(|_| is_attribute(it, &["cfg"])))
                    .collect_vec();
                match conditions[..] {
                    [] => always += 1,
                    _ => sometimes.extend(
                        quote!(+ (#(::core::cfg! #conditions)&&*) as ::core::primitive::usize),
                    ),
                }
            }
            let always = proc_macro2::Literal::usize_unsuffixed(always);
            quote!(#always #sometimes)
        }
        _ => return None,
    };
    Some(vec![refilled(brackets, quote!(#(#element)*; #length))])
}

//! One run of the macro, from tokens to tokens.
//!
//! Two things cannot be read from a call's tokens: whether a `#[cfg]` holds, and what a named
//! target is. If the parser meets either, the run expands to a question, and the answer calls the
//! macro again. A request is therefore `entry (crate path) { input } answers..`.

pub mod cfg;
pub mod named;

use crate::expand::{Expander, Position};
use crate::parse::{Entry, Parser, crate_argument};
use crate::refusal::Refusal;
use crate::tokens::{Token, Tokens, contents, list};
use named::Definitions;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::collections::HashSet;

#[derive(Default)]
pub struct Answers {
    /// The conditions that hold, once they have been asked about.
    pub cfg: Option<HashSet<String>>,
    pub definitions: Definitions,
}

#[derive(Default)]
pub struct Questions {
    /// The contents of `#[cfg(..)]` attributes.
    pub cfg: Vec<Tokens>,
    /// The paths of named targets.
    pub names: Vec<Tokens>,
}

pub fn run(request: TokenStream) -> TokenStream {
    let tokens = list(request.clone());
    let [entry, TokenTree::Group(krate), TokenTree::Group(input), answers @ ..] = &tokens[..]
    else {
        return misuse();
    };
    let (Some(entry), Some(answers)) = (Entry::from_token(entry), read_answers(answers)) else {
        return misuse();
    };
    let krate = krate.stream();
    let private = quote!(#krate::__private);
    let input = contents(input);

    let mut parser = Parser::new(&private, &answers);
    let call = parser.call(entry, &input);
    let Parser { questions, refusals, imports, .. } = parser;
    let position = Position::of(entry, &input);

    // A key that is turned off may mention a target that does not exist, so `cfg` goes first.
    if !questions.cfg.is_empty() {
        cfg::ask(&private, &questions.cfg, &request, position)
    } else if !questions.names.is_empty() {
        named::ask(&private, &questions.names, &request)
    } else {
        Expander::new(krate, answers.definitions, refusals, imports.unwrap_or_default())
            .expand(call, position, &input)
    }
}

pub fn run_attribute(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let check = match crate_argument(&list(arguments)) {
        Ok((krate, target)) => run(quote!(attribute (#krate) { (#(#target)*) #item })),
        Err(refusal) => refusal.to_token_stream(),
    };
    quote!(#item #check)
}

fn read_answers(mut tokens: &[TokenTree]) -> Option<Answers> {
    let mut answers = Answers::default();
    loop {
        tokens = match tokens {
            [] => return Some(answers),
            [kind, TokenTree::Group(holding), rest @ ..] if kind.is_word("cfg") => {
                answers.cfg = Some(contents(holding).iter().filter_map(Token::word).collect());
                rest
            }
            [TokenTree::Group(path), TokenTree::Group(table), rest @ ..] => {
                answers.definitions.learn(&contents(path), &contents(table))?;
                rest
            }
            _ => return None,
        }
    }
}

fn misuse() -> TokenStream {
    let message = "this macro is internal: use `satisfies!` or one of its siblings";
    Refusal::new(Span::call_site(), message).to_token_stream()
}

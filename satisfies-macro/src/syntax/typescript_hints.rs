//! Habits from TypeScript and from expressions, and their spelling in a target.
//!
//! None of these could mean anything else.

use super::{guess, rule};
use crate::error::{Error, Result, refuse};
use crate::tokens::{
    Token, any_token, comparison_length, contents, find_outside_angles, is_lone_colon, leading,
    print_type, starts_with_pair,
};
use proc_macro2::{Delimiter, TokenTree};

/// How many tokens a habit takes up, if it starts here, and what to write instead.
type Hint = fn(&[TokenTree]) -> Option<(usize, String)>;

const HINTS: &[Hint] = &[index_signature, array_type, arrow_type, keyword, rule_as_expression];

/// A better error than `error`, if the target `tokens` has a habit in it.
pub fn explain(error: Error, tokens: &[TokenTree]) -> Error {
    let mut found = None;
    any_token(tokens, &mut |level, index| {
        let rest = &level[index..];
        found = HINTS
            .iter()
            .find_map(|habit| habit(rest))
            .map(|(length, fix)| Error::new(&rest[..length], fix));
        found.is_some()
    });
    found.unwrap_or(error)
}

/// A habit in a value. Values are not parsed, but no Rust expression has these.
pub fn in_value(tokens: &[TokenTree]) -> Option<Error> {
    if let [TokenTree::Group(parameters), rest @ ..] = tokens {
        if parameters.delimiter() == Delimiter::Parenthesis && starts_with_pair(rest, '=', '>') {
            let parameters = print_type(&contents(parameters));
            return Some(Error::new(
                &tokens[..3],
                format!("a closure is written `|{parameters}| ..`"),
            ));
        }
    }
    let at = tokens.windows(2).position(|it| it[0].is_word("as") && it[1].is_word("const"))?;
    let message = "remove `as const`: in Rust a value keeps its own type and its length without it";
    Some(Error::new(&tokens[at..at + 2], message))
}

/// `[key: string]: V`
fn index_signature(tokens: &[TokenTree]) -> Option<(usize, String)> {
    let inside = contents(tokens[0].group(Delimiter::Bracket)?);
    let is_signature = inside.len() > 2 && (is_lone_colon(&inside, 1) || inside[1].is_word("in"));
    let values = leading(tokens.get(2..)?, |it| !it.is_any_of(",;"));
    (is_signature && tokens[1].is(':')).then(|| {
        (
            1,
            format!(
                "for any keys, write `Record<_, {}>` in place of the shape",
                print_type(values)
            ),
        )
    })
}

/// `T[]`
fn array_type(tokens: &[TokenTree]) -> Option<(usize, String)> {
    let borrow = match tokens {
        [and, quote, _, name, ..] if and.is('&') && quote.is('\'') && name.is_word("str") => 3,
        [and, name, ..] if and.is('&') && name.is_word("str") => 1,
        _ => 0,
    };
    let is_empty = tokens.get(borrow + 1)?.group(Delimiter::Bracket)?.stream().is_empty();
    let element = match &tokens[borrow] {
        TokenTree::Punct(mark) if mark.as_char() == '>' => "Element".to_owned(),
        TokenTree::Punct(_) => return None,
        _ => print_type(&tokens[..=borrow]),
    };
    is_empty.then(|| (borrow + 2, format!("a list of any length is written `[{element}]`")))
}

/// `(a: A) => B`
fn arrow_type(tokens: &[TokenTree]) -> Option<(usize, String)> {
    let parameters = contents(
        tokens[0]
            .group(Delimiter::Parenthesis)
            .filter(|_| starts_with_pair(&tokens[1..], '=', '>'))?,
    );
    let mut types = Vec::new();
    for parameter in parameters.split(|it| it.is(',')).filter(|it| !it.is_empty()) {
        let has_name = parameter.len() > 2 && is_lone_colon(parameter, 1);
        types.push(print_type(&parameter[if has_name { 2 } else { 0 }..]));
    }
    let output = leading(&tokens[3..], |it| it.word().is_some() || it.is('&'));
    Some((3, format!("a function is written `Fn({}) -> {}`", types.join(", "), print_type(output))))
}

fn keyword(tokens: &[TokenTree]) -> Option<(usize, String)> {
    let follows =
        tokens.get(1).filter(|it| !matches!(it, TokenTree::Punct(_)) && !it.is_word("is"))?;
    let fix = match tokens[0].word()?.as_str() {
        "readonly" => "remove `readonly`: in Rust nothing changes unless it is `mut`",
        "typeof" if follows.word().is_some() => {
            "remove `typeof`: the name of a constant from `satisfies!` is also its type"
        }
        "extends" => "to extend a shape, join it with `&`, as in `Named! & { age: u8 }`",
        _ => return None,
    };
    Some((1, fix.to_owned()))
}

/// `Target if ..` and `Target where ..`
pub fn refuse_bare_guard(tokens: &[TokenTree]) -> Result<()> {
    let keyword =
        find_outside_angles(tokens, &|at| at > 0 && tokens[at].is_one_of(&["if", "where"]));
    let Some((target, [keyword, condition @ ..])) = keyword.map(|at| tokens.split_at(at)) else {
        return Ok(());
    };
    // In `Option<|n| n > 1 && if ..>`, the `>` has closed nothing.
    if target.iter().any(|it| it.is('|') || it.is_word("is")) {
        return Ok(());
    }
    let name = condition.iter().find(|it| it.word().is_some_and(|it| guess::is_function(&it)));
    let name = name.map_or_else(|| "it".to_owned(), ToString::to_string);
    let target = print_type(target);
    let message = format!(
        "a guard first names the value; write `{target} & |{name}| ..`, or `{target} is {name} if ..`"
    );
    refuse(keyword.span(), message)
}

/// `len() <= 8`
fn rule_as_expression(tokens: &[TokenTree]) -> Option<(usize, String)> {
    let name = rule::called(tokens.get(..2)?)?.name;
    let is_compared = comparison_length(&tokens[2..]) > 0;
    is_compared.then(|| (2, format!("the comparison goes inside, as in `{name}(<= 8)`")))
}

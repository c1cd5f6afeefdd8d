//! An expression that is kept as the tokens that the user wrote, and what those tokens suggest.

pub mod condition;
pub mod extent;
pub mod literal;
pub mod rust_forms;
pub mod spelled_type;
pub mod subject;

use super::{Known, Literal, groups, is_keyword};
use crate::tokens::{
    SpanRange, Token, Tokens, any_token, are_same, contents, declares_items, ends_with_dot,
    ends_with_pair, print_expression, relocated, split_outside_angles, to_vec,
};
use proc_macro2::{Delimiter, TokenTree};
use std::fmt;

#[derive(Clone)]
pub struct Value {
    pub tokens: Tokens,
    pub at: SpanRange,
    pub literal: Option<Literal>,
}

/// Macros of the compiler that give a constant.
const CONSTANT_MACROS: &[&str] = &["cfg", "concat", "env", "include_str", "line", "stringify"];

impl Value {
    pub fn new(written: &[TokenTree]) -> Self {
        let tokens = groups::expression(written);
        Self { at: written.into(), literal: Literal::read(&tokens), tokens }
    }

    pub fn of_number(number: u128, at: SpanRange) -> Self {
        Self { at, ..Self::new(&[proc_macro2::Literal::u128_unsuffixed(number).into()]) }
    }

    pub fn of_text(text: &str, at: SpanRange) -> Self {
        Self { at, ..Self::new(&[proc_macro2::Literal::string(text).into()]) }
    }

    /// With its tokens moved to `at`, where a value from a named target is blamed.
    pub fn relocated(&self) -> Self {
        Self { tokens: to_vec(relocated(&self.tokens, self.at.start)), ..self.clone() }
    }

    /// The tokens without the parentheses around them.
    pub fn bare_tokens(&self) -> Tokens {
        let mut tokens = self.tokens.clone();
        while let [only] = &tokens[..] {
            let Some(group) = only.group(Delimiter::Parenthesis) else { break };
            tokens = groups::expression(&contents(group));
        }
        tokens
    }

    /// How many parameters it has, if it is a closure.
    pub fn closure_arity(&self) -> Option<usize> {
        let tokens = self.bare_tokens();
        let start = tokens.iter().position(|it| !it.is_one_of(&["async", "move", "static"]))?;
        let rest = tokens[start].is('|').then(|| &tokens[start + 1..])?;
        let parameters = &rest[..rest.iter().position(|it| it.is('|')).unwrap_or(0)];
        Some(split_outside_angles(parameters, ',').iter().filter(|it| !it.is_empty()).count())
    }

    /// Whether it is a path such as `config::PORT`.
    pub fn names_constant(&self) -> bool {
        self.path().is_some() && self.tokens.last().is_some_and(Token::is_in_capitals)
    }

    /// Whether it is `whole.field`, token for token.
    pub fn is_field_of(&self, whole: &Self, field: &str) -> bool {
        matches!(&self.tokens[..], [start @ .., dot, name] if dot.is('.')
            && name.to_string().trim_start_matches("r#") == field
            && are_same(start, &whole.tokens))
    }

    /// Whether it is made of names, fields and indices, and so runs nothing of its own.
    pub fn is_place(&self) -> bool {
        !any_token(&self.tokens, &mut |level, index| {
            let is_call = is_called(level, index) && !level[index].is_any_of("*&.")
                || level[index].is_any_of("!?=");
            is_call
                || level[index].is_word("await")
                || level[index].group(Delimiter::Brace).is_some()
        })
    }

    /// Whether two copies of it surely have the same type, as two of a closure have not.
    pub fn has_one_type(&self) -> bool {
        !any_token(&self.tokens, &mut |level, index| {
            level[index].is_any_of("!|") || level[index].is_word("async")
        }) && !declares_items(&self.tokens)
    }

    /// Whether it has a macro that may hide a variable, as `format!("{id}")` does.
    pub fn calls_macro(&self) -> bool {
        any_token(&self.tokens, &mut |level, index| {
            is_lowercase_name(level, index)
                && matches!(&level[index + 1..], [bang, TokenTree::Group(_), ..] if bang.is('!'))
        })
    }

    pub fn is_borrowed_closure(&self) -> bool {
        matches!(&self.tokens[..], [and, rest @ ..] if and.is('&') && !rest.is_empty() && Self::new(rest).is_closure())
    }

    pub fn is_const_block(&self) -> bool {
        matches!(&self.tokens[..], [keyword, TokenTree::Group(_)] if keyword.is_word("const"))
    }

    pub fn is_closure(&self) -> bool {
        self.literal.is_none() && self.closure_arity().is_some()
    }

    /// Whether it is made only of literals, capitalised names, operators and macros of the
    /// compiler. A local in a `const` item is an error, so a union that does not need a constant
    /// must know beforehand.
    pub fn looks_constant(&self) -> bool {
        !any_token(&self.tokens, &mut |level, index| {
            is_lowercase_name(level, index)
                && (!ends_with_dot(&level[..index]) || is_called(level, index))
        })
    }

    /// Whether it may mention a variable. A call such as `f()` is taken to be of a function.
    pub fn mentions_local(&self) -> bool {
        any_token(&self.tokens, &mut |level, index| {
            let is_member =
                ends_with_dot(&level[..index]) || ends_with_pair(&level[..index], ':', ':');
            let is_macro = level.get(index + 1).is_some_and(|it| it.is('!'));
            is_lowercase_name(level, index) && !(is_member || is_macro || is_called(level, index))
        })
    }

    /// Whether it may leave the function or the loop around it, or wait.
    pub fn may_jump(&self) -> bool {
        const JUMPING: &[&str] = &["bail", "ensure", "r#try", "ready", "tri", "try"];
        const STAYING: &[&str] = &["format", "format_args", "matches", "vec"];
        let mut pending = if self.is_closure() { Vec::new() } else { vec![self.tokens.clone()] };
        while let Some(level) = pending.pop() {
            for (index, token) in level.iter().enumerate() {
                let is_async =
                    level[index.saturating_sub(2)..index].iter().any(|it| it.is_word("async"));
                let jumps = match &level[index..] {
                    [TokenTree::Group(group), ..] if !is_async => {
                        pending.push(contents(group));
                        false
                    }
                    // An unknown macro may hide a `return`, but only inside a function. A variable
                    // in the value shows that we are in one.
                    [TokenTree::Ident(_), bang, TokenTree::Group(_), ..] if bang.is('!') => {
                        token.is_one_of(JUMPING)
                            || !token.is_one_of(STAYING) && self.mentions_local()
                    }
                    _ => {
                        token.is('?') || token.is_one_of(&["await", "break", "continue", "return"])
                    }
                };
                if jumps {
                    return true;
                }
            }
        }
        false
    }

    /// The segments of a value such as `config::PORT` or `Wrapper::<u8>`.
    pub fn path(&self) -> Option<Vec<String>> {
        let (tokens, mut segments) = (self.bare_tokens(), Vec::new());
        for (index, token) in tokens.iter().enumerate() {
            let follows_colons = ends_with_pair(&tokens[..index], ':', ':');
            match token.word() {
                Some(word) if index == 0 || follows_colons => segments.push(word),
                _ if token.is(':') => {}
                _ if token.is('<') && follows_colons && tokens.last()?.is('>') => break,
                _ => return None,
            }
        }
        (!segments.is_empty()).then_some(segments)
    }
}

/// Whether `tokens` name a constant or call a function, other than those of a primitive type.
pub fn names_item(tokens: &[TokenTree]) -> bool {
    any_token(tokens, &mut |level, index| {
        let owner = index.checked_sub(3).and_then(|it| level[it].word()).unwrap_or_default();
        let is_member = ends_with_dot(&level[..index])
            || ends_with_pair(&level[..index], ':', ':') && Known::from_name(&owner).is_primitive();
        let is_function = is_lowercase_name(level, index) && is_called(level, index);
        !is_member && (level[index].is_in_capitals() || is_function || level[index].is_word("Self"))
    })
}

fn is_called(level: &[TokenTree], index: usize) -> bool {
    level.get(index + 1).is_some_and(|it| it.group(Delimiter::Parenthesis).is_some())
}

/// Whether a token names a variable, a function, a field or a macro of the user's.
fn is_lowercase_name(level: &[TokenTree], index: usize) -> bool {
    let Some(word) = level[index].word() else { return false };
    let is_followed_by = |mark: char| level.get(index + 1).is_some_and(|next| next.is(mark));
    let is_fixed = word.starts_with(char::is_uppercase)
        || is_keyword(&word) && word != "await"
        || Known::from_name(&word) != Known::Name
        || CONSTANT_MACROS.contains(&word.as_str()) && is_followed_by('!');
    // Before a colon stands a module or a key.
    !is_fixed && !is_followed_by(':')
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print_expression(&self.tokens))
    }
}

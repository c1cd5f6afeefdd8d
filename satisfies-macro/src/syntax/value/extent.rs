//! Finding where an expression ends, without parsing it.
//!
//! A comma is inside an expression only in a group, in generic arguments or among a closure's
//! parameters. Telling those from comparisons and `|` takes one bit: whether an operand just ended.

use crate::syntax::groups::is_lifetime;
use crate::tokens::{Token, angle_length, ends_with_pair, leading, starts_with_pair};
use proc_macro2::{Delimiter, TokenTree};

/// Words after which an operand may start.
const PREFIXES: &[&str] = &[
    "async", "break", "const", "dyn", "else", "extern", "fn", "for", "if", "impl", "in", "let",
    "loop", "match", "move", "mut", "ref", "return", "static", "unsafe", "while", "yield",
];

/// The length of the expression that `tokens` start with.
pub fn length(tokens: &[TokenTree]) -> usize {
    length_until(tokens, &|_| false)
}

pub fn is_one_expression(tokens: &[TokenTree]) -> bool {
    !tokens.is_empty() && length(tokens) == tokens.len()
}

/// As [`length`], but it also ends after an operand where `ends` holds for the rest.
pub fn length_until(tokens: &[TokenTree], ends: &dyn Fn(&[TokenTree]) -> bool) -> usize {
    let mut scanner = Scanner { after_operand: false, in_type: false };
    let mut index = 0;
    while index < tokens.len() {
        let (before, rest) = tokens.split_at(index);
        if rest[0].is(',') || rest[0].is(';') || scanner.after_operand && ends(rest) {
            break;
        }
        match scanner.step(before, rest) {
            Some(length) => index += length,
            None => break,
        }
    }
    index.min(tokens.len())
}

/// The index and the text of each binary operator outside groups, and of each `as`. `None` unless
/// they say how the expression splits, as they do not in `if a < b { .. }` or `a..b < c`.
pub fn binary_operators(tokens: &[TokenTree]) -> Option<Vec<(usize, String)>> {
    const PAIRS: &[&str] = &["!=", "&&", "<<", "<=", "==", ">=", ">>", "||"];
    let mut scanner = Scanner { after_operand: false, in_type: false };
    let mut operators = Vec::new();
    let mut index = 0;
    while index < tokens.len() {
        let (before, rest) = tokens.split_at(index);
        let operator = match rest {
            [word, ..] if word.is_word("as") => Some("as".to_owned()),
            [word, ..] if word.is_one_of(PREFIXES) && !word.is_word("const") => return None,
            _ if starts_with_pair(rest, '.', '.') || starts_with_pair(rest, '-', '>') => {
                return None;
            }
            [mark, ..] if mark.is_any_of(",;") => return None,
            [bang, TokenTree::Punct(next), ..]
                if bang.is('!') && scanner.after_operand && next.as_char() != '=' =>
            {
                return None;
            }
            [bar, ..] if bar.is('|') && !scanner.after_operand => return None,
            [TokenTree::Punct(first), others @ ..] if scanner.after_operand => {
                let pair = others.first().filter(|_| rest[0].is_joined(first.as_char()));
                let pair = pair.map(|second| format!("{first}{second}"));
                let is_lone = rest[0].is_any_of("+-*/%^&|>")
                    || rest[0].is('<') && !scanner.opens_type_arguments(before, rest);
                match pair.filter(|it| PAIRS.contains(&it.as_str())) {
                    None if rest[0].is('=') => return None,
                    pair => pair.or_else(|| is_lone.then(|| first.to_string())),
                }
            }
            _ => None,
        };
        let start = index;
        index += match operator.as_deref() {
            Some("as") | None => scanner.step(before, rest)?,
            Some(text) => {
                scanner = Scanner { after_operand: false, in_type: false };
                text.len()
            }
        };
        operators.extend(operator.map(|it| (start, it)));
    }
    scanner.after_operand.then_some(operators)
}

/// The length of the path that an expression starts with, as in `<T>::size::<u8>`.
pub fn path_length(tokens: &[TokenTree]) -> usize {
    let mut length = if starts_with_pair(tokens, ':', ':') { 2 } else { 0 };
    loop {
        length += match tokens.get(length) {
            Some(first) if first.is('<') => angle_length(&tokens[length..]),
            Some(TokenTree::Ident(_)) => 1,
            _ => return length,
        };
        if !starts_with_pair(&tokens[length..], ':', ':') {
            return length;
        }
        length += 2;
    }
}

/// The length of the type that follows an `as`.
pub fn type_length(tokens: &[TokenTree]) -> usize {
    let pointers =
        leading(tokens, |it| it.is_any_of("&*") || it.is_one_of(&["const", "mut"])).len();
    let length = pointers + path_length(&tokens[pointers..]).max(1);
    match tokens.get(length..) {
        None => tokens.len(),
        Some(rest @ [open, ..]) if open.is('<') && !open.is_joined('<') => {
            length + angle_length(rest)
        }
        Some(_) => length,
    }
}

struct Scanner {
    after_operand: bool,
    /// After `as` or `->`, where `<` is never a comparison.
    in_type: bool,
}

impl Scanner {
    /// How many tokens to step over, or `None` if they cannot continue the expression.
    fn step(&mut self, before: &[TokenTree], rest: &[TokenTree]) -> Option<usize> {
        match &rest[0] {
            TokenTree::Punct(punct) => {
                return Some(self.punctuation(punct.as_char(), before, rest));
            }
            TokenTree::Group(group) => {
                self.in_type &= group.delimiter() != Delimiter::Brace;
                self.after_operand = !is_lifetime(&rest[0]);
            }
            TokenTree::Ident(word) if word == "as" => {
                *self = Self { after_operand: false, in_type: true };
            }
            word if word.is_one_of(PREFIXES) => {
                self.in_type &= !word.is_word("else");
                self.after_operand = false;
            }
            // Two operands in a row: a comma is missing, or `satisfies` follows.
            _ if self.after_operand => return None,
            _ => self.after_operand = true,
        }
        Some(1)
    }

    fn punctuation(&mut self, first: char, before: &[TokenTree], rest: &[TokenTree]) -> usize {
        let after_operand = std::mem::replace(&mut self.after_operand, false);
        match first {
            '\'' | '#' => 2,
            '?' => {
                self.after_operand = after_operand;
                1
            }
            ':' => 1,
            '-' if starts_with_pair(rest, '-', '>') => {
                self.in_type = true;
                2
            }
            '<' if !after_operand || self.opens_type_arguments(before, rest) => {
                self.after_operand = after_operand || ends_with_pair(before, ':', ':');
                angle_length(rest)
            }
            '|' if !after_operand => {
                rest[1..].iter().position(|it| it.is('|')).map_or(rest.len(), |end| end + 2)
            }
            _ => {
                self.in_type &= !after_operand;
                let is_doubled = matches!(first, '|' | '<') && starts_with_pair(rest, first, first);
                1 + usize::from(is_doubled)
            }
        }
    }

    fn opens_type_arguments(&self, before: &[TokenTree], rest: &[TokenTree]) -> bool {
        let follows_name = before.last().and_then(Token::word).is_some_and(|word| word != "_");
        self.in_type && follows_name && !starts_with_pair(rest, '<', '=')
    }
}

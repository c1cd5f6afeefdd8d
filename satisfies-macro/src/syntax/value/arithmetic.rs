//! Finding each operation that may overflow, in any code that a guard or a key may hold.
//!
//! Only `+ - * << >>` and their operands are parsed. Any other operator binds less tightly, and is
//! copied as the punctuation between two expressions is.

use super::{Value, extent};
use crate::syntax::cursor::Cursor;
use crate::syntax::groups;
use crate::syntax::key::is_keyword;
use crate::tokens::{Token, any_token, contents, refilled, starts_with_pair, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use std::slice::from_ref;

pub enum Operation<'a> {
    Binary { left: TokenStream, operator: &'a [TokenTree], right: TokenStream },
    Negation { minus: &'a TokenTree, operand: TokenStream },
}

/// Writes an operation, whose operands have been rewritten, as one token.
pub type Rewrite<'a> = &'a dyn Fn(Operation<'_>) -> TokenStream;

/// From the loosest to the tightest.
const PRECEDENCE: [&[&str]; 3] = [&["<<", ">>"], &["+", "-"], &["*", "/", "%"]];

/// The macros whose arguments are known to be expressions and patterns.
const PLAIN_MACROS: &[&str] = &["assert", "debug_assert", "matches"];

const ITEMS: &[&str] =
    &["const", "enum", "fn", "impl", "mod", "static", "struct", "trait", "type", "use"];

pub fn rewritten(code: &[TokenTree], rewrite: Rewrite<'_>) -> TokenStream {
    let code = groups::expression(code);
    Parser { cursor: Cursor::new(&code), rewrite, is_in_head: false }.sequence()
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    rewrite: Rewrite<'a>,
    /// Between `if` and its block, where `NAME { .. }` is no struct.
    is_in_head: bool,
}

impl<'a> Parser<'a> {
    fn copy(&mut self, length: usize) -> TokenStream {
        stream(self.cursor.take(length.min(self.cursor.rest.len())))
    }

    fn at_group(&self, delimiter: Delimiter) -> bool {
        self.cursor.rest.first().is_some_and(|it| it.group(delimiter).is_some())
    }

    /// Statements, arms or elements; or the head of an `if`, a `match` or a loop.
    fn sequence(&mut self) -> TokenStream {
        let mut code = TokenStream::new();
        while !self.cursor.is_empty() {
            code.extend(self.expression());
            let is_at_arrow = starts_with_pair(self.cursor.rest, '=', '>');
            if self.is_in_head && (self.at_group(Delimiter::Brace) || is_at_arrow) {
                break;
            }
            let ends_statement = self.cursor.at(';') || is_at_arrow;
            code.extend(self.separator());
            if ends_statement {
                code.extend(self.block_statements());
            }
        }
        code
    }

    /// In `if a { .. } -n`, the block ends the statement, and nothing is subtracted from it.
    fn block_statements(&mut self) -> TokenStream {
        let mut code = TokenStream::new();
        while let Some(block) = self.block_expression() {
            if self.cursor.at('.') || self.cursor.at('?') {
                let operand = self.with_suffixes(block);
                code.extend(self.operations(operand, 0));
                code.extend(self.separator());
                break;
            }
            code.extend(block);
        }
        code
    }

    /// The punctuation after an expression, if there is any.
    fn separator(&mut self) -> TokenStream {
        const PAIRS: [&str; 9] = ["..", "&&", "||", "==", "!=", "<=", ">=", "=>", "::"];
        match self.cursor.rest {
            _ if PAIRS.iter().any(|it| self.operator_length(it).is_some()) => self.copy(2),
            [TokenTree::Punct(punct), ..] if !"#'".contains(punct.as_char()) => self.copy(1),
            _ => TokenStream::new(),
        }
    }

    fn operator_length(&self, operator: &str) -> Option<usize> {
        let tokens = self.cursor.rest.get(..operator.len())?;
        let is_next =
            tokens.iter().zip(operator.chars()).enumerate().all(|(index, (token, mark))| {
                if index + 1 < operator.len() { token.is_joined(mark) } else { token.is(mark) }
            });
        is_next.then_some(operator.len())
    }

    fn expression(&mut self) -> TokenStream {
        let operand = self.operand();
        if operand.is_empty() {
            return operand;
        }
        let assignment =
            ["+=", "-=", "*=", "<<=", ">>="].iter().find_map(|it| self.operator_length(it));
        let Some(length) = assignment else { return self.operations(operand, 0) };
        let operator = &self.cursor.take(length)[..length - 1];
        let right = rewritten(self.cursor.take(extent::length(self.cursor.rest)), self.rewrite);
        let value = self.binary(operand.clone(), operator, right);
        quote!(#operand = #value)
    }

    /// `first` and the operations after it, down to this `level` of [`PRECEDENCE`].
    fn operations(&mut self, first: TokenStream, level: usize) -> TokenStream {
        let Some(operators) = PRECEDENCE.get(level) else { return first };
        let mut left = self.operations(first, level + 1);
        while let Some(length) = operators.iter().find_map(|it| self.operator_length(it)) {
            let operator = self.cursor.take(length);
            let operand = self.operand();
            let right = self.operations(operand, level + 1);
            left = self.binary(left, operator, right);
        }
        left
    }

    fn binary(&self, left: TokenStream, operator: &[TokenTree], right: TokenStream) -> TokenStream {
        // A division is checked in every profile.
        if operator[0].is_any_of("/%") || right.is_empty() {
            return quote!(#left #(#operator)* #right);
        }
        (self.rewrite)(Operation::Binary { left, operator, right })
    }

    /// A value with its casts. It is empty if none comes next.
    fn operand(&mut self) -> TokenStream {
        let mut operand = self.prefixed();
        while self.cursor.at_word("as") {
            operand.extend(self.copy(1 + extent::type_length(&self.cursor.rest[1..])));
        }
        operand
    }

    fn prefixed(&mut self) -> TokenStream {
        match self.cursor.rest {
            // `-128` is one number, and may be a pattern.
            [minus, next, ..]
                if minus.is('-')
                    && Value::new(from_ref(next)).literal.is_none()
                    && !next.is('>') =>
            {
                self.cursor.take(1);
                let operand = self.prefixed();
                (self.rewrite)(Operation::Negation { minus, operand })
            }
            [prefix, ..] if prefix.is_any_of("-!*&") || prefix.is_word("mut") => {
                let mut code = self.copy(1);
                code.extend(self.prefixed());
                code
            }
            _ => self.primary(),
        }
    }

    fn primary(&mut self) -> TokenStream {
        let rest = self.cursor.rest;
        let atom = match (self.block_expression(), rest) {
            (Some(block), _) => block,
            (None, [TokenTree::Group(_), ..]) => self.group(),
            (None, [TokenTree::Literal(_), ..]) => self.copy(1),
            (None, [first, ..]) if first.is('<') || first.is(':') || is_name(first) => self.path(),
            (None, [first, ..]) if first.is_any_of("#'") || first.word().is_some() => {
                let mut code = self.copy(length_of_prelude(rest));
                code.extend(self.expression());
                return code;
            }
            (None, _) => return TokenStream::new(),
        };
        self.with_suffixes(atom)
    }

    /// A block, an `if`, a `match` or a loop. The guard of an arm is an `if` with no block.
    fn block_expression(&mut self) -> Option<TokenStream> {
        let mut code = match self.cursor.rest {
            [block, ..] if block.group(Delimiter::Brace).is_some() => return Some(self.group()),
            [word, TokenTree::Group(_), ..] if word.is_one_of(&["const", "loop", "unsafe"]) => {
                self.copy(1)
            }
            [word, ..] if word.is_one_of(&["for", "if", "match", "while"]) => {
                let mut code = self.copy(1);
                let was_in_head = std::mem::replace(&mut self.is_in_head, true);
                code.extend(self.sequence());
                self.is_in_head = was_in_head;
                code
            }
            _ => return None,
        };
        if self.at_group(Delimiter::Brace) {
            code.extend(self.group());
        }
        if self.cursor.at_word("else") {
            code.extend(self.copy(1));
            code.extend(self.block_expression());
        }
        Some(code)
    }

    fn group(&mut self) -> TokenStream {
        let token = self.cursor.take(1);
        let [TokenTree::Group(group)] = token else { return stream(token) };
        if !any_token(token, &mut |level, index| level[index].is_any_of("+-*<>")) {
            return stream(token);
        }
        let inside = groups::expression(&contents(group));
        let mut parser =
            Parser { cursor: Cursor::new(&inside), rewrite: self.rewrite, is_in_head: false };
        let mut code = TokenStream::new();
        if group.delimiter() == Delimiter::Brace {
            code.extend(parser.block_statements());
        }
        code.extend(parser.sequence());
        refilled(group, code).into()
    }

    /// A path, with the input of its macro or the fields of its struct.
    fn path(&mut self) -> TokenStream {
        let path = self.cursor.take(extent::path_length(self.cursor.rest).max(1));
        let mut code = stream(path);
        if let [bang, TokenTree::Group(_), ..] = self.cursor.rest {
            if bang.is('!') {
                code.extend(self.copy(1));
                let is_plain = path[path.len() - 1].is_one_of(PLAIN_MACROS);
                code.extend(if is_plain { self.group() } else { self.copy(1) });
                return code;
            }
        }
        if self.at_group(Delimiter::Brace) && !self.is_in_head {
            code.extend(self.group());
        }
        code
    }

    /// `code` with the fields, calls and indices after it.
    fn with_suffixes(&mut self, mut code: TokenStream) -> TokenStream {
        loop {
            code.extend(match self.cursor.rest {
                _ if self.at_group(Delimiter::Parenthesis) || self.at_group(Delimiter::Bracket) => {
                    self.group()
                }
                [dot, member @ ..]
                    if dot.is('.') && !starts_with_pair(self.cursor.rest, '.', '.') =>
                {
                    self.copy(1 + extent::path_length(member).max(1))
                }
                [question, ..] if question.is('?') => self.copy(1),
                _ => return code,
            });
        }
    }
}

fn is_name(token: &TokenTree) -> bool {
    let is_reserved = |word: &str| is_keyword(word) && !matches!(word, "true" | "false");
    token.word().is_some_and(|it| !is_reserved(&it))
}

/// The length of what `tokens` start with and holds no arithmetic of the guard's own: a label, an
/// attribute, a keyword, the pattern of a `let`, or an item.
fn length_of_prelude(tokens: &[TokenTree]) -> usize {
    let until = |ends: &dyn Fn(usize) -> bool| {
        (1..tokens.len()).find(|&at| tokens[at].is(';') || ends(at)).unwrap_or(tokens.len())
    };
    match &tokens[0] {
        mark if mark.is_any_of("#'") => 2,
        word if word.is_word("let") => until(&|at| tokens[at].is('=') && !tokens[at - 1].is('.')),
        word if word.is_one_of(ITEMS) => {
            until(&|at| tokens[at - 1].group(Delimiter::Brace).is_some())
        }
        _ => 1,
    }
}

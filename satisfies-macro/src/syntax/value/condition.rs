//! A condition or a guard, split at `&&`, `||`, `!` and its comparisons, so that a failure can name
//! the clause and show its sides.

use super::every::Every;
use super::extent;
use crate::lists::CollectVec;
use crate::syntax::{DEPTH_LIMIT, Literal, Value, guess};
use crate::tokens::{Token, any_token, contents, ends_with_dot, starts_with_pair};
use proc_macro2::{Delimiter, TokenTree};

/// Each `!` has been moved in to the clauses.
#[derive(Clone)]
pub enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Clause(Box<Clause>),
}

#[derive(Clone)]
pub struct Clause {
    pub value: Value,
    pub is_negated: bool,
    pub comparison: Option<Comparison>,
    pub every: Option<Every>,
}

#[derive(Clone)]
pub struct Comparison {
    pub left: Value,
    pub right: Value,
    pub operator: Vec<TokenTree>,
    pub operands: Operands,
}

/// What the tokens of a comparison say about how its sides can be read.
#[derive(Clone, Copy, PartialEq)]
pub enum Operands {
    /// Integers, as one is a literal such as `8`.
    Integers,
    /// Of a type that is `Copy`.
    Copied,
    /// Of any type, and both can be borrowed.
    Borrowable,
    /// Of any type, and one may be a field of a packed struct.
    Fields,
}

impl Condition {
    pub fn parse(value: &Value) -> Self {
        Self::parse_at(value, false, 0)
    }

    pub(super) fn parse_at(value: &Value, is_negated: bool, depth: usize) -> Self {
        let bare = unwrapped(value);
        let tokens = &bare.tokens[..];
        let operators = extent::binary_operators(tokens).filter(|_| depth < DEPTH_LIMIT);
        let Some(operators) = operators else { return Self::clause(bare, is_negated, None) };
        let places_of = |texts: &[&str]| {
            operators.iter().filter(|it| texts.contains(&it.1.as_str())).cloned().collect_vec()
        };
        for &(text, is_all) in &[("||", is_negated), ("&&", !is_negated)] {
            let mut ends = places_of(&[text]).iter().map(|it| it.0).collect_vec();
            if ends.is_empty() {
                continue;
            }
            ends.push(tokens.len());
            let mut parts = Vec::new();
            let mut start = 0;
            for end in ends {
                let part = Value::new(&tokens[start..end]);
                parts.push(Self::parse_at(&part, is_negated, depth + 1));
                start = end + 2;
            }
            return if is_all { Self::All(parts) } else { Self::Any(parts) };
        }
        match (&places_of(&["==", "!=", "<", "<=", ">", ">="])[..], tokens) {
            ([(at, text)], _) => {
                let (left, rest) = tokens.split_at(*at);
                let (operator, right) = rest.split_at(text.len());
                let comparison = Comparison::new(left, operator, right);
                Self::clause(bare.clone(), is_negated, Some(comparison))
            }
            (_, [bang, rest @ ..]) if bang.is('!') && operators.is_empty() => {
                Self::parse_at(&Value::new(rest), !is_negated, depth + 1)
            }
            _ => {
                let every = Every::parse(tokens, depth);
                Self::Clause(Box::new(Clause { value: bare, is_negated, comparison: None, every }))
            }
        }
    }

    fn clause(value: Value, is_negated: bool, comparison: Option<Comparison>) -> Self {
        Self::Clause(Box::new(Clause { value, is_negated, comparison, every: None }))
    }

    /// Whether its tokens show that it is a `bool`.
    pub fn has_operator(&self) -> bool {
        !matches!(self, Self::Clause(it) if it.comparison.is_none() && it.every.is_none() && !it.is_negated)
    }

    /// What must all hold, in order.
    pub fn conjuncts(&self) -> Vec<&Self> {
        match self {
            Self::All(parts) => parts.iter().flat_map(Self::conjuncts).collect_vec(),
            _ => vec![self],
        }
    }

    /// Whether a clause about constants alone comes before one that could overflow or divide by 0.
    pub fn has_guarded_arithmetic(&self) -> bool {
        let clauses = self.clauses();
        let fixed = clauses.iter().position(|it| !guess::mentions_local(&it.value));
        fixed.is_some_and(|fixed| clauses[fixed + 1..].iter().any(|it| it.may_panic()))
    }

    /// Whether it is or has a `let`, as in `if let Some(n) = spare && n > 1`, and so cannot be split.
    pub fn binds(&self) -> bool {
        let Self::Clause(clause) = self else { return false };
        let first = clause.value.tokens.iter().find(|it| it.is_one_of(&["if", "let", "while"]));
        first.is_some_and(|it| it.is_word("let"))
    }

    pub fn clauses(&self) -> Vec<&Clause> {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().flat_map(Self::clauses).collect_vec()
            }
            Self::Clause(clause) => vec![clause],
        }
    }
}

/// Without its parentheses, and without `const { .. }` around one expression.
fn unwrapped(value: &Value) -> Value {
    let tokens = value.bare_tokens();
    let inside = match &tokens[..] {
        [_, TokenTree::Group(block)] if Value::new(&tokens).is_const_block() => contents(block),
        _ => Vec::new(),
    };
    if extent::is_one_expression(&inside) {
        Value::new(&Value::new(&inside).bare_tokens())
    } else if extent::is_one_expression(&tokens) {
        Value::new(&tokens)
    } else {
        value.clone()
    }
}

impl Clause {
    /// Whether it has arithmetic, an index, a call or a macro.
    pub fn may_panic(&self) -> bool {
        any_token(&self.value.tokens, &mut |level, index| {
            let is_shift = "<>".chars().any(|it| starts_with_pair(&level[index..], it, it));
            let is_call_or_index = matches!(&level[index..], [name, TokenTree::Group(_), ..] if !matches!(name, TokenTree::Punct(_)));
            let is_macro = matches!(&level[index..], [name @ TokenTree::Ident(_), bang, TokenTree::Group(_), ..] if bang.is('!') && !name.is_word("cfg"));
            is_shift || is_call_or_index || is_macro || level[index].is_any_of("+-*/%")
        })
    }

    /// As it must hold.
    pub fn source(&self) -> String {
        let is_compound =
            extent::binary_operators(&self.value.tokens).is_none_or(|it| !it.is_empty());
        match (self.is_negated, is_compound) {
            (false, _) => self.value.to_string(),
            (true, false) => format!("!{}", self.value),
            (true, true) => format!("!({})", self.value),
        }
    }
}

impl Comparison {
    /// Whether it is an `==` or a `!=` of which neither side is surely something else.
    pub fn may_compare_lists(&self) -> bool {
        let is_no_list = |side: &Value| {
            let is_cast_to_name = matches!(&side.bare_tokens()[..], [.., word, TokenTree::Ident(_)] if word.is_word("as"));
            side.literal.is_some() || is_cast_to_name || is_arithmetic(side)
        };
        self.operator[0].is_any_of("=!") && !is_no_list(&self.left) && !is_no_list(&self.right)
    }

    /// For an `==` or a `!=` beside `None` or a variant with no fields: the other side, and that.
    pub fn with_variant(&self) -> Option<(&Value, &Value)> {
        let Self { left, right, operator, .. } = self;
        let orders = [(left, right), (right, left)];
        orders.iter().copied().find(|it| operator[0].is_any_of("=!") && guess::names_variant(it.1))
    }

    /// Whether the left side is the literal, of [`Operands::Integers`].
    pub fn starts_with_integer(&self) -> bool {
        is_integer(&self.left)
    }

    fn new(left: &[TokenTree], operator: &[TokenTree], right: &[TokenTree]) -> Self {
        let left = Value::new(left);
        let right = Value::new(right);
        let any_side = |holds: fn(&Value) -> bool| holds(&left) || holds(&right);
        // All that has an order is `Copy`. Borrowed, the sides would be `&u16` and `&usize` in an error.
        let is_ordered = operator[0].is_any_of("<>");
        let are_ordered_constants =
            is_ordered && guess::names_constant(&left) && guess::names_constant(&right);
        let operands = if any_side(is_integer) {
            Operands::Integers
        } else if any_side(is_arithmetic) || are_ordered_constants {
            Operands::Copied
        } else if !any_side(may_be_field) {
            Operands::Borrowable
        } else if is_ordered || any_side(is_copy) {
            Operands::Copied
        } else {
            Operands::Fields
        };
        Self { left, right, operator: operator.to_vec(), operands }
    }
}

/// In a constant, only a primitive can come of arithmetic or a cast.
fn is_copy(side: &Value) -> bool {
    let tokens = side.bare_tokens();
    Literal::read(&tokens).is_some()
        || tokens.first().is_some_and(|it| it.is_any_of("-!"))
        || tokens.iter().any(|it| it.is_word("as"))
}

fn is_integer(side: &Value) -> bool {
    matches!(side.literal, Some(Literal::Integer { .. }))
}

fn is_arithmetic(side: &Value) -> bool {
    extent::binary_operators(&side.bare_tokens()).is_some_and(|it| it.iter().any(|it| it.1 != "as"))
}

/// Whether it ends in a field or an index, or is a macro that may.
fn may_be_field(side: &Value) -> bool {
    match &side.bare_tokens()[..] {
        [.., bang, TokenTree::Group(_)] if bang.is('!') => true,
        [first, ..] if first.is_any_of("*&") => false,
        [_, .., TokenTree::Group(last)] => last.delimiter() == Delimiter::Bracket,
        [before @ .., _] => ends_with_dot(before),
        [] => false,
    }
}

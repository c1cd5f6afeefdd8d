//! Literals, ranges and `T is pattern if guard`.

use super::bare_trait::can_only_be_bounds;
use super::cursor::Cursor;
use super::target::leaf_length;
use super::ty::refuse_deep_type;
use super::{Parser, expression};
use crate::refusal::{Result, refuse};
use crate::tokens::{
    Token, Tokens, find_outside_angles, print_expression, split_outside_angles, starts_with_pair,
    stream, visible,
};
use crate::tree::{
    Endpoint, Kind, Known, Leaf, Literal, Matcher, Range, Target, Test, Type, ValueCheck,
};
use crate::validate::values::refuse_bad_range;
use proc_macro2::{Delimiter, TokenTree};
use syn::parse::Parser as _;

pub(super) fn starts_value(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Literal(_), ..] => true,
        [first, ..] if first.is('-') || first.is_one_of(&["true", "false"]) => true,
        _ => range_dots(tokens).is_some(),
    }
}

fn range_dots(tokens: &[TokenTree]) -> Option<usize> {
    find_outside_angles(tokens, |index| starts_with_pair(&tokens[index..], '.', '.'))
}

/// One value check for a union of nothing but literals and ranges of one type.
pub(super) fn merged_values(members: &[Target]) -> Option<Kind> {
    let (mut ranges, mut ty) = (Vec::new(), None::<&Type>);
    for member in members {
        let Kind::Value(check) = &*member.kind else { return None };
        // A named target is kept whole, so that mentioning it many times costs nothing.
        let is_own = starts_value(&visible(&member.written)) && !member.is_named;
        if !is_own || matches!((ty, &check.ty), (Some(a), Some(b)) if a.known != b.known) {
            return None;
        }
        ranges.extend_from_slice(check.ranges()?);
        ty = ty.or(check.ty.as_ref());
    }
    Some(Kind::Value(ValueCheck { ty: ty.cloned(), test: Test::Ranges(ranges) }))
}

impl Parser<'_> {
    pub(super) fn untyped_value_check(&mut self, tokens: &[TokenTree]) -> Result<Kind> {
        if !is_range(tokens) {
            let found = print_expression(tokens);
            let message = match found.starts_with("b\"") {
                true => format!("a byte string needs its type; write `&[u8] is {found}`"),
                false => format!(
                    "expected a literal or a range, found `{found}`; any other pattern needs its \
                     type, as in `u16 is n if n % 2 == 0`"
                ),
            };
            return refuse(tokens, message);
        }
        let range = self.range(tokens, None)?;
        let suffix = range.endpoints().into_iter().find_map(|endpoint| match endpoint.literal {
            Some(Literal::Integer { .. } | Literal::Float { .. }) => {
                endpoint.literal.as_ref()?.own_type()
            }
            _ => None,
        });
        let ty = suffix.and_then(|known| {
            Some(Type { known, ..Type::verbatim(known.spelled()?, self.blame(tokens)) })
        });
        Ok(Kind::Value(ValueCheck { ty, test: Test::Ranges(vec![range]) }))
    }

    /// `cursor` is just past the `is`.
    pub(super) fn typed_value_check(
        &mut self,
        ty: &[TokenTree],
        cursor: &mut Cursor<'_>,
        open_angles: usize,
    ) -> Result<Kind> {
        let ty = self.sure_type(ty)?;
        let pattern = visible(cursor.take(pattern_length(cursor.rest)));
        if pattern.is_empty() {
            return Err(cursor.expected("a pattern after `is`"));
        }
        let guard = match cursor.eat_word("if") {
            true => Some(guard(cursor, open_angles)?),
            false => None,
        };
        let alternatives = split_outside_angles(&pattern, '|');
        let are_ranges = alternatives.iter().all(|alternative| is_range(alternative));
        let test = if guard.is_none() && ty.known.is_primitive() && are_ranges {
            let range = |alternative| self.range(alternative, Some(&ty));
            Test::Ranges(alternatives.into_iter().map(range).collect::<Result<_>>()?)
        } else {
            refuse_bad_pattern(&pattern, guard.is_some())?;
            let matcher = Matcher { pattern, guard, hung: None };
            let hung = self.hang_item(|| Leaf::Matcher(matcher.clone(), ty.clone()));
            Test::Match(Matcher { hung, ..matcher })
        };
        Ok(Kind::Value(ValueCheck { ty: Some(ty), test }))
    }

    fn range(&mut self, tokens: &[TokenTree], ty: Option<&Type>) -> Result<Range> {
        let Some((start, end, includes_end)) = split_range(tokens) else {
            return Ok(Range::Only(self.endpoint(tokens, ty)?));
        };
        if end.is_empty() && (includes_end || start.is_empty()) {
            return refuse(tokens, "this range needs an end");
        }
        let mut endpoint = |tokens: &[TokenTree]| match tokens {
            [] => Ok(None),
            _ => self.endpoint(tokens, ty).map(Some),
        };
        let range = Range::Between { start: endpoint(start)?, end: endpoint(end)?, includes_end };
        refuse_bad_range(&range, self.blame(tokens))?;
        Ok(range)
    }

    fn endpoint(&mut self, tokens: &[TokenTree], ty: Option<&Type>) -> Result<Endpoint> {
        let (literal, at) = (Literal::read(tokens), self.blame(tokens));
        if let (Some(literal), Some(ty)) = (&literal, ty) {
            if !literal.can_be(ty.known) || !literal.is_in_range_of(ty.known) {
                return refuse(at, format!("`{}` is not a `{ty}`", print_expression(tokens)));
            }
        }
        let mut endpoint = Endpoint { written: tokens.to_vec(), literal, at, hung: None };
        if endpoint.literal.is_none() {
            endpoint.hung = self.hang_item(|| Leaf::Endpoint(endpoint.clone(), ty.cloned()));
        }
        Ok(endpoint)
    }
}

fn split_range(tokens: &[TokenTree]) -> Option<(&[TokenTree], &[TokenTree], bool)> {
    let dots = range_dots(tokens)?;
    let includes_end = tokens.get(dots + 2).is_some_and(|next| next.is('='));
    Some((&tokens[..dots], &tokens[dots + 2 + usize::from(includes_end)..], includes_end))
}

/// Whether this is a literal, a constant's path, or a range between such.
fn is_range(tokens: &[TokenTree]) -> bool {
    let is_endpoint = |tokens: &[TokenTree]| {
        let is_path = tokens.iter().all(|token| token.is(':') || token.word().is_some())
            && !tokens.windows(2).any(|pair| pair.iter().all(|token| token.word().is_some()));
        is_path && tokens.last().is_some_and(Token::is_capitalized)
            || Literal::read(tokens).is_some()
    };
    match split_range(tokens) {
        Some((start, end, _)) => [start, end].iter().all(|it| it.is_empty() || is_endpoint(it)),
        None => is_endpoint(tokens),
    }
}

/// A pattern takes each `|` that follows, unless what comes next can only be another member.
fn pattern_length(tokens: &[TokenTree]) -> usize {
    let mut length = 0;
    loop {
        let rest = &tokens[length..];
        let alternative = &rest[..leaf_length(rest)];
        if let Some(guard) = alternative.iter().position(|token| token.is_word("if")) {
            return length + guard;
        }
        length += alternative.len();
        match &tokens[length..] {
            [bar, next @ ..] if bar.is('|') && !starts_member(next) => length += 1,
            _ => return length,
        }
    }
}

fn starts_member(tokens: &[TokenTree]) -> bool {
    let (leaf, after) = tokens.split_at(leaf_length(tokens));
    let is_type_name = |name: &TokenTree| {
        name.word().is_some_and(|word| word == "str" || Known::from_name(&word) != Known::Name)
    };
    match leaf {
        _ if after.first().is_some_and(|word| word.is_word("is")) => true,
        [first, ..] if first.group(Delimiter::Brace).is_some() || first.is('=') => true,
        [first, ..] if first.is_one_of(&["impl", "type"]) => true,
        [name] => is_type_name(name),
        [and, .., name] if and.is('&') => is_type_name(name),
        [.., last] if last.is('!') || last.is('>') => true,
        [first, ..] => first.is('!') && can_only_be_bounds(leaf),
        [] => false,
    }
}

fn guard(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Tokens> {
    // Inside `Record<..>`, a `>` with no operand after it closes the record.
    let closes_record = |rest: &[TokenTree]| {
        let angles = rest.iter().take_while(|token| token.is('>')).count();
        let ends = |next: &TokenTree| [',', ';', '|'].iter().any(|&it| next.is(it));
        (1..=open_angles).contains(&angles)
            && rest.get(angles).is_none_or(|next| ends(next) || next.is_word("satisfies"))
    };
    match cursor.take(expression::length_until(cursor.rest, closes_record)) {
        [] => Err(cursor.expected("a condition after `if`")),
        tokens => Ok(expression::regrouped(tokens)),
    }
}

fn refuse_bad_pattern(pattern: &[TokenTree], has_guard: bool) -> Result<()> {
    let written = || print_expression(pattern);
    for alternative in split_outside_angles(pattern, '|') {
        refuse_deep_type(alternative)?;
        let is_binding = |name: String| !name.starts_with(char::is_uppercase);
        if !has_guard && matches!(alternative, [name] if name.word().is_some_and(is_binding)) {
            let message = format!(
                "`{}` matches every value, so this check cannot fail; add a guard with `if`",
                written()
            );
            return refuse(alternative, message);
        }
    }
    match syn::Pat::parse_multi.parse2(stream(pattern)) {
        Ok(_) => Ok(()),
        Err(_) => refuse(pattern, format!("expected a pattern, found `{}`", written())),
    }
}

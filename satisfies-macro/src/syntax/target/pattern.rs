//! Literals, ranges and what follows `is`.

use super::arms::{Arm, arms, is_text};
use super::comparison;
use super::computed::{is_bound, is_call, is_computed};
use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::syntax::cursor::Cursor;
use crate::syntax::ty::refuse_deep_type;
use crate::syntax::value::extent;
use crate::syntax::{
    Condition, Kind, Known, Literal, Target, Type, Value, Width, groups, guess, is_keyword, rule,
};
use crate::tokens::{
    Token, any_token, comparison_length, find_outside_angles, is_member, leading, print_expression,
    print_type, split_outside_angles, starts_with_pair,
};
use proc_macro2::{Delimiter, Ident, TokenTree};
use std::rc::Rc;

/// A single value is the range from it to itself.
#[derive(Clone)]
pub enum Range<End> {
    Only(End),
    /// `> start`, which Rust has no range for.
    Above(End),
    Between {
        start: Option<End>,
        end: Option<End>,
        includes_end: bool,
    },
}

#[derive(Clone)]
pub struct Pattern {
    /// It matches if one of these does.
    pub arms: Vec<Arm>,
    pub guard: Option<Guard>,
    /// Its alternatives, if each is the name of a constant.
    pub constants: Vec<Value>,
}

/// What follows `if`.
#[derive(Clone)]
pub struct Guard {
    pub whole: Value,
    pub condition: Condition,
}

impl Pattern {
    pub fn parse(tokens: &[TokenTree], guard: Option<Value>) -> Result<Self> {
        let alternatives = split_outside_angles(tokens, '|');
        for alternative in &alternatives {
            refuse_deep_type(alternative)?;
            refuse_bad_pattern(alternative, tokens, guard.as_ref())?;
        }
        let mut constants = alternatives.iter().map(|it| Value::new(it)).collect_vec();
        if guard.is_some() || !constants.iter().all(guess::names_constant) {
            constants.clear();
        }
        let guard = guard.map(|whole| Guard { condition: Condition::parse(&whole), whole });
        Ok(Self { arms: arms(tokens, &mut 0)?, guard, constants })
    }

    /// The name in `p if guard`, where that is all of the pattern.
    pub fn binding(&self) -> Option<&Ident> {
        match (&self.arms[..], &self.guard) {
            ([Arm { pattern, texts }], Some(_)) if texts.is_empty() => match &pattern[..] {
                [TokenTree::Ident(name)] => Some(name),
                _ => None,
            },
            _ => None,
        }
    }
}

impl<End> Range<End> {
    pub fn ends(&self) -> Vec<&End> {
        match self {
            Self::Only(value) | Self::Above(value) => vec![value],
            Self::Between { start, end, .. } => start.iter().chain(end).collect_vec(),
        }
    }
}

/// The first name that a pattern binds, at any depth.
pub fn first_binding(pattern: &[TokenTree]) -> Option<TokenTree> {
    let mut found = None;
    any_token(pattern, &mut |level, index| {
        let name = &level[index];
        let is_variable = name.word().is_some_and(|it| it != "_" && !is_keyword(&it))
            && !guess::is_item(name)
            && !name.is_one_of(&["true", "false"]);
        let follows_path =
            level[..index].last().is_some_and(|it| it.is('<')) || is_member(level, index);
        let leads_on = level
            .get(index + 1)
            .is_some_and(|it| it.is_any_of(":!") || matches!(it, TokenTree::Group(_)));
        found = (is_variable && !follows_path && !leads_on).then(|| name.clone());
        found.is_some()
    });
    found
}

pub fn starts_range(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Literal(_), ..] => true,
        [first, ..] if first.is('-') || first.is_one_of(&["true", "false"]) => true,
        _ => comparison::is_order(tokens) || range_dots(tokens).is_some(),
    }
}

fn range_dots(tokens: &[TokenTree]) -> Option<usize> {
    find_outside_angles(tokens, &|index| starts_with_pair(&tokens[index..], '.', '.'))
}

/// A literal or a range, with no type before it.
pub fn parse_untyped(tokens: &[TokenTree]) -> Result<Range<Value>> {
    if let Some(range) = range(tokens) {
        return checked(range, tokens, None);
    }
    let found = print_expression(tokens);
    let message = if found.starts_with("b\"") {
        format!("a byte string needs its type; write `&[u8] is {found}`")
    } else if comparison::is_order(tokens) || range_dots(tokens).is_some() {
        format!(
            "expected a range, found `{}`; a bound has paths, calls, casts and `+ - * / %`, and \
             anything else takes parentheses, as in `..=(1 << 10)`",
            print_type(tokens)
        )
    } else {
        format!(
            "expected a literal or a range, found `{found}`; any other pattern needs its type, \
             as in `u16 is n if n % 2 == 0`"
        )
    };
    refuse(tokens, message)
}

/// What follows `is`.
enum AfterIs {
    Ranges(Vec<Range<Value>>),
    Pattern(Rc<Pattern>),
    /// Values of which some are rules.
    Rules(Target),
}

/// `cursor` is just past the `is` that follows `ty`.
pub fn parse_typed(ty: Rc<Type>, cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Kind> {
    Ok(match test(Some(&ty), cursor, open_angles)? {
        AfterIs::Ranges(ranges) => Kind::Ranges(Some(ty).filter(|it| !it.is_inferred()), ranges),
        AfterIs::Pattern(pattern) => Kind::Matching(ty, pattern),
        AfterIs::Rules(rules) if ty.is_inferred() => rules.kind,
        AfterIs::Rules(rules) => {
            Kind::Join(vec![Target::new(Kind::Is(ty.clone()), &ty.written), rules])
        }
    })
}

/// The same after a target that is more than a type.
pub fn parse_after(base: Target, cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Kind> {
    Ok(match test(None, cursor, open_angles)? {
        AfterIs::Ranges(ranges) => Kind::Within(Box::new(base), ranges),
        AfterIs::Pattern(pattern) => Kind::Guarded(Box::new(base), pattern),
        AfterIs::Rules(rules) => Kind::Join(vec![base, rules]),
    })
}

fn test(ty: Option<&Type>, cursor: &mut Cursor<'_>, open_angles: usize) -> Result<AfterIs> {
    let written = cursor.take(pattern_length(cursor.rest));
    let tokens = groups::pattern(written);
    if tokens.is_empty() {
        return Err(cursor.expected("a pattern after `is`"));
    }
    for alternative in alternatives(&tokens) {
        comparison::refuse_inside_angles(alternative, open_angles)?;
    }
    let is_rule = |it: &&[TokenTree]| rule::is_call(it) || comparison::is_equality(it);
    if !cursor.at_word("if") && alternatives(&tokens).iter().any(is_rule) {
        return Ok(AfterIs::Rules(rule::of_values(
            super::whole(cursor.over(written))?,
            rule::Among::Numbers,
        )));
    }
    let guard =
        if cursor.eat_word("if") { Some(guard(cursor, open_angles, "`if`")?) } else { None };
    // In a bound such as `$limit * 2`, an invisible group stands for parentheses.
    let has_arithmetic = written.iter().skip(1).any(|it| it.is_any_of("+-*/%"));
    let alternatives = alternatives(if has_arithmetic { written } else { &tokens });
    // An alias may stand for a number or a string, which shows in a literal or in `..`.
    let known = ty.map_or(Known::Name, |ty| ty.known);
    // Here `A + B` is a sum, and a call is a pattern unless the type is a primitive.
    let is_sum = |it: &[TokenTree]| is_bound(it) && split_outside_angles(it, '+').len() > 1;
    let is_no_pattern = |it: &&[TokenTree]| {
        is_sum(it) || is_computed(it) && !is_call(it) && Value::new(it).path().is_none()
    };
    let is_comparable = known.is_primitive()
        || known == Known::Name && alternatives.iter().any(|it| starts_range(it))
        || alternatives.iter().any(is_no_pattern);
    let order = alternatives.iter().find(|it| comparison::is_order(it));
    let is_comparable = is_comparable || order.is_some();
    let read =
        |it: &[TokenTree]| range(it).or_else(|| is_sum(it).then(|| Range::Only(Value::new(it))));
    if guard.is_none() && is_comparable && alternatives.iter().all(|it| read(it).is_some()) {
        let mut ranges = Vec::new();
        for tokens in alternatives {
            ranges.extend(read(tokens).map(|it| checked(it, tokens, ty)).transpose()?);
        }
        return Ok(AfterIs::Ranges(ranges));
    }
    if let Some(order) = order {
        parse_untyped(order)?;
        let message = "a comparison is no pattern, so it takes no guard and stands beside none; \
            write a range, as in `1..`";
        return refuse(*order, message);
    }
    Ok(AfterIs::Pattern(Rc::new(Pattern::parse(&tokens, guard)?)))
}

/// The `<` of a comparison opens no bracket.
fn alternatives(mut tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut all = Vec::new();
    loop {
        let (operator, rest) = tokens.split_at(comparison_length(tokens));
        let Some(bar) = find_outside_angles(rest, &|at| rest[at].is('|')) else { break };
        all.push(&tokens[..operator.len() + bar]);
        tokens = &rest[bar + 1..];
    }
    all.push(tokens);
    all
}

/// `None` unless this is a literal, a constant, a comparison, or a range between bounds.
fn range(tokens: &[TokenTree]) -> Option<Range<Value>> {
    if comparison::is_order(tokens) {
        return comparison::range(tokens);
    }
    let Some(dots) = range_dots(tokens) else {
        let value = Value::new(tokens);
        let is_constant = value.path().is_some() && guess::is_item(value.tokens.last()?);
        let is_value = value.literal.is_some() || is_text(&value.tokens) || is_computed(tokens);
        return (is_constant || is_value).then_some(Range::Only(value));
    };
    let bound = |tokens: &[TokenTree]| match tokens {
        [] => Some(None),
        _ => is_bound(tokens).then(|| Some(Value::new(tokens))),
    };
    let includes_end = tokens.get(dots + 2).is_some_and(|next| next.is('='));
    let start = &tokens[..dots];
    let end = &tokens[dots + 2 + usize::from(includes_end)..];
    Some(Range::Between { start: bound(start)?, end: bound(end)?, includes_end })
}

fn checked(range: Range<Value>, written: &[TokenTree], ty: Option<&Type>) -> Result<Range<Value>> {
    let mut literals = Vec::new();
    for end in range.ends() {
        let has = |marks| any_token(&end.tokens, &mut |level, index| level[index].is_any_of(marks));
        // It is worked out as an `i128`, or as a `u128` if it has no `-`.
        let may_wrap = || end.bits_of_shifts() > if has("-") { 127 } else { 128 };
        if end.open_number().is_some()
            && !ty.is_some_and(|ty| ty.known.is_primitive())
            && (has("!") || may_wrap())
        {
            return refuse(
                end.at,
                format!(
                    "the value of `{end}` depends on its type; name the type, as in `u32 is ..`"
                ),
            );
        }
        let Some(literal) = &end.literal else { continue };
        if let Some(ty) = ty.filter(|ty| ty.known.is_primitive()) {
            if !literal.can_be(ty.known) || !literal.is_in_range_of(ty.known) {
                let ty = print_type(&ty.written);
                return refuse(end.at, format!("`{end}` is not a `{ty}`"));
            }
        }
        literals.push(literal);
    }
    let (lacks_end, includes_end) = match &range {
        Range::Only(_) => return Ok(range),
        Range::Above(_) => (false, false),
        Range::Between { start, end, includes_end } => {
            (end.is_none() && (*includes_end || start.is_none()), *includes_end)
        }
    };
    let mistake = match literals[..] {
        _ if lacks_end => "this range needs an end",
        [Literal::Text(_) | Literal::Bool(_), ..] | [_, Literal::Text(_) | Literal::Bool(_)] => {
            "only numbers and chars make ranges"
        }
        [start, end] => match start.compare(end, Width::F64) {
            Some(order) if order.is_lt() || order.is_eq() && includes_end => return Ok(range),
            Some(_) => "this range is empty, so no value can satisfy it",
            None => "the two ends of a range must be of one type",
        },
        _ => return Ok(range),
    };
    refuse(written, mistake)
}

/// A pattern takes each `|` that follows, unless what comes next can only be another member.
fn pattern_length(tokens: &[TokenTree]) -> usize {
    let mut length = 0;
    loop {
        let rest = &tokens[length..];
        let alternative = &rest[..comparison::length(rest)];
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
    let (leaf, after) = tokens.split_at(comparison::length(tokens));
    let is_type_name = |name: &TokenTree| {
        name.word().is_some_and(|word| word == "str" || Known::from_name(&word) != Known::Name)
    };
    match leaf {
        _ if after.first().is_some_and(|word| word.is_word("is")) => true,
        [first, ..] if first.group(Delimiter::Brace).is_some() => true,
        _ if comparison::is_equality(leaf) => true,
        [first, ..] if first.is_one_of(&["impl", "type"]) => true,
        [name] => is_type_name(name),
        [and, .., name] if and.is('&') => is_type_name(name),
        [.., last] if last.is('!') || last.is('>') => true,
        [first, ..] => first.is('!') && guess::can_only_be_bounds(leaf),
        [] => after.first().is_some_and(|it| it.is('|')),
    }
}

/// Takes a condition. `before` is what an error calls the tokens before it.
pub fn guard(cursor: &mut Cursor<'_>, open_angles: usize, before: &str) -> Result<Value> {
    // Inside `Record<..>`, a `>` with no operand after it closes the record.
    let closes_record = |rest: &[TokenTree]| {
        let angles = leading(rest, |it| it.is('>')).len();
        (1..=open_angles).contains(&angles)
            && rest.get(angles).is_none_or(|it| {
                it.is_any_of(",;|")
                    || it.is_one_of(&["is", "satisfies"])
                    || it.is('=') && !rest[angles - 1].is_joined('>')
            })
    };
    let ends = |rest: &[TokenTree]| {
        closes_record(rest) || rest[0].is('=') && !starts_with_pair(rest, '=', '=')
    };
    let tokens = cursor.rest;
    let mut length = extent::length_until(tokens, &ends);
    // The `=` of `let Some(n) = spare` starts no default.
    let mut start = 0;
    while tokens[start..length].iter().any(|it| it.is_word("let"))
        && tokens.get(length).is_some_and(|it| it.is('='))
    {
        start = length + 1;
        length = start + extent::length_until(&tokens[start..], &ends);
    }
    match cursor.take(length) {
        [] => Err(cursor.expected(&format!("a condition after {before}"))),
        tokens => Ok(Value::new(tokens)),
    }
}

fn refuse_bad_pattern(
    alternative: &[TokenTree],
    whole: &[TokenTree],
    guard: Option<&Value>,
) -> Result<()> {
    let written = print_expression(whole);
    let is_operator = |index: usize| alternative[index].is_any_of("+*/%^?");
    match alternative {
        [name]
            if guard.is_none()
                && name.word().is_some()
                && !guess::is_item(name)
                && !name.is_one_of(&["true", "false"]) =>
        {
            let fix = "add a guard with `if`";
            refuse(
                alternative,
                format!("`{written}` matches every value, so this check cannot fail; {fix}"),
            )
        }
        _ if !extent::is_one_expression(alternative)
            || find_outside_angles(alternative, &is_operator).is_some() =>
        {
            refuse(whole, format!("expected a pattern, found `{written}`"))
        }
        _ => Ok(()),
    }
}

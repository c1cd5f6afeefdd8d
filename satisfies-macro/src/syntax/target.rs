//! The target language, as it is written.

pub mod arms;
pub mod bounds;
pub mod closure;
pub mod comparison;
pub mod computed;
mod grouped;
pub mod keys;
mod leaf;
pub mod pattern;
pub mod variants;
pub mod wrapped;

use super::cursor::Cursor;
use super::{
    Bounds, Key, Literal, Pattern, Range, Subject, Type, Value, Wrapper, guess, is_keyword, reason,
    rule, typescript_hints,
};
use crate::error::{Error, Result, refuse};
use crate::syntax::value::extent;
use crate::tokens::{
    Token, Tokens, flatten_invisible_groups, mentions, print_type, starts_with_pair,
};
use grouped::grouped;
use leaf::leaf;
pub(super) use leaf::leaf_length;
use proc_macro2::TokenTree;
use std::rc::Rc;

pub struct Target {
    pub kind: Kind,
    pub written: Rc<[TokenTree]>,
    /// The doc comment of its key, or the string after the whole of a call's target.
    pub reason: Option<Rc<str>>,
}

pub enum Kind {
    /// It does not parse. The value is still emitted, so that no other error follows.
    Invalid(Error),
    /// A named target whose mistake is reported where it is declared.
    Broken,
    /// `_`
    Any,
    /// `u16`. Without the keyword `type`, a name may turn out to be a trait.
    Type {
        ty: Rc<Type>,
        is_bare: bool,
    },
    /// `== u32`
    Exact(Rc<Type>),
    /// `Clone + !Copy`, with one trait in each of the negated.
    Bounds {
        required: Option<Rc<Bounds>>,
        negated: Vec<Rc<Bounds>>,
    },
    /// `1..=64`, `u16 is 80 | 1024..`
    Ranges(Option<Rc<Type>>, Vec<Range<Value>>),
    /// A lone string in an assertion, which after a `bool` is a reason.
    TextOrReason(Value),
    /// `usize is n if n % 2 == 0`
    Matching(Rc<Type>, Rc<Pattern>),
    /// `Mode::Fast` or `Retry::Fixed(1..)`, with the type that the path names.
    Variant(Rc<Type>, Rc<Pattern>),
    None,
    /// `Some(Target)`
    Some(Box<Target>),
    /// The `u16 is` of `u16 is multiple_of(8)`.
    Is(Rc<Type>),
    /// `len(1..=8)`
    Rule(rule::Rule),
    /// `lacks(edit)`, `covariant('a)`. In `lacks(Draft::edit)` the path is a witness.
    Api {
        rule: rule::api::ApiRule,
        witness: Option<Value>,
    },
    /// `&str | [u8; 3]`
    Union(Vec<Target>),
    /// `{ port: u16, name?: &str, .. }`
    Shape {
        properties: Vec<Property>,
        is_open: bool,
    },
    /// `Named! & { age: u8 }`, `u16 & multiple_of(8)`
    Join(Vec<Target>),
    /// `Record<Keys, Values>`
    Record(Box<Target>, Box<Target>),
    /// `Partial<Target>`
    Partial(Box<Target>),
    /// `keyof Target`
    KeyOf(Box<Target>),
    /// `Pick<Target, Keys>`, `Omit<Target, Keys>`, `Exclude<Union, Members>`
    Select(keys::Selection, Box<Target>, Box<Target>),
    /// `[Target]`, `[Target; N]`
    Array(Box<Target>, Option<Value>),
    /// `(A, B)`, `(A, ..)`
    Tuple(Vec<Target>, Arity),
    /// `Option<Target>`, `Vec<Target>`, `&Target`
    Wrapped {
        wrapper: Wrapper,
        inner: Box<Target>,
        /// The type with `_` for what it holds, where only the user's tokens can say it.
        outer: Option<Rc<Type>>,
        /// The Rust type that all of it also is.
        plain: Option<Rc<Type>>,
    },
    /// `Port! is 1024..`: a target that is more than a type, and ranges.
    Within(Box<Target>, Vec<Range<Value>>),
    /// `{ min: u8, max: u8 } is p if p.min <= p.max`
    Guarded(Box<Target>, Rc<Pattern>),
    /// `path::Name!`
    Named(Tokens),
}

/// How many elements a tuple has, beside those that its target lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arity {
    Exact,
    /// The target ends in `..`.
    AtLeast,
}

impl Arity {
    /// Whether a target that lists this many elements takes a tuple with `count`.
    pub fn admits(self, listed: usize, count: usize) -> bool {
        count == listed || count > listed && self == Self::AtLeast
    }
}

/// One key of a shape.
pub struct Property {
    pub key: Key,
    pub is_optional: bool,
    pub target: Target,
    pub default: Option<Subject>,
}

impl Target {
    pub(super) fn new(kind: Kind, written: &[TokenTree]) -> Self {
        Self { kind, written: written.into(), reason: None }
    }

    /// One value, which is compared.
    pub(super) fn of_value(tokens: &[TokenTree]) -> Self {
        Self::new(Kind::Ranges(None, vec![Range::Only(Value::new(tokens))]), tokens)
    }

    pub(super) fn invalid(error: Error) -> Self {
        Self::new(Kind::Invalid(error), &[])
    }

    /// The source of a named target.
    pub fn of_source(source: &[TokenTree]) -> Self {
        // A declaration with a mistake answers with no source.
        if source.is_empty() {
            Self::new(Kind::Broken, source)
        } else {
            parse_whole(Cursor::new(source))
        }
    }
}

/// A target that takes up all that is left.
pub(super) fn parse_whole(cursor: Cursor<'_>) -> Target {
    let tokens = cursor.rest;
    whole(cursor).unwrap_or_else(|error| Target::invalid(typescript_hints::explain(error, tokens)))
}

/// The same, where a reason may follow.
pub(super) fn parse_with_reason(cursor: Cursor<'_>) -> Target {
    let tokens = cursor.rest;
    /// In tokens: `::core::concat!(..),`
    const LONGEST_REASON: usize = 9;
    let reason_at = |comma: usize| {
        let text = tokens[comma].is(',').then(|| reason::of_string(&tokens[comma + 1..]))??;
        Some((comma, text))
    };
    match (tokens.len().saturating_sub(LONGEST_REASON + 1).max(1)..tokens.len()).find_map(reason_at)
    {
        Some((comma, text)) => {
            Target { reason: Some(text), ..parse_whole(cursor.over(&tokens[..comma])) }
        }
        None => parse_whole(cursor),
    }
}

fn whole(mut cursor: Cursor<'_>) -> Result<Target> {
    let target = parse(&mut cursor)?;
    let comma = cursor.span();
    if cursor.eat(',') && !cursor.is_empty() {
        if reason::of_string(&cursor.rest[..1]).is_some()
            || cursor.rest[0].is_one_of(&["concat", "format"])
        {
            return refuse(cursor.rest, reason::MISPLACED);
        }
        let first = print_type(&target.written);
        let next = print_type(cursor.take(comparison::length(cursor.rest)));
        let both = if let Kind::Bounds { .. } = target.kind { '+' } else { '&' };
        let message = format!(
            "expected one target; write `{first} {both} {next}` to require both, or \
             `{first} | {next}` if one is enough"
        );
        return refuse(comma, message);
    }
    if cursor.at('=') && mentions(&target.written, &["if"]) {
        return refuse(cursor.span(), "a guard compares with `==`");
    }
    if cursor.is_empty() { Ok(target) } else { Err(cursor.expected("the end of the target")) }
}

pub(super) fn parse(cursor: &mut Cursor<'_>) -> Result<Target> {
    union(cursor, 0)
}

/// `open_angles` counts the `Record<` and `Partial<` around the target.
pub(super) fn union(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Target> {
    let start = cursor.clone();
    let mut members = vec![member(cursor, open_angles)?];
    while eat_single(cursor, '|')? {
        members.push(member(cursor, open_angles)?);
    }
    Ok(match members.len() {
        1 => members.remove(0),
        _ => Target::new(Kind::Union(members), cursor.since(&start)),
    })
}

/// `is` takes the whole join before it, and a `&` after it joins the whole `is`.
fn member(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Target> {
    let start = cursor.clone();
    let mut operands = vec![match type_before_is(cursor) {
        Some(ty) => {
            Target::new(pattern::parse_typed(ty, cursor, open_angles)?, cursor.since(&start))
        }
        None => operand(cursor, open_angles)?,
    }];
    for _ in 0..super::DEPTH_LIMIT {
        while eat_single(cursor, '&')? {
            if cursor.at('|') {
                return closure::parse(&start, operands, cursor, open_angles);
            }
            operands.push(operand(cursor, open_angles)?);
        }
        operands.iter().try_for_each(rule::refuse_bare_name)?;
        let base = match operands.len() {
            1 => operands.remove(0),
            _ => Target::new(Kind::Join(operands), cursor.since(&start)),
        };
        if !cursor.eat_word("is") {
            return Ok(base);
        }
        let kind = pattern::parse_after(base, cursor, open_angles)?;
        operands = vec![Target::new(kind, cursor.since(&start))];
    }
    super::too_deep(cursor.span())
}

/// Takes a `&` or a `|`. In `A && B` the second would start a reference.
fn eat_single(cursor: &mut Cursor<'_>, operator: char) -> Result<bool> {
    if starts_with_pair(cursor.rest, operator, operator) {
        return refuse(&cursor.rest[..2], format!("between targets, write one `{operator}`"));
    }
    Ok(cursor.eat(operator))
}

/// Takes `T is`, if `T` is a Rust type that a value can have.
fn type_before_is(cursor: &mut Cursor<'_>) -> Option<Rc<Type>> {
    let (tokens, after) = cursor.rest.split_at(leaf_length(cursor.rest));
    if !after.first()?.is_word("is") {
        return None;
    }
    let has_keyed = mentions(tokens, &["Record", "Partial"]) && tokens.len() > 1;
    if has_keyed || keys::has_selection(tokens) {
        return None;
    }
    let ty = ty(tokens).ok()?;
    let is_list = matches!(ty.tree, syn::Type::Slice(_))
        || matches!(ty.tree, syn::Type::Array(_)) && ty.has_holes;
    (!is_list).then(|| cursor.take(tokens.len() + 1)).map(|_| ty)
}

/// A target with no `|`, `&` or `is` outside its brackets.
pub(super) fn operand(cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Target> {
    let start = cursor.clone();
    if cursor.at('|') {
        return closure::parse(&start, Vec::new(), cursor, open_angles);
    }
    typescript_hints::refuse_bare_guard(&start.rest[..leaf_length(start.rest)])?;
    if let Some(kind) = keys::parse(cursor, open_angles)? {
        return Ok(Target::new(kind, cursor.since(&start)));
    }
    let kind = match start.rest {
        [name, open, ..] if open.is('<') && name.is_one_of(&["Record", "Partial"]) => {
            let mut inner = cursor.inside(name.span(), &start.rest[2..])?;
            let kind = keyed(name, &mut inner, open_angles + 1)?;
            cursor.rest = inner.rest;
            kind
        }
        rest if comparison::is_order(rest) => comparison::parse_order(cursor, open_angles)?,
        rest if comparison::is_equality(rest) => comparison::parse_equality(cursor)?,
        _ if cursor.eat_word("type") => {
            Kind::Type { ty: ty(leaf(cursor, "a type after `type`")?)?, is_bare: false }
        }
        _ if cursor.eat_word("impl") => {
            bounds::parse_target(leaf(cursor, "a trait after `impl`")?)?
        }
        _ => match wrapped::parse(cursor, open_angles)? {
            Some(kind) => kind,
            None => {
                return bare_member(leaf(cursor, "a target, such as a type or a trait")?, cursor);
            }
        },
    };
    Ok(Target::new(kind, cursor.since(&start)))
}

fn ty(tokens: &[TokenTree]) -> Result<Rc<Type>> {
    Type::parse(tokens).map(Rc::new)
}

/// A member with no keyword, whose kind shows only in its form.
pub(super) fn bare_member(tokens: &[TokenTree], cursor: &Cursor<'_>) -> Result<Target> {
    if guess::is_sum_of_traits(tokens) {
        return Ok(Target::new(bounds::parse_target(tokens)?, tokens));
    }
    if tokens[0].is('!') && rule::parse_api(&tokens[1..]).is_some() {
        return refuse(tokens, format!("`{}` cannot be negated", print_type(&tokens[1..])));
    }
    if tokens[0].is('!') && rule::is_call(tokens) {
        return Ok(Target::new(rule::negation(bare_member(&tokens[1..], cursor)?), tokens));
    }
    refuse_negated_value(tokens, cursor)?;
    if let Some(kind) = rule::parse_api(tokens) {
        return Ok(Target::new(kind?, tokens));
    }
    if let Some(rule) = rule::parse(tokens, cursor)? {
        return Ok(Target::new(Kind::Rule(rule), tokens));
    }
    rule::refuse_sum(tokens)?;
    if let Some(kind) = variants::parse(tokens, cursor)? {
        return Ok(Target::new(kind, tokens));
    }
    let opened = flatten_invisible_groups(tokens);
    let kind = match tokens {
        _ if computed::is_computed(tokens) => {
            Kind::Ranges(None, vec![pattern::parse_untyped(tokens)?])
        }
        [TokenTree::Group(group)] => return grouped(group, cursor),
        [only] if only.is_word("_") => Kind::Any,
        // The compiler has refused `'left'` already.
        [TokenTree::Literal(it)]
            if it.to_string().starts_with('\'') && Literal::read(tokens).is_none() =>
        {
            Kind::Broken
        }
        [path @ .., name, bang]
            if bang.is('!') && !name.is('>') && !path.iter().any(|it| it.is_any_of("+!.")) =>
        {
            Kind::Named(target_path(&opened[..opened.len() - 1], tokens)?)
        }
        _ if pattern::starts_range(&opened) => {
            Kind::Ranges(None, vec![pattern::parse_untyped(tokens)?])
        }
        _ if guess::can_only_be_bounds(&opened) => bounds::parse_target(tokens)?,
        _ => Kind::Type { ty: ty(tokens)?, is_bare: true },
    };
    Ok(Target::new(kind, tokens))
}

/// `!5` would read as a complement, which it is in a bound such as `!MASK..`.
fn refuse_negated_value(tokens: &[TokenTree], cursor: &Cursor<'_>) -> Result<()> {
    let [bang, rest @ ..] = tokens else { return Ok(()) };
    if !bang.is('!') {
        return Ok(());
    }
    let is_one_operand = || extent::binary_operators(rest).is_some_and(|it| it.is_empty());
    let is_value = || {
        Literal::read(rest).is_some()
            || computed::is_computed(rest)
            || matches!(variants::parse(rest, cursor), Ok(Some(_)))
    };
    let fix = match rest {
        _ if is_one_operand() && is_value() => format!("value, write `!= {}`", print_type(rest)),
        [TokenTree::Group(_)] if bounds::parse_target(tokens).is_err() => {
            "target, write `not(..)`".to_owned()
        }
        _ => return Ok(()),
    };
    refuse(tokens, format!("`!` negates a rule or a trait; for any other {fix}"))
}

fn target_path(path: &[TokenTree], written: &[TokenTree]) -> Result<Tokens> {
    let is_segment = |segment: &[TokenTree]| match segment {
        [name] => name.word().is_some_and(|word| !is_keyword(&word) && word != "_"),
        _ => segment.is_empty(),
    };
    if path.split(|it| it.is(':')).all(is_segment) && path.last().is_some_and(|it| !it.is(':')) {
        Ok(path.to_vec())
    } else {
        refuse(written, "expected the name of a target before `!`")
    }
}

/// What follows `Record<` or `Partial<`.
fn keyed(name: &TokenTree, cursor: &mut Cursor<'_>, open_angles: usize) -> Result<Kind> {
    let first = Box::new(variants::as_type(union(cursor, open_angles)?));
    let kind = if name.is_word("Record") {
        let what = "`,` and a target for the values (a type of your own is `type Record<..>`)";
        cursor.expect(',', what)?;
        Kind::Record(first, Box::new(union(cursor, open_angles)?))
    } else {
        Kind::Partial(first)
    };
    cursor.eat(',');
    cursor.expect('>', "`>`")?;
    Ok(kind)
}

//! Rules, such as `len(1..=8)` and `unique(|r| r.id)`.

pub mod api;
pub mod automaton;
pub mod description;
pub mod row_key;
mod shifts;
mod unknown;

use super::cursor::Cursor;
use super::target::computed::is_bound;
use super::target::variants::as_type;
use super::value::extent;
use super::{Kind, Known, Literal, Target, Value, guess, is_path};
use crate::error::{Error, Result, refuse};
use crate::lists::CollectVec;
use crate::tokens::{
    Token, Tokens, comparison_length, contents, flatten_invisible_groups, print_type, without_comma,
};
use automaton::Automaton;
use description::{AppliesTo, Description, Parameter};
use proc_macro2::{Delimiter, Group, TokenTree};
use row_key::RowKey;
use std::rc::Rc;

pub struct Rule {
    pub description: &'static Description,
    /// All but the key.
    pub arguments: Vec<Argument>,
    pub key: Option<Rc<RowKey>>,
}

pub enum Argument {
    Target(Target),
    Constant(Value),
    Pattern(Rc<Automaton>),
    Set(Target),
    List(Value),
    /// `flat(LIST, key)` in the place of a list.
    Lists(Value, Option<Rc<RowKey>>),
    Field(Tokens),
}

/// The name and the arguments, if `tokens` are a call that is reserved for rules.
fn as_call(tokens: &[TokenTree]) -> Option<(TokenTree, Group)> {
    let [name, arguments] = &Value::new(tokens).bare_tokens()[..] else { return None };
    let word = flatten_invisible_groups(std::slice::from_ref(name));
    let [name] = &word[..] else { return None };
    name.word().filter(|it| guess::is_function(it))?;
    Some((name.clone(), arguments.group(Delimiter::Parenthesis)?.clone()))
}

/// The rule that `tokens` call, if there is one of that name.
pub fn called(tokens: &[TokenTree]) -> Option<&'static Description> {
    description::find(&as_call(tokens)?.0.word()?)
}

/// Whether `tokens` call a rule, or are `!` and such a call.
pub fn is_call(tokens: &[TokenTree]) -> bool {
    match tokens {
        [bang, rest @ ..] if bang.is('!') => called(rest).is_some(),
        _ => called(tokens).is_some(),
    }
}

/// `not(target)`
pub fn negation(target: Target) -> Kind {
    let arguments = vec![Argument::Target(target)];
    Kind::Rule(Rule { description: &description::NOT, arguments, key: None })
}

/// `None` unless `tokens` call one of the rules on an API.
pub fn parse_api(tokens: &[TokenTree]) -> Option<Result<Kind>> {
    let (name, list) = as_call(tokens)?;
    let parsed = api::parse(&name.word()?, &contents(&list), tokens)?;
    Some(parsed.map(|(rule, witness)| Kind::Api { rule, witness }))
}

/// `None` unless `tokens` are a call of one lower-case name.
pub fn parse(tokens: &[TokenTree], outer: &Cursor<'_>) -> Result<Option<Rule>> {
    let Some((name, list)) = as_call(tokens) else { return Ok(None) };
    let description = description::find(&name.to_string())
        .ok_or_else(|| unknown::error(&name, &contents(&list)))?;
    let written = contents(&list);
    let description =
        description.on_one_char().filter(|_| is_target(&written)).unwrap_or(description);
    let Description { name, example, .. } = description;
    let cursor = &mut outer.inside(list.span(), &written)?;
    let mut rule = Rule { description, arguments: Vec::new(), key: None };
    for parameter in description.parameters {
        // In a rule that takes a key, a closure is always the key.
        if cursor.is_empty() || cursor.at('|') && description.key_argument().is_some() {
            return refuse(tokens, format!("`{name}` needs {parameter}, as in `{example}`"));
        }
        rule.arguments.push(argument(*parameter, description, cursor)?);
        cursor.end_element()?;
    }
    if description.key_argument().is_some() && !cursor.is_empty() {
        let key = cursor.take(extent::length(cursor.rest).max(1));
        rule.key = Some(Rc::new(RowKey::parse(key, description)?));
        cursor.eat(',');
    }
    if cursor.is_empty() {
        Ok(Some(rule))
    } else {
        refuse(cursor.rest, format!("too many arguments for `{name}`; write it as in `{example}`"))
    }
}

/// Whether an argument is more than one value, as `'a'..='z'`, `'.' | '!'` and `not(' ')` are.
fn is_target(arguments: &[TokenTree]) -> bool {
    if comparison_length(arguments) > 0 {
        return true;
    }
    let tokens = Value::new(&arguments[..extent::length(arguments)]).bare_tokens();
    let is_union_or_join = |operator: &(usize, String)| matches!(&operator.1[..], "|" | "&");
    let is_value =
        extent::binary_operators(&tokens).is_some_and(|it| !it.iter().any(is_union_or_join));
    !tokens.is_empty() && (!is_value || is_call(&tokens))
}

/// `unique() + sorted()` would be taken for arithmetic.
pub fn refuse_sum(tokens: &[TokenTree]) -> Result<()> {
    let Some(plus) = tokens.iter().position(|it| it.is('+')) else { return Ok(()) };
    match (called(&tokens[..plus]), tokens.get(plus + 1..plus + 3).and_then(called)) {
        (Some(_), Some(_)) => refuse(tokens[plus].span(), "rules are joined with `&`"),
        _ => Ok(()),
    }
}

/// A rule with no parentheses would be taken for a type.
pub fn refuse_bare_name(operand: &Target) -> Result<()> {
    if !matches!(operand.kind, Kind::Type { .. }) {
        return Ok(());
    }
    let Some(Description { name, parameters, example, .. }) =
        description::find(&print_type(&operand.written))
    else {
        return Ok(());
    };
    let plain = if parameters.is_empty() { format!("{name}()") } else { (*example).to_owned() };
    refuse(
        &operand.written[..],
        format!("`{name}` is a rule, and needs its parentheses, as in `{plain}`"),
    )
}

fn argument(parameter: Parameter, rule: &Description, cursor: &mut Cursor<'_>) -> Result<Argument> {
    let Description { name, example, .. } = rule;
    let tokens = match parameter {
        Parameter::Target => {
            let is_not = rule.applies_to == AppliesTo::Same;
            let among = if is_not { Among::Targets } else { Among::Numbers };
            return Ok(Argument::Target(of_values(shifts::parse_target(cursor)?, among)));
        }
        Parameter::Set => return Ok(Argument::Set(as_type(shifts::parse_target(cursor)?))),
        _ => cursor.take(extent::length(cursor.rest).max(1)),
    };
    let value = Value::new(tokens);
    let is_field = |it: &TokenTree| {
        it.is('.')
            || it.word().is_some()
            || it.to_string().starts_with(|it: char| it.is_ascii_digit())
    };
    let is_constant = || !value.is_closure() && extent::binary_operators(&value.tokens).is_some();
    Ok(match (parameter, &value.literal) {
        (Parameter::Text, _) if value.tokens.iter().any(|it| it.is('|')) => {
            return refuse(
                tokens,
                format!("`{name}` takes one string; write `{name}(..) | {name}(..)`"),
            );
        }
        (Parameter::Factor, Some(Literal::Integer { magnitude: 0, .. })) => {
            return refuse(
                tokens,
                format!("`{name}` cannot take 0; for zero itself, the target is `0`"),
            );
        }
        (Parameter::Factor, Some(Literal::Integer { .. }))
        | (Parameter::Text, Some(Literal::Text(_) | Literal::Char(_))) => Argument::Constant(value),
        (Parameter::Factor | Parameter::Text, None) if is_constant() => Argument::Constant(value),
        (Parameter::Pattern, Some(Literal::Text(pattern))) => {
            Argument::Pattern(automaton::build(pattern).map_err(|it| Error::new(tokens, it))?)
        }
        (Parameter::List, None)
            if called(tokens).is_some_and(|it| it.applies_to == AppliesTo::Lists) =>
        {
            lists(tokens)?
        }
        (Parameter::List, None) if is_constant() && !value.tokens.iter().any(|it| it.is('|')) => {
            Argument::List(value)
        }
        (Parameter::List, _) => {
            let message = format!(
                "`{name}` takes {parameter}, as in `{example}`; values that are written out are a union, as in `\"a\" | \"b\"`"
            );
            return refuse(tokens, message);
        }
        (Parameter::Field, _) if value.tokens.iter().all(is_field) => Argument::Field(value.tokens),
        _ => return refuse(tokens, format!("`{name}` takes {parameter}, as in `{example}`")),
    })
}

/// `flat(LIST)` or `flat(LIST, key)`
fn lists(tokens: &[TokenTree]) -> Result<Argument> {
    let written = as_call(tokens).map(|(_, arguments)| contents(&arguments)).unwrap_or_default();
    let written = without_comma(&written);
    let (list, key) = written.split_at(extent::length(written));
    let list = Value::new(list);
    let is_constant = extent::binary_operators(&list.tokens).is_some() && list.literal.is_none();
    if !is_constant || is_call(&list.tokens) {
        return refuse(
            tokens,
            "here `flat` takes a constant list of lists, as in `one_of(flat(BANKS))`",
        );
    }
    let key = match key {
        [] => None,
        [comma, key @ ..] if comma.is(',') && extent::is_one_expression(key) => {
            Some(Rc::new(RowKey::parse(key, &description::FLAT)?))
        }
        _ => return refuse(key, "too many arguments for `flat`, which takes a list and a key"),
    };
    Ok(Argument::Lists(list, key))
}

/// What else may stand where a value is expected.
#[derive(Clone, Copy, PartialEq)]
pub enum Among {
    /// What a rule has read is a number or a char, so `Ring::PAIR` is no variant, and is compared.
    Numbers,
    Targets,
}

/// Where a value is expected, a lone name is a constant and `A + B` a sum.
pub fn of_values(mut target: Target, among: Among) -> Target {
    let is_name = |it: &TokenTree| it.word().is_some_and(|it| Known::from_name(&it) == Known::Name);
    let written = flatten_invisible_groups(&target.written);
    let is_value = match &target.kind {
        Kind::Type { is_bare: true, .. } => written.last().is_some_and(is_name),
        Kind::Variant(..) => among == Among::Numbers && is_path(&written),
        Kind::Bounds { .. } => {
            written.iter().any(|it| it.is('+')) && !written.iter().any(guess::is_type)
        }
        _ => false,
    };
    // The `Config` of `not(Config & { port: 1.. })` is a type.
    let of_part = |part: Target| match (among, part.written.last()) {
        (Among::Targets, Some(name))
            if guess::is_item(name)
                && !guess::is_constant_and_no_type(std::slice::from_ref(name)) =>
        {
            part
        }
        _ => of_values(part, among),
    };
    target.kind = match target.kind {
        _ if is_value && is_bound(&written) => Target::of_value(&target.written).kind,
        Kind::Union(members) => {
            Kind::Union(members.into_iter().map(|it| of_values(it, among)).collect_vec())
        }
        Kind::Join(operands) => Kind::Join(operands.into_iter().map(of_part).collect_vec()),
        Kind::Tuple(elements, arity) => {
            Kind::Tuple(elements.into_iter().map(of_part).collect_vec(), arity)
        }
        Kind::Some(content) => Kind::Some(Box::new(of_part(*content))),
        kind => kind,
    };
    target
}

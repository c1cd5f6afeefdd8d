//! Rules and their arguments, and the rows that a join gives them.

use super::Nesting;
use crate::error::{Error, Result, refuse};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::resolve::model::source::TargetSource;
use crate::resolve::{
    Argument, Fragment, KeyedRows, Kind, Lists, Members, Origin, Predicate, Resolver, RowType,
    Rule, StoredKey, Target, ValueTarget,
};
use crate::syntax::{ApiRule, AppliesTo, Description, KeyKind, Range, RowKey, Wrapper, rule};
use std::rc::Rc;

impl Resolver<'_> {
    pub fn rule(
        &mut self,
        written: &rule::Rule,
        source: &mut TargetSource<'_>,
        nesting: Nesting,
    ) -> Result<Kind> {
        let description = written.description;
        let mut arguments = Vec::new();
        let mut inner = None;
        let mut is_invalid = false;
        for argument in &written.arguments {
            match argument {
                rule::Argument::Target(target) | rule::Argument::Set(target) => {
                    let target = self.lower(target, source, nesting.deep())?;
                    match argument {
                        _ if target.has_mistake() => is_invalid = true,
                        rule::Argument::Set(_) => arguments.push(set(&target)?),
                        _ if description.applies_to == AppliesTo::Same
                            && target.as_value_target().is_err() =>
                        {
                            return negation(target);
                        }
                        _ => inner = Some(judging(&target, description)?),
                    }
                }
                rule::Argument::List(list) | rule::Argument::Lists(list, _) => {
                    let lists = match argument {
                        rule::Argument::Lists(_, key) => Some(self.lists(key, source)),
                        _ => None,
                    };
                    let members = Members {
                        list: list.clone(),
                        key: written.key.clone(),
                        lists,
                        origin: source.origin("", &[]),
                    };
                    source.keep(members.origin, Fragment::Members(members.clone()));
                    arguments.push(Argument::Members(members));
                }
                rule::Argument::Constant(value)
                    if description.applies_to == AppliesTo::TextOrBytes =>
                {
                    arguments.push(Argument::Constant(source.part(value)))
                }
                rule::Argument::Constant(value) => {
                    let values =
                        self.ranges(None, &[&Range::Only(value.clone())], value.at, source);
                    arguments.extend(
                        values.ranges()[0]
                            .ends()
                            .iter()
                            .map(|it| Argument::Constant((*it).clone())),
                    );
                }
                rule::Argument::Pattern(pattern) => {
                    arguments.push(Argument::Pattern(pattern.clone()))
                }
                rule::Argument::Field(field) => arguments.push(Argument::Field(field.clone())),
            }
        }
        if description.applies_to == AppliesTo::Lists {
            if let Some(key) =
                written.key.as_ref().filter(|it| source.is_named() && !it.body_stands_alone())
            {
                let message = "in a named target, the key of `flat` can name only its row; \
                    pick a field, or call a method of the row";
                return refuse(key.written.at, message);
            }
            arguments.push(Argument::Lists(self.lists(&written.key, source)));
        }
        for path in written.key.iter().flat_map(|it| &it.reversals).flatten() {
            source.add(Fragment::Reversal(path.clone()));
        }
        let key = written.key.as_ref().zip(description.key());
        let key = key.map(|(key, kind)| (key.clone(), self.store_key(key, kind, source)));
        let rule = Rule { description, arguments, inner, key, keyed_rows: None, weight: 0, id: 0 };
        Ok(if is_invalid {
            Kind::Invalid
        } else {
            Kind::Value(ValueTarget {
                ty: None,
                predicate: Predicate::Rule(rule.finished(&mut self.ids)),
            })
        })
    }

    fn lists(&mut self, key: &Option<Rc<RowKey>>, source: &mut TargetSource<'_>) -> Lists {
        let ty = key.as_ref().and_then(|it| it.ty.as_ref()).map(|ty| source.ty(ty, &mut self.ids));
        Lists { key: key.clone(), ty }
    }

    /// `None` if the key can be inlined wherever it is used.
    fn store_key(
        &mut self,
        key: &Rc<RowKey>,
        kind: KeyKind,
        source: &mut TargetSource<'_>,
    ) -> Option<Origin> {
        if !source.is_named() || key.stands_alone() {
            return None;
        }
        let row = key.ty.as_ref().map(|ty| RowType::Parameter(source.ty(ty, &mut self.ids)));
        Some(source.add(Fragment::Key(StoredKey { key: key.clone(), kind, row })))
    }

    /// `target`, where the rows of its rules are the values of `keys`.
    pub fn on_keys(&mut self, target: &Target, keys: &KeyedRows) -> Result<Target> {
        if rules_on_rows(target).iter().all(|it| it.keyed_rows.is_some()) {
            return Ok(target.clone());
        }
        if matches!(keys, KeyedRows::OfShape(keys) if keys.is_empty()) {
            return refuse(
                target.at,
                format!(
                    "the shape before `{target}` lists no keys, so there is nothing to compare"
                ),
            );
        }
        let mut each = |all: &[Target]| -> Result<Vec<Target>> {
            all.iter().map(|it| self.on_keys(it, keys)).collect()
        };
        let kind = match &*target.kind {
            Kind::Value(values) => Kind::Value(with_keys(values, keys, &mut self.ids)),
            Kind::Union(members) => Kind::Union(each(members)?),
            _ => Kind::All(each(target.operands())?),
        };
        Ok(target.with_kind(kind, &mut self.ids))
    }

    /// Gives each stored key among the operands of a join the type of a row that they name.
    pub fn type_stored_keys(&mut self, operands: &[Target], source: &mut TargetSource<'_>) {
        let Some(row) = operands.iter().find_map(|it| self.row_type(it)) else { return };
        for rule in operands.iter().flat_map(rules_on_rows) {
            if let Some((_, Some(Origin { owner: None, number }))) = rule.key {
                if let Fragment::Key(stored) = &mut source.fragments[number] {
                    stored.row.get_or_insert_with(|| row.clone());
                }
            }
        }
    }

    fn row_type(&mut self, target: &Target) -> Option<RowType> {
        let row = match &*target.kind {
            Kind::All(all) => return all.iter().find_map(|it| self.row_type(it)),
            Kind::Wrapped { wrapper: Wrapper::Reference, inner, .. } => {
                return self.row_type(inner);
            }
            Kind::Array(row, _) => row,
            Kind::Record(record) => &record.values,
            Kind::Shape(shape) => match &*shape.properties.first()?.target.kind {
                Kind::Wrapped { wrapper: Wrapper::Option, inner, .. }
                    if shape.record_values.is_none() =>
                {
                    inner
                }
                _ => &shape.properties[0].target,
            },
            Kind::Invalid
            | Kind::Any
            | Kind::Type(_)
            | Kind::Exact(_)
            | Kind::Bounds { .. }
            | Kind::Value(_)
            | Kind::Union(_)
            | Kind::StructKeys(_)
            | Kind::FieldName(_)
            | Kind::Api(..)
            | Kind::Tuple(..)
            | Kind::Wrapped { .. }
            | Kind::Not(_)
            | Kind::Field(_) => {
                return target
                    .named_type(&mut self.ids)
                    .filter(|it| !it.may_be_trait())
                    .map(RowType::List);
            }
        };
        row.named_type(&mut self.ids).map(RowType::Row)
    }

    /// For a declaration whose joins have all been seen.
    pub fn refuse_untyped_keys(&mut self, source: &TargetSource<'_>) {
        for fragment in &source.fragments {
            if let (Fragment::Key(StoredKey { key, row: None, .. }), []) =
                (fragment, &self.errors[..])
            {
                let message = "this key names more than its row, so a named target needs the row's \
                               type; write that in the same join, as in `[Route] & unique(..)`, or as `|r: &Route|`";
                self.errors.push(Error::new(key.written.at, message));
            }
        }
    }
}

/// The argument of `rule` as one test.
fn judging(target: &Target, rule: &Description) -> Result<ValueTarget> {
    if rule.applies_to == AppliesTo::Lists {
        refuse_unless_on_rows(target)?;
    }
    let values = target.as_value_target().map_err(|it| no_value_target(it, rule))?;
    values.refuse_too_heavy(target.at)?;
    if rule.applies_to == AppliesTo::Chars
        && values.leaves().iter().any(|it| it.strings().is_some())
    {
        let Description { name, example, .. } = rule;
        let message = match rule.on_one_char() {
            Some(_) => format!("`{name}` takes one string; write `{name}(..) | {name}(..)`"),
            None => format!("`{name}` takes chars and no string, as in `{example}`"),
        };
        return refuse(target.at, message);
    }
    let layouts = values.leaves().iter().filter(|it| it.is_layout()).count();
    if layouts > 0 && (rule.applies_to != AppliesTo::Same || layouts < values.leaves().len()) {
        return refuse(target.at, "a rule on a type cannot stand with a check of a value here");
    }
    Ok(values)
}

fn refuse_unless_on_rows(target: &Target) -> Result<()> {
    let is_on_rows = |it: &&ValueTarget| {
        let applies_to = it.rule().map(|it| it.description.applies_to);
        matches!(applies_to, Some(AppliesTo::Rows(_) | AppliesTo::Length)) && it.ty.is_none()
    };
    let is_foreign =
        |it: &&Target| !it.value_target().is_some_and(|it| it.leaves().iter().all(is_on_rows));
    let Some(foreign) = target.leaves().into_iter().find(is_foreign) else { return Ok(()) };
    let message = format!(
        "`flat` takes `len` and the rules on rows, as in `flat(unique())`, and `{foreign}` is none; \
         a target for each row of each list stands in two brackets, as in `[[1..]]`"
    );
    refuse(foreign.at, message)
}

/// `not` of a target that has parts or names types.
fn negation(target: Target) -> Result<Kind> {
    if target.checks_value() {
        return Ok(Kind::Not(target));
    }
    let fix = match &*target.kind {
        Kind::Bounds { .. } => "; a trait is negated as in `!Copy`",
        Kind::Api(ApiRule::Lacks(_), _) => {
            "; to require a method, mention it, as in `assert_satisfies!(Letter::edit, _)`"
        }
        Kind::Type(_) => "; for any other type, write `!=` before it",
        _ => "",
    };
    refuse(
        target.at,
        format!("`not` needs a check of a value, as in `not(0)`, and `{target}` has none{fix}"),
    )
}

fn no_value_target(target: &Target, rule: &Description) -> Error {
    let Description { name, example, .. } = rule;
    let message = format!(
        "`{name}` takes values, ranges and rules, as in `{example}`, and `{target}` is none"
    );
    Error::new(target.at, message)
}

fn set(target: &Target) -> Result<Argument> {
    match (&*target.kind, target.single_values()) {
        (Kind::Type(ty), _) if ty.known.may_be_struct() => Ok(Argument::Variants(ty.clone())),
        (_, Some(all)) => Ok(Argument::Literals(all.iter().map(|it| (*it).clone()).collect_vec())),
        _ => refuse(
            target.at,
            format!(
                "`covers` takes an enum or a union of literals, as in `\"sv\" | \"fi\"`, and `{target}` is neither"
            ),
        ),
    }
}

/// Those that are about the rows of the value itself.
fn rules_on_rows(target: &Target) -> Vec<&Rule> {
    let values = target.leaves().iter().filter_map(|it| it.value_target()).collect_vec();
    values.iter().flat_map(|it| it.leaves()).filter_map(ValueTarget::rule_on_rows).collect_vec()
}

fn with_keys(values: &ValueTarget, keys: &KeyedRows, ids: &mut Ids) -> ValueTarget {
    let mut each =
        |all: &[ValueTarget]| all.iter().map(|it| with_keys(it, keys, ids)).collect_vec().into();
    let predicate = match &values.predicate {
        Predicate::Either(members) => Predicate::Either(each(members)),
        Predicate::All(operands) => Predicate::All(each(operands)),
        Predicate::Rule(rule) => {
            let mut bound = Rule::clone(rule);
            match rule.passes_on() {
                Some(inner) => bound.inner = Some(with_keys(inner, keys, ids)),
                None if values.rule_on_rows().is_some() && rule.keyed_rows.is_none() => {
                    bound.keyed_rows = Some(keys.clone())
                }
                None => {}
            }
            Predicate::Rule(bound.finished(ids))
        }
        predicate @ (Predicate::Ranges(_)
        | Predicate::Match(_)
        | Predicate::IsSome(_)
        | Predicate::Any) => predicate.clone(),
    };
    ValueTarget { ty: values.ty.clone(), predicate }
}

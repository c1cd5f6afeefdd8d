//! A fold over the plan, for the type of each value as far as it is known.
//!
//! It works on columns: values that must share one type. In `[{ id: 1 }, { id: 2u8 }]` the two rows
//! are a column, and so are `1` and `2u8`.

pub mod building;
pub mod doubtful_numbers;
pub mod layout;
pub mod objects;
pub mod slices;
pub mod uneven_rows;
pub mod value_type;

use super::check::{Checker, empty};
use super::{Access, Demands, Plan, Step};
use crate::error::Error;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::infer::value_type::Holes;
use crate::resolve::{Length, Type, TypeForm};
use crate::syntax::{Form, Known, Literal, Node, Wrapper, guess};
use crate::tokens::Token;
use std::rc::Rc;
use value_type::{Claim, claim_of, named_by};

#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    /// Only which fields surely share a type. The compiler infers the types.
    Groups,
    /// Every type, since a constant is declared with them.
    Types,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    /// The whole subject. In a constant, its struct takes the constant's name.
    Root,
    Inner,
}

struct Fold<'a, 'b> {
    need: Need,
    checker: &'a mut Checker<'b>,
    errors: &'a mut Vec<Error>,
    /// After a mistake like a misspelt key, a value is not to blame for lacking a type.
    has_earlier_errors: bool,
    /// The keys that lead to the current column, as in `__db__pool`.
    path: String,
}

pub fn settle(plan: &mut Plan, need: Need, checker: &mut Checker<'_>, errors: &mut Vec<Error>) {
    let mut fold =
        Fold { need, checker, has_earlier_errors: !errors.is_empty(), errors, path: String::new() };
    fold.column(&mut [plan], None, Level::Root);
}

impl Fold<'_, '_> {
    /// The type of the values in `column`. `named` is the `u8` if they are in a list that is
    /// checked against `[u8]`.
    fn column(
        &mut self,
        column: &mut [&mut Plan],
        named: Option<Type>,
        level: Level,
    ) -> Option<Type> {
        if self.need == Need::Groups && column.len() > 1 {
            slices::in_column(column);
        }
        // In `[Some(1), None]` against `[Option<u8>]`, the target gives the type, so there is no
        // need to look inside each `Some`.
        let is_typed =
            named.is_some() || column.iter().any(|it| it.node.value().is_some() && it.ty.is_some());
        for plan in column.iter_mut() {
            if is_typed && is_unchecked_wrapper(plan) {
                plan.node = Rc::new(Node { form: Form::Value, ..(*plan.node).clone() });
                plan.parts = Vec::new();
            } else if plan.is_existing_struct() {
                let need = std::mem::replace(&mut self.need, Need::Groups);
                self.each_part(plan);
                self.need = need;
            }
        }
        let is_literal =
            |it: &Plan| !matches!(it.node.form, Form::Value) && !it.is_existing_struct();
        let ty = match column.iter().find(|it| is_literal(it)).map(|it| it.node.clone()) {
            None => self.values(column, named),
            Some(node) => {
                let is_alike = |it: &Plan| match (&it.node.form, &node.form) {
                    (Form::Wrapped(one, _), Form::Wrapped(other, _)) => one == other,
                    (one, other) => {
                        is_literal(it)
                            && std::mem::discriminant(one) == std::mem::discriminant(other)
                    }
                };
                let mut alike = Vec::new();
                for plan in column.iter_mut() {
                    if is_alike(plan) {
                        alike.push(&mut **plan);
                    } else if is_literal(plan) {
                        self.column(&mut [plan], None, Level::Inner);
                    }
                }
                let ty = match node.form {
                    Form::Object { .. } => self.objects(&mut alike, level),
                    Form::Tuple => self.tuples(&mut alike),
                    Form::Wrapped(wrapper, _) => self.wrappers(&mut alike, wrapper),
                    _ => self.arrays(&mut alike),
                };
                let count = alike.len();
                ty.filter(|_| self.need == Need::Types || count == column.len())
            }
        };
        let mut is_converted = false;
        for plan in column {
            is_converted |= plan.demands.converts();
            if self.need == Need::Types {
                plan.ty.clone_from(&ty);
            }
            if !plan.demands.reads.is_empty() && plan.ty.is_none() {
                doubtful_numbers::pin_inside(&mut [&mut **plan], self.checker.ids);
            }
        }
        ty.filter(|_| !is_converted)
    }

    fn values(&mut self, column: &mut [&mut Plan], named: Option<Type>) -> Option<Type> {
        if self.need == Need::Groups {
            let ids = &mut *self.checker.ids;
            let known = type_of_literal(column.first()?, ids)?;
            let is_shared = column.iter().all(|it| type_of_literal(it, ids) == Some(known));
            return is_shared.then(|| Type::primitive(known, column[0].node.at, ids));
        }
        let ids = &mut *self.checker.ids;
        let named = named.or_else(|| column.iter().find_map(|it| named_by(&it.demands, ids)));
        // In `[Role::Admin, "clerk"]`, only the first has the type that the target names.
        let name = named.as_ref().and_then(Type::syntax).and_then(|it| it.written.last()?.word());
        let is_of_named =
            |plan: &&mut Plan| name.is_some() && plan.node.value().and_then(guess::enum_of) == name;
        let trusts_spelling = column.len() == 1 || !column.iter().any(is_of_named);
        let mut strongest = named.map(|ty| (Claim::Exact, ty));
        for plan in column.iter() {
            let spelled = plan.ty.as_ref().filter(|_| trusts_spelling && !is_wrong(plan));
            let own = value_type::strongest(&plan.demands, spelled, Holes::Refused, ids);
            if own.as_ref().map(|it| it.0) > strongest.as_ref().map(|it| it.0) {
                strongest = own;
            }
        }
        let of_wrong_value = || column.iter().find_map(|it| it.ty.clone());
        strongest.map(|it| it.1).or_else(of_wrong_value).or_else(|| self.refuse_untyped(column))
    }

    /// The constant is still declared, with some type, so that its uses add no errors.
    fn refuse_untyped(&mut self, column: &mut [&mut Plan]) -> Option<Type> {
        let node = column.first()?.node.clone();
        let literal = node.whole.as_ref().and_then(|it| it.literal.as_ref());
        let text = node.whole.as_ref().map_or_else(|| "[]".to_owned(), ToString::to_string);
        let (fix, known) = match literal {
            Some(Literal::Integer { negative: false, .. }) => {
                (format!("{text}u32"), Some(Known::Integer("i64")))
            }
            Some(Literal::Integer { .. }) => (format!("{text}i32"), Some(Known::Integer("i64"))),
            Some(Literal::Float { .. }) => {
                (format!("{}f64", text.trim_end_matches('.')), Some(Known::Float("f64")))
            }
            _ if text.len() < 40 && !text.contains(' ') => (format!("{text} as Type"), None),
            _ => ("(value) as Type".to_owned(), None),
        };
        if let (Some(known), true) = (known, self.checker.has_broken_target) {
            return Some(Type::primitive(known, node.at, self.checker.ids));
        }
        if !self.has_earlier_errors {
            let message = format!(
                "a constant needs the type of this value, and neither the value nor the target \
                 spells it; give it the type that you want, as in `{fix}`"
            );
            self.errors.push(Error::new(node.at, message));
        }
        for plan in column {
            plan.is_refused = true;
            plan.is_untyped = true;
            plan.demands = Demands::default();
        }
        Some(match known {
            Some(known) => Type::primitive(known, node.at, self.checker.ids),
            None => Type::new(TypeForm::Tuple(Vec::new()), node.at, self.checker.ids),
        })
    }

    fn wrappers(&mut self, wrappers: &mut [&mut Plan], wrapper: Wrapper) -> Option<Type> {
        let at = wrappers[0].node.at;
        // Only `&[Target; N]` keeps a constant's list from being a slice.
        let is_slice = wrappers.iter().any(|it| {
            it.demands.may_become_slice
                || !it.demands.steps.iter().any(|it| matches!(it, Step::Outer(_)))
        });
        let mut contents = Plan::parts_of(wrappers);
        let inner = match contents[..] {
            [] => self.empty_contents(wrappers),
            _ => self.column(&mut contents, None, Level::Inner),
        };
        let inner = inner.filter(|_| self.need == Need::Types)?;
        let form = match (wrapper, &*inner.form) {
            _ if wrappers[0].is_untyped => return Some(inner),
            (Wrapper::Option, _) => TypeForm::Option(inner),
            (Wrapper::Reference, TypeForm::Array(element, _)) if is_slice => TypeForm::Reference(
                Type::new(TypeForm::Slice(element.clone()), at, self.checker.ids),
            ),
            (Wrapper::Reference, _) => TypeForm::Reference(inner),
            (Wrapper::Vec, _) => return self.refuse_untyped(wrappers),
        };
        Some(Type::new(form, at, self.checker.ids))
    }

    /// The type of what a column of `None`s or of empty lists would hold.
    fn empty_contents(&mut self, column: &mut [&mut Plan]) -> Option<Type> {
        if self.need == Need::Groups {
            empty::prefer_type(self.checker, column[0]);
            return None;
        }
        let ty = column.iter().find_map(|it| empty::type_of_contents(self.checker, it));
        ty.or_else(|| self.refuse_untyped(column))
    }

    fn arrays(&mut self, arrays: &mut [&mut Plan]) -> Option<Type> {
        let at = arrays[0].node.at;
        let mut named = None;
        let mut elements = Vec::new();
        let length = match &arrays[0].node.form {
            Form::Repeat(length) => Length::Repeated(length.clone(), self.checker.ids.fresh()),
            _ => Length::Count(arrays[0].parts.len() as u128),
        };
        for array in arrays.iter_mut() {
            for step in &array.demands.steps {
                if let Step::Part(Access::Each, _, steps) = step {
                    let claimed = steps.iter().filter_map(claim_of).find(|it| !it.1.has_holes);
                    named = named.or_else(|| claimed.map(|it| it.1.clone()));
                }
            }
            elements.extend(&mut array.parts);
        }
        let is_typed = elements.iter().any(|it| !is_bare(it));
        let is_empty = elements.is_empty();
        let element = match (self.need, is_typed || named.is_some()) {
            // `[255, 0, 0]` against an alias of `[u8; 3]`.
            (Need::Types, false) => match named_by(&arrays[0].demands, self.checker.ids) {
                Some(whole) => return Some(whole),
                None if is_empty && arrays[0].demands.contents.is_none() => {
                    return self.refuse_untyped(arrays);
                }
                None if is_empty => self.empty_contents(arrays),
                None => self.column(&mut Plan::parts_of(arrays), None, Level::Inner),
            },
            (Need::Groups, false) if is_empty => self.empty_contents(arrays),
            (Need::Groups, _) => {
                let known = named.as_ref().map(|ty| ty.known);
                let takes = |it: &&mut Plan| {
                    it.node
                        .value()
                        .and_then(|it| it.literal.as_ref())
                        .zip(known)
                        .is_some_and(|(it, ty)| it.can_be(ty))
                };
                let is_named = elements.iter().all(takes);
                self.column(&mut elements, None, Level::Inner).or(named.filter(|_| is_named))
            }
            _ => self.column(&mut elements, named, Level::Inner),
        };
        Some(Type::new(TypeForm::Array(element?, length), at, self.checker.ids))
    }

    fn tuples(&mut self, tuples: &mut [&mut Plan]) -> Option<Type> {
        let at = tuples[0].node.at;
        let arity = tuples[0].parts.len();
        if self.need == Need::Types && tuples[0].parts.iter().any(is_bare) {
            if let Some(whole) = named_by(&tuples[0].demands, self.checker.ids) {
                return Some(whole);
            }
        }
        let mut columns: Vec<Vec<&mut Plan>> = Vec::new();
        for tuple in tuples {
            columns.resize_with(columns.len().max(tuple.parts.len()), Vec::new);
            for (place, part) in tuple.parts.iter_mut().enumerate() {
                columns[place].push(part);
            }
        }
        let mut types = Vec::new();
        for mut column in columns {
            types.push(self.column(&mut column, None, Level::Inner));
        }
        let types = types[..arity].iter().filter_map(Option::clone).collect_vec();
        (types.len() == arity).then(|| Type::new(TypeForm::Tuple(types), at, self.checker.ids))
    }

    /// Parts that share a type with nothing else.
    fn each_part(&mut self, plan: &mut Plan) {
        for part in &mut plan.parts {
            self.column(&mut [part], None, Level::Inner);
        }
    }
}

/// Whether it is like the `1` of `[1, 2] satisfies _`, to which neither a suffix nor a check gives
/// a type.
fn is_bare(plan: &Plan) -> bool {
    plan.ty.is_none()
        && plan.demands.is_empty()
        && (plan.parts.is_empty() || is_unchecked_wrapper(plan))
}

/// Whether it is a `Some(..)` or a `&[..]` with no check on what it holds.
fn is_unchecked_wrapper(plan: &Plan) -> bool {
    fn is_unchecked(plan: &Plan) -> bool {
        plan.parts.iter().all(|it| {
            it.demands.is_empty() && !it.is_refused && it.built.is_none() && is_unchecked(it)
        })
    }
    let is_plain_holder = matches!(plan.node.form, Form::Wrapped(..)) && plan.node.whole.is_some();
    let asks_about_holder = plan.demands.contents.is_some()
        || plan.demands.steps.iter().any(|it| matches!(it, Step::Outer(_) | Step::OneOf(_)));
    is_plain_holder && !asks_about_holder && is_unchecked(plan)
}

fn is_wrong(plan: &Plan) -> bool {
    plan.is_refused || plan.demands.steps.iter().any(|it| matches!(it, Step::Mistyped(_)))
}

/// The primitive type that a literal has, or is sure to be given.
fn type_of_literal(plan: &Plan, ids: &mut Ids) -> Option<Known> {
    let literal = plan.node.value()?.literal.as_ref().filter(|_| !is_wrong(plan))?;
    match value_type::strongest(&plan.demands, None, Holes::Allowed, ids) {
        Some((claim, ty)) if claim >= Claim::Exact && literal.can_be(ty.known) => Some(ty.known),
        Some((Claim::Imposed, _)) => None,
        _ => literal.own_type(),
    }
}

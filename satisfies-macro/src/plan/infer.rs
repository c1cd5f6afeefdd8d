//! A fold over the plan, for the type of each value as far as it is known.
//!
//! It works on columns: values that must share one type. In `[{ id: 1 }, { id: 2u8 }]` the two rows
//! are a column, and so are `1` and `2u8`.

pub mod building;
pub mod copy_type;
pub mod layout;
pub mod objects;
pub mod slices;
pub mod uneven_rows;

use super::check::{Checker, empty};
use super::{Access, Plan, Step};
use crate::error::Error;
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::resolve::{Length, Type, TypeForm};
use crate::syntax::{Form, Known, Literal, Node, Wrapper};
use crate::tokens::Token;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    /// Only which fields surely share a type. The compiler infers the types.
    Groups,
    /// Every type, since a constant is declared with them.
    Types,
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
    fold.column(&mut [plan], None, true);
}

/// The type that some steps name for their value.
pub fn named_by(steps: &[Step], ids: &mut Ids) -> Option<Type> {
    for step in steps {
        match step {
            Step::Literal(ty)
            | Step::Mistyped(ty)
            | Step::Is(ty)
            | Step::Fits(ty)
            | Step::Exact(ty)
            | Step::Suggests(ty)
                if !ty.has_holes =>
            {
                return Some(ty.clone());
            }
            Step::Matches(test) if test.checks.len() == 1 && test.otherwise.is_none() => {
                if let Some(ty) =
                    test.checks[0].type_of_literals(proc_macro2::Span::call_site().into(), ids)
                {
                    return Some(ty);
                }
            }
            _ => {}
        }
    }
    None
}

impl Fold<'_, '_> {
    /// `named` is the type that a check on the list around the column names for it.
    fn column(
        &mut self,
        column: &mut [&mut Plan],
        named: Option<Type>,
        is_root: bool,
    ) -> Option<Type> {
        if self.need == Need::Groups && column.len() > 1 {
            slices::in_column(column);
        }
        // Where something else gives the type, `Some(..)` and `&[..]` are values like any other.
        let is_typed =
            named.is_some() || column.iter().any(|it| it.node.value().is_some() && it.ty.is_some());
        for plan in column.iter_mut() {
            if is_typed && is_unchecked_wrapper(plan) {
                (plan.node, plan.parts) =
                    (Rc::new(Node { form: Form::Value, ..(*plan.node).clone() }), Vec::new());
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
                        self.column(&mut [plan], None, false);
                    }
                }
                let ty = match node.form {
                    Form::Object { .. } => self.objects(&mut alike, is_root),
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
            is_converted |= plan.steps.iter().any(|it| it.conversion().is_some());
            if self.need == Need::Types {
                plan.ty.clone_from(&ty);
            }
            self.type_copy(plan);
        }
        ty.filter(|_| !is_converted)
    }

    fn values(&mut self, column: &mut [&mut Plan], named: Option<Type>) -> Option<Type> {
        if self.need == Need::Groups {
            let known = sure_type(column.first()?)?;
            let is_shared = column.iter().all(|it| sure_type(it) == Some(known));
            return is_shared.then(|| Type::primitive(known, column[0].node.at, self.checker.ids));
        }
        let (mut imposed, mut spelled, mut named) = (None, None, named);
        for plan in column.iter() {
            let mut is_wrong = plan.is_refused;
            for step in &plan.steps {
                match step {
                    Step::Is(ty) if !ty.has_holes => imposed = Some(ty.clone()),
                    Step::Mistyped(_) => is_wrong = true,
                    _ => {}
                }
            }
            named = named.or_else(|| named_by(&plan.steps, self.checker.ids));
            spelled = spelled.or_else(|| plan.ty.clone().filter(|_| !is_wrong));
        }
        // In `[Role::Admin, "clerk"]`, only the first has the type that the target names.
        let name = named.as_ref().and_then(Type::syntax).and_then(|it| it.written.last()?.word());
        let is_of_named = |plan: &&mut Plan| {
            let path = plan.node.value().and_then(|it| it.path()).unwrap_or_default();
            matches!(&path[..], [.., owner, variant] if Some(owner) == name.as_ref()
                && variant.contains(char::is_lowercase)
                && variant.starts_with(char::is_uppercase))
        };
        let spelled = spelled.filter(|_| column.len() == 1 || !column.iter().any(is_of_named));
        let of_wrong_value = || column.iter().find_map(|it| it.ty.clone());
        let ty = imposed.or(spelled).or(named).or_else(of_wrong_value);
        ty.or_else(|| self.refuse_untyped(column))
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
            (plan.is_refused, plan.is_untyped, plan.steps) = (true, true, Vec::new());
        }
        Some(match known {
            Some(known) => Type::primitive(known, node.at, self.checker.ids),
            None => Type::new(TypeForm::Tuple(Vec::new()), node.at, self.checker.ids),
        })
    }

    fn wrappers(&mut self, wrappers: &mut [&mut Plan], wrapper: Wrapper) -> Option<Type> {
        let at = wrappers[0].node.at;
        // Only `&[Target; N]` keeps a constant's list from being a slice.
        let has = |plan: &Plan, test: fn(&Step) -> bool| plan.steps.iter().any(test);
        let is_slice = wrappers.iter().any(|it| {
            has(it, |it| matches!(it, Step::Unsize)) || !has(it, |it| matches!(it, Step::Outer(_)))
        });
        let mut contents = Plan::parts_of(wrappers);
        let inner = match contents[..] {
            [] => self.empty_contents(wrappers),
            _ => self.column(&mut contents, None, false),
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
        let (at, mut named, mut elements) = (arrays[0].node.at, None, Vec::new());
        let length = match &arrays[0].node.form {
            Form::Repeat(length) => Length::Repeated(length.clone(), self.checker.ids.fresh()),
            _ => Length::Count(arrays[0].parts.len() as u128),
        };
        for array in arrays.iter_mut() {
            for step in &array.steps {
                if let Step::Part(Access::Each, _, steps) = step {
                    named = named.or_else(|| named_by(steps, self.checker.ids));
                }
            }
            elements.extend(&mut array.parts);
        }
        let is_typed = elements.iter().any(|it| !is_bare(it));
        let is_empty = elements.is_empty();
        let element = match (self.need, is_typed || named.is_some()) {
            // `[255, 0, 0]` against an alias of `[u8; 3]`.
            (Need::Types, false) => match named_by(&arrays[0].steps, self.checker.ids) {
                Some(whole) => return Some(whole),
                None if is_empty && arrays[0].contents.is_none() => {
                    return self.refuse_untyped(arrays);
                }
                None if is_empty => self.empty_contents(arrays),
                None => self.column(&mut Plan::parts_of(arrays), None, false),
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
                self.column(&mut elements, None, false).or(named.filter(|_| is_named))
            }
            _ => self.column(&mut elements, named, false),
        };
        Some(Type::new(TypeForm::Array(element?, length), at, self.checker.ids))
    }

    fn tuples(&mut self, tuples: &mut [&mut Plan]) -> Option<Type> {
        let (at, arity) = (tuples[0].node.at, tuples[0].parts.len());
        if self.need == Need::Types && tuples[0].parts.iter().any(is_bare) {
            if let Some(whole) = named_by(&tuples[0].steps, self.checker.ids) {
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
            types.push(self.column(&mut column, None, false));
        }
        let types = types[..arity].filter_mapped(Option::clone);
        (types.len() == arity).then(|| Type::new(TypeForm::Tuple(types), at, self.checker.ids))
    }

    /// Parts that share a type with nothing else.
    fn each_part(&mut self, plan: &mut Plan) {
        for part in &mut plan.parts {
            self.column(&mut [part], None, false);
        }
    }
}

/// Whether nothing in it or about it gives it a type.
fn is_bare(plan: &Plan) -> bool {
    plan.ty.is_none()
        && plan.steps.is_empty()
        && (plan.parts.is_empty() || is_unchecked_wrapper(plan))
}

/// Whether it is plain Rust that is seen into only for the sake of its type.
fn is_unchecked_wrapper(plan: &Plan) -> bool {
    fn is_unchecked(plan: &Plan) -> bool {
        plan.parts.iter().all(|it| {
            it.steps.is_empty() && !it.is_refused && it.built.is_none() && is_unchecked(it)
        })
    }
    matches!(plan.node.form, Form::Wrapped(..))
        && plan.node.whole.is_some()
        && plan.contents.is_none()
        && is_unchecked(plan)
        && !plan.steps.iter().any(|it| matches!(it, Step::Outer(_) | Step::OneOf(_)))
}

/// The type of a literal that has one, or is given one, and is not refused.
fn sure_type(plan: &Plan) -> Option<Known> {
    let literal = plan.node.value()?.literal.as_ref().filter(|_| !plan.is_refused)?;
    let mut known = literal.own_type();
    for step in &plan.steps {
        match step {
            Step::Literal(ty) | Step::Is(ty) | Step::Exact(ty) if literal.can_be(ty.known) => {
                known = known.or(Some(ty.known))
            }
            Step::Mistyped(_) | Step::Is(_) => return None,
            _ => {}
        }
    }
    known
}

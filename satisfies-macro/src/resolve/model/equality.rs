//! When two pieces of the model ask the same, wherever they were written.

use super::fragment::{Length, Requirement};
use super::ty::Type;
use super::value_target::{Predicate, ValueTarget};
use crate::syntax::{Key, Value};
use crate::tokens::stream;
use std::rc::Rc;

macro_rules! equal_by {
    ($($ty:ty: |$it:ident| $identity:expr;)*) => {$(
        impl PartialEq for $ty {
            fn eq(&self, other: &Self) -> bool {
                let other = { let $it = other; $identity };
                let $it = self;
                $identity == other
            }
        }
    )*};
}

equal_by! {
    Type: |it| it.id;
    Requirement: |it| it.origin;
    Length: |it| it.describe();
    Key: |it| &it.name;
    Value: |it| stream(&it.tokens).to_string();
}

impl PartialEq for ValueTarget {
    fn eq(&self, other: &Self) -> bool {
        self.ty == other.ty
            && match (&self.predicate, &other.predicate) {
                (Predicate::Ranges(one), Predicate::Ranges(other)) => Rc::ptr_eq(one, other),
                (Predicate::Match(one), Predicate::Match(other)) => one.origin == other.origin,
                (Predicate::IsSome(one), Predicate::IsSome(other)) => one == other,
                (Predicate::Rule(one), Predicate::Rule(other)) => Rc::ptr_eq(one, other),
                (Predicate::Either(one), Predicate::Either(other))
                | (Predicate::All(one), Predicate::All(other)) => one == other,
                (one, other) => matches!((one, other), (Predicate::Any, Predicate::Any)),
            }
    }
}

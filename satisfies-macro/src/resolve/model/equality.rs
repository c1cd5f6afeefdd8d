//! When two pieces of the model ask the same, wherever they were written.

use super::fragment::{Length, Requirement, Test, ValueCheck};
use super::ty::Type;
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

impl PartialEq for ValueCheck {
    fn eq(&self, other: &Self) -> bool {
        self.ty == other.ty
            && match (&self.test, &other.test) {
                (Test::Ranges(one), Test::Ranges(other)) => Rc::ptr_eq(one, other),
                (Test::Match(one), Test::Match(other)) => one.origin == other.origin,
                (Test::Rule(one), Test::Rule(other)) => Rc::ptr_eq(one, other),
                (Test::Either(one), Test::Either(other)) | (Test::All(one), Test::All(other)) => {
                    one == other
                }
                (one, other) => matches!((one, other), (Test::Any, Test::Any)),
            }
    }
}

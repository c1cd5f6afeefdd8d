//! What `emit` is told about an evaluation: whose value, which reads, and when.

use super::Code;
use crate::plan::{Access, Read, Search};
use crate::resolve::Type;
use crate::syntax::{Key, Value};
use crate::tokens::{SpanRange, Tokens};
use proc_macro2::Ident;
use std::rc::Rc;
use syn::Member;

/// One evaluation at compile time.
pub struct Evaluation {
    pub values: Vec<EvaluatedValue>,
    pub timing: Timing,
}

#[derive(Clone)]
pub struct EvaluatedValue {
    pub from: ReadFrom,
    /// What errors call the value, or each of several copies.
    pub names: Vec<String>,
    /// Whether those words show it already, as a literal does.
    pub is_shown: bool,
    /// Whether it needs no drop and holds no `Cell`, as a number or a reference, so `&` can borrow it.
    pub is_plain: bool,
    pub reads: Vec<Read>,
}

#[derive(Clone)]
pub enum ReadFrom {
    Constant(Ident),
    Static(Ident),
    /// Copies of one type, each of which gets the same reads.
    Copies(Rc<[Code]>, Option<Witness>),
    /// What can only be borrowed, such as a static or `*TEXT`.
    Place(Value),
    /// The same for a constant that may hold a `Cell`, or for a field of one that may be packed.
    FieldOf(Value, Vec<Member>),
    /// A copy that is made only if this search on its type fails. `*PORT` may be no constant.
    CopyUnless(Rc<Code>, Search),
}

/// In `let gain: Gain<u64> = satisfies!(Gain::of(3 << 30), ..)`, only the original has the `u64`.
pub struct Confirmed {
    /// With the type that its own tokens give it, for `cargo check`.
    pub first: Evaluation,
    /// With the type of the part of the original at the end of `way`.
    pub exact: EvaluatedValue,
    pub way: Vec<(Access, SpanRange)>,
}

/// Gives a copy such as `1 << 4` the type of the field that the original is in.
#[derive(Clone)]
pub struct Witness {
    pub whole: WitnessOf,
    pub way: Vec<(Access, SpanRange)>,
}

#[derive(Clone)]
pub enum WitnessOf {
    Type(Type),
    /// A struct expression: its path, and each key with the value if that can be repeated.
    Struct(Tokens, Vec<(Option<Key>, Option<Value>)>),
}

/// When the compiler evaluates. Rust promises each of these.
#[derive(Clone, Copy, PartialEq)]
pub enum Timing {
    /// In `const _`, which is always evaluated, even in a function that nothing calls.
    Item,
    /// In a `static`, which unlike a `const` may read a static that holds an atomic.
    Static,
    /// In an array's length, which sees a `Self` that has no parameters. There rustc's error for a
    /// variable offers to make it a `const`.
    Length,
    /// As a part of evaluating the constant around it, once that is used.
    InPlace,
    /// In an inline `const`, which is evaluated for each choice of the generics that it sees.
    Inline,
}

impl Evaluation {
    pub fn empty(timing: Timing) -> Self {
        Self { values: Vec::new(), timing }
    }

    pub fn of(value: EvaluatedValue, timing: Timing) -> Self {
        Self { values: vec![value], ..Self::empty(timing) }
    }
}

//! What planning gives `emit`. Each node says how it is written, so `emit` only matches on them.

pub mod around;
pub mod evaluations;
pub mod spread;
pub mod value;

use super::{Conversion, Coverage, Fields, Layouts, Read, Step};
use crate::resolve::{Length, Origin, Requirement, Type};
use crate::syntax::{Condition, Constant, Declaration, Function, Key, Node, Value};
use crate::tokens::{SpanRange, Tokens};
use evaluations::{Confirmed, Evaluation, Timing};
use proc_macro2::Ident;
use std::rc::Rc;

pub struct Output {
    pub work: Work,
    /// The checks of the defaults in the call's own targets that no literal takes.
    pub defaults: Vec<Code>,
    pub layouts: Layouts,
}

/// What the call expands to.
pub enum Work {
    /// After a mistake there may be nothing that can be checked.
    Nothing,
    Expression(Code),
    /// `assert_satisfies!` on a value, as an expression.
    Assertion(Code),
    /// The same with `const`, as an item.
    ConstantAssertion(Code),
    /// The same with no target.
    Condition(Condition),
    /// `satisfies! { const .. }`, of which each constant becomes a call of its own.
    Constants(Rc<[Constant]>),
    /// The value of a constant whose type is written.
    Initializer(Type, Box<ConstantWork>),
    /// A constant and its type. There is no work if its value does not parse.
    Untyped(Rc<Constant>, Option<Box<ConstantWork>>),
    BesideConstant(Box<ConstantWork>),
    Type(Box<TypeWork>),
    /// The commonest check of a type, which has a form that costs the compiler less.
    TypeMeets(Type, Requirement),
    Function(Box<FunctionWork>),
    Returned(Box<FunctionWork>),
    /// The path of a module, and the names that it must not offer.
    Module(Tokens, Vec<Absence>),
    /// `target!`, of which each name becomes a call of its own.
    Declarations(Rc<[Declaration]>),
    Declaration(String, Rc<Declaration>),
    Narrowing(Obligations),
}

/// Obligations by where they go. In a generic `impl`, a panic's error would show that `impl`'s name.
#[derive(Default)]
pub struct Obligations {
    pub generic: Vec<Obligation>,
    /// Those that fail as a constant does, and need no generics.
    pub evaluated: Vec<Obligation>,
}

pub struct TypeWork {
    pub ty: Type,
    pub obligations: Obligations,
    /// Whether a negative among them is about every choice of the parameters.
    pub has_choices: bool,
    /// In `for<T> (Self, T), Send`, what `Self` must pass.
    pub steps_for_self: Option<Vec<Step>>,
}

/// A function as a value, or what it returns.
pub struct FunctionWork {
    pub function: Rc<Function>,
    pub callee: Callee,
    pub obligations: Vec<Obligation>,
    /// As in [`TypeWork`].
    pub has_choices: bool,
    pub budget: Option<Budget>,
    /// Where the target has a bound such as `'static`, which a copy cannot check in an `impl`.
    pub lifetime_bound: Option<SpanRange>,
}

/// How the check of what a function returns gets at that type.
#[derive(Clone, Copy, PartialEq)]
pub enum Callee {
    /// The signature names it.
    None,
    /// By a call of `Self::name`.
    Associated,
    /// By a call of a nested copy of the function, which has one path in an `impl` and outside.
    Copy,
    /// By a call of `name`, from where an `impl` is refused: there it could be another function.
    Free,
}

/// The layout rules on a future or an `impl Trait`, which only a call can name.
pub struct Budget {
    pub reads: Vec<Read>,
    /// Whether it needs `Self`, and so is a constant beside the function.
    pub is_associated: bool,
}

pub struct Absence {
    pub name: Ident,
    pub at: SpanRange,
    pub reason: Option<Rc<str>>,
}

pub struct ConstantWork {
    pub code: Code,
    /// The type that it is declared with.
    pub ty: Option<Type>,
    /// The nested constant to which its value moves, so that its checks can name that.
    pub held_in: Option<Ident>,
    /// The checks that are outside what holds the value.
    pub checks: Vec<Aside>,
    /// The struct that it converts into, and how. After an error there is no code.
    pub conversion: Option<(Type, Option<Code>)>,
    /// The values, with their keys, for lack of whose types a literal is built as its struct.
    pub untyped: Vec<String>,
}

/// What the compiler must show about types alone.
pub enum Obligation {
    /// For what the site is about, such as the type that a function returns.
    Steps(SpanRange, Vec<Step>),
    /// For a type parameter that has these bounds and no others.
    ForEvery(Option<Requirement>, SpanRange, Vec<Step>),
    /// A bare name is a type, and no trait.
    NotTrait(Type),
    SameLength(Length, Length, SpanRange),
    /// All in a range is allowed by another target.
    Covered(Box<Coverage>),
    /// A value from one target, checked against another.
    Sample(Code),
}

/// An expression.
pub struct Code {
    pub node: Rc<Node>,
    /// Statements that must come before it.
    pub asides: Vec<Aside>,
    pub source: Source,
    pub parts: Vec<Code>,
    /// From the innermost out.
    pub wraps: Vec<Wrap>,
}

/// What an expression is before anything goes around it.
pub enum Source {
    /// No tokens, at the end of a block. The asides do all the work.
    Nothing,
    /// The user's own tokens.
    Tokens(Value),
    /// A value of the type of these tokens, which are only borrowed.
    Borrowed(Value),
    /// `()`, after steps on the type of these tokens, which are only borrowed.
    Probed(Value, Vec<Step>, Option<Suspicion>),
    /// What the surroundings supply: a part of a constant that is converted.
    Place,
    /// A default that a named target stores.
    Stored(Origin),
    /// The `None` of a key that only other rows have.
    Absent,
    /// The node's own form of plain Rust, around the parts.
    Form,
    /// The same for `Some(..)`, with braces, which extend temporaries before Rust 1.89 too.
    BracedSome(Tokens),
    /// A tuple of the parts, which asks nothing of their types.
    Unrelated,
    /// A generated struct, by its place among the layouts. Parts that are dropped still run.
    Object { layout: usize, dropped: Vec<bool> },
    /// A struct that exists.
    Built(Type),
    /// The same under `as_!`, where each part is converted for its field.
    Converted(Rc<Fields>),
    /// The last part is the base. Each of the others replaces one of its fields.
    Spread(Spread),
}

/// What the name in an assertion must not be, since the check would then be of a function.
#[derive(Clone, Copy)]
pub enum Suspicion {
    /// `Client`, where `type Client` is meant.
    Constructor,
    /// `fetch`, where `fetch()` is meant.
    AsyncFunction,
}

pub struct Spread {
    pub ty: Option<Type>,
    /// For each part, the keys that lead to its field, and how it gets there.
    pub assignments: Vec<(Vec<Key>, Assignment)>,
    /// The base runs last. Written once more before the values, it gives them their fields' types.
    pub can_repeat_base: bool,
}

#[derive(Clone, Copy)]
pub enum Assignment {
    /// The value runs before the base does, and is assigned after.
    Deferred,
    /// In a constant, a number is just assigned.
    Direct,
    /// In a constant, any other value must not drop the one that it replaces.
    Forgetting,
}

pub enum Wrap {
    /// `identity(..)`, which moves a place and extends no temporaries.
    Identity,
    /// `identity::<T>(..)`
    IdentityOf(Type),
    /// `{ let value: T = ..; value }`
    Typed(Type),
    /// A borrowed array as a slice.
    Slice,
    /// The cheapest check that a whole call's value fits a type.
    Fitting(Type),
    /// Through a function with these bounds, which gives a closure its signature.
    Bounded(Requirement),
    /// The same for what a reference points to.
    BoundedBehind(Requirement),
    WithLength(Length),
    /// Steps in a closure, where they may call anything.
    ClosureProbe(Vec<Step>),
    /// Steps in a branch that is never taken, where they may call only `const fn`s.
    BranchProbe(Vec<Step>),
    /// Hides the expected type, so that the value is not coerced to it before it is checked.
    Uncoerced,
    /// Hides a closure's type from the next element, so that the two can still become one `fn`.
    Uncompared,
    /// Refuses a value that only a conversion could make fit its field.
    Unconverted,
    Convert(Rc<Conversion>),
    /// Evaluations that take their types from the value.
    Confirmed(Vec<Confirmed>),
    /// `const { .. }`
    Const,
    Some,
    /// A refused value takes whatever type is wanted, and so gets no second error.
    Discard,
    /// Type-checked, and never run. In a closure it may call anything, even in a `const`.
    Unevaluated {
        in_closure: bool,
    },
}

pub enum Aside {
    /// Steps that need no value, on a declared type if there is one.
    Steps(Option<Type>, Vec<Step>),
    /// Declares a slot for each field.
    Slots(Rc<Fields>),
    Evaluation(Box<Evaluation>),
    /// `assert_satisfies!(A < B)`
    Condition(Condition, Timing),
    /// A value that is only there for its checks.
    Code(Code),
}

impl ConstantWork {
    pub fn of(code: Code) -> Self {
        Self {
            code,
            ty: None,
            held_in: None,
            checks: Vec::new(),
            conversion: None,
            untyped: Vec::new(),
        }
    }
}

impl Code {
    pub fn new(node: &Rc<Node>, source: Source) -> Self {
        Self {
            node: node.clone(),
            asides: Vec::new(),
            source,
            parts: Vec::new(),
            wraps: Vec::new(),
        }
    }

    pub fn wrapped(mut self, wrap: Wrap) -> Self {
        self.wraps.push(wrap);
        self
    }

    pub fn wrapped_if(self, condition: bool, wrap: Wrap) -> Self {
        if condition { self.wrapped(wrap) } else { self }
    }
}

impl Obligations {
    pub fn sorted(all: Vec<Obligation>) -> Self {
        let (evaluated, generic) = all.into_iter().partition(|obligation| match obligation {
            Obligation::Steps(_, steps) => matches!(steps[..], [Step::Layout(_)]),
            Obligation::Sample(_) | Obligation::Covered(_) => true,
            Obligation::ForEvery(..) | Obligation::NotTrait(_) | Obligation::SameLength(..) => {
                false
            }
        });
        Self { generic, evaluated }
    }
}

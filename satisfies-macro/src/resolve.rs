//! From what was written to what it means: `cfg` is applied, named targets are looked up, and each
//! type and target gets an id. Nothing here judges a value.
//!
//! Only the compiler knows whether a `cfg` holds and what a name stands for. Until it has said,
//! resolving gives [`Queries`], and its other results are thrown away.

mod call;
mod lower;
mod model;
mod named;

pub use call::{Annotated, Call, Site, Task};
pub use lower::defaults::Declared;
pub use lower::guards::GuardInput;
pub use model::fragment::{
    Endpoint, Fragment, Length, Matcher, Origin, Requirement, Role, Test, ValueCheck,
};
pub use model::rule::{Argument, RowType, Rule, StoredKey};
pub use model::scope::Scope;
pub use model::subject::Subject;
pub use model::target::{Kind, Property, Record, Shape, StructKeys, Target};
pub use model::ty::{PartOf, Type, TypeForm};
pub use named::Owner;
pub use named::answers::{Answers, Mentions, Queries, condition_name};
pub use named::tree::Tree;

use crate::error::Error;
use crate::ids::{Id, Ids};
use crate::syntax;
use model::fragment::Source;

pub struct Resolved {
    pub call: Call,
    pub queries: Queries,
    pub errors: Vec<Error>,
    pub ids: Ids,
    /// The Rust in the call's own targets.
    pub fragments: Vec<Fragment>,
    /// The named targets that are used, however indirectly.
    pub owners: Vec<Owner>,
    pub defaults: Vec<Declared>,
}

struct Resolver<'a> {
    answers: &'a Answers,
    queries: Queries,
    errors: Vec<Error>,
    ids: Ids,
    named: named::Cache,
    defaults: Vec<Declared>,
    /// What each target has become under a guard.
    typed: Vec<((Id, u64), Target)>,
}

pub fn resolve(call: syntax::Call, answers: &Answers, is_in_copy: bool) -> Resolved {
    let mut resolver = Resolver {
        answers,
        queries: Queries::default(),
        errors: Vec::new(),
        ids: Ids::default(),
        named: named::Cache::default(),
        typed: Vec::new(),
        defaults: Vec::new(),
    };
    let mut source = Source::of_call(&answers.mentions);
    let call = Call { is_in_copy, ..resolver.call(call, &mut source) };
    let Resolver { queries, errors, ids, named, defaults, .. } = resolver;
    Resolved {
        call,
        queries,
        errors,
        ids,
        fragments: source.fragments,
        owners: named.owners,
        defaults,
    }
}

//! From what was written to what it means: `cfg` is applied, named targets are looked up, and each
//! type and target gets an id. Nothing here judges a value.
//!
//! Only the compiler knows whether a `cfg` holds and what a name stands for. Until it has said,
//! resolving gives [`Queries`], and its other results are thrown away.

mod call;
mod lower;
mod model;
mod named;

pub use lower::defaults::Declared;
pub use lower::guards::GuardInput;
pub use model::fragment::{Endpoint, Fragment, Length, Matcher, Origin, Requirement, Role};
pub use model::job::{Annotated, Call, Job};
pub use model::rule::{Argument, KeyedRows, Lists, Members, RowType, Rule, StoredKey};
pub use model::scope::Scope;
pub use model::subject::Subject;
pub use model::target::{Kind, Property, Record, Records, Shape, StructKeys, Target};
pub use model::ty::{PartOf, Type, TypeForm};
pub use model::value_target::{Predicate, ValueTarget};
pub use named::Owner;
pub use named::answers::{Answers, Mentions, Queries, condition_name};
pub use named::tree::Tree;

use crate::error::Error;
use crate::ids::{Id, Ids};
use crate::syntax::{self, Key};
use model::source::TargetSource;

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
    /// The keys that targets such as `Pick<Job, "id">` name, each with the struct that must have it.
    pub named_fields: Vec<(Type, Key)>,
    /// The strings that `keyof` has made of keys.
    pub key_names: Vec<String>,
}

struct Resolver<'a> {
    answers: &'a Answers,
    queries: Queries,
    errors: Vec<Error>,
    ids: Ids,
    named: named::Cache,
    named_fields: Vec<(Type, Key)>,
    key_names: Vec<String>,
    defaults: Vec<Declared>,
    /// What each target has become under a guard.
    typed: Vec<((Id, u64), Target)>,
}

pub fn resolve(call: syntax::Call, answers: &Answers) -> Resolved {
    let mut resolver = Resolver {
        answers,
        queries: Queries::default(),
        errors: Vec::new(),
        ids: Ids::default(),
        named: named::Cache::default(),
        typed: Vec::new(),
        named_fields: Vec::new(),
        key_names: Vec::new(),
        defaults: Vec::new(),
    };
    let mut source = TargetSource::of_call(&answers.mentions);
    let call = resolver.call(call, &mut source);
    let Resolver { queries, errors, ids, named, defaults, named_fields, key_names, .. } = resolver;
    Resolved {
        call,
        queries,
        errors,
        ids,
        fragments: source.fragments,
        owners: named.owners,
        defaults,
        named_fields,
        key_names,
    }
}

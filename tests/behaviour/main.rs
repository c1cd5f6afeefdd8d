//! What the macros accept, and what it does when it runs.
//!
//! Each `//~` comment is a change that must be rejected. `tests/twins.rs` tries them all.

#![deny(warnings)]
#![allow(dead_code, reason = "many items exist only to be checked")]

mod absence;
mod advice;
mod assertions;
mod attribute;
mod bad_input;
mod bad_rows;
mod bounds;
mod bystanders;
mod bytes;
mod closures;
mod comparisons;
mod conditions;
mod constants;
mod conversion;
mod defaults;
mod empty;
mod explanations;
mod flat;
mod functions;
mod generics;
mod guards;
mod identity;
mod joins;
mod keys;
mod layouts;
mod lists;
mod look_alikes;
mod named;
mod narrowing;
mod negation;
mod negatives;
mod numbers;
mod objects;
mod odd_keys;
mod other_macros;
#[cfg(feature = "regex")]
mod patterns;
mod reading;
mod records;
mod relations;
mod rules;
mod rules_on_rows;
mod secrets;
mod shapes;
mod spread;
mod structs;
mod tables;
mod types;
mod unions;
mod values;
mod variance;
mod variants;
mod wrappers;

fn type_of<T: ?Sized>(_: &T) -> &'static str {
    std::any::type_name::<T>()
}

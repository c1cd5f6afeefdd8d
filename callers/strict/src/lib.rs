//! A caller that forbids every lint it can. `.ci/callers` adds those that rustc allows by default.

#![no_std]
#![forbid(unsafe_code, warnings, clippy::all, clippy::pedantic, clippy::nursery)]

use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};

include!("../../every_entry_point.rs");

/// Named only in an assertion.
trait OnlyAsserted {}

/// Named only in the check of a method.
trait OnlyOnMethod {}

impl<T> OnlyOnMethod for T {}

struct NeverBuilt<T>(T);

assert_satisfies!(type for<T> NeverBuilt<T>, !OnlyAsserted);

#[must_satisfy(Send)]
enum OnlyChecked {}

impl Env {
    /// Waits for nothing.
    #[must_satisfy(-> Send + OnlyOnMethod)]
    pub async fn settle<T: Send>(self, value: T) -> T {
        assert_satisfies!(ready(self).await, Self);
        satisfies!(core::future::ready(value).await, T)
    }
}

#[must_satisfy(-> Send)]
async fn ready(env: Env) -> Env {
    core::future::ready(env).await
}

//! A caller that reaches `satisfies` and named targets only through other crates.
//!
//! ```compile_fail,E0080
//! facade::plugin!(1u8, 40 + 40);
//! ```
//!
//! ```compile_fail,E0277
//! facade::plugin!("not a plugin", 8080);
//! ```
//!
//! ```compile_fail,E0004
//! facade::satisfies::satisfies!({ port: 8080, waits: {} }, targets::web::Service!);
//! ```
//!
//! ```compile_fail,E0080
//! facade::satisfies::satisfies!([8080, 8080], targets::web::Ports!);
//! ```
//!
//! ```compile_fail,E0277
//! use targets::door::{Door, Open, Shut};
//! facade::satisfies::assert_satisfies!(type Door<Open>, Shut!);
//! ```
//!
//! ```compile_fail,E0277
//! facade::satisfies::assert_satisfies!(type targets::door::Fault, lacks(Jammed));
//! ```
//!
//! ```compile_fail,E0277
//! facade::satisfies::assert_satisfies!(mod targets::door, lacks(maintain));
//! ```
//!
//! ```compile_fail,E0277
//! #[facade::satisfies::must_satisfy(!Debug, crate = facade::satisfies)]
//! type Entrance<State> = targets::door::Door<State>;
//! use std::fmt::Debug;
//! ```

#![cfg(test)]

use facade::satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};
use std::time::Duration;
use targets::door;
use targets::web::{Handler as Route, Page};

target! {
    type Site = { service: targets::web::Service!, admin_port: facade::Port! };
}

satisfies! {
    const SITE = {
        service: { port: 8080, waits: { home: Duration::ZERO } },
        admin_port: 9090,
    } satisfies Site!;
}

assert_satisfies!(const [8080, 8081], targets::web::Ports!);

assert_satisfies!(type door::Door<door::Locked>, door::Shut! & lacks(force));
assert_satisfies!(type door::Fault, lacks(Stuck));
assert_satisfies!(type door::Latch, lacks(pin));
assert_satisfies!(type fn(&door::Latch) -> &u8, door::Viewer!);
assert_satisfies!(type for<State> door::Door<State>, !Clone);
assert_satisfies!(mod door, lacks(hinge) & lacks(oil));

#[must_satisfy(Route!, crate = facade::satisfies)]
fn home(_: Page) -> u16 {
    200
}

#[test]
fn a_macro_of_another_crate_checks() {
    assert_eq!(facade::plugin!(1u8, 8000 + 80).port, 8080);
}

#[test]
fn named_targets_of_other_crates_check() {
    assert!(SITE.service.waits[Page::Home].is_zero());
    assert_eq!(as_!(home, Route!)(Page::Home), 200);
    assert_eq!(satisfies!(1, targets::Service!), 1);
}

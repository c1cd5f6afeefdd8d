//! A caller in edition 2021.

use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};

include!("../../every_entry_point.rs");

#[test]
fn every_entry_point_works() {
    assert_eq!(total(), 538);
}

//! A caller in edition 2015, where `::` starts at the root of the crate.

extern crate core;
#[macro_use]
extern crate satisfies;

include!("../../every_entry_point.rs");

#[test]
fn every_entry_point_works() {
    assert_eq!(total(), 538);
}

#[test]
fn paths_keep_their_meaning() {
    assert_eq!(satisfies!({ dev: 1u8 }, Partial<Record<::Env, ::Marked>>).dev, 1);
}

#[cfg(test)]
mod inner {
    #[derive(Debug, PartialEq)]
    struct Marker;

    #[test]
    fn a_unit_struct_is_found_in_its_module() {
        assert_satisfies!(Marker, Send);
        assert_eq!(satisfies!(Marker, Send), Marker);
    }
}

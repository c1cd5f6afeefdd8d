//! `None` and an empty list hold no value, and their type is still checked.

use satisfies::{must_satisfy, satisfies};

struct Route {
    weight: u8,
    name: &'static str,
}

struct App {
    routes: &'static [Route],
    spare: Option<Route>,
}

#[test]
fn a_constant_is_checked_against_what_it_would_hold() {
    #[must_satisfy({ routes: &[{ weight: 1.., name: &str }], spare: Option<{ weight: ..9 }> })]
    const APP: App = App { routes: &[], spare: None };
    //~ weight: 1.. ~> wieght: 1.. ~^ no field `wieght`
    //~ name: &str ~> name: u8 ~^ mismatched types
    //~ weight: ..9 ~> height: ..9 ~^ no field `height`
    assert!(APP.routes.iter().chain(&APP.spare).all(|it| it.weight == 0 && it.name.is_empty()));
}

#[test]
fn none_is_checked_against_the_type_that_it_gets() {
    let none: Option<u8> = satisfies!(None, Option<impl Send + Copy>);
    //~ <u8> ~> <String> ~ does not satisfy
    assert_eq!(none, None);
}

#[test]
fn a_repeat_of_no_elements_has_none_to_fail() {
    #[must_satisfy([1..])]
    const NONE: [u8; 0] = [0; 0];
    //~ 0] = [0; 0] ~> 1] = [0; 1] ~ does not satisfy
    assert_eq!(NONE, satisfies!([0u8; 0], [1..]));
}

#[test]
fn a_guard_sees_an_empty_slice_with_its_own_type() {
    struct Ports {
        all: &'static [u16],
        tries: u8,
    }
    #[must_satisfy({ all: &[1024..], tries: u8 } is it if it.tries > 0)]
    const PORTS: Ports = Ports { all: &[], tries: 1 };
    //~ tries: 1 ~> tries: 0 ~ does not satisfy
    assert_eq!((PORTS.all.len(), PORTS.tries), (0, 1));
}

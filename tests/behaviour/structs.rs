//! Rules on the user's own structs, and literals that are built as them.

use crate::type_of;
use satisfies::{assert_satisfies, must_satisfy, satisfies, target};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Log {
    level: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Server {
    port: u16,
    mask: u32,
    admin: Option<u16>,
    log: Log,
}

target! {
    type Valid = { port: 1024.., mask: ..=16, admin: Option<u16 is 1024..>, log: { level: "debug" | "info" } };
}

#[test]
fn the_attribute_blames_the_value_at_fault() {
    #[must_satisfy(Valid!)]
    const DEV: Server =
        Server { port: 8080, mask: 1 << 4, admin: None, log: Log { level: "info" } };
    //~ 8080 ~> 80 ~ `80` does not satisfy `1024..`
    //~ 1 << 4 ~> !0 ~ `DEV.mask` is 4294967295
    //~ None ~> Some(80) ~ `80` does not satisfy
    //~ "info" ~> "inof" ~ did you mean "info"
    struct Holder(u8);
    impl Holder {
        #[must_satisfy({ port: 2.., mask: 2 })]
        const NEXT: Server = Server { mask: 2, ..DEV };
        //~ mask: 2, ~> port: 1, mask: 2, ~ `1` does not satisfy
        //~ mask: 2, ~> ~ `NEXT.mask` is 16
    }
    assert_eq!(Holder::NEXT.port, 8080);
}

#[test]
fn values_run_once_and_in_order() {
    struct Row {
        first: u8,
        port: u16,
        second: u8,
    }
    let mut calls = 0;
    let mut next = || {
        calls += 1;
        calls
    };
    let row =
        satisfies!(Row { second: next(), port: 40 * 2, first: next() }, { port: 80, first: u8 });
    //~ 40 * 2 ~> 40 * 3 ~ is 120
    //~ first: u8 ~> first: bool ~ mismatched
    //~ first: u8 ~> frist: u8 ~ no field `frist`
    assert_eq!((row.second, row.first), (1, 2));
}

#[test]
fn fields_have_the_structs_types() {
    struct Coerced<'a> {
        list: &'a [u16],
        name: Option<String>,
        unit: (),
    }
    assert_satisfies!(Coerced { list: &[1, 2], name: None, unit: {} }, { list: == &[u16], name: Option<Send + Clone> });
    //~ == &[u16] ~> == &[u16; 2] ~ expected exactly
    //~ Send + Clone ~> u8 is 1.. ~ expected exactly `u8`
}

#[test]
fn a_written_type_is_built() {
    struct Mode {
        level: &'static str,
    }
    impl Mode {
        satisfies! {
            const QUIET: Self = { level: "warn" } satisfies { level: "warn" | "error" };
            //~ level: "warn" } ~> level: "info" } ~ does not satisfy
            const ALL: &[Mode] = &[{ level: "a" }, { level: "b" }] satisfies [{ level: "a" | "b" }];
            //~ { level: "b" } ~> { levl: "b" } ~ did you mean `level`
        }
    }
    satisfies! {
        static COUNTED: [Log; _] = [{ level: "a" }, #[cfg(any())] { level: "b" }] satisfies [Log];
        const MAIN: Server = { port: 2000, mask: 1, admin: None, log: { level: "info" } satisfies Log } satisfies Valid!;
        //~ satisfies Log } ~> } ~ needs a check that names it
        const NEXT = { port: 3000, ..MAIN } satisfies Valid!;
    }
    assert_eq!((COUNTED.len(), Mode::ALL.len(), Mode::QUIET.level), (1, 2, "warn"));
    assert_eq!(NEXT, Server { port: 3000, ..MAIN });
}

#[test]
fn a_constant_is_a_type_at_every_depth() {
    satisfies! {
        const LOCAL = { log: { level: "debug" }, peers: &[{ port: 1u16 }] } satisfies _;
        const LIVE: LOCAL = { log: { level: "warn" }, peers: &[{ port: 2 }, { port: 3 }] } satisfies { peers: &[{ port: 2.. }], .. };
        //~ { port: 3 } ~> { port: 1 } ~ `1` does not satisfy
    }
    assert_eq!([LOCAL, LIVE].map(|it| (it.log.level, it.peers.len())), [("debug", 1), ("warn", 2)]);
}

#[test]
fn with_values_that_spell_no_type_the_constant_is_the_struct() {
    struct App {
        port: u16,
        name: String,
    }
    satisfies! {
        const ROWS = [{ port: 1u16, name: String::new() }, { port: 2, name: String::new() }] satisfies [App];
        const OWN = { port: 80u16, name: "a" } satisfies App;
        //~ 80u16 ~> 80 ~ `port: 80` spells no type
    }
    assert!(type_of(&ROWS[0]).ends_with("App"));
    assert_eq!(App::from(OWN).name, OWN.name);
}

#[test]
fn a_literal_in_a_field_never_wraps() {
    struct Pin {
        mask: u8,
        offset: i16,
    }
    #[allow(overflowing_literals)]
    #[must_satisfy({ mask: 1.., offset: ..0 })]
    const PIN: Pin = Pin { mask: 255, offset: -32768 };
    //~ 255 ~> 256 ~ out of range for `u8`
    //~ -32768 ~> -32769 ~ out of range for `i16`
    assert_eq!((PIN.mask, PIN.offset), (u8::MAX, i16::MIN));
}

#[test]
fn a_struct_in_capitals_is_no_constant() {
    struct Pin {
        id: u8,
    }
    #[allow(clippy::upper_case_acronyms)]
    struct LED {
        pin: Pin,
    }
    satisfies! { const RED: LED = { pin: { id: 1 } satisfies Pin } satisfies _; }
    //~ satisfies Pin ~> ~ cannot see the type of this part of `LED`
    assert_eq!(RED.pin.id, 1);
}

#[test]
fn rows_against_a_struct_may_differ() {
    struct Step {
        tries: u8,
        wait: u8,
    }
    satisfies! {
        const SOME = [{ tries: 1u8 }, { wait: 2u8 }] satisfies [Partial<Step>];
        //~ wait: ~> wiat: ~ no field `wiat`
        const ALL = [{ tries: 1, wait: 2 }, { tries: 3, wait: 4 }] satisfies [Step];
        //~ wait: 4 ~> wiat: 4 ~ no field named `wiat`
    }
    assert_eq!((SOME[1].wait, ALL[1].tries + ALL[1].wait), (Some(2), 7));
}

#[test]
fn a_struct_expression_with_a_base_fits_a_member() {
    #[derive(Clone, Copy)]
    struct Pin {
        id: u8,
        pull: u8,
    }
    const BASE: Pin = Pin { id: 1, pull: 2 };
    let pin = satisfies!(Pin { id: 3, ..BASE }, { id: 1.., pull: 1.. } | u8);
    //~ pull: 1.. ~> pull: 3.. ~ `BASE.pull` is 2
    let next = satisfies!({ id: 4, ..BASE }, { id: 1.., pull: 1.. } | bool);
    //~ pull: 1.. ~> pull: 3.. ~ `BASE.pull` is 2
    assert_eq!(pin.id + next.id + next.pull, 9);
}

#[test]
fn a_field_that_is_not_read_may_use_a_variable_in_a_macro() {
    struct Job {
        tries: u8,
        name: String,
    }
    let id = 1;
    let job = satisfies!(Job { tries: 1 << 2, name: format!("job {id}") }, { tries: 1.. });
    //~ 1 << 2 ~> 0 << 2 ~ does not satisfy
    assert_eq!((job.tries, job.name.as_str()), (4, "job 1"));
}

#[test]
fn a_cfg_inside_cfg_attr_is_followed() {
    struct Row {
        n: u8,
    }
    satisfies! {
        const ROWS: [Row; _] = [{ n: 2 }, #[cfg_attr(all(), cfg(any()))] { n: 0 }] satisfies [{ n: 1.. }];
        //~ all() ~> any() ~ does not satisfy
    }
    assert_eq!((ROWS.len(), ROWS[0].n), (1, 2));
}

#[test]
fn the_types_of_fields_are_checked_inside_any_literal() {
    #[derive(Clone, Copy)]
    struct Row {
        id: u8,
        name: &'static str,
    }
    const BASE: Row = Row { id: 1, name: "a" };
    satisfies!([Row { id: 1, name: "a" }], [{ id: u16 }]);
    //~ u16 ~> bool ~ mismatched types
    satisfies!((Row { id: 2, ..BASE },), ({ name: == &str },));
    //~ &str ~> bool ~ expected exactly
    //~ name ~> title ~ no field `title`
    satisfies!(Some([Row { id: 3, ..BASE }]), Option<[{ id: Copy }]>);
    //~ Copy ~> !Copy ~ implements `Copy`
    satisfies!(vec![Row { id: 4, ..BASE }], Vec<{ id: Copy }>);
    //~ Copy ~> !Copy ~ implements `Copy`
    satisfies!([Row { id: 5, ..BASE }; 2], [{ id: Copy }]);
    //~ Copy ~> !Copy ~ implements `Copy`
    satisfies! { const ROWS = [Row { id: 6, name: "b" }] satisfies [{ name: &str }]; }
    //~ &str ~> bool ~ mismatched types
}

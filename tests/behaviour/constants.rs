//! `satisfies! { const .. }`

use crate::type_of;
use satisfies::satisfies;
use std::time::Duration;

#[test]
fn a_value_spells_its_type() {
    #[derive(Debug)]
    struct Point {
        x: u8,
    }
    enum Shape {
        Circle { radius: u8 },
    }
    satisfies! {
        const ALL = {
            text: "a",
            small: -1i8,
            //~ -1i8 ~> -1 ~ `-1i32`
            flag: true,
            bytes: b"ab",
            point: Point { x: 1 },
            shape: Shape::Circle { radius: 1 },
            wait: Duration::ZERO as Duration,
            //~ as Duration ~> ~ `Duration::ZERO as Type`
            list: [1, 2u8],
            pair: ('a', [0.5f32; 2]),
        } satisfies _;
    }
    assert_eq!((type_of(&ALL.small), type_of(&ALL.bytes)), ("i8", "&[u8; 2]"));
    assert_eq!((type_of(&ALL.list), type_of(&ALL.pair)), ("[u8; 2]", "(char, [f32; 2])"));
    assert!(matches!((ALL.point.x, ALL.shape), (1, Shape::Circle { radius: 1 })));
}

#[test]
fn the_target_spells_the_rest() {
    enum Color {
        Red,
        Green,
    }
    satisfies! {
        const PALETTE = { red: [255, 0, 0], green: "#0f0" } satisfies Record<Color, &str | [u8; 3]>;
        //~ 255, ~> ~ expected 3 elements
        static SERVER = {
            port: 8000 + 80,
            //~ 8000 + ~> 0 * ~ is 0
            //~ port ~> prot ~ did you mean `port`?
            mode: concat!("fa", "st"),
            own: 2 satisfies u8,
            handler: |n| n.pow(2),
            routes: [{ path: "/", weight: 1 }, { path: "/a", weight: 2 }],
            none: [],
        } satisfies {
            port: u16 is 1..,
            mode: "fast" | "slow",
            own: Copy,
            handler: fn(u8) -> u8,
            routes: [{ path: String, weight: u8 | bool }],
            none: [&str],
        };
    }
    assert_eq!((PALETTE.red[0], PALETTE.green.len()), (255u8, 4));
    assert_eq!(
        (SERVER.port, SERVER.mode, SERVER.own, (SERVER.handler)(3)),
        (8080u16, "fast", 2u8, 9)
    );
    assert_eq!((SERVER.routes[1].weight, SERVER.none.len()), (2u8, 0));
}

#[test]
fn a_wrong_literal_does_not_also_clash_with_the_declared_type() {
    satisfies! {
        const LIMITS = { jobs: 4, sizes: [1, 2], pair: (1, 'a') } satisfies { jobs: u8, sizes: [u8], pair: (u8, char) };
        //~ 4 ~> "4" ~ expected `u8`, found `&str`
        //~ 2] ~> true] ~ expected `u8`, found `bool`
        //~ (1, ~> ('1', ~ expected `u8`, found `char`
        const RATIO = 2.5 satisfies f64 is 2.0..;
        //~ 2.5 ~> 1 ~ does not satisfy
        const NAME: &str = "a" satisfies String;
        //~ String ~> u8 ~ expected `u8`
        const MAGIC = [b"GIF", b"GIF89a"] satisfies [&[u8] is [b'G', ..]];
        //~ b"GIF" ~> b"PNG" ~ does not satisfy
        const PORT = 80u16 satisfies u16 is 1..;
        //~ 80u16 ~> 80u8 ~ expected `u16`, found `u8`
    }
    assert_eq!((type_of(&MAGIC), PORT), ("[&[u8]; 2]", 80));
    assert_eq!((LIMITS.jobs, LIMITS.sizes, RATIO, NAME), (4, [1, 2], 2.5, "a"));
}

#[test]
fn the_name_is_also_the_type() {
    mod settings {
        satisfies::satisfies! {
            /// Docs and other attributes are kept.
            pub(super) const LIMITS = { jobs: 4, inner: { on: true } } satisfies { jobs: u8, inner: _ };
            pub const PORTS = [80, 443] satisfies [u16];
            #[cfg(any())]
            pub const PORTS = missing satisfies Missing;
            pub const NAME: &str = "a" satisfies String;
            //~ "a" satisfies String ~> { a: 1u8 } satisfies _ ~ `&str` is none
            //~ "a" satisfies String ~> { a: 1 } satisfies _ ~ `&str` is none
            const _ = { a: 1u8 } satisfies Copy;
            //~ satisfies Copy ~> ~ expected `satisfies`
        }
    }
    use settings::{LIMITS, PORTS};
    impl LIMITS {
        const fn doubled(&self) -> u8 {
            self.jobs * 2
        }
    }
    let ports: PORTS = PORTS;
    assert_eq!((LIMITS.doubled(), LIMITS.inner.on, ports[1], settings::NAME), (8, true, 443, "a"));
    assert!(format!("{LIMITS:?}").starts_with("LIMITS { jobs: 4"));
}

#[test]
fn a_whole_struct_converts_with_from() {
    #[derive(Debug, PartialEq)]
    struct Backend {
        host: String,
    }
    #[derive(Debug, PartialEq)]
    struct Proxy {
        port: u32,
        main: Backend,
        spares: Vec<Backend>,
    }
    satisfies! {
        const PROXY = {
            port: 80u16 satisfies 1..,
            //~ 80u16 ~> 0u16 ~ does not satisfy
            //~ 80u16 ~> 80u64 ~ expected `u32`, found `u64`
            //~ 80u16 satisfies 1.. ~> true ~ found `bool`
            //~ port ~> prot ~ prot
            main: { host: "a" } satisfies Backend,
            //~ "a" ~> 1u8 ~ expected `String`
            //~ satisfies Backend ~> ~ satisfies Logging
            spares: [{ host: "b" }] satisfies [Backend],
            //~ host: "b" ~> ~ missing field `host`
        } satisfies Proxy;
    }
    let backend = |host: &str| Backend { host: host.into() };
    assert_eq!(
        Proxy::from(PROXY),
        Proxy { port: 80, main: backend("a"), spares: vec![backend("b")] }
    );
}

#[test]
fn lookup_works_in_a_constant() {
    enum Env {
        Dev,
        Prod,
    }
    satisfies! {
        const WAITS = { dev: Duration::ZERO, prod: Duration::from_secs(5) } satisfies Record<Env, Duration>;
        const DEBUG = { dev: true } satisfies Partial<Record<Env, bool>>;
        const JOBS = { prod: 8u8 } satisfies Partial<Record<Env, 1..=8>>;
        //~ 8u8 ~> 8 ~ as in `8u32`
    }
    const { assert!(JOBS.get(Env::Dev).is_none()) };
    const PROD: (Duration, bool) = (*WAITS.at(Env::Prod), DEBUG.get(Env::Prod).is_some());
    assert_eq!(PROD, (Duration::from_secs(5), false));
}

#[test]
fn a_constant_may_be_in_an_impl() {
    struct Pool;
    impl Pool {
        const BASE: u16 = 4;
        satisfies! {
            #[cfg(all())]
            const JOBS: u16 = Self::BASE + 1 satisfies u16 is 1..;
            //~ + 1 ~> - 4 ~ is 0
            #[cfg(any())]
            const JOBS: u16 = 0 satisfies Missing!;
            const SIZES: [u8; 1] = [#[cfg(any())] 0, 1] satisfies [1..];
            //~ 0, 1] ~> 0, 0] ~ does not satisfy
        }
    }
    assert_eq!((Pool::JOBS, Pool::SIZES), (5, [1]));
}

#[test]
fn a_constant_is_as_any_other() {
    struct App<'a> {
        name: &'a str,
    }
    type Rgb = [u8; 3];
    enum Env {
        Dev,
    }
    satisfies::target! { type Named = App; }
    satisfies! {
        const NAMES: &[String] = &[String::new()] satisfies Send;
        //~ Send ~> Iterator ~ not an iterator
        const APP = { name: "a" } satisfies App;
        const NAMED = { name: "b" } satisfies Named!;
        //~ name: ~> nmae: ~ nmae
        const APPS = { first: App { name: "c" } } satisfies Record<_, App>;
        const PALETTE = { red: [255, 0, 0] } satisfies Record<_, Rgb>;
        //~ 255, ~> ~ size of 3
        const DEBUG = { #[cfg(any())] dev: true } satisfies Partial<Record<Env, bool>>;
    }
    assert_eq!((NAMES.len(), App::from(APP).name, App::from(NAMED).name), (1, "a", "b"));
    assert_eq!((APPS.first.name, PALETTE.red[0], DEBUG.get(Env::Dev)), ("c", 255u8, None::<&bool>));
}

#[test]
fn nested_structs_are_named_after_their_keys() {
    satisfies! { const APP = { db: { pool: { size: 4u8 } } } satisfies _; }
    assert_eq!(format!("{:?}", APP.db.pool), "APP__db__pool { size: 4 }");
}

#[test]
fn a_check_that_waits_for_a_parameter_needs_a_name_that_is_used() {
    struct Ring<const N: usize>;
    impl<const N: usize> Ring<N> {
        #[satisfies::must_satisfy(power_of_two())]
        const SIZE: usize = N;
        #[satisfies::must_satisfy(1..)]
        const _SPARE: usize = 1;
        //~ = 1 ~> = N ~ checked only where `_SPARE` is used
    }
    assert_eq!(Ring::<4>::SIZE, 4);
}

#[test]
fn the_allow_of_an_item_covers_what_its_check_declares() {
    struct Knobs {
        #[deprecated]
        old: u8,
    }
    #[deprecated]
    const FLOOR: u8 = 1;
    satisfies::target! { #[allow(deprecated)] type Level = FLOOR..; }
    satisfies::satisfies! { #[allow(deprecated)] const KNOBS = { old: 1u8 } satisfies Knobs; }
    satisfies::assert_satisfies!(const KNOBS.old, Level!);
    //~ .old ~> .old - 1 ~ does not satisfy
    #[allow(deprecated)]
    let old = Knobs::from(KNOBS).old;
    assert_eq!(old, 1);
}

#[test]
fn a_struct_that_must_be_dropped_may_have_a_macro_in_a_field() {
    struct Job {
        tries: u8,
        _name: String,
    }
    satisfies::assert_satisfies!(const Job { tries: if cfg!(unix) { 3 } else { 3 + 1 }, _name: String::new() }, { tries: 1.. });
    //~ 1.. ~> 5.. ~ does not satisfy `5..`
}

//! `target!`

use crate::type_of;
use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};

#[test]
fn a_name_works_at_every_entry_point_and_depth() {
    target! {
        type Config = { logging: { level: Level! }, ports: [Port!], name?: &str };
        type Level = "debug" | "info";
        type Port = u16 is 1..;
        type Shown = std::fmt::Display + Clone;
    }
    satisfies! {
        const CONFIG = { logging: { level: "info" }, ports: [80] } satisfies Config!;
        //~ "info" ~> "inof" ~ does not satisfy `"debug" | "info"`
        //~ 80 ~> 0 ~ `u16 is 1..`
    }
    assert_eq!(type_of(&CONFIG.ports), "[u16; 1]");
    let shown = as_!(1, Shown!);
    //~ 1, ~> (), ~ Display
    assert_eq!(shown.clone().to_string(), "1");
    assert_satisfies!(type String, Shown!);
    //~ String ~> Vec<u8> ~ Display
    #[must_satisfy(Port!)]
    const PORT: u16 = 1;
    //~ 1; ~> 0; ~ `PORT` is 0
    #[must_satisfy(-> Shown!)]
    fn name() -> &'static str {
        "a"
    }
    satisfies!({ debug: 1 }, Partial<Record<Level!, Port! | bool>>);
    //~ debug ~> trace ~ unknown key `trace`
    satisfies!({ ports: [1] }, Partial<Config!>);
    satisfies!("trace", Level! | "trace");
    //~ | "trace" ~> | "warn" ~ does not satisfy
}

#[test]
fn names_resolve_where_the_target_is_declared() {
    mod web {
        pub struct Request<'a> {
            pub path: &'a str,
        }
        pub enum Page {
            Home,
        }
        pub trait Marked {}
        impl Marked for &u8 {}
        const FLOOR: u16 = 1024;
        const SIZE: usize = 2;
        const fn is_even(number: u8) -> bool {
            number % 2 == 0
        }
        type Outcome<T> = Result<T, Page>;
        satisfies::target! {
            pub type All = {
                request: Request<'_>,
                pages: Pages!,
                port: FLOOR..,
                even: u8 is n if is_even(n),
                pair: [&[&str]; SIZE],
                outcome: Outcome<_>,
                marked: Marked,
                unmarked: !Marked,
                call: fn(&Request<'_>) -> usize,
            };
            type Pages = Record<Page, std::time::Duration>;
        }
    }
    use web::All as Renamed;
    const FLOOR: u16 = 0;
    let (path, byte) = (String::from("/"), 1u8);
    let all = satisfies!({
        request: { path: &path },
        //~ path: ~> pth: ~ pth
        pages: { home: std::time::Duration::ZERO },
        //~ home: std::time::Duration::ZERO ~> ~ Home
        port: 1024 + FLOOR,
        //~ 1024 ~> 1023 ~ is 1023
        even: 2,
        //~ 2 ~> 3 ~ does not satisfy
        pair: [&["a"], &["b"]],
        //~ , &["b"] ~> ~ size of 2
        outcome: Ok('a'),
        //~ Ok('a') ~> Some('a') ~ mismatched
        marked: &byte,
        //~ &byte ~> byte ~ Marked
        unmarked: byte,
        //~ byte ~> &byte ~ implements `Marked`
        call: |request| request.path.len(),
    }, Renamed!);
    assert_eq!((all.call)(&web::Request { path: all.request.path }), 1);
    assert!(all.pages[web::Page::Home].is_zero());
}

#[test]
fn a_name_is_an_item() {
    mod outer {
        struct Private {
            id: u8,
        }
        pub mod inner {
            satisfies::target! {
                pub(in super) type Wrapped = { private: super::Private };
                //~ super::Private ~> super::Privte ~ Privte
                #[cfg(any())]
                type Small = Missing;
                pub(crate) type Small = 0..10;
                //~ pub(crate) ~> ~^ private
            }
        }
        pub fn id() -> u8 {
            satisfies::as_!({ private: { id: 1 } }, inner::Wrapped!).private.id
        }
    }
    let small = satisfies!(1, outer::inner::Small!);
    assert_eq!(small, outer::id());
}

#[test]
fn a_forgotten_bang_says_so() {
    target! {
        type Level = "a" | "b";
        type Point = { x: u8 };
        type Levels = [Level!];
        //~ Level! ~> Level ~ add a `!`
        //~ [Level!] ~> Box<Level!> ~ no Rust type
    }
    satisfies!("a", Level!);
    //~ Level! ~> Level ~ add a `!`, as in `Level!`
    //~ Level! ~> Send + Level! ~ is a whole target
    //~ Level! ~> !Level! ~ is a whole target
    let point = satisfies!({ x: 1 }, Point!);
    as_!(point, Point!);
    //~ Point! ~> Point ~ add a `!`
    satisfies!({ a: 1, b: 2 }, Record<Level!, u8>);
    //~ Level! ~> Levle! ~ cannot find macro `Levle`
}

#[test]
fn a_mistake_is_reported_once_where_it_is_declared() {
    target! {
        type List = { head: u8, tail?: Rest! };
        type Rest = { head: u8 };
        //~ u8 ~> List! ~^ cannot contain itself
        //~ u8 ~> Rest! ~ `Rest` -> `Rest`
        //~ u8 ~> Partial<u8> ~ has no keys
        //~ u8 ~> Self ~ no `Self`
        type Unused = Option<u8>;
        //~ u8 ~> str ~ size
        //~ Option<u8> ~> impl Clonne ~ Clonne
        //~ Unused ~> Unused<T> ~ no generic parameters
    }
    assert_eq!(satisfies!({ head: 1, tail: { head: 2u8 } }, List!).tail.head, 2);
}

#[test]
fn a_name_takes_what_its_target_takes() {
    fn die(_: &str) -> ! {
        panic!()
    }
    target! {
        type Buffered = std::io::BufWriter<_>;
        type Words = Iterator<Item = &&str>;
        type Fatal = fn(&str) -> !;
    }
    drop(satisfies!(std::io::BufWriter::new(std::io::sink()), Buffered!));
    //~ std::io::BufWriter::new(std::io::sink()) ~> 1u8 ~ mismatched
    assert_eq!(as_!(["a"].iter(), Words!).count(), 1);
    let _ = satisfies!(["a"].iter(), Words!);
    //~ "a" ~> 1u8 ~ u8
    satisfies!(die, Fatal!);
    //~ die ~> str::len ~ mismatched
    let _ = satisfies!(|_| panic!(), fn(&str) -> !);
}

#[test]
fn a_constant_says_once_that_the_bang_is_missing() {
    target! { type Port = u16 is 1..; type Server = { port: u16 }; }
    satisfies! {
        const BUILT = { port: 1 } satisfies Server!;
        //~ Server! ~> Server ~ `Server!`
        static KEPT = { port: 2u16 } satisfies Server!;
        //~ Server! ~> Server ~ `Server!`
        const ROWS = [{ port: 3 }] satisfies [Server!];
        //~ Server! ~> Server ~ `Server!`
        const PORTS = { web: 4 } satisfies Record<_, Port!>;
        //~ Port! ~> Port ~ `Port!`
    }
    assert_eq!([BUILT.port, KEPT.port, ROWS[0].port, PORTS.web], [1, 2, 3, 4]);
}

#[test]
fn a_name_inside_a_name_keeps_its_lifetimes() {
    target! {
        type Inner = { any: &str, fixed: &'static str, count: u8 };
        type Outer = { inner: Inner! };
    }
    let local = String::from("a");
    let value = satisfies!({ inner: { any: local.as_str(), fixed: "b", count: 1 } }, Outer!);
    //~ "b" ~> local.as_str() ~ does not live long enough
    //~ count: 1 ~> count: 1u16 ~ mismatched
    assert_eq!((value.inner.any, value.inner.fixed, value.inner.count), ("a", "b", 1u8));
}

#[test]
fn a_type_inside_a_nested_name_serves_in_items_and_paths() {
    #[derive(Clone, Copy, satisfies::table::Key)]
    enum Mode {
        Fast,
    }
    struct Point {
        x: u8,
    }
    target! {
        type Inner = { speeds: Record<Mode, u16>, origin: Point };
        type Outer = { inner: Inner! };
    }
    satisfies! {
        const ALL = { inner: { speeds: { fast: 9 }, origin: { x: 1 } } } satisfies Outer!;
        //~ fast: 9 ~> ~^ not covered
        //~ x: 1 ~> y: 1 ~ no field named `y`
    }
    impl std::ops::Deref for ALL {
        type Target = Point;
        fn deref(&self) -> &Point {
            &self.inner.origin
        }
    }
    assert_eq!((ALL.inner.speeds[Mode::Fast], ALL.x), (9, 1));
}

#[test]
fn a_target_from_another_copy_of_the_crate_is_told_apart() {
    satisfies::target! { type Day = 1..=7; }
    let _: Option<Day<satisfies::__private::WithBang>> = None;
    //~ satisfies::__private::WithBang ~> u8 ~ from another copy of the crate
}

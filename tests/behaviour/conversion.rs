//! `as_!`

use crate::type_of;
use satisfies::{as_, satisfies};
use std::fmt::{Debug, Display};

#[derive(Debug, Default, PartialEq)]
struct Logging {
    level: String,
}

#[derive(Debug, Default, PartialEq)]
struct App {
    port: u16,
    host: String,
    logging: Option<Logging>,
}

#[test]
fn it_takes_what_satisfies_takes() {
    assert_eq!(as_!(1 << 40, u64), 1 << 40);
    assert_eq!(as_!("a", String), "a".to_owned());
    //~ "a", ~> 1u8, ~ String
    assert_eq!(as_!(1, Option<u8>), Some(1));
    assert_eq!(type_of(&as_!(&[1, 2], &[u8])), "&[u8]");
    assert_eq!(as_!(Box::new(1), Box<dyn Display>).to_string(), "1");
    //~ Box::new(1) ~> Box::new(()) ~ Display
    assert_eq!(as_!("ab", Vec<_>).len(), 2);
    assert_eq!(as_!(|n| n.pow(2), fn(u8) -> u8)(3), 9);
    assert_eq!(type_of(&as_!(5, _)), "i32");
    assert_eq!(u64::pow(as_!(3u8, _), 2), 9);
    //~ 3u8 ~> "3" ~ does not parse
    assert_eq!(as_!(5, == u8), 5);
    //~ 5, == ~> 5u16, == ~ exactly
    let local = String::new();
    as_!("a", &'static str);
    //~ "a" ~> &local ~ does not live long enough
    drop(local);
}

#[test]
fn it_takes_what_as_takes() {
    enum Level {
        Warn = 3,
    }
    assert_eq!(as_!(-1i32, u8), 255);
    assert_eq!(as_!(2.9, u8), 2);
    assert_eq!(as_!(3, f32), 3.0);
    assert_eq!((as_!(true, u8), as_!('a', u8), as_!(97, char)), (1, 97, 'a'));
    //~ 97, char ~> 97u32, char ~ char
    assert_eq!(as_!(true, f32), 1.0);
    assert_eq!(as_!(Level::Warn, i64), 3);
    //~ i64), 3 ~> f64), 3.0 ~ cast
    assert!(as_!(0, *const u8).is_null());
    assert_eq!(as_!(std::ptr::null::<u8>(), usize), 0);
}

#[test]
fn all_but_into_work_in_a_constant() {
    const WIDE: (u64, f64, char, u8) = as_!((5u8, 2u32, b'a', true), (u64, f64, char, u8));
    const SLICE: &[u8] = as_!(b"ab", &[u8]);
    //~ &[u8] = as_!(b"ab", &[u8]) ~> String = as_!("ab", String) ~ non-const
    const fn logging(level: String) -> Logging {
        as_!({ level, }, Logging)
    }
    const LOGGING: Logging = logging(String::new());
    const SHOWN: &dyn Display = as_!(&1, &dyn Display);
    assert_eq!((WIDE, SLICE.len()), ((5, 2.0, 'a', 1), 2));
    assert_eq!((LOGGING, SHOWN.to_string()), (Logging::default(), "1".into()));
}

#[test]
fn bounds_give_an_opaque_type() {
    let shown = as_!(vec![1], Debug + Clone);
    assert_eq!(format!("{:?}", shown.clone()), "[1]");
    //~ shown.clone() ~> shown.len() ~ no method named `len`
    as_!(1, Debug + Clone);
    //~ 1, ~> std::sync::Mutex::new(1), ~ Clone
    assert_eq!(as_!(|n| n + 1, Fn(u8) -> u8)(1), 2);
    fn borrowed<'a, T>(items: &'a [T]) -> Option<&'a T> {
        as_!(items.iter(), Iterator<Item = &'a T>).next()
    }
    assert_eq!(borrowed(&[1]), Some(&1));
}

#[test]
fn a_target_that_names_no_one_type_is_refused() {
    trait Marked {}
    impl Marked for u8 {}
    as_!(1u8, impl Marked);
    //~ impl Marked ~> u8 | u16 ~ names no one type
    //~ impl Marked ~> 1..=3 ~ names no one type
    //~ impl Marked ~> Send + !Sync ~ names no one type
    //~ impl Marked ~> Marked ~ write `impl`
    as_!({ level: "a" }, { level: String });
    //~ String ~> "a" | "b" ~ names no one type
}

#[test]
fn a_literal_becomes_a_struct() {
    let app = as_!({ port: 1u8, host: "a", logging: { level: "b" } satisfies Logging }, App);
    //~ 1u8 ~> 1u32 ~ `u32` does not convert into `u16` without a cast
    //~ 1u8 ~> 1i8 ~ write `as u16` after the value
    //~ port: ~> prot: ~ prot
    //~ host: "a", ~> ~ missing field `host`
    //~ "a" ~> 1u8 ~ String
    //~ "b" ~> 1u8 ~ String
    //~ satisfies Logging ~> ~ satisfies Logging
    let logging = Some(Logging { level: "b".into() });
    assert_eq!(app, App { port: 1, host: "a".into(), logging });
    assert_eq!(as_!({ port: 2, ..app }, App).host, "a");
    assert_eq!(as_!({ ..Default::default() }, App), App::default());

    struct Generic<T> {
        first: T,
        call: fn() -> u8,
    }
    let generic = as_!({ first: 'a', call: || 1 }, Generic<_>);
    assert_eq!((generic.first, (generic.call)()), ('a', 1));
}

#[test]
fn a_shape_keeps_only_its_keys() {
    let mut runs = Vec::new();
    let mut run = |name| runs.push(name);
    let kept = as_!({ a: run("a"), b: 2u8, c: run("c") }, { b: u32, c: (), d?: u8 });
    //~ b: 2u8, ~> ~ missing key `b`
    assert_eq!(
        (format!("{kept:?}"), runs),
        ("ObjectLiteral { b: 2, c: () }".into(), vec!["a", "c"])
    );

    let source = satisfies!({ id: "x", inner: { size: 1u8, name: String::new() } }, _);
    assert_eq!(as_!(&source, { inner: { size: u64 } }).inner.size, 1u64);
    assert_eq!(as_!(source, { id: String }).id, "x");
    //~ { id: String }).id, "x" ~> { name: String }).name, "x" ~ no field `name`
    assert_eq!(as_!({ host: "a" }, Partial<App>).host, String::from("a"));
}

#[test]
fn a_record_converts_its_values() {
    enum Side {
        Left,
        Right,
    }
    assert_eq!(as_!({ left: 1u8, right: 2u16 }, Record<Side, u64>)[Side::Right], 2u64);
    //~ , right: 2u16 ~> ~ Right
}

#[test]
fn lists_convert_element_by_element() {
    assert_eq!(as_!(["a", String::new()], [String; 2]), ["a", ""]);
    //~ ; 2] ~> ; 3] ~^ expected 3 elements
    assert_eq!(as_!([1u8; 2], [u32]), [1u32, 1]);
    let (bytes, pair) = ([1u8, 2], ("a", 1));
    assert_eq!(as_!(bytes, [u32]), [1u32, 2]);
    assert_eq!(as_!(pair, (String, impl Display)).0, String::from("a"));
    assert_eq!(as_!([{ level: "a" }], [Logging])[0].level, "a");
    assert_eq!(as_!([1, 2], Vec<u8>), vec![1, 2]);
}

#[test]
fn the_elements_of_an_array_share_one_opaque_type() {
    assert_eq!(as_!([1, 2], [Display]).map(|it| it.to_string()), ["1", "2"]);
    //~ [Display] ~> [Display; 3] ~ expected 3 elements
    assert_eq!(as_!([7; 2], [Display]).map(|it| it.to_string()), ["7", "7"]);
    let rows = as_!([{ id: 1, name: "a" }, { id: 2, name: "b" }], [{ id: Display, name: String }]);
    //~ name: String ~> name: bool ~ bool
    assert_eq!((rows[1].id.to_string(), rows[1].name.as_str()), ("2".to_owned(), "b"));
}

#[test]
fn a_box_is_not_boxed_again() {
    use std::error::Error;
    use std::fmt;
    type Failure = Box<dyn Error + Send + Sync>;
    struct Report {
        cause: Failure,
    }
    assert!(as_!(Box::new(fmt::Error), Box<dyn Error>).is::<fmt::Error>());
    assert!(as_!(Box::new(fmt::Error), Failure).is::<fmt::Error>());
    //~ fmt::Error), ~> 1u8), ~ Error
    assert!(as_!({ cause: Box::new(fmt::Error) }, Report).cause.is::<fmt::Error>());
    assert!(as_!(fmt::Error, Failure).is::<fmt::Error>());
    assert!(as_!(std::sync::Arc::new(fmt::Error), Failure).is::<std::sync::Arc<fmt::Error>>());
}

#[test]
fn an_element_that_lacks_a_bound_is_reported_once() {
    let written = as_!([1u8, 2], [impl Display]);
    //~ Display ~> std::error::Error ~ `u8: std::error::Error`
    let bytes = [1u8, 2];
    let existing = as_!(bytes, [impl Display; 2]);
    //~ Display ~> std::error::Error ~ `u8: std::error::Error`
    assert_eq!(written[1].to_string(), existing[1].to_string());
}

#[test]
fn a_name_inside_a_wrapper_converts_as_its_type() {
    satisfies::target! { type Count = u64; type Text = String; }
    let written: Option<u64> = as_!(Some(1u8), Option<Count!>);
    //~ 1u8 ~> "1" ~ does not parse
    //~ Count! ~> u64 is 1.. ~ names no one type
    let existing: Option<u64> = as_!(written, Option<Count!>);
    //~ Count! ~> u64 is 1.. ~ names no one type
    let texts: Vec<String> = as_!(vec!["a"], Vec<Text!>);
    assert_eq!((existing, texts), (Some(1), vec!["a".to_owned()]));
}

#[test]
fn only_a_type_that_the_call_names_may_lose_data() {
    const WIDE: u64 = as_!(7u8, _);
    //~ 7u8 ~> 7usize ~ `usize` does not convert into `u64` without a cast
    satisfies::target! { type Narrow = { port: u8 }; }
    assert_eq!(as_!({ port: WIDE + 256 }, Narrow!).port, 7);
}

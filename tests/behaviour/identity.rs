//! `satisfies!(value, ..)` behaves as `identity(value)`, whatever the value's syntax.

use satisfies::{as_, satisfies};
use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt::Debug;

struct Noisy<'a>(&'a RefCell<Vec<&'static str>>, &'static str);

impl Drop for Noisy<'_> {
    fn drop(&mut self) {
        self.0.borrow_mut().push(self.1);
    }
}

#[test]
fn commas_and_angles_inside_a_value_do_not_end_it() {
    let (a, b) = (1u8, 2u8);
    assert!(satisfies!(HashMap::<u8, u8>::new(), Default).is_empty());
    assert!(satisfies!(<HashMap<u8, u8>>::new(), Default).is_empty());
    assert!(satisfies!(a < b, Into<u8>));
    assert!(satisfies!(a as u16 <= 1 || a << b > 9, bool));
    assert!(satisfies!(a < <u8 as From<bool>>::from(true) + b, bool));
    assert_eq!(satisfies!(a | b, u8), 3);
    assert_eq!(satisfies!(|x: u8, y: u8| x | y, Copy)(a, b), 3);
    assert_eq!(satisfies!(move || -> Result<u8, ()> { Ok(a) }, Copy)(), Ok(1));
    assert_eq!(satisfies!(Ok(a) as Result<u8, ()>, Copy), Ok(1));
    assert_eq!(satisfies!(u8::from as fn(bool) -> u8, Copy)(true), 1);
    assert_eq!(satisfies!(None::<Result<u8, u8>>, Copy), None);
    assert_eq!(satisfies!(if let 1 | 2 = a { b } else { a }, u8), 2);
    assert_eq!(
        satisfies!(
            'outer: loop {
                if a < b {
                    break 'outer a;
                }
            },
            u8
        ),
        1
    );
    assert_eq!(satisfies!(const { 1 + 1 }, u8), 2);
    assert_eq!(satisfies!(a.., Clone).start, 1);
    assert_eq!(satisfies!(.., Clone), ..);
    assert!(!satisfies!(&raw const a, Copy).is_null());
    assert_eq!(satisfies!((a, b).1, u8), 2);
    assert_eq!(
        satisfies!(
            {
                let sum = a + b;
                sum * 2
            },
            u8
        ),
        6
    );
    assert_eq!(
        satisfies!(
            {
                std::hint::black_box(a);
                b
            },
            u8
        ),
        2
    );
    assert_eq!(satisfies!([a, b][0], u8), 1);
    assert_eq!(
        satisfies!(
            [
                #[cfg(any())]
                a,
                b
            ],
            [u8; 1]
        ),
        [2]
    );
    assert_eq!(satisfies!((), ()), ());
}

#[test]
fn the_surrounding_type_still_reaches_the_value() {
    fn one() -> u8 {
        1
    }
    type Call = fn() -> u8;
    const TABLE: &[(&str, Call)] = satisfies!(&[("one", one), ("two", || 2)], impl Sized);
    const PAIRS: [(&[u8], Call); 2] =
        satisfies!([(b"a", one), (b"bc", || 2)], [(&[u8], fn() -> u8); 2]);
    const NONE: Option<String> = None;
    static EMPTY: [Option<String>; 2] = satisfies!([NONE; 2], [Option<String>; 2]);
    const PROMOTED: Option<&u8> = Some(&satisfies!(1 + 1, u8));
    let mixed: Vec<Box<dyn Debug>> =
        satisfies!(vec![Box::new(1), Box::new("a")], Vec<Box<dyn Debug>>);
    let double: Box<dyn Fn(u8) -> u8> = satisfies!(Box::new(|n| n.pow(2)), Box<dyn Fn(u8) -> u8>);
    assert_eq!((TABLE[1].1(), PAIRS[1].0.len(), EMPTY.len()), (2, 2, 2));
    assert_eq!((PROMOTED, mixed.len(), double(3)), (Some(&2), 2, 9));
}

#[test]
fn temporaries_live_to_the_end_of_the_statement() {
    let log = RefCell::new(Vec::new());
    let note = |text| log.borrow_mut().push(text);
    note(satisfies!(&Noisy(&log, "type"), &Noisy<'_>).1);
    note(satisfies!(Noisy(&log, "bound").1, Debug + !Iterator));
    note(satisfies!({ key: &Noisy(&log, "object") }, _).key.1);
    assert_eq!(log.take(), ["type", "type", "bound", "bound", "object", "object"]);
    assert_eq!(satisfies!({ text: String::from("ab").as_str() }, { text: &str }).text.len(), 2);
    assert_eq!(as_!(String::from("ab").as_str(), &str).len(), 2);
}

#[test]
fn the_value_is_moved_and_dropped_once() {
    let log = RefCell::new(Vec::new());
    let noisy = Noisy(&log, "dropped");
    let _ = satisfies!(noisy, _);
    assert_eq!(log.take(), ["dropped"]);
    //~ log.take() ~> [noisy.1] ~ moved
}

#[test]
fn control_flow_belongs_to_the_caller() {
    fn first_even(texts: &[&str]) -> Result<u8, std::num::ParseIntError> {
        for text in texts {
            let number = satisfies!(text.parse()?, u8);
            return Ok(satisfies!(if number % 2 == 0 { number } else { continue }, u8 | bool));
        }
        Ok(0)
    }
    assert_eq!(first_even(&["1", "4"]), Ok(4));
    assert!(first_even(&["x"]).is_err());

    struct Pair {
        left: u8,
        right: u8,
    }
    let future =
        async { satisfies!({ left: async { 1 }.await, right: async { 2 }.await }, Pair).right };
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    let polled = std::pin::pin!(satisfies!(future, Send)).poll(&mut context);
    assert_eq!(polled, std::task::Poll::Ready(2));
}

#[test]
fn generated_names_capture_none_of_the_users() {
    #[derive(Debug, PartialEq)]
    struct ObjectLiteral;
    trait Satisfies {}
    impl Satisfies for u8 {}
    trait Greedy {
        fn fit(&self) {}
        fn search(&self) {}
        fn convert(&self) {}
        fn site(&self) {}
    }
    impl<T> Greedy for T {}
    fn satisfies() -> u8 {
        1
    }
    let (it, value) = (2u8, 3u8);
    assert_eq!(satisfies!(satisfies() + it + value, impl Satisfies | bool), 6);
    //~ satisfies() + it + value ~> 6i8 ~ `i8: Satisfies`
    assert_eq!(satisfies!({ inner: ObjectLiteral }, _).inner, ObjectLiteral);
    assert_eq!(as_!(it, u32), 2);
}

#[test]
fn arguments_of_other_macros_keep_their_grouping() {
    macro_rules! doubled {
        ($value:expr, $target:ty) => {
            satisfies!($value * 2, $target)
        };
    }
    macro_rules! checked {
        ($value:expr, $target:ty) => {
            satisfies!($value, $target)
        };
    }
    macro_rules! built {
        ($ty:ty, $bound:path) => {
            satisfies!(<$ty>::new(), impl $bound + Sized)
        };
    }
    macro_rules! configured {
        ($($key:ident = $value:expr => $pattern:pat),*) => {
            satisfies!({ $($key: $value,)* }, { $($key: u8 is $pattern),* })
        };
    }
    macro_rules! borrowed {
        ($value:expr, $lifetime:lifetime, $limit:literal) => {
            (satisfies!($value as &$lifetime str, $lifetime), satisfies!(-1, $limit..))
        };
    }
    trait Marked {}
    impl Marked for u8 {}
    macro_rules! marked {
        ($value:expr, $bare:ty) => {
            (satisfies!($value, Marked), satisfies!($value, $bare))
        };
    }
    assert_eq!(doubled!(1 + 1, u8), 4);
    //~ u8 ~> bool ~^ bool
    checked!(1, u8);
    //~ 1, u8 ~> "1", u8 ~ expected `u8`
    //~ 1, u8 ~> 1 + 1, Iterator ~ not an iterator
    assert_eq!(built!(Vec<u8>, Extend<u8>).len(), 0);
    assert_eq!(configured!(jobs = 2 + 2 => 1 | 4).jobs, 4);
    //~ 2 + 2 ~> 2 + 3 ~ is 5
    assert_eq!(borrowed!("a", 'static, -5), ("a", -1));
    assert_eq!(marked!(1u8, Marked), (1, 1));
}

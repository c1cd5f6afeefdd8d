//! `assert_satisfies!`

use satisfies::assert_satisfies;
use std::fmt::{Debug, Display};

#[test]
fn the_value_is_neither_moved_nor_run() {
    struct Holder {
        name: String,
    }
    fn consume(_: String) -> u8 {
        panic!("ran")
    }
    let holder = &Holder { name: "a".into() };
    let mut owned = String::new();
    assert_satisfies!(holder.name, Display);
    //~ Display ~> Copy ~ Copy
    assert_satisfies!({ name: holder.name, both: [owned, owned] }, { name: String, both: [String] });
    //~ name: String ~> name: u8 ~ expected `u8`
    let borrowed = &mut owned;
    assert_satisfies!(owned, == String);
    borrowed.push('b');
    let () = assert_satisfies!(consume(owned), u32);
    //~ u32 ~> i8 ~ expected `i8`
    assert_eq!(owned, "b");
}

#[test]
fn the_value_may_be_anything() {
    const _: () = assert_satisfies!(String::from("not const"), Send);
    //~ Send ~> Copy ~ Copy
    const _: () = assert_satisfies!(async { async { 1 }.await + 1 }, Future<Output = i32>);
    assert_satisfies!(|text| text.len(), Fn(&str) -> usize);
    //~ usize ~> u8 ~ expected `u8`
    fn fallible() -> Option<u8> {
        assert_satisfies!(None::<u8>?, u8);
        Some(1)
    }
    async fn awaits() {
        assert_satisfies!(async { 1u8 }.await, == u8);
        //~ == u8 ~> == u16 ~ exactly
    }
    assert_eq!(fallible(), Some(1));
    let local = 1;
    assert_satisfies!(local, 'static);
    //~ local ~> &local ~ does not live long enough
}

#[test]
fn constants_have_their_values_checked() {
    struct Limits {
        jobs: u8,
        names: Vec<String>,
    }
    const LIMITS: Limits = Limits { jobs: 4, names: Vec::new() };
    static SHARED: Limits = LIMITS;
    assert_satisfies!(LIMITS, { jobs: 1..=4 });
    //~ 1..=4 ~> 1..4 ~^ `LIMITS.jobs` is 4
    assert_satisfies!(SHARED, { jobs: u8 is 4 });
    //~ u8 is ~> u16 is ~ exactly
    assert_satisfies!(2 * 200, u16 is 400);
    //~ 400 ~> 401 ~ is 400
}

#[test]
fn types_are_checked_with_no_value() {
    assert_satisfies!(type Vec<u8>, Default + Send);
    //~ Default ~> Display ~ Display
    assert_satisfies!(type &str, String);
    //~ &str ~> &[u8] ~ expected `String`
    //~ &str ~> Vec<_> ~ leaves the type open
    //~ String ~> "a" | "b" ~ only a type
    trait Marked {}
    impl Marked for str {}
    assert_satisfies!(type str, Marked);
    //~ str ~> [u8] ~ Marked
    assert_satisfies!(type str, str);
    assert_satisfies!(type [u8], Debug + !Sized);
    assert_satisfies!(type dyn Debug + Send, Send);
    //~ + Send, ~> , ~ between threads
    assert_satisfies!(type [u8; 4], [Copy]);
    //~ Copy ~> Iterator ~ not an iterator
    assert_satisfies!(type std::ops::Range<u8>, { start: u8, end: Copy });
    //~ start ~> first ~ no field `first`
    assert_satisfies!(type for<'a> fn(&'a u8), == fn(&u8));
    //~ == fn(&u8) ~> == fn(&'static u8) ~ exactly
    struct Own;
    impl Own {
        fn check() {
            assert_satisfies!(type Self, Send);
            //~ Send ~> Copy ~ Copy
        }
    }
}

#[test]
fn for_means_for_every() {
    assert_satisfies!(type for<T: Clone> Vec<T>, Clone + Extend<T>);
    //~ T: Clone ~> T ~ Clone
    assert_satisfies!(type for<Item: ?Sized + Sync> &Item, Send + AsRef<Item> | Copy);
    assert_satisfies!(type for<'a, T> &'a [T], IntoIterator<Item = &'a T>);
    //~ = &'a T ~> = T ~ mismatch
    assert_satisfies!(type for<'a> &'a str, == &'a str);
    //~ for<'a> &'a ~> for<'a> &'static ~ lifetime
    //~ == &'a str ~> 'static ~ 'static
    assert_satisfies!(type for<const LENGTH: usize> [u8; LENGTH], Copy + Into<[u8; LENGTH]>);
    //~ Copy ~> Default ~ Default
    struct Flag<const ON: bool>;
    assert_satisfies!(type for<const ON: bool> Flag<ON>, Send);
}

#[test]
fn the_value_may_borrow_a_temporary_or_return() {
    use std::task::{Poll, ready};
    fn get(text: &str) -> &str {
        text
    }
    macro_rules! or_return {
        ($option:expr) => {
            match $option {
                Some(value) => value,
                None => return None,
            }
        };
    }
    assert_satisfies!(get(&format!("{}", 1)), Display);
    //~ Display ~> 'static ~ temporary
    assert_satisfies!(b"ab", &[u8] is b"ab");
    //~ is b"ab" ~> is b"a" ~ does not satisfy
    fn poll(poll: Poll<u8>) -> Poll<u8> {
        assert_satisfies!(ready!(poll), u8);
        //~ u8) ~> bool) ~ expected `bool`
        poll
    }
    fn first(bytes: &[u8]) -> Option<u8> {
        assert_satisfies!(or_return!(bytes.first()), == &u8);
        None
    }
}

#[test]
fn a_tuple_structs_name_is_not_its_type() {
    struct Client(std::rc::Rc<u8>);
    struct Unit;
    const HANDLER: fn(u8) -> u8 = u8::reverse_bits;
    assert_satisfies!(type Client, !Send);
    //~ type Client, !Send ~> Client, Send ~ write `type Client`
    assert_satisfies!(Client, Fn(std::rc::Rc<u8>) -> Client);
    assert_satisfies!(Unit, Send);
    assert_satisfies!(HANDLER, Send);
}

#[test]
fn no_form_checks_a_constructor() {
    struct Wide(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8);
    assert_satisfies!(type Wide, Send);
    //~ type Wide ~> Wide ~ write `type Wide`
    //~ type Wide ~> (Wide) ~ names a type here
    //~ type Wide ~> const Wide ~ write `type Wide`
    let Wide(a, b, c, d, e, f, g, h, i, j) = Wide(1, 0, 0, 0, 0, 0, 0, 0, 0, 1);
    assert_eq!(a + b + c + d + e + f + g + h + i + j, 2);
}

#[test]
#[allow(non_snake_case)]
fn parentheses_say_that_a_capitalized_name_is_a_variable() {
    let Client = 1u8;
    assert_satisfies!((Client), Copy);
    //~ Copy ~> Iterator ~ not an iterator
    assert_eq!(Client, 1);
}

#[test]
fn a_constant_assertion_in_a_method_sees_self() {
    struct Pool;
    impl Pool {
        const SIZE: u8 = 4;
        fn size() -> u8 {
            assert_satisfies!(const Self::SIZE, 1..=4);
            //~ const Self::SIZE ~> const Self::SIZE + 1 ~ is 5
            Self::SIZE
        }
    }
    assert_eq!(Pool::size(), 4);
}

#[test]
#[allow(non_snake_case)]
fn a_variable_with_a_capital_is_a_subject() {
    let Client = 1u8;
    assert_satisfies!(Client, Send);
    //~ Send ~> !Send ~ implements `Send`
    assert_eq!(Client, 1);
}

#[test]
fn after_type_a_lifetime_that_is_left_out_is_every_lifetime() {
    use std::str::Chars;
    satisfies::target! { type Lasting = 'static; }
    assert_satisfies!(type Chars<'static>, 'static);
    //~ <'static> ~> <'_> ~ '1
    assert_satisfies!(type Chars<'static>, std::any::Any);
    //~ <'static> ~> ~ '1
    assert_satisfies!(type Option<&'static str>, Lasting!);
    //~ 'static ~> ~ '1
    assert_satisfies!(type &'static str, &'static str);
    //~ &'static str, ~> &str, ~ '1
    assert_satisfies!(type for<T: 'static> (T, &'static u8), Send | 'static);
    //~ &'static ~> & ~ '1
    assert_satisfies!(type Vec<&str>, Extend<&str> & == Vec<&str>);

    #[satisfies::must_satisfy('static)]
    static mut NAME: &str = "";
}

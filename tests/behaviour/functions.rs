//! Functions as what is checked: `Fn` bounds, and the targets that say nothing of a function.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::fmt::Formatter;

#[test]
fn any_result_may_borrow() {
    fn tail(text: &str) -> &str {
        &text[1..]
    }
    async fn first(text: &str) -> &str {
        text
    }
    fn same<'a, 'b>(out: &'a mut Formatter<'b>) -> &'a mut Formatter<'b> {
        out
    }
    target! { type Parser = FnMut(&str) -> _ satisfies FnOnce(&str) -> _; }
    assert_satisfies!(tail, Fn(&str) -> _);
    //~ &str ~> &u8 ~ mismatch
    assert_satisfies!(first, AsyncFn(&str) -> _ + Fn(&str) -> _);
    //~ AsyncFn(&str) ~> AsyncFn(&u8) ~ mismatch
    assert_satisfies!(same, Fn(&mut Formatter<'_>) -> _);
    assert_satisfies!(type fn(&str) -> &str, Parser!);
    //~ fn(&str) -> &str ~> fn(&u8) -> &u8 ~ mismatch
    assert_eq!(satisfies!(str::trim, Parser! | u8)(" a "), "a");
    assert_eq!(satisfies!(|text| text.len(), Parser!)("ab"), 2);
    assert_eq!(satisfies!(Box::new(|text: &str| text.len()), Fn(&str) -> _)("ab"), 2);
}

#[test]
#[allow(clippy::unused_unit, reason = "in a negative, `-> ()` says more than no arrow")]
fn a_negative_is_about_the_arguments_unless_it_has_an_arrow() {
    target! { type NoText = !Fn(&str); }
    assert_satisfies!(u8::count_ones, !Fn(&str) -> _ & NoText!);
    //~ u8::count_ones, !Fn(&str) -> _ & ~> str::trim, ~ implements `Fn(&str)`
    assert_satisfies!(<[u8]>::first, !Fn(&str) -> _);
    //~ &str ~> &[u8] ~ implements `Fn(&[u8]) -> _`
    assert_satisfies!(<[u8]>::first, !FnOnce(&[u8]) -> Result<_, _>);
    //~ Result<_, _> ~> Option<_> ~ implements
    assert_satisfies!(u8::count_ones, !Fn(u8) -> ());
    //~  -> () ~> ~ implements `Fn(u8)`
    assert_satisfies!(|| 1u8, !AsyncFnOnce());
    //~ || 1u8 ~> async || 1u8 ~ implements `AsyncFnOnce()`

    #[must_satisfy(!Fn(&str))]
    fn post<T: Into<u8>>(_: T) {}
    //~ Into<u8> ~> Send ~ implements `Fn(&str)`
}

#[test]
fn the_attribute_refuses_what_every_function_meets() {
    target! { type Movable = Send + 'static; }
    #[must_satisfy(-> Send)]
    //~ -> Send ~> Send ~ for its future, write `-> Send`
    //~ -> Send ~> Movable! ~ write `-> Movable!`
    //~ -> Send ~> std::marker::Sync & Unpin | Fn(u8) ~ says the same of every function
    async fn serve() {}
    #[must_satisfy(-> Copy + !std::error::Error)]
    //~ -> Copy ~> Copy ~ for what it returns, write `-> Copy + !std::error::Error`
    fn make() -> u8 {
        1
    }
    #[must_satisfy(Send + Fn() -> _)]
    //~ Fn() ~> Fn(u8) ~^ argument
    async fn tick() {}
}

#[test]
fn an_assertion_refuses_a_function_that_is_not_called() {
    struct Client;
    impl Client {
        async fn get<T>(&self) -> Option<T> {
            None
        }
    }
    async fn poll(_: &str, _: u8) {}
    assert_satisfies!(Client::get::<u8>(&Client), Send);
    //~ (&Client) ~> ~ check a call, as in `Client::get::<u8>(..)`
    assert_satisfies!(const <u8 as Clone>::clone, Fn(&u8) -> u8);
    //~ Fn(&u8) -> u8 ~> !Default ~ is a function
    assert_satisfies!(poll("", 1), Send + Sync);
    //~ ("", 1) ~> ~ check a call, as in `poll(..)`
    let start = || async {};
    assert_satisfies!(start, Send + Fn() -> _);
    //~  + Fn() -> _ ~> ~ add an `Fn` bound

    let name = String::new();
    let job = move || drop(name);
    assert_satisfies!(job, Send + 'static);
    let _ = satisfies!(poll, Send);
}

#[test]
fn a_constructor_has_up_to_32_fields() {
    type B = u8;
    #[rustfmt::skip]
    struct Wide(B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B, B);
    assert_satisfies!(type Wide, Send & Sync);
    //~ type Wide ~> Wide ~ write `type Wide`
}

#[test]
fn a_signature_pins_a_borrow() {
    struct Pool(Vec<u8>);
    impl Pool {
        fn top(&self) -> Option<&u8> {
            //~ &u8 ~> &'static u8 ~^ mismatch
            None
        }
    }
    assert_satisfies!(Pool::top, Fn(&Pool) -> Option<&u8>);
}

#[test]
fn the_copy_does_not_speak_for_a_trait() {
    trait Chore {
        #[inline]
        //~ inline ~> must_satisfy(-> Send) ~ not permitted
        //~ inline ~> must_satisfy(-> size(..=8)) ~ not permitted
        //~ inline ~> must_satisfy(-> 'static) ~ check a call instead
        fn start() -> impl Sized {}

        #[must_satisfy(-> Send)]
        fn size() -> u8 {
            1
        }
    }
}

#[test]
fn a_lifetime_bound_holds_of_a_free_function_and_is_refused_in_an_impl() {
    target! { type Spawnable = Send + 'static; }
    #[must_satisfy(-> Spawnable! & std::any::Any)]
    async fn serve(_port: u16) {}
    //~ u16 ~> &u16 ~^ '1

    struct Shelf<T>(T);
    impl<T> Shelf<T> {
        #[must_satisfy(-> Send)]
        //~ Send ~> Spawnable! ~ check a call instead
        //~ Send ~> std::any::Any ~^ in_an_impl_check_a_call_instead
        async fn warm() {}

        #[must_satisfy(-> 'static)]
        fn len() -> usize {
            0
        }
    }
}

#[test]
fn the_copy_hides_no_name_and_repeats_no_expectation() {
    fn work() -> impl Sized {
        std::sync::Arc::new(1)
        //~ sync::Arc ~> rc::Rc ~^ cannot be sent
    }
    macro_rules! delegate {
        () => {
            work()
        };
    }
    struct Pool;
    impl Pool {
        #[must_satisfy(-> Send)]
        fn work() -> impl Sized + use<> {
            delegate!()
        }
    }

    #[must_satisfy(-> Send)]
    #[expect(non_snake_case)]
    async fn FetchAll() {}
}

#[test]
fn what_an_item_allows_covers_its_check() {
    #[deprecated]
    struct Old;
    struct Client;
    impl Client {
        #[deprecated]
        #[must_satisfy(-> size(..=64))]
        //~ ..=64 ~> 0 ~^ its size is
        async fn fetch(&self) {}

        #[allow(deprecated)]
        #[must_satisfy(-> size(..=64) & Send)]
        async fn send(&self, _: Old) {}
    }

    #[must_satisfy(!Copy)]
    #[expect(deprecated)]
    struct Holder<T: Into<Old>>(T);
}

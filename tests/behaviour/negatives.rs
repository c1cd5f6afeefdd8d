//! Negatives on generic items, which speak of every choice of the parameters.

use satisfies::{assert_satisfies, must_satisfy, target};
use std::fmt::{Debug, Display};
use std::marker::{PhantomData, PhantomPinned};

#[test]
fn a_derive_or_any_other_impl_is_seen() {
    #[must_satisfy(Send + !Debug + !Clone, "it would leak")]
    #[derive(Default)]
    //~ Default ~> Debug ~^ `Secret<T>` implements `Debug` for some choice of its parameters\nit would leak
    //~ Default ~> Clone ~^ implements `Clone`
    struct Secret<T: Send>(T);
    //~ : Send ~> ~ cannot be sent

    #[must_satisfy(!Copy)]
    #[derive(Clone)]
    //~ Clone ~> Clone, Copy ~^ implements `Copy`
    enum Ring<'a, T: ?Sized, U, const N: usize, const WIDE: bool>
    where
        U: Iterator,
    {
        Full(&'a T, [U; N]),
    }

    trait Shown {}
    #[must_satisfy(!Shown)]
    struct Block<const N: usize>;
    impl Shown for u8 {}
    //~ u8 ~> Block<4> ~^ implements `Shown`
}

#[test]
fn an_auto_trait_is_seen() {
    #[must_satisfy(!Send + !Unpin)]
    struct Guard<'a, T>(&'a mut T, PhantomData<*const ()>, PhantomPinned);
    //~ *const () ~> () ~ implements `Send`
    //~ PhantomPinned ~> T ~ implements `Unpin`
    #[must_satisfy(!Sync)]
    type Shared<T> = std::cell::Cell<T>;
    //~ cell::Cell ~> sync::Mutex ~ implements `Sync`
}

#[test]
fn so_is_a_negative_behind_a_name() {
    mod rules {
        use std::fmt::Debug as Leaks;
        satisfies::target! { pub type Quiet = !Leaks; }
    }
    #[must_satisfy(rules::Quiet! & { key: _ })]
    #[derive(Clone)]
    //~ Clone ~> Debug ~^ implements `Leaks`
    struct Secret<T> {
        key: T,
    }
}

#[test]
fn each_choice_fits_some_member_of_a_union() {
    target! { type NotBoth = !Debug | !Clone; }
    #[must_satisfy(NotBoth!)]
    #[must_satisfy(Debug + !Display | !Clone)]
    #[derive(Debug)]
    struct Shown<T>(T);
    #[must_satisfy(NotBoth!)]
    #[derive(Clone)]
    //~ Clone ~> Clone, Debug ~^ implements `Debug + Clone`
    struct Copied<T>(T);

    #[must_satisfy(Send | !Debug)]
    #[derive(Debug)]
    struct Sent<T: Send>(T);
    //~ : Send ~> ~ does not satisfy `Send | !Debug`

    trait Reads {}
    trait Writes {}
    #[must_satisfy(!Reads | !Writes)]
    struct File<Mode>(Mode);
    impl Reads for File<u8> {}
    impl Writes for File<u16> {}
    //~ u16 ~> u8 ~^ implements `Reads + Writes`
}

#[test]
fn the_bounds_may_mention_the_parameters() {
    #[must_satisfy(!From<T> + !AsRef<_> + !PartialEq<&T>)]
    //~ !From<T> ~> !Into<T> ~^ check a concrete type
    struct Token<T>(T);
    struct Other<T>(T);
    impl<T: Send> From<T> for Other<T> {
        //~ Other ~> Token ~^ implements `From<T>`
        fn from(value: T) -> Self {
            Self(value)
        }
    }

    #[must_satisfy(!PartialEq<Self>)]
    #[derive(Clone)]
    //~ Clone ~> PartialEq ~^ implements `PartialEq<Batch<T>>`
    struct Batch<T>(T);

    #[must_satisfy(!Debug)]
    #[derive(Default)]
    //~ Default ~> Debug ~^ implements `Debug`
    struct Listed<T>(T)
    where
        Vec<T>: Clone;

    #[must_satisfy(!Iterator<Item = u8>)]
    struct Feed<Item>(Item)
    where
        Self: Sized,
        for<'a> &'a Item: IntoIterator;
    impl Iterator for Feed<Vec<u8>> {
        type Item = u16;
        //~ u16 ~> u8 ~^ implements `Iterator<Item = u8>`
        fn next(&mut self) -> Option<Self::Item> {
            None
        }
    }
}

#[test]
fn for_and_fields_speak_of_every_choice_too() {
    #[derive(Clone)]
    struct Secret<T>(T);
    assert_satisfies!(type for<T> Secret<T>, !Debug);
    //~ !Debug ~> !Clone ~ `Secret<T>` implements `Clone` for some choice
    assert_satisfies!(type for<T> (u8, &[Secret<T>]), (_, [!Debug]));
    //~ !Debug ~> !Clone ~ `Secret<T>` implements `Clone` for some choice

    #[must_satisfy({ key: !Debug, spare: Option<!Display>, .. })]
    //~ !Debug ~> !Clone ~^ implements `Clone`
    //~ !Display ~> !Clone ~^ implements `Clone`
    struct Config<'a, T>
    where
        Vec<T>: Default,
    {
        key: Secret<T>,
        spare: Option<&'a Secret<T>>,
    }
    assert_satisfies!(type for<T> Config<'_, T>, { key: !Debug });
    //~ !Debug ~> !Clone ~ implements `Clone`
}

#[test]
fn a_choice_must_meet_the_bounds() {
    trait Shown {}
    struct Boxed<T>(T);
    impl Shown for Boxed<String> {}
    assert_satisfies!(type for<T: Copy> Boxed<T>, !Shown);
    //~ Copy ~> Clone ~ implements `Shown`
}

#[test]
fn what_a_generic_function_returns_lacks_the_trait_for_every_choice() {
    use std::{borrow::Borrow, rc::Rc, sync::Arc};

    #[must_satisfy(-> !Send + !AsMut<T>)]
    fn share<T>(value: T) -> Rc<T>
    //~ Rc<T> ~> Arc<T> ~ implements `Send`
    where
        String: From<T>,
    {
        value.into()
    }

    #[must_satisfy(-> !Send)]
    async fn hold(value: impl Sized) {
        let held = Rc::new(value);
        //~ Rc ~> Arc ~^ implements `Send`
        async {}.await;
        drop(held);
    }

    struct Cache<K>(K);
    impl<K> Cache<K> {
        #[must_satisfy(-> !Sync)]
        fn find<Q, const N: usize>(&self, key: Arc<Q>, _: [u8; N]) -> (Arc<Q>, Rc<u8>)
        //~ Rc<u8> ~> Arc<u8> ~ implements `Sync`
        where
            K: Borrow<Q>,
            Q: ?Sized,
        {
            (key, 1.into())
        }

        // `K` is out of sight, so this says what the `impl` may not do.
        #[must_satisfy(-> !Send)]
        fn key(&self) -> &K {
            &self.0
        }
    }
}

#[test]
fn a_generic_function_refuses_an_argument() {
    use std::rc::Rc;

    #[must_satisfy(!Fn(Rc<u8>))]
    fn post<T: Send>(_parcel: T) {}
    //~ Send ~> Sized ~ implements `Fn(Rc<u8>)`

    #[must_satisfy(!Fn(&[f32]) -> _)]
    fn rank(_scores: &[impl Ord]) {}
    //~ Ord ~> PartialOrd ~ implements `Fn(&[f32]) -> _`

    #[must_satisfy(!Fn() -> Rc<u8>)]
    fn make<T>() -> T
    where
        T: Default + Send,
        //~ + Send ~> ~^ implements `Fn() -> Rc<u8>`
    {
        T::default()
    }
}

#[test]
fn a_hundred_negatives_are_no_nesting() {
    trait Mark<const N: usize> {}
    macro_rules! lacks_each {
        ($($tens:literal)*) => {
            assert_satisfies!(type u8, Copy $(+ !Mark<{ 5 * $tens }> + !Mark<{ 5 * $tens + 1 }>
                + !Mark<{ 5 * $tens + 2 }> + !Mark<{ 5 * $tens + 3 }> + !Mark<{ 5 * $tens + 4 }>)*);
        };
    }
    lacks_each!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);
    impl Mark<100> for u8 {}
    //~ 100 ~> 99 ~^ `u8` implements `Mark
}

#[test]
fn a_closure_in_a_variable_is_not_said_to_have_an_auto_trait() {
    let pinned = PhantomPinned;
    assert_satisfies!(pinned, !Unpin);
    //~ !Unpin ~> !Send ~ `PhantomPinned` implements `Send`
    fn returned(pinned: PhantomPinned) -> impl Fn() -> PhantomPinned {
        move || pinned
    }
    let task = returned(pinned);
    //~ returned(pinned) ~> || 1 ~^ cannot show that
    assert_satisfies!(task, !Unpin);
}

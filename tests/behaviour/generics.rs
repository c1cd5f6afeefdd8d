//! Constants of generic `impl`s and of traits' `impl`s, and values that depend on a parameter.

use satisfies::{assert_satisfies, must_satisfy, satisfies};

#[test]
fn a_constant_that_depends_on_a_parameter_is_checked_where_it_is_used() {
    struct Ring<const N: usize>;
    impl<const N: usize> Ring<N> {
        const SLOTS: usize = N;
        #[must_satisfy(..256)]
        const LAST: usize = Self::SLOTS - 1;
    }
    const LAST: usize = Ring::<8>::LAST;
    //~ ..256 ~> ..7 ~^ `LAST` is 7

    struct Slot<T>(T);
    impl<T> Slot<T> {
        satisfies! { const BYTES: usize = size_of::<Self>() satisfies ..=64; }
        //~ 64 ~> 2 ~ `BYTES` is 4
    }
    const BYTES: usize = Slot::<u32>::BYTES;
    assert_eq!((LAST, BYTES, Slot(1).0), (7, 4, 1));
}

#[test]
fn a_constant_that_needs_no_parameter_is_checked_at_once() {
    struct Reader<'a>(&'a [u8]);
    impl Reader<'_> {
        const WORD: usize = 4;
        #[must_satisfy(..=64)]
        const HEADER: usize = Self::WORD * 3;
        //~ * 3 ~> * 30 ~ `HEADER` is 120
    }
    assert_eq!((Reader::HEADER, Reader(&[]).0.len()), (12, 0));
}

#[test]
fn a_constant_of_a_trait_is_checked_in_each_impl() {
    trait Device {
        const LANES: u8;
        const NAME: &'static str;
    }
    struct Card;
    impl Device for Card {
        #[must_satisfy(1..=16)]
        const LANES: u8 = 4 * 2;
        //~ * 2 ~> * 8 ~ `LANES` is 32
        satisfies! { const NAME: &'static str = "card" satisfies "card" | "disk"; }
        //~ = "card" ~> = "cart" ~ does not satisfy
    }
    assert_eq!((Card::LANES, Card::NAME), (8, "card"));
}

#[test]
fn a_block_may_name_any_parameter() {
    const fn mask<const WIDTH: u32>() -> u32 {
        assert_satisfies!(const { WIDTH }, 1..32);
        //~ 1..32 ~> 1..4 ~ is 4
        (1 << WIDTH) - 1
    }
    const LOW: u32 = mask::<4>();
    assert_eq!(LOW, 15);
}

#[test]
fn a_negative_is_not_taken_for_granted_where_a_parameter_may_be_unsized() {
    fn keep<T: ?Sized>(weak: std::rc::Weak<T>) -> usize {
        assert_satisfies!(weak, Clone);
        //~ Clone ~> !Into<std::rc::Weak<T>> ~ implements `Into
        weak.strong_count()
    }
    assert_eq!(keep(std::rc::Weak::<u8>::new()), 0);
}

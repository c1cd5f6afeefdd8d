//! What no check reads has no say in the verdict, and nor has the place or the spelling of a name.

use satisfies::{assert_satisfies, must_satisfy, satisfies};
use std::mem::offset_of;

const TRIES: u8 = 3;
const MOST: usize = 8;

struct Pin {
    line: u8,
}

const fn pin(line: u8) -> Pin {
    Pin { line }
}

struct Gain<Num> {
    top: Num,
}

impl<Num> Gain<Num> {
    const fn of(top: Num) -> Self {
        Self { top }
    }
}

#[test]
fn every_operand_of_a_join_is_checked_whatever_the_value_names() {
    #[repr(C)]
    struct Header(u32, u32, u64);
    #[allow(non_upper_case_globals)]
    const lanes: u8 = 4;
    assert_satisfies!(const offset_of!(Header, 2), ..64 & multiple_of(8));
    //~ Header, 2 ~> Header, 1 ~ multiple_of(8)
    assert_satisfies!(const lanes, 1.. & power_of_two());
    //~ const lanes ~> const lanes + 1 ~ is 5
    let width = satisfies!(size_of::<&str>(), 1..&multiple_of(2));
    //~ multiple_of(2) ~> multiple_of(3) ~ multiple_of(3)
    #[must_satisfy((1.. & ..9) is n if n > 1)]
    const LEVEL: u8 = if cfg!(any()) { 1 } else { 2 };
    //~ else { 2 } ~> else { 1 } ~^ `n > 1` is false
    assert_eq!((width, LEVEL), (2 * size_of::<usize>(), 2));
}

#[test]
fn a_check_inside_the_subject_of_an_assertion_is_made() {
    assert_satisfies!(const satisfies!(TRIES + 4, 5..), 1..);
    //~ TRIES + 4 ~> TRIES + 1 ~ is 4
    assert_satisfies!(pin(satisfies!(TRIES, ..4)).line, u8 is 1..);
    //~ ..4 ~> ..3 ~ is 3
    assert_satisfies!(const [satisfies!(TRIES, 3), 4], sorted());
    //~ TRIES, 3 ~> TRIES, 2 ~ is 3
}

#[test]
fn a_borrowed_list_is_read_beside_a_constant() {
    struct Board {
        tries: u8,
        pins: &'static [Pin],
        spare: Vec<u16>,
    }
    #[must_satisfy({ pins: &[{ line: ..16 }], spare: Vec<u16> })]
    //~ line: ..16 ~> lien: ..16 ~^ lien
    const BARE: Board = Board { tries: TRIES, pins: &[], spare: vec![] };
    satisfies! {
        const WIRED: Board = { tries: u8::MAX, pins: &[pin(1), pin(2)], spare: Vec::new() }
        //~ pin(2) ~> pin(1) ~ repeats
            satisfies { pins: &[{ line: ..16 }] & unique(|it| it.line), .. };
    }
    assert_satisfies!(
        const Board { tries: 1, pins: &[pin(1), pin(2)], spare: Vec::new() },
        //~ pin(2) ~> pin(20) ~ is 20
        { pins: &[{ line: ..16 }] }
    );
    assert_eq!((BARE.pins.len(), WIRED.pins.len()), (0, 2));
}

#[test]
fn a_copy_has_the_type_of_its_field() {
    struct Amp {
        gain: Gain<u64>,
        gap: u8,
    }
    #[must_satisfy({ gain: _ is g if g.top > 1000 })]
    const LOUD: Amp = Amp { gain: Gain::of(3 << 30), gap: TRIES };
    //~ 3 << 30 ~> 3 << 3 ~ is 24
    let next = || 1;
    let amp = satisfies!(Amp { gain: Gain::of(3 << 30), gap: next() }, { gain: { top: 1000.. } });
    //~ 3 << 30 ~> 3 << 3 ~ is 24
    let line: usize = satisfies!(64, _ is n if n % 8 == 0);
    //~ 64 ~> 60 ~ is false
    assert_eq!((LOUD.gain.top, amp.gain.top, line), (3 << 30, 3 << 30, 64));
}

#[test]
fn an_unread_field_names_a_long_parameter_in_a_const_block() {
    struct Link {
        width: usize,
        tries: u8,
    }
    struct Bus<Chip, const WIDTH: usize>(Chip);
    impl<Chip, const WIDTH: usize> Bus<Chip, WIDTH> {
        #[must_satisfy({ tries: 1.. })]
        const WIDE: Link = Link { width: const { WIDTH }, tries: TRIES };
        //~ const { WIDTH } ~> WIDTH ~ can't use generic parameters
        //~ tries: TRIES ~> tries: TRIES - 3 ~ is 0
        satisfies! {
            const SIZED: Link = { width: const { size_of::<&Chip>() }, tries: TRIES } satisfies { tries: 1.., .. };
            //~ tries: TRIES ~> tries: TRIES - 3 ~ is 0
        }
    }
    assert_eq!((Bus::<u8, 2>::WIDE.width, Bus::<u8, 2>::SIZED.tries), (2, 3));
}

#[test]
fn a_preset_of_a_generic_type_may_have_a_named_bound() {
    struct Queue<Item> {
        head: Option<Item>,
        room: usize,
    }
    impl<Item> Queue<Item> {
        #[must_satisfy({ room: ..=MOST })]
        const EMPTY: Self = Self { head: None, room: 4 };
        //~ room: 4 ~> room: MOST + 1 ~ is 9
    }
    assert_eq!(Queue::<u8>::EMPTY.room, 4);
}

#[test]
fn a_constant_of_a_generic_trait_is_checked_or_refused() {
    trait Carries<Payload> {
        const BYTES: usize;
    }
    impl<Payload> Carries<Payload> for Pin {
        #[must_satisfy(..=MOST)]
        const BYTES: usize = const { size_of::<Payload>() };
        //~ const { size_of::<Payload>() } ~> size_of::<Payload>() ~ generic parameters
    }
    assert_eq!(<Pin as Carries<u64>>::BYTES, 8);
}

#[test]
fn a_constant_is_read_although_it_is_packed_or_holds_an_atomic() {
    #[repr(C, packed)]
    struct Boot {
        jump: u8,
        sectors: u32,
    }
    struct Gauge(u8, std::sync::atomic::AtomicU8);
    const BOOT: Boot = Boot { jump: 1, sectors: 64 };
    #[allow(clippy::declare_interior_mutable_const)]
    const FRESH: Gauge = Gauge(2, std::sync::atomic::AtomicU8::new(0));
    assert_satisfies!(const BOOT.sectors, power_of_two());
    //~ power_of_two() ~> multiple_of(3) ~ is 64
    assert_satisfies!(const FRESH, _ is Gauge(1.., _));
    //~ 1.. ~> 3.. ~ does not satisfy
}

#[test]
fn a_bound_that_depends_on_its_own_constant_is_asserted_beside_the_impl() {
    struct Frame;
    impl Frame {
        const HEADER: usize = 8;
        const TOTAL: usize = Self::HEADER + 56;
    }
    assert_satisfies!(const Frame::HEADER, ..Frame::TOTAL);
    //~ ..Frame::TOTAL ~> Frame::TOTAL.. ~ is 8
}

#[test]
fn a_one_letter_bound_reads_a_plain_value_in_a_generic_impl() {
    const M: usize = 5;
    const SPARE: usize = 2;
    struct Sizes {
        seen: usize,
        other: usize,
    }
    struct Bus<const N: usize>;
    impl<const N: usize> Bus<N> {
        #[must_satisfy({ seen: ..=M })]
        const SIZES: Sizes = Sizes { seen: 4, other: SPARE };
        //~ seen: 4 ~> seen: 6 ~ does not satisfy
    }
    assert_eq!(Bus::<1>::SIZES.seen, 4);
}

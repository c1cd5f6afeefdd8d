//! A constant is read once, as it is, and a failure is still blamed on the value at fault.

use satisfies::{assert_satisfies, must_satisfy, satisfies};
use std::sync::Mutex;
use std::sync::atomic::AtomicU8;

const ONE: u16 = 1;

#[test]
#[rustfmt::skip]
fn rows_that_share_code_are_blamed_one_by_one() {
    struct Menu { id: u16, items: &'static [u16], icon: Option<u16> }
    #[must_satisfy(&[{ id: 1.., items: &[1..], icon: Option<..9> }])]
    const MENUS: &[Menu] = &[
        Menu { id: ONE, icon: None, items: &[
            ONE,
            //~ ONE, ~> ONE - 1, ~ `MENUS[0].items[0]` is 0
            2,
        ] },
        Menu { id: 2, icon: Some(ONE), items: &[] },
        //~ Some(ONE) ~> Some(ONE * 9) ~ `MENUS[1].icon.unwrap()` is 9
        Menu { id: ONE + 2, icon: None, items: &[
        //~ ONE + 2 ~> ONE - 1 ~ `MENUS[2].id` is 0
            3,
            ONE + 3,
            //~ ONE + 3 ~> ONE - 1 ~ `MENUS[2].items[1]` is 0
            ONE + 4,
            //~ ONE + 4 ~> ONE - 1 ~ `MENUS[2].items[2]` is 0
        ] },
    ];
    assert_eq!(MENUS[2].items, [3, 4, 5]);
}

#[test]
#[rustfmt::skip]
fn each_row_is_read_as_its_own_member() {
    satisfies! {
        const SIZES = [
            { kind: "small", size: ONE },
            //~ ONE ~> ONE * 10 ~ `SIZES[0].size` is 10
            { kind: "large", size: ONE * 10 },
            //~ ONE * 10 ~> ONE ~ `SIZES[1].size` is 1
        ] satisfies [{ kind: "small", size: u16 is ..10 } | { kind: "large", size: u16 is 10.. }];
    }
    assert_eq!(SIZES[1].size, 10);
}

#[test]
fn a_float_is_read_at_its_own_width() {
    struct Mix {
        ratio: f32,
    }
    #[must_satisfy({ ratio: _ is r if r < 1.0 })]
    const MIX: Mix = Mix { ratio: 0.5 };
    //~ 0.5 ~> 0.999999999 ~ does not satisfy
    let mix = satisfies!(Mix { ratio: 0.25 }, { ratio: _ is r if r < 1.0 });
    //~ 0.25 ~> 0.999999999 ~ does not satisfy
    assert_eq!(MIX.ratio + mix.ratio, 0.75);
}

#[test]
fn the_fields_of_a_packed_struct_are_not_borrowed() {
    #[repr(C, packed)]
    struct Header {
        tag: u8,
        len: u16,
        next: Option<u16>,
        sums: [u16; 1],
    }
    #[must_satisfy({ len: u16 is n if n > 0, next: Option<1..>, sums: [1..] })]
    const HEADER: Header = Header { tag: 0, len: ONE, next: Some(ONE), sums: [ONE] };
    //~ len: ONE ~> len: ONE - 1 ~ `HEADER.len` is 0
    //~ Some(ONE) ~> Some(ONE - 1) ~ `HEADER.next.unwrap()` is 0
    //~ [ONE] ~> [ONE - 1] ~ `HEADER.sums[0]` is 0
    const LAST: Header = Header { tag: 0, len: 1, next: None, sums: [0] };
    assert_satisfies!(const LAST, { len: 1.., next: Option<1..> });
    //~ len: 1.. ~> len: 2.. ~ `LAST.len` is 1
    assert_eq!({ HEADER.len }, 1);
}

#[test]
fn what_cannot_be_copied_or_dropped_is_read_in_place() {
    struct State {
        hits: AtomicU8,
        log: Option<Mutex<Vec<u8>>>,
        limit: u16,
    }
    const fn state(limit: u16) -> State {
        State { hits: AtomicU8::new(0), log: Some(Mutex::new(Vec::new())), limit }
    }
    #[must_satisfy({ log: _ is Some(_), limit: 1.. })]
    static SHARED: State = state(ONE);
    //~ state(ONE) ~> state(0) ~ `SHARED.limit` is 0
    #[must_satisfy(State is State { limit: 1.., .. })]
    #[allow(clippy::declare_interior_mutable_const)]
    const FRESH: State = state(2);
    //~ state(2) ~> state(0) ~ `FRESH` does not satisfy
    let fresh = FRESH;
    assert_eq!(SHARED.limit + fresh.limit, 3);
}

#[test]
fn a_static_that_is_not_copy_is_not_moved() {
    struct Pool {
        max: u8,
    }
    static POOL: Pool = Pool { max: 8 };
    assert_satisfies!(const POOL, Pool is Pool { max: 1.. });
    //~ 1.. ~> 9.. ~ `POOL` does not satisfy
}

#[test]
fn the_fields_of_a_variant_are_read() {
    enum Shape {
        Circle { radius: u16 },
        Dot,
    }
    #[must_satisfy({ radius: 1.. })]
    const WHEEL: Shape = Shape::Circle { radius: ONE };
    //~ ONE ~> ONE - 1 ~ `WHEEL.radius` is 0
    assert!(matches!(WHEEL, Shape::Circle { radius: 1 }));
}

#[test]
fn a_mutable_static_is_checked_as_it_starts() {
    satisfies! { static mut NEXT: u16 = ONE satisfies 1..; }
    //~ = ONE ~> = ONE - 1 ~ is 0
}

#[test]
fn a_field_of_a_constant_has_fields_of_its_own() {
    struct Server {
        port: u16,
        host: &'static str,
    }
    struct Site {
        server: Server,
    }
    const SITE: Site = Site { server: Server { port: 8080, host: "a" } };
    assert_satisfies!(const SITE.server, { host: len(1..), port: 1024.. });
    //~ 1024.. ~> ..1024 ~ `SITE.server.port` is 8080
}

//! Rules that compare the rows of a list, a table or a shape.

use satisfies::table::Key;
use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::time::Duration;

#[derive(Clone, Copy, Key)]
enum Kind {
    Read,
    Write,
    Erase,
}

struct Row {
    id: u8,
    name: &'static str,
    kind: Kind,
    alias: Option<char>,
}

const fn row(id: u8, name: &'static str, kind: Kind) -> Row {
    Row { id, name, kind, alias: None }
}

#[test]
fn a_duplicate_is_blamed_on_the_later_row() {
    #[must_satisfy(unique(|r| r.id) & unique(|r| r.alias) & unique(|r| (r.name, r.kind)))]
    const ROWS: &[Row] = &[
        row(1, "a", Kind::Read),
        Row { id: 2, name: "b", kind: Kind::Read, alias: Some('x') },
        row(3, "a", Kind::Write),
        //~ 3 ~> 2 ~ `ROWS[2].id` repeats the 2 of `ROWS[1].id`
        //~ Write ~> Read ~ the key of `ROWS[2]` repeats the ("a", `Kind::Read`) of `ROWS[0]`
        Row { id: 4, name: "c", kind: Kind::Read, alias: Some('y') },
        //~ 'y' ~> 'x' ~ `ROWS[3].alias` repeats the 'x' of `ROWS[1].alias`
    ];
    const MORE: [Row; 2] = [row(1, "a", Kind::Read), row(3, "a", Kind::Read)];
    assert_satisfies!(const MORE, unique(|r| r.id % 4));
    //~ % 4 ~> % 2 ~ the key of `MORE[1]` repeats the 1
    //~ |r| r.id % 4 ~> ~ `Row` cannot be the key of a row
    //~ |r| r.id % 4 ~> id ~ as in `unique(|row| row.id)`
    //~ r.id % 4 ~> r.ids ~ no field `ids`
    //~ MORE, ~> MORE[0].id, ~ this rule is for arrays, slices and tables
}

#[test]
fn keys_are_ordered_as_ord_has_them() {
    satisfies!(["B", "a", "a", "ab", "é"], sorted());
    //~ "ab" ~> "A" ~ `[3]` is "A", less than the "a" of `[2]`
    //~ sorted() ~> sorted() & unique() ~ `[2]` repeats the "a" of `[1]`
    satisfies!([Kind::Read, Kind::Erase], sorted());
    //~ Kind::Erase ~> Kind::Erase, Kind::Write ~ is `Kind::Write`, less than the `Kind::Erase`
    satisfies!([Duration::from_millis(999), Duration::from_secs(1)], sorted());
    //~ 999 ~> 1001 ~ less than
    satisfies!([-0.5, 0.0, 1e9], sorted() & unique());
    //~ 1e9 ~> f64::NAN ~ is NaN
    //~ -0.5 ~> -0.0 ~ repeats
    satisfies!([(1, 'b'), (2, 'a')], sorted(|&(number, letter)| (number, letter)));
    //~ (2, ~> (1, ~ less than
}

#[test]
fn the_rows_that_are_read_have_the_type_of_the_value() {
    let large = satisfies!([1, 5_000_000_000], [u64] & sorted());
    //~ [1, ~> [6_000_000_000, ~ less than
    let masks = satisfies!([1 << 0, 1 << 31], [u32] & sorted() & disjoint_bits());
    //~ u32 ~> i32 ~ is -2147483648
    let fields = satisfies!({ low: 1, high: !0 }, Record<_, u8> & sorted());
    //~ u8 ~> i8 ~ is -1
    let _: [f32; 2] = satisfies!([0.1, 0.100_001], unique());
    //~ 0.100_001 ~> 0.100_000_000_1 ~ equal as `f32`s
    assert_eq!((large[1], masks[1], fields.high), (5_000_000_000u64, 1u32 << 31, 255u8));
}

#[test]
fn a_key_is_its_index() {
    const ROWS: [Row; 2] = [row(0, "r", Kind::Read), row(1, "w", Kind::Write)];
    assert_satisfies!(const ROWS, indexed(|r| r.id) & indexed(|r| r.kind));
    //~ r.id ~> r.id + 1 ~ is 1, and not 0
    //~ r.id ~> r.name ~ an integer or an enum
    //~ r.id ~> (r.id, 1) ~ cannot be a tuple
    satisfies!([Kind::Read, Kind::Write], indexed());
    //~ Write ~> Erase ~ with the discriminant 2, and not 1
}

#[test]
fn ranges_and_bits_do_not_overlap() {
    satisfies!([(0x20, 0x10), (0, 0x20), (8, 0)], disjoint(|r| r.0..r.0 + r.1));
    //~ (0, 0x20) ~> (0, 0x21) ~ overlaps
    //~ r.0..r.0 ~> r.0..=r.0 ~ overlaps
    //~ r.0 + r.1 ~> r.1 ~ runs backwards
    //~ r.0..r.0 + r.1 ~> r.0 ~ a range of integers
    satisfies!([i8::MIN..=-1, 0..=i8::MAX], disjoint());
    //~ -1 ~> 0 ~ `[1]` is 0..=127, and overlaps the -128..=0 of `[0]`
    satisfies!([1u8, 0, 6, 0, 128], disjoint_bits());
    //~ 128 ~> 132 ~ `[4]` is 132, and shares bit 2 with the 6 of `[2]`
}

#[test]
fn every_member_has_a_row() {
    const ROWS: &[Row] =
        &[row(1, "r", Kind::Read), row(2, "w", Kind::Write), row(3, "e", Kind::Erase)];
    //~ Erase ~> Read ~^ `ROWS` has no row for `Kind::Erase`
    target! { type Names = "r" | "w"; }
    assert_satisfies!(const ROWS, covers(Kind, |r| r.kind) & covers(Names!, |r| r.name));
    //~ Names! ~> Names! | "x" ~ has no row for "x"
    //~ Names! ~> 1 | 2 ~ cannot be compared with 1
    //~ Names! ~> 1..3 ~ an enum or a union of literals
    //~ covers(Kind ~> covers(Row ~ Key
    //~ Kind, |r| r.kind ~> Row ~ Key
    //~ Kind, |r| ~> |r| ~ `covers` needs an enum
    //~ |r| r.kind ~> ~ cannot be compared
}

#[test]
fn the_values_of_a_table_or_a_shape_are_rows() {
    satisfies! {
        const CODES = { ok: 200, "not-found": 404 } satisfies Record<_, u16> & unique();
        //~ 404 ~> 200 ~ `CODES["not-found"]` repeats the 200 of `CODES.ok`
        const PINS = { led: 1, wake: Some(2), spare: None }
            //~ Some(2) ~> Some(1) ~ `PINS.wake` repeats the 1 of `PINS.led`
            //~ led: 1 ~> led: 9 ~^ `PINS.reset` repeats the 9 of `PINS.led`
            satisfies { led: u8, wake: Option<u8>, spare: Option<u8>, boot?: u8, reset: u8 = 9 } & unique();
    }
    assert_satisfies!(const CODES, sorted());
    //~ sorted() ~> sorted(|code| 500 - *code) ~ less than
    const ROW: Row = row(1, "a", Kind::Read);
    assert_satisfies!(const ROW, { id: _ } & unique());
    //~ id: _ ~> id: _, name: _ ~ mismatched types
    //~ id: _ ~> .. ~ lists no keys
}

#[test]
fn a_named_key_works_on_any_row_unless_it_names_more() {
    mod rules {
        const fn bucket(id: u8) -> u8 {
            id / 10
        }
        satisfies::target! {
            pub type Ids = unique(|r| r.id as u32);
            pub type Buckets = [(u8, char)] & unique(|r| bucket(r.0));
            //~ [(u8, char)] & ~> ~ needs the row's type
        }
    }
    satisfies!([{ id: 1u8 }, { id: 2u8 }], rules::Ids!);
    //~ 2u8 ~> 1u8 ~ repeats
    satisfies!([(1u8, 'a'), (11, 'b')], rules::Buckets!);
    //~ 11 ~> 9 ~ repeats
}

#[test]
fn an_empty_list_still_needs_a_key_that_can_be_read() {
    const NONE: &[Row] = &[];
    assert_satisfies!(const NONE, unique(|r| r.id) & sorted(|r| r.name));
    //~ |r| r.name ~> ~ cannot be the key
    //~ sorted(|r| r.name) ~> not(sorted(|r| r.name)) ~ does not satisfy
    //~ sorted(|r| r.name) ~> covers(Kind, |r| r.kind) ~ has no row for
}

#[test]
fn the_key_may_be_in_a_packed_struct_or_a_union_of_targets() {
    #[repr(C, packed)]
    struct Packed {
        tag: u8,
        size: u32,
    }
    const ALL: [Packed; 2] = [Packed { tag: 1, size: 8 }, Packed { tag: 1, size: 9 }];
    //~ size: 9 ~> size: 8 ~^ `ALL[1].size` repeats the 8
    assert_satisfies!(const ALL, unique(|p| p.tag) | unique(|p| p.size));
}

#[test]
fn after_a_record_and_a_shape_the_rows_are_the_keys_of_both() {
    enum Stage {
        Test,
        Live,
    }
    satisfies!({ b: 1u8, a: 2, c: 3 }, Record<"a" | "b", u8> & { c: u8 } & sorted());
    //~ b: 1u8, a: 2 ~> a: 2u8, b: 1 ~ less than
    satisfies!({ test: 1u8, live: 2 }, { test: 1.., .. } & Record<Stage, u8> & unique());
    //~ live: 2 ~> live: 1 ~ repeats
    satisfies! { const PINS = { c: 1, a: 2, b: 3 } satisfies Record<_, u8>; }
    //~ a: 2 ~> a: 3 ~^ repeats
    assert_satisfies!(const PINS, Record<"a" | "b", u8> & { c: u8 } & unique());
    satisfies! { const STEPS = { c: 1, a: 2, b: 3 } satisfies Record<_, u8>; }
    //~ c: 1 ~> c: 4 ~^ less than
    assert_satisfies!(const STEPS, Record<"a" | "b", u8> & { c: u8 } & sorted());
}

#[test]
fn a_number_in_a_list_has_the_type_of_the_others() {
    assert_satisfies!(const [1u128, 1 + (1 << 64)], unique());
    //~ 1 + (1 << 64) ~> 1 << 0 ~ repeats
    let pairs = satisfies!([(1u64, 0.1), (1 << 40, 0.100_000_000_1)], sorted(|it| it.0));
    //~ it.0 ~> it.1 ~ equal as `f32`s
    assert_eq!(pairs[1].0, 1 << 40);
}

#[test]
fn not_needs_keys_of_the_right_kind_even_with_no_rows() {
    #[derive(satisfies::table::Key)]
    enum Side {
        Left,
    }
    const NAMES: [&str; 0] = [];
    const SIDES: [Side; 0] = [];
    assert_satisfies!(const NAMES, not(covers("a" | "b")));
    //~ "a" | "b" ~> 1 | 2 ~ for integers
    assert_satisfies!(const SIDES, not(covers(Side)));
    //~ SIDES ~> NAMES ~ mismatched
}

#[test]
fn an_empty_list_fits_the_list_in_a_union() {
    #[satisfies::must_satisfy(len(4) | &[1..] & sorted())]
    const STOPS: &[u8] = &[];
    //~ &[]; ~> &[2, 1]; ~ fits no member
    let none = satisfies!([], len(4) | [1u8..] & sorted());
    //~ ([], ~> ([2, 1], ~ fits no member
    assert_eq!(STOPS, none);
}

#[test]
fn a_key_is_read_to_its_end() {
    use std::cmp::Reverse;
    assert_satisfies!(const [(2u8, 0u8), (1, 1)], sorted(|r| { Reverse(r.0,) }));
    //~ r.0, ~> r.0, r.1 ~ `Reverse` holds one value
    //~ r.0, ~> r.1 ~ more than the 0
    assert_satisfies!(const [1u8, 2], sorted(|r| Some(*r)));
    //~ 2] ~> 0] ~ less than the 1
    assert_satisfies!(const [0u8; 8], len(size_of::<Option<&u8>>() | 8..));
    //~ ; 8 ~> ; 3 ~ its length is 3
}

#[test]
fn a_key_or_a_bound_may_be_in_a_packed_tuple_struct() {
    #[repr(C, packed)]
    struct Vector(u8, (u32, u32));
    const TOP: Vector = Vector(0, (1, 9));
    assert_satisfies!(const [TOP, Vector(0, (1, 8))], unique(|v| v.1.1));
    //~ v.1.1 ~> v.1.0 ~ repeats the 1
    assert_satisfies!(const 9u32, ..=TOP.1.1);
    //~ 9u32 ~> 10u32 ~ `TOP.1.1` is 9
    assert_eq!(TOP.0, 0);
}

#[test]
fn a_named_sum_of_no_rows_has_the_type_of_its_key() {
    const G: f32 = 2.0;
    satisfies::target! { type Light = [f32] & sum(..=1.0, |r| *r * G); }
    #[satisfies::must_satisfy(Light!)]
    const LOADS: &[f32] = &[];
    //~ &[]; ~> &[0.75]; ~ the sum is 1.5
    assert!(LOADS.is_empty());
}

#[test]
fn a_member_that_an_empty_list_cannot_fit_is_passed_over() {
    struct Peer {
        zone: u8,
    }
    #[satisfies::must_satisfy(covers(1, |p| p.zone) | &[{ zone: 2.. }] & unique(|p| p.zone))]
    //~ zone: ~> area: ~^ no field `area`
    const PEERS: &[Peer] = &[];
    assert!(PEERS.is_empty());
}

//! `type Narrow = .. satisfies Wide;`

use satisfies::target;
use std::fmt::{Debug, Display};

#[test]
fn values_narrow_values_and_types() {
    const LOW: u8 = 10;
    target! {
        type Digit = 0..=9;
        type Odd = 1 | 3 | 5..=5 satisfies Digit!;
        //~ 3 ~> 13 ~ `13` does not satisfy `0..=9`
        //~ 5..=5 ~> 5..=10 ~ `5..=10` does not satisfy
        //~ 5..=5 ~> 5.. ~ does not satisfy
        type Joined = 0..20 satisfies Digit! | LOW..=19;
        //~ LOW..=19 ~> 11..=19 ~ does not satisfy
        type Port = u16 is 1024.. satisfies 1..=65535;
        //~ 65535 ~> 65534 ~ does not satisfy
        //~ 1..=65535 ~> u32 is 1.. ~ does not satisfy
        type Byte = 0..256 satisfies u8;
        //~ 256 ~> 257 ~ does not satisfy `u8`
        //~ 0..256 ~> 0.. ~ cannot compare
        type Even = u8 is n if n % 2 == 0 satisfies u32;
        //~ u32 ~> Digit! ~ cannot compare
        //~ u32 ~> i8 ~ expected `i8`
        type Mode = "a" | "b" satisfies String;
        //~ "b" ~> 2 ~ does not satisfy `String`
        type Small = 1 satisfies Larger!;
        type Larger = Small! | 2;
    }
}

#[test]
fn types_and_bounds_narrow() {
    target! {
        type Number = u8 | u16 satisfies u32;
        //~ u16 ~> i16 ~ expected `u32`
        //~ u16 ~> _ ~ allows any value
        //~ | u16 satisfies u32 ~> satisfies 1..5 ~ only a type
        type Text = &'static str satisfies Display + 'static;
        //~ &'static str ~> &str ~ lifetime
        //~ &'static str ~> Box<_> ~ cannot compare
        type Value = Copy + Debug + !Sync satisfies Clone + !Sync;
        //~ Copy + ~> ~ Clone
        //~ Clone + !Sync ~> Clone + !Send ~ cannot compare
        type Reader = Fn(&str) -> usize satisfies FnOnce(&str) -> usize;
        type Again = Reader! satisfies Reader! | u8;
        //~ Reader! | u8 ~> Send ~ cannot compare
    }
}

#[test]
fn shapes_narrow() {
    struct Server {
        port: u32,
    }
    enum Side {
        Left,
        Right,
    }
    target! {
        type Wide = { port: u32, name?: String };
        type Narrow = { port: u16 is 1.., name: "a" | "b" } satisfies Wide!;
        //~ name: ~> nmae: ~ did you mean `name`?
        //~ port: ~> port?: ~ is optional here
        //~ port: u16 is 1.., ~> ~ missing key `port`
        //~ "b" } ~> "b", .. } ~ its `..` allows keys
        type Fields = { port: u8 } satisfies Server;
        //~ u8 ~> u64 ~ expected `u32`
        type Sides = { left: u8, right: u16 } satisfies Record<Side, u32>;
        //~ left: u8, ~> ~ Left
        type Table = Record<Side, u8> satisfies Partial<Record<Side, u32>>;
        //~ Side, u32 ~> Option<u8>, u32 ~ exactly
        //~ Side, u8 ~> _, u8 ~ cannot compare
        type Tagged = { kind: "b", size: u8 } satisfies { kind: "a", size: bool } | { kind: "b", size: u8 };
        //~ "b", size: u8 } s ~> "c", size: u8 } s ~ no member
    }
}

#[test]
fn lists_narrow() {
    target! {
        type Color = [0..=9; 3] satisfies [u8];
        //~ [u8] ~> [u8; 4] ~ size of 4
        //~ [u8] ~> [&str] ~ does not satisfy
        type Row = [Copy; 2] satisfies [Clone; _];
        //~ Copy; 2 ~> Copy ~ allows a slice or a vector
        type Pair = (u8, "a") satisfies (u32, &str);
        //~ (u8, "a") ~> (u8,) ~ lengths differ
        type Bytes = [u8; 2] satisfies Vec<u8>;
        //~ [u8; 2] ~> [u8] ~ cannot compare
    }
}

#[test]
fn a_narrower_target_promises_no_more_than_it_holds() {
    trait Plugin {}
    target! {
        type Any = impl Plugin satisfies impl Plugin;
        //~ impl Plugin satisfies impl Plugin ~> Plugin satisfies !Send ~ bare trait
        type Bytes = [u8; 3] satisfies [u8; 3];
        //~ satisfies [u8 ~> satisfies [u16 ~ mismatched
        type Jobs = u8 is 1..=5 satisfies u16 | "auto";
        //~ u16 ~> i8 ~ does not satisfy
    }
}

#[test]
fn a_shape_is_not_compared_with_a_guard() {
    target! { type Pool = { max: u8 } is pool if pool.max > 1 satisfies { max: u8 }; }
    //~ { max: u8 }; ~> { max: u8 } is pool if pool.max > 0; ~ what a guard lets through
    assert_eq!(satisfies::satisfies!({ max: 2 }, Pool!).max, 2);
}

#[test]
fn a_bare_trait_is_not_taken_for_its_dyn() {
    trait Plugin {}
    trait Named {}
    impl Named for dyn Plugin {}
    target! { type Loaded = type dyn Plugin satisfies impl Named; }
    //~ type dyn Plugin ~> Plugin ~ cannot compare a bare trait with bounds
    target! { type Text = str satisfies Send; }
    //~ Send ~> Copy ~ Copy
}

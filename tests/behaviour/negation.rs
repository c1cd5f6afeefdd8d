//! `not` of a target with parts, which tests that the target rejects a value.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};

struct Socket {
    port: u16,
    host: &'static str,
}

const LOW: Socket = Socket { port: 22, host: "a" };

target! { type Listener = { port: 1024.., host: len(1..) }; }

#[test]
fn one_value_check_must_fail() {
    assert_satisfies!(const LOW, not(Listener!));
    //~ LOW ~> Socket { port: 2222, ..LOW } ~ does not satisfy `not(Listener!)`
    #[must_satisfy([not(Socket & Listener!)])]
    static BAD: &[Socket] = &[LOW, Socket { port: 2222, host: "" }];
    //~ "" ~> "b" ~ `BAD[1]` does not satisfy
    satisfies!(["ann", "ann"], not([len(1..)] & unique()));
    //~ "ann"] ~> "bo"] ~ does not satisfy
    satisfies!((1, Some(2)), not((1, Some(3..))) & not(not((1, ..))));
    //~ 3.. ~> 2.. ~ does not satisfy `not((1, Some(2..)))`
    //~ (1, ..) ~> (2, ..) ~ does not satisfy `not(not((2, ..)))`
}

#[test]
fn keys_and_types_must_still_fit() {
    assert_satisfies!(const LOW, not({ port: 1024.., host: &str }));
    //~ port ~> prot ~ no field `prot`
    //~ &str ~> u8 ~ mismatched types
    //~ &str ~> 1.. ~ this check is for integers
    //~ 1024.. ~> u32 is 1024.. ~ expected exactly `u32`
    //~ 1024.. ~> u16 ~ needs a check of a value
    //~ const LOW ~> type Socket ~ here there is only a type
    satisfies!({ port: 22, tls: true }, not({ port: 1024.., tls: bool, name?: len(1..) }));
    //~ tls: true ~> tsl: true ~ unknown key `tsl`
    //~ 22 ~> 2222 ~ does not satisfy
}

#[test]
fn a_literal_has_its_defaults_and_its_records() {
    satisfies!({ min: 9 }, not({ min: u8, max: u8 = 4 } & |it| it.min <= it.max));
    //~ 9 ~> 4 ~ does not satisfy
    satisfies!([{ id: 1 }, { id: 2, pin: 40 }], not([{ id: 1.., pin?: ..30 }]));
    //~ 40 ~> 4 ~ does not satisfy
    satisfies!({ x: 1, y: 5 }, not(Record<_, ..3>) & not(Partial<Record<"x" | "y" | "z", 1>>));
    //~ ..3 ~> ..6 ~ does not satisfy
    //~ "z", 1 ~> "z", 1.. ~ does not satisfy
}

#[test]
fn a_literal_must_pick_a_member() {
    target! { type Figure = { kind: "disc", size: 1.. } | { kind: "dot", size: 0 }; }
    satisfies!({ kind: "disc", size: 0 }, not(Figure!));
    //~ "disc" ~> "dot" ~ does not satisfy
    //~ "disc" ~> "ring" ~ the keys and tags of no member
    //~ { kind: "disc", size: 0 } ~> LOW ~ cannot tell which member
}

#[test]
fn no_verdict_is_no_failure() {
    const GAINS: [f32; 2] = [2.0, 0.5];
    assert_satisfies!(const GAINS, not([0.0..=1.0]));
    //~ GAINS ~> [2.0, f32::NAN] ~ is NaN
    assert_satisfies!(const GAINS[0], not(|gain| gain <= 1.0));
    //~ GAINS[0] ~> f32::NAN ~ a side is NaN
    assert_satisfies!(const LOW, not({ port: |port| port + 1 > 99 }));
    //~ + 1 ~> - 99 ~ would overflow
    assert_satisfies!(const LOW.host, not(|host| host.len() > 1));
    //~ > 1 ~> > 0 ~ does not satisfy
}

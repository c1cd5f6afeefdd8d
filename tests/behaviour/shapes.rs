//! Inline shapes, against literals and against existing values.

use satisfies::satisfies;

#[test]
fn a_literal_has_the_shapes_keys() {
    let config = satisfies!({
        port: 80,
        //~ port: 80, ~> ~^ missing key `port`
        //~ port ~> post ~ did you mean `port`?
        //~ port ~> address ~ the missing key is `port`
        limits: { inner: { retries: 3 } },
        //~ 3 ~> "3" ~ expected `u8`
        //~ retries: 3 ~> retries: 3, delay: 1 ~ the target has only `retries`
    }, { port: u16, name?: &str, limits: { inner: { retries: u8 } } });
    //~ name? ~> port? ~ appears twice
    assert_eq!((config.port, config.limits.inner.retries), (80u16, 3u8));
    satisfies!({ name: "a" }, { name?: &str });
    //~ "a" ~> 1u8 ~ expected `&str`
}

#[test]
fn dots_allow_other_keys() {
    assert!(satisfies!({ port: 1, debug: true }, { port: u8, .. }).debug);
    //~ , .. ~> ~ unknown key `debug`
    //~ port: 1, ~> ~ missing key `port`
}

#[test]
fn partial_makes_every_key_optional() {
    satisfies!({ b: 1 }, Partial<{ a: u8, b: u8 }>);
    //~ b: 1 ~> c: 1 ~ unknown key `c`
    satisfies!({ b: {} }, Partial<{ a: u8 } | { b: {} }>);
    //~ { b: {} }> ~> { b: { c: u8 } }> ~ missing key `c`
}

#[test]
fn any_value_with_the_fields_fits() {
    #[repr(C, packed)]
    struct Header {
        tag: u8,
        length: u32,
    }
    struct Message<'a> {
        header: Header,
        text: &'a str,
        parts: Vec<(u8, String)>,
    }
    let local = String::new();
    let message = Message { header: Header { tag: 1, length: 2 }, text: &local, parts: Vec::new() };
    satisfies!(&message, { header: { length: u64 }, parts: [(u8, Clone)] });
    //~ u64 ~> u16 ~ expected `u16`, found `u32`
    //~ length ~> lenght ~ no field `lenght`
    //~ Clone ~> Copy ~ Copy
    //~ (u8, Clone) ~> (u8, Clone, _) ~ tuple
    satisfies!(&message, { text: &str });
    //~ &str ~> &'static str ~^ does not live long enough
    //~ { text: &str } ~> Record<_, &str> ~ needs the list of keys
    //~ { text: &str } ~> Partial<Message> ~ needs the list of keys
    assert_eq!(satisfies!(message, { text?: String }).header.tag, 1);
    //~ String ~> u8 ~ expected `u8`
    //~ text? ~> title? ~ MustHaveEveryOptionalKey
}

#[test]
fn the_parts_that_no_value_meets_are_still_checked() {
    use std::fmt::Display;
    use std::net::Ipv4Addr;
    use std::path::PathBuf;
    use std::time::Duration;
    const LIMIT: u8 = 9;
    satisfies!({}, { wait?: Duration, name?: Display, jobs?: 1..LIMIT, odd?: u8 is n if n < LIMIT });
    //~ Duration ~> Duraton ~ Duraton
    //~ Display ~> impl Dispaly ~ Dispaly
    //~ 1..LIMIT ~> 1..LIMTI ~ LIMTI
    //~ n < LIMIT ~> m < LIMIT ~ `m`
    satisfies!({ port: 1 }, { port: u8 } | { address: Ipv4Addr });
    //~ Ipv4Addr ~> Ip4 ~ Ip4
    satisfies!({}, Record<_, PathBuf>);
    //~ PathBuf ~> PathBuff ~ PathBuff
}

#[test]
fn a_wrong_literal_does_not_also_clash_with_another_of_its_type() {
    satisfies!({ host: "a", port: 80 }, { host: &str, port: u16 });
    //~ 80 ~> "80" ~ expected `u16`, found `&str`
    satisfies!({ low: 1u8, high: 2u16 }, { low: u8, high: u16 is 1.. });
    //~ 2u16 ~> 2u8 ~ expected `u16`, found `u8`
}

#[test]
fn no_part_of_a_target_goes_unresolved() {
    const LENGTH: usize = 2;
    satisfies!({}, { list?: Vec<Option<_>>, row?: [Copy; LENGTH], size?: std::ffi::c_int is 1.. });
    //~ Option ~> Optoin ~ Optoin
    //~ ; LENGTH ~> ; LENGHT ~ LENGHT
    //~ c_int ~> c_itn ~ c_itn
    satisfies!(0..1, { step?: _ } | Clone);
    //~ Clone ~> impl Clnoe ~ Clnoe
}

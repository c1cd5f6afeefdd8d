//! `..base` outside `as_!` to a struct.

use satisfies::{as_, satisfies, target};

struct App {
    port: u16,
    name: String,
}

#[test]
fn constants_extend_one_another() {
    target! { type Service = { port: u16 is 1024.., log: { level: "debug" | "warn", color: bool } }; }
    satisfies! {
        const DEV = { port: 3000, log: { level: "debug", color: true } } satisfies Service!;
        const LIVE = { log: { level: "warn", ..DEV.log }, ..DEV } satisfies Service!;
        //~ "warn" ~> "wran" ~ did you mean "warn"
        const CANARY = { port: 8443, ..LIVE } satisfies Service!;
        //~ port: ~> prot: ~ did you mean `port`
        //~ Service! ~> { port: _, log: { level: "debug" } } ~ `CANARY.log.level` is <4 hidden bytes>
    }
    const fn pick() -> LIVE {
        LIVE
    }
    satisfies! { const LAST = { port: 2000, ..LIVE } satisfies Service!; }
    //~ ..LIVE ~> ..pick() ~ needs the type of this base
    //~ ..LIVE ~> ..LIVE, log: 1 ~ must come last
    let all = [DEV, LIVE, CANARY].map(|it| (it.port, it.log.level));
    assert_eq!(all, [(3000, "debug"), (3000, "warn"), (8443, "warn")]);
}

#[test]
fn a_constant_base_may_own_memory() {
    const BASE: App = App { port: 1, name: String::new() };
    satisfies! { const NEXT = { port: 2, name: String::new(), ..BASE } satisfies App; }
    //~ satisfies App ~> satisfies _ ~ expected type, found constant `BASE`
    //~ name: String::new() ~> name: "a" ~ needs a conversion to `String`
    assert_eq!(NEXT.port, 2);
}

#[test]
fn a_base_is_taken_by_value() {
    let base = App { port: 1, name: "a".to_owned() };
    let next = satisfies!({ port: 2, ..base }, { port: 2.., name: String });
    //~ ..base ~> ..&base ~ a base is taken by value
    //~ ..base ~> ..&mut { base } ~ a base is taken by value
    //~ name: String ~> name: u8 ~ mismatched
    assert_eq!(as_!({ port: 3, ..next }, { port: u32 }).port, 3u32);
}

#[test]
fn a_nested_base_is_merged_only_if_it_is_the_same_value() {
    #[derive(Clone, Copy)]
    struct Log {
        level: u8,
        size: usize,
    }
    struct Server {
        log: Log,
    }
    const fn named(name: &str) -> Server {
        Server { log: Log { level: 0, size: name.len() } }
    }
    satisfies! {
        const A: Server = { log: { level: 1, ..named("a b").log }, ..named("ab") } satisfies { log: { size: 3, .. } };
        //~ "a b" ~> "a" ~ `A.log.size` is 1
    }
    let mut sizes = ["x", "xx"].into_iter();
    let mut next = || named(sizes.next().unwrap());
    let b = satisfies!({ log: { level: 1, ..next().log }, ..next() }, _);
    assert_eq!((A.log.size, b.log.size, sizes.next()), (3, 1, None));
}

#[test]
fn a_nested_base_must_own_its_fields() {
    struct Log {
        size: u8,
    }
    struct Outer<L> {
        log: L,
    }
    let outer = Outer { log: Box::new(Log { size: 1 }) };
    //~ Box::new(Log { size: 1 }) ~> &mut Log { size: 1 } ~^ a base is taken by value
    //~ Box::new(Log { size: 1 }) ~> std::panic::AssertUnwindSafe(Log { size: 1 }) ~^ is_no_field_of
    let changed = satisfies!({ log: { size: 7, ..outer.log }, ..outer }, _);
    assert_eq!(changed.log.size, 7);
}

#[test]
fn a_value_before_a_base_has_its_fields_type() {
    struct Job {
        list: Option<&'static [u8]>,
        run: fn(u8) -> u8,
    }
    let base = Job { list: None, run: |it| it };
    let job = satisfies!({ list: Some(&[1, 2]), run: |it| it.pow(2), ..base }, Job);
    //~ &[1, 2] ~> &[true] ~ mismatched types
    assert_eq!((job.list.unwrap().len(), (job.run)(3)), (2, 9));
}

#[test]
fn capitals_in_a_length_name_no_constants_type() {
    #[derive(Clone, Copy)]
    struct Log {
        level: u8,
        size: u8,
    }
    struct Row {
        log: Log,
    }
    const LOG: Log = Log { level: 1, size: 1 };
    const LEN: usize = 1;
    satisfies! { const ROWS: [Row; LEN] = [{ log: { size: 2, ..LOG } }] satisfies [{ log: { size: 1.., .. } }]; }
    //~ size: 2 ~> size: 0 ~ does not satisfy
    assert_eq!((ROWS[0].log.level, ROWS[0].log.size), (1, 2));
}

#[test]
fn two_bases_that_are_spelled_alike_may_be_two_variables() {
    #[derive(Clone, Copy)]
    struct Inner {
        left: u8,
        right: u8,
    }
    struct Outer {
        inner: Inner,
    }
    macro_rules! with_left {
        ($theirs:ident) => {{
            let base = Outer { inner: Inner { left: 0, right: 1 } };
            satisfies!({ inner: { left: 5, ..$theirs.inner }, ..base }, Outer)
        }};
    }
    let base = Outer { inner: Inner { left: 0, right: 9 } };
    assert_eq!(with_left!(base).inner.right, 9);
}

#[test]
#[allow(clippy::upper_case_acronyms)]
fn a_base_may_be_packed_or_of_a_type_in_capitals() {
    #[derive(Clone, Copy)]
    struct Clock {
        hertz: u32,
        divider: u8,
    }
    #[repr(C, packed)]
    struct UART {
        id: u8,
        clock: Clock,
    }
    const HERTZ: u32 = 5;
    const SLOW: Clock = Clock { hertz: 1, divider: 2 };
    satisfies! {
        const FIRST: UART = { id: 1, clock: { hertz: HERTZ, ..SLOW } } satisfies { clock: { hertz: 1.., .. }, .. };
        //~ hertz: HERTZ ~> hertz: HERTZ - 5 ~ is 0
        const SECOND: UART = { clock: { hertz: HERTZ + 1, ..FIRST.clock }, ..FIRST } satisfies UART;
        //~ HERTZ + 1 ~> SLOW.divider ~ mismatched
    }
    assert_eq!((FIRST.clock.hertz, SECOND.clock.hertz, SECOND.clock.divider), (5, 6, 2));
}

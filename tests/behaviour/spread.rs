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
        //~ Service! ~> { port: _, log: { level: "debug" } } ~ `CANARY.log.level` is "warn"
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

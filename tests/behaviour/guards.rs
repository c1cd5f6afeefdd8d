//! Guards on any target, bounds that are expressions, and `assert_satisfies!(const ..)`.

use satisfies::{assert_satisfies, satisfies, target};
use std::num::NonZeroU8;
use std::time::Duration;

struct Limits {
    least: u8,
    most: u8,
    name: String,
}

const LIMITS: Limits = Limits { least: 1, most: 2, name: String::new() };

target! {
    type Ordered = { least: u8, most: u8 } is p if p.least <= p.most;
    type Port = u16 is 1..;
    type High = Port! is 1024..;
}

#[test]
fn a_guard_sees_all_the_keys() {
    let rows = satisfies!([{ least: 1, most: 2 }, { least: 3, most: 3 }], [Ordered!]);
    //~ least: 3 ~> least: 4 ~ `{ least: 4, most: 3 }` does not satisfy
    assert_eq!(rows[1].most, 3u8);
    assert_satisfies!(LIMITS, Ordered!);
    assert_satisfies!(LIMITS, { name: String, most: u8 } is it if it.most > 0);
    //~ > 0 ~> == 0 ~ `LIMITS` does not satisfy
    satisfies! { const RANGE = { least: 1, most: 9, name: String::new() } satisfies Limits is it if it.least < it.most; }
    //~ most: 9 ~> most: 0 ~ does not satisfy
    assert_eq!(RANGE.most, 9);
}

#[test]
fn a_guard_follows_a_name_or_a_list() {
    target! { type Rising = [u8] is steps if steps[0] < steps[1]; }
    //~ [u8] ~> [1..] ~ needs every type
    assert_eq!(satisfies!(8080, High! is n if n % 2 == 0), 8080u16);
    //~ (8080, ~> (8081, ~ `8081` does not satisfy
    //~ (8080, ~> (80, ~ `80` does not satisfy
    assert_eq!(satisfies!([1, 5], Rising!), [1u8, 5]);
    //~ ([1, 5], ~> ([5, 1], ~ does not satisfy
}

#[test]
fn bounds_are_expressions() {
    const WAIT: Duration = Duration::from_secs(3);

    assert_satisfies!(const WAIT, ..=Duration::from_secs(5));
    //~ (5) ~> (2) ~ `WAIT` is 3 s
    //~ Duration::from_secs(5) ~> 5 ~ is a `Duration`, and cannot be compared with
    assert_satisfies!(const NonZeroU8::MIN, 1..=8);
    //~ 1..=8 ~> 2..=8 ~ is 1
    assert_satisfies!(const size_of::<[u8; 900]>(), size_of::<u8>()..=4 * 1024);
    //~ 4 * 1024 ~> 4 * 100 ~ is 900
    //~ 4 * 1024 ~> (1 << 4) ~ is 900
    //~ 4 * 1024 ~> 1 ^ 4 ~ takes parentheses
    //~ 4 * 1024 ~> !0 ~ depends on its type
    //~ size_of::<[u8; 900]>() ~> LIMITS ~ `Limits` cannot be compared
}

#[test]
fn a_guard_sees_a_borrowed_list_of_any_rows() {
    struct Job {
        name: String,
        tries: u8,
    }
    const fn rises(jobs: &[Job]) -> bool {
        jobs[0].tries < jobs[1].tries
    }
    satisfies! {
        const JOBS = &[{ name: String::new(), tries: 1 }, { name: String::new(), tries: 2 }]
            satisfies &[Job] is jobs if rises(jobs);
        //~ tries: 2 ~> tries: 1 ~ does not satisfy
        const QUEUE = { jobs: &[Job { name: String::new(), tries: 3 }] }
            satisfies { jobs: &[{ tries: 1.. }] } is queue if queue.jobs.len() == 1;
        //~ == 1 ~> == 2 ~^ does not satisfy
    }
    assert_eq!((JOBS[1].name.len(), QUEUE.jobs[0].tries), (0, 3));
}

#[test]
fn a_pattern_moves_nothing() {
    struct Tls {
        version: u8,
    }
    #[satisfies::must_satisfy(Tls is Tls { version: 1.. })]
    static LEAST: Tls = Tls { version: 1 };
    //~ version: 1 } ~> version: 0 } ~ does not satisfy
    #[satisfies::must_satisfy(Option<Tls> is Some(tls) if tls.version > 0)]
    const SECURE: Option<Tls> = Some(Tls { version: 2 });
    //~ version: 2 ~> version: 0 ~ does not satisfy
    assert_eq!((LEAST.version, SECURE.unwrap().version), (1, 2));
}

#[test]
fn a_guard_means_the_same_behind_a_name() {
    use std::time::Duration;
    const fn seconds(time: Duration) -> u64 {
        time.as_secs()
    }
    satisfies::target! {
        type Slow = { inner: { wait: Duration } } is p if { let inner = &p.inner; seconds(inner.wait) > 0 };
        type Pair = &["a" | "b"] is p if p.len() == 2;
    }
    let slow = satisfies!({ inner: { wait: Duration::from_secs(1) } }, Slow!);
    //~ (1) ~> (0) ~ does not satisfy
    let pair = satisfies!(&["a", "b"], Pair!);
    //~ "a", "b" ~> "a" ~ does not satisfy
    assert_eq!((slow.inner.wait.as_secs(), pair.len()), (1, 2));
}

#[test]
fn a_guard_is_plain_rust_whatever_its_sides_look_like() {
    struct Fifo {
        used: u8,
        room: u16,
    }
    #[satisfies::must_satisfy(_ is f if (f.used as u16) < f.room && const { 2 * 2 } + 1 > f.room)]
    const FIFO: Fifo = Fifo { used: 1, room: 2 };
    //~ room: 2 ~> room: 1 ~^ `(f.used as u16) < f.room` is false
    //~ room: 2 ~> room: 5 ~^ is 5
    satisfies!(FIFO.used, u8 is n if n < 2 || panic!("one at a time"));
    //~ n < 2 ~> n < 1 ~ one at a time
}

#[test]
#[forbid(arithmetic_overflow, unconditional_panic)]
fn a_guard_may_rule_out_a_division_by_zero() {
    const PARTS: u8 = 0;
    satisfies::target! { type Shared = u8 is n if PARTS == 0 && n > 0 || PARTS > 0 && n / PARTS > 1; }
    satisfies!(3, Shared!);
    //~ 3 ~> 0 ~ is false
    satisfies!(3, u8 is n if PARTS == 0 || n / PARTS > 1);
    //~ PARTS == 0 ~> PARTS == 1 ~ divide
}

#[test]
fn a_constant_in_a_pattern_takes_its_type_from_the_value() {
    #[derive(PartialEq)]
    struct Amount<Unit>(u8, std::marker::PhantomData<Unit>);
    impl<Unit> Amount<Unit> {
        const NIL: Self = Self(0, std::marker::PhantomData);
        const ONE: Self = Self(1, std::marker::PhantomData);
    }
    #[satisfies::must_satisfy(Amount<char> is Amount::NIL)]
    const OPENING: Amount<char> = Amount::NIL;
    //~ = Amount::NIL ~> = Amount::ONE ~ does not satisfy
    #[satisfies::must_satisfy([_ is it if it.0 > 0])]
    const PRICES: [Amount<String>; 1] = [Amount::ONE];
    //~ Amount::ONE ~> Amount::NIL ~ is false
    assert_eq!((OPENING.0, PRICES[0].0), (0, 1));
}

#[test]
fn a_bound_may_name_the_table_that_it_checks() {
    struct Row {
        next: usize,
    }
    #[satisfies::must_satisfy(&[{ next: ..COUNT }])]
    const RING: &[Row] = &[Row { next: 1 }, Row { next: 0 }];
    //~ next: 0 ~> next: 2 ~ is 2
    const COUNT: usize = RING.len();
    satisfies! { const LOOP: [Row; 1] = [{ next: 0 }] satisfies [{ next: ..LOOP.len() }]; }
    //~ next: 0 ~> next: 1 ~ is 1
    assert_eq!(RING[0].next + LOOP[0].next, 1);
}

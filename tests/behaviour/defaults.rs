//! Keys that a literal leaves out: defaults, and rows that differ.

use satisfies::{as_, assert_satisfies, satisfies, target};

#[test]
fn a_literal_gets_the_default() {
    const USUAL: u8 = 4;
    target! {
        type Route = {
            path: &str,
            cached: bool = false,
            jobs: u8 is 1..=8 = USUAL,
            //~ USUAL ~> USUAL * 3 ~ is 12
            tags: &[&str] = &[],
            limit: Option<u32 is 1..> = None,
            retry: { times: u8 = 3 } = {},
        };
    }
    satisfies! { const ROUTES = [{ path: "/" }, { path: "/a", tags: &["a"], jobs: 1 }] satisfies [Route!]; }
    let seen = ROUTES.map(|it| (it.cached, it.jobs, it.tags.len(), it.limit, it.retry.times));
    assert_eq!(seen, [(false, 4, 0, None, 3), (false, 1, 1, None, 3)]);
    assert_eq!(satisfies!({ path: "/" }, Route!).jobs, 4);
    satisfies!({ path: "/", jobs: 1 }, Route!);
    //~ jobs: 1 ~> job: 1 ~ did you mean `jobs`
    target! { type Pool = { jobs: u8 is 1..=8 = USUAL, on: bool = true }; }
    //~ u8 is 1..=8 ~> 1..=8 ~ this default needs a type
    //~ true ~> 0 ~ is an integer
    satisfies!({}, Pool!);
}

#[test]
fn a_default_is_a_constant_that_fits() {
    let local = 1u8;
    satisfies!({ a: local }, { a: 1..=8 | u8 = 2, b?: u8 });
    //~ b?: u8 ~> b?: u8 = 1 ~ remove the `?`
    satisfies!({ a: 1 }, { a: 1..=8 = 2 });
    //~ = 2 ~> = 9 ~ `9` does not satisfy
    assert_eq!(as_!({}, { a: u32 = u8::MAX }).a, 255);
    //~ u8::MAX ~> local ~ non-constant
}

#[test]
fn nothing_else_is_filled_in() {
    let empty = satisfies!({}, Partial<{ a: u8 = 1 }>);
    assert_eq!(size_of_val(&empty), 0);
    let full = satisfies!({}, { a: u8 = 1 });
    assert_satisfies!(full, { a: u8 = 1 });
    //~ full ~> empty ~ no field `a`
}

#[test]
fn a_key_that_some_rows_lack_is_an_option() {
    let rows = satisfies!([{ id: 1 }, { id: 2, tries: 3 }], [{ id: u8, tries?: u8 is 1..=5 }]);
    //~ tries: 3 ~> tries: 30 ~ `30` does not satisfy
    //~ tries: 3 ~> tires: 3 ~ did you mean `tries`
    assert_eq!(rows.map(|it| it.tries), [None, Some(3u8)]);
    satisfies! { const NESTED = [{ tls: { on: true } }, {}, { tls: { key: 'a' } }] satisfies _; }
    assert_eq!(NESTED.map(|it| it.tls.and_then(|it| it.key)), [None, None, Some('a')]);
    let borrowed = satisfies!(&[{ a: 1 }, {}], &[{ a?: u8 }]);
    //~ a: 1 ~> a: "a" ~ mismatched
    assert_eq!(borrowed[0].a, Some(1u8));
}

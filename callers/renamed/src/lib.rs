//! A caller that knows the dependency by another name.

#![cfg(test)]

checks::target! {
    type Config = { port: u16 is 1.., tags: [&str | u8] };
}

checks::satisfies! {
    const CONFIG = { port: 80, #[cfg(test)] tags: ["a"] } satisfies Config!;
}

#[checks::must_satisfy(Config!, crate = checks)]
const COPY: CONFIG = CONFIG;

#[no_implicit_prelude]
mod without_prelude {
    #[::checks::must_satisfy(-> ::core::marker::Send, crate = ::checks)]
    pub fn port() -> u32 {
        ::checks::assert_satisfies!(super::COPY, { port: 1.. });
        let copy = ::checks::satisfies!({ port: super::COPY.port }, Record<_, u64>);
        ::checks::as_!(copy.port, u32)
    }
}

#[test]
fn every_entry_point_works() {
    assert_eq!(without_prelude::port(), 80);
}

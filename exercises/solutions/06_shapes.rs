// A shape, such as `{ name: len(1..) }`, has a target for each field that matters.

use satisfies::{assert_satisfies, target};

target! { type Valid = { port: 1024.., jobs: 1..=64 }; }

// The checks start here. Change nothing below this line.

pub struct Server {
    pub port: u16,
    pub jobs: u8,
    pub quiet: bool,
}

const DEV: Server = Server { port: 1024, jobs: 1, quiet: false };

assert_satisfies!(const DEV, Valid!);
assert_satisfies!(const Server { port: 65535, jobs: 64, quiet: true }, Valid!);

assert_satisfies!(const Server { port: 1023, ..DEV }, not(Valid!));
assert_satisfies!(const Server { jobs: 0, ..DEV }, not(Valid!));
assert_satisfies!(const Server { jobs: 65, ..DEV }, not(Valid!));

fn main() {}

//! Rust has no `undefined`. A value that may be missing is an `Option`, and the target goes inside it.
//!
//! Mend the target, so that it allows no admin port, or one of 1024 or more.

#[satisfies::must_satisfy(1024..)]
const ADMIN_PORT: Option<u16> = Some(9090);

fn main() {
    println!("{ADMIN_PORT:?}");
}

// A target can be a trait, and `!Debug` says that a type lacks it.
// With `for<T>`, it does for every `T`.

use satisfies::assert_satisfies;

// TODO: A secret must not be printable. A `Login` must be, with its user and no password.
#[derive(Debug)]
pub struct Secret<T>(pub T);

#[derive(Debug)]
pub struct Login {
    pub user: &'static str,
    pub password: Secret<&'static str>,
}

// The checks start here. Change nothing below this line.

assert_satisfies!(type for<T> Secret<T>, !std::fmt::Debug);

fn main() {
    let printed = format!("{:?}", Login { user: "ada", password: Secret("hunter2") });
    assert!(printed.contains("ada") && !printed.contains("hunter2"));
}

// A target can be a trait, and `!Debug` says that a type lacks it.
// With `for<T>`, it does for every `T`.

use satisfies::assert_satisfies;
use std::fmt;

pub struct Secret<T>(pub T);

pub struct Login {
    pub user: &'static str,
    pub password: Secret<&'static str>,
}

impl fmt::Debug for Login {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Login").field("user", &self.user).finish_non_exhaustive()
    }
}

// The checks start here. Change nothing below this line.

assert_satisfies!(type for<T> Secret<T>, !std::fmt::Debug);

fn main() {
    let printed = format!("{:?}", Login { user: "ada", password: Secret("hunter2") });
    assert!(printed.contains("ada") && !printed.contains("hunter2"));
}

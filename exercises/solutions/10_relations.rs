// `one_of(LIST, key)` looks a value up in another list, and `flat` makes one list of many.

use satisfies::{assert_satisfies, target};

target! { type Menu = [[one_of(PAGES, |page| page.0)]] & flat(unique()); }

// The checks start here. Change nothing below this line.

pub const PAGES: [(&str, u8); 4] = [("home", 1), ("feed", 2), ("help", 3), ("shop", 4)];

assert_satisfies!(const [["home", "feed"], ["help", "shop"]], Menu!);
assert_satisfies!(const [["shop"]], Menu!);

assert_satisfies!(const [["home"], ["blog"]], not(Menu!));
assert_satisfies!(const [["home", "feed"], ["help", "home"]], not(Menu!));

fn main() {}

// A rule on rows takes a key, which picks what to compare: `sorted(|row| row.name)`.

use satisfies::{assert_satisfies, target};

// TODO: Take routes that are sorted by their paths, and of which no two share an id.
target! { type Routes = _; }

// The checks start here. Change nothing below this line.

pub struct Route {
    pub path: &'static str,
    pub id: u8,
}

const HOME: Route = Route { path: "/", id: 7 };
const FEED: Route = Route { path: "/feed", id: 2 };
const HELP: Route = Route { path: "/help", id: 4 };

assert_satisfies!(const [HOME, FEED, HELP], Routes!);
assert_satisfies!(const [FEED, Route { id: 9, ..FEED }], Routes!);

assert_satisfies!(const [FEED, HOME], not(Routes!));
assert_satisfies!(const [HOME, FEED, Route { id: 7, ..HELP }], not(Routes!));

fn main() {}

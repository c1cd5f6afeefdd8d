use satisfies::must_satisfy;

struct Route {
    id: u8,
}

#[must_satisfy(unique(|route| route.id), "the log names a route by its id")]
const ROUTES: &[Route] = &[Route { id: 7 }, Route { id: 8 }, Route { id: 7 }];

fn main() {}

use satisfies::satisfies;

fn main() {
    satisfies!([{ path: "/" }, { path: "/a", alias: "/b" }], [{ path: &str, alias?: &str }]);
}

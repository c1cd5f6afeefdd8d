use satisfies::must_satisfy;

fn main() {
    #[must_satisfy(Send)]
    trait Service {}

    #[must_satisfy(-> Send)]
    struct Unit;

    #[must_satisfy(Send, crate = 5)]
    struct Renamed;

    #[must_satisfy(Send)]
    const _: u8 = 1;
}

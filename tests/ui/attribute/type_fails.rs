use satisfies::must_satisfy;

fn main() {
    #[must_satisfy(Sync)]
    struct Counter(std::cell::Cell<u8>);
}

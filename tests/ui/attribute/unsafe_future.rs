use satisfies::must_satisfy;

fn main() {
    #[must_satisfy(-> Send)]
    async unsafe fn read() {}
}

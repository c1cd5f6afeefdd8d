use satisfies::must_satisfy;

fn main() {
    struct Server;

    impl Clone for Server {
        #[must_satisfy(-> Send)]
        fn clone(&self) -> Self { Server }
    }
}

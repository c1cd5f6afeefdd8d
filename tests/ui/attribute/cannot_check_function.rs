use satisfies::must_satisfy;

fn main() {
    struct Server;

    impl Server {
        #[must_satisfy(Fn(&Server) -> _)]
        async fn serve(&self) {}
    }

    trait Service {
        #[must_satisfy(-> Send)]
        fn port(&self) -> u16;
    }

    #[must_satisfy(Send)]
    fn print(_: impl ToString) {}

    #[must_satisfy(-> Send)]
    fn stop() -> ! { panic!() }
}

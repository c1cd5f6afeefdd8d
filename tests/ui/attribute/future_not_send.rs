use satisfies::must_satisfy;

fn main() {
    #[must_satisfy(-> Send)]
    async fn serve() {
        let shared = std::rc::Rc::new(1);
        async {}.await;
        drop(shared);
    }
}

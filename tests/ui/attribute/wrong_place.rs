use satisfies::must_satisfy;

fn main() {
    #[must_satisfy(Send)]
    trait Service {}

    #[must_satisfy(-> Send)]
    struct Unit;

    #[must_satisfy(Send, crate = 5)]
    struct Renamed;

    unsafe extern "C" {
        #[must_satisfy(1..)]
        static ELSEWHERE: u8;
    }
}

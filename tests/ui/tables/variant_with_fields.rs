use satisfies::table::Key;

fn main() {
    #[derive(Key)]
    enum Status { Open, Held(u8) }
}

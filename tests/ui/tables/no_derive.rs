use satisfies::{satisfies, table::Table};

fn main() {
    enum Env { Dev }
    satisfies!({ dev: 1 }, Record<Env, u8>).keys();
}

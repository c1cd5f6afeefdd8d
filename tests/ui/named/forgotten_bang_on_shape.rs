use satisfies::{satisfies, target};

fn main() {
    target! { type Server = { port: u16 }; }
    satisfies!({ port: 1 }, Server);
}

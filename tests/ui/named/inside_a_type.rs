use satisfies::{satisfies, target};

fn main() {
    target! { type Port = u16 is 1..; }
    satisfies!(vec![1], Vec<Port!>);
    satisfies!(1, Send + Port!);
    let _: Port!() = ();
}

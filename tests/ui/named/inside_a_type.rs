use satisfies::{satisfies, target};

fn main() {
    target! { type Port = u16 is 1..; }
    satisfies!(Box::new(1), Box<Port!>);
    satisfies!(1, Send + Port!);
    let _: Port!() = ();
}

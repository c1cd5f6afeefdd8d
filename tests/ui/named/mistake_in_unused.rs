use satisfies::target;

fn main() {
    target! { type Timeouts = { read: Duraton }; }
}

use satisfies::target;

fn main() {
    target! {
        type List = { head: u8, tail?: Rest! };
        type Rest = [List!];
    }
}

use satisfies::target;

fn main() {
    target! {
        type Even = u8 is n if n % 2 == 0 satisfies 0..10;
        type Table = Record<_, u8> satisfies { id: u8 };
    }
}

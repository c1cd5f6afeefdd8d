use satisfies::{satisfies, target};

fn main() {
    satisfies! { const A = 1u8 satisfies u8 const B = 2u8 satisfies u8; }
    assert_eq!(A + 1, B);
    target! { type Low = 1..5 type High = 5..9; }
}

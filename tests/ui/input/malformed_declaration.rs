use satisfies::{satisfies, target};

fn main() {
    satisfies! { const A = 1u8 satisfies u8; let B = 1u8 satisfies u8; const C; }
    target! { struct A; type B; type C =; type Self = u8; }
}

use satisfies::satisfies;

fn main() {
    const fn base() -> std::ops::Range<u8> { 0..1 }
    satisfies! { const NEXT = { start: 1, ..base() } satisfies { start: u8, .. }; }
}

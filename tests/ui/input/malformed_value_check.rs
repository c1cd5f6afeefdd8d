use satisfies::satisfies;

fn main() {
    satisfies!(1, 5..1);
    satisfies!(1, 1..2.5);
    satisfies!(1, 1 ^ 1);
    satisfies!(b"GIF", b"GIF");
    satisfies!(1, u8 is 300);
    satisfies!(1, u8 is anything);
    satisfies!("b", "a".."z");
}

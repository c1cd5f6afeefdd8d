use satisfies::satisfies;

fn main() {
    satisfies!(u8::MAX, [u8]);
    satisfies!(vec![1u8], [u8; _]);
    satisfies!([1], { first: u8 });
    satisfies!([{ first: 1 }], Vec<u8>);
}

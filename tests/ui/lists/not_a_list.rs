use satisfies::satisfies;

fn main() {
    satisfies!(u8::MAX, [u8]);
    satisfies!([1], { first: u8 });
    satisfies!([{ first: 1 }], Vec<u8>);
}

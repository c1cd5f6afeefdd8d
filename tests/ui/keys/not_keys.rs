use satisfies::satisfies;

fn main() {
    satisfies!({ a: 1 }, Record<String, u8>);
    satisfies!({ a: 1 }, Record<"en-GB", u8>);
    satisfies!({ a: 1 }, Partial<u8>);
    satisfies!({ a: 1 }, u8);
}

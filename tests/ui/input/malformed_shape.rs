use satisfies::satisfies;

fn main() {
    satisfies!({ a: 1 }, { a u8 });
    satisfies!({ a: 1 }, { .., a: u8 });
    satisfies!({ a: 1 }, { #[cfg(unix)] a: u8 });
}

use satisfies::{satisfies, table::Table};

fn main() {
    let mixed = satisfies!({ a: 1u8, b: "b" }, Record<_, u8 | &str>);
    mixed.iter();
    satisfies!({ short: [1u8], long: [1u8, 2] }, Record<_, [u8]>).values();
}

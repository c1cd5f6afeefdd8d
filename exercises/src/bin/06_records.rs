//! A `Record` of an enum needs a key for every variant. The variant `InTransit` is the key `in_transit`.
//!
//! Give the table what it lacks.

use satisfies::satisfies;

enum Parcel {
    Packed,
    InTransit,
}

fn main() {
    let labels = satisfies!({ packed: "Packed" }, Record<Parcel, &str>);
    println!("{}, then {}", labels[Parcel::Packed], labels[Parcel::InTransit]);
}

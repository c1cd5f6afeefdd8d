//! It still checks: change `"On its way"` to `2`.

use satisfies::satisfies;

enum Parcel {
    Packed,
    InTransit,
}

fn main() {
    let labels = satisfies!({ packed: "Packed", in_transit: "On its way" }, Record<Parcel, &str>);
    println!("{}, then {}", labels[Parcel::Packed], labels[Parcel::InTransit]);
}

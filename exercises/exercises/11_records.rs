// `Record<Enum, V>` needs a key for each variant, and each value fits `V`.
// A literal that passes can be looked up by a variant.

use satisfies::{assert_satisfies, target};

// TODO: Take a label for each `Parcel`, and let no label be empty.
target! { type Labels = _; }

// The checks start here. Change nothing below this line.

pub enum Parcel {
    Packed,
    InTransit,
}

assert_satisfies!(const { packed: "Packed", in_transit: "" }, not(Labels!));

fn main() {
    let labels = satisfies::satisfies!({ packed: "P", in_transit: "On its way" }, Labels!);
    assert_eq!([labels[Parcel::Packed], labels[Parcel::InTransit]], ["P", "On its way"]);
}

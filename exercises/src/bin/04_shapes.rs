//! A shape is an object type. A `?` makes a key optional, and a fresh literal may have no other keys.
//!
//! Mend the literal.

use satisfies::satisfies;

fn main() {
    let order = satisfies!({ id: 7, gfit: true }, { id: u32, gift?: bool });
    println!("order {}", order.id);
}

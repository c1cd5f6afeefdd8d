//! It still checks: change `id: 7` to `id: "7"`.

use satisfies::satisfies;

fn main() {
    let order = satisfies!({ id: 7, gift: true }, { id: u32, gift?: bool });
    println!("order {}", order.id);
}

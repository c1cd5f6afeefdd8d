//! It still checks: change `&[3, 4]` to `&[3.0, 4.0]`.

use satisfies::satisfies;

fn main() {
    let corner = satisfies!(&[3, 4], &[u8]);
    let [x, y] = corner;
    println!("{}", satisfies!(x + y, u8));
}

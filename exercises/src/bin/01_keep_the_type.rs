//! An annotation forgets all but the type that it names, as in TypeScript. `satisfies!` forgets nothing.
//!
//! Replace the annotation with a check, so that `corner` is still known to have two elements.

use satisfies::satisfies;

fn main() {
    let corner: &[u8] = &[3, 4];
    let [x, y] = corner;
    println!("{}", satisfies!(x + y, u8));
}

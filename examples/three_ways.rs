//! An annotation, `satisfies!` and `as_!`, and the type that each leaves behind.

use satisfies::{as_, satisfies};
use std::any::type_name_of_val;

fn main() {
    let annotated: &[u8] = &[1, 2, 3];
    let checked = satisfies!(&[1, 2, 3], &[u8]);
    let converted = as_!(&[1, 2, 3], Vec<u8>);

    println!("annotation: {}", type_name_of_val(&annotated));
    println!("satisfies!: {}", type_name_of_val(&checked));
    println!("as_!:       {}", type_name_of_val(&converted));
}

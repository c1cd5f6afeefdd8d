//! `satisfies!` shows that a conversion exists, and does not apply it. `as_!` does.
//!
//! Make `name` a `String`, by changing the macro.

fn main() {
    let mut name = satisfies::satisfies!("Ada", String);
    name.push('!');
    println!("{name}");
}

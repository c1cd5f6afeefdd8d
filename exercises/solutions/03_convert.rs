//! It still checks: change `"Ada"` to `7`.

fn main() {
    let mut name = satisfies::as_!("Ada", String);
    name.push('!');
    println!("{name}");
}

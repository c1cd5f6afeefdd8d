//! It still checks: change `9090` to `90`.

#[satisfies::must_satisfy(Option<1024..>)]
const ADMIN_PORT: Option<u16> = Some(9090);

fn main() {
    println!("{ADMIN_PORT:?}");
}

use satisfies::satisfies;

fn main() {
    let enabled = true;
    satisfies!(enabled, &str | [u8; 3]);
    satisfies!(true, &str | [u8; 3]);
}

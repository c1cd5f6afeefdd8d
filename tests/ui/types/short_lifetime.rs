use satisfies::satisfies;

fn main() {
    let host = String::from("localhost");
    satisfies!(host.as_str(), &'static str);
}

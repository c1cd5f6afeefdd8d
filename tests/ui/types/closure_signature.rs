use satisfies::satisfies;

fn main() {
    satisfies!(|text| text.is_empty(), fn(&str) -> usize);
}

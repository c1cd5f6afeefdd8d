use satisfies::satisfies;

fn main() {
    satisfies!([1, 2], uniq());
    satisfies!([1, 2], [u8] & sorted);
    satisfies!([(1, 2)], unique(id));
    satisfies!("a", len());
    satisfies!(8, multiple_of(0));
}

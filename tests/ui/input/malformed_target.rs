use satisfies::satisfies;

fn main() {
    satisfies!(1, Vec<u8);
    satisfies!(1, Send +);
    satisfies!(1, u8 |);
    satisfies!(1, !'static);
    satisfies!(1, ?Sized);
    satisfies!([1], [u8, u8]);
    satisfies!({ a: 1 }, Record<_>);
}

use satisfies::satisfies;

fn main() {
    satisfies!(true, u16);
}

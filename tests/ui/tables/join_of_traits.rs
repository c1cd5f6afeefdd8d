use satisfies::satisfies;

fn main() {
    satisfies!(1u8, Copy & Send);
}

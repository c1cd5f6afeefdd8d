use satisfies::satisfies;

fn main() {
    satisfies!(5u8, == u32);
}

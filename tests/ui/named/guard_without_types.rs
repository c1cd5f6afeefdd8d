use satisfies::target;

fn main() {
    target! { type Pool = { min: 1.., max: u8 } is p if p.min <= p.max; }
}

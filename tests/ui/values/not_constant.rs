use satisfies::satisfies;

fn main() {
    let jobs = 3;
    satisfies!(jobs, 1..=64);
}

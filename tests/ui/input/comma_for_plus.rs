use satisfies::satisfies;

fn main() {
    let name = satisfies!("a", Send, Sync);
    name.len();
}

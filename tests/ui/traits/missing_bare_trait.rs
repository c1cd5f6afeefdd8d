use satisfies::satisfies;

fn main() {
    trait Validate {}
    struct Config;
    satisfies!(Config, Validate);
}

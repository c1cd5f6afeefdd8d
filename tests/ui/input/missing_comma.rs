use satisfies::satisfies;

fn main() {
    satisfies!(8080 satisfies u16);
}

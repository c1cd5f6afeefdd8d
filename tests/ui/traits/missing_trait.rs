use satisfies::satisfies;

fn main() {
    struct Secret;
    satisfies!(Secret, Clone);
}

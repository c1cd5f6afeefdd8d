use satisfies::must_satisfy;

fn main() {
    #[must_satisfy(Record<_, Copy>)]
    struct Row { id: u32, name: String }
}

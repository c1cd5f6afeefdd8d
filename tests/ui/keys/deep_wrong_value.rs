use satisfies::satisfies;

fn main() {
    satisfies!({
        logging: { files: [{ size: 1 }, { size: true }] },
    }, { logging: { files: [{ size: u64 }] } });
}

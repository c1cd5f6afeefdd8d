use satisfies::satisfies;

fn main() {
    satisfies!(&[{ port: 1 }], [{ port: u16 }]);
}

use satisfies::satisfies;

fn main() {
    satisfies! { const APP = { port: 8080u16 }; }
}

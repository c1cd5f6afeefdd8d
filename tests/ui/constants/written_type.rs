use satisfies::satisfies;

fn main() {
    struct App { port: u16 }
    satisfies! { const APP: App = { port: 8080u16 } satisfies App; }
}

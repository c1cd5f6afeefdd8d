use satisfies::satisfies;

fn main() {
    struct App { port: u16, host: String }
    satisfies! { const APP = { port: 8080, host: "a" } satisfies App; }
}

use satisfies::satisfies;

fn main() {
    satisfies!(Box::new({ port: 1 }), { port: u16 });
}

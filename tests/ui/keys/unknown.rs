use satisfies::satisfies;

fn main() {
    satisfies!({ port: 1, retrys: 3 }, { port: u16, retries?: u8 });
    satisfies!({ port: 1, debug: true }, { port: u16, retries?: u8 });
    satisfies!({ address: 1 }, { port: u16 });
    satisfies!({ port: 1 }, {});
}

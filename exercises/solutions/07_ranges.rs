//! It still checks: change `workers: 8` to `workers: 9`.

struct Server {
    port: u16,
    workers: u8,
}

#[satisfies::must_satisfy({ port: 1024.., workers: 1..=8 })]
const LIVE: Server = Server { port: 8080, workers: 8 };

fn main() {
    println!("{} workers on port {}", LIVE.workers, LIVE.port);
}

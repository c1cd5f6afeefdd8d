//! TypeScript's `number` cannot say "1024 or more". A range can. `1..8` leaves out its end, and `1..=8` has it.
//!
//! Eight workers are fine. Mend the range.

struct Server {
    port: u16,
    workers: u8,
}

#[satisfies::must_satisfy({ port: 1024.., workers: 1..8 })]
const LIVE: Server = Server { port: 8080, workers: 8 };

fn main() {
    println!("{} workers on port {}", LIVE.workers, LIVE.port);
}

//! A service's configuration, checked when it is compiled.
//!
//! Misspell a key, leave out an environment or set a port to 80, and see what the compiler says.

use satisfies::{satisfies, target};
use std::time::Duration;

#[derive(Clone, Copy, Debug)]
enum Environment {
    Development,
    Staging,
    Production,
}

target! {
    type Level = "debug" | "info" | "warn" | "error";
    type Route = { method: "GET" | "POST", path: &str, cached: bool };
    type Service = {
        name: &str,
        ports: Record<Environment, u16 is 1024..>,
        workers: usize & power_of_two(),
        logging: { level: Level!, file?: &str },
        timeouts: Record<_, Duration>,
        routes: [Route!],
    };
}

satisfies! {
    const SERVICE = {
        name: "orders",
        ports: { development: 3000, staging: 8080, production: 8443 },
        workers: 8,
        logging: { level: "info" },
        timeouts: { connect: Duration::from_millis(250), request: Duration::from_secs(5) },
        routes: [
            { method: "GET", path: "/orders", cached: true },
            { method: "POST", path: "/orders", cached: false },
        ],
    } satisfies Service!;
}

fn main() {
    println!("{}: {} workers, logging at {}", SERVICE.name, SERVICE.workers, SERVICE.logging.level);

    for environment in [Environment::Development, Environment::Staging, Environment::Production] {
        println!("  {environment:?} listens on port {}", SERVICE.ports[environment]);
    }
    for route in SERVICE.routes {
        let note = if route.cached { " (cached)" } else { "" };
        println!("  {} {}{note}", route.method, route.path);
    }
    // The target allows any keys here, and the constant still knows which ones it has.
    println!("  gives up after {:?}", SERVICE.timeouts.connect + SERVICE.timeouts.request);
}

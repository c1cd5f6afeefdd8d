use satisfies::satisfies;

fn main() {
    struct Logging { level: String }
    struct App { logging: Logging, others: Vec<Logging> }
    satisfies!({ logging: { level: "info" }, others: [{ level: "warn" }] }, App);
}

use satisfies::as_;

fn main() {
    as_!({ host: "a" }, { host: String, port: u16 });
}

use satisfies::as_;

fn main() {
    as_!({ port: 1, ..() }, { port: u16 });
}

use satisfies::must_satisfy;

fn main() {
    struct Server { port: u16, admin: Option<u16> }
    #[must_satisfy({ port: 1024.., admin: Option<1024..> })]
    const DEV: Server = Server { port: 8080, admin: Some(90) };
}

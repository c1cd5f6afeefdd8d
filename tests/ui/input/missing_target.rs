use satisfies::satisfies;

fn main() {
    let port = satisfies!(8080);
    let _: u16 = port;
}

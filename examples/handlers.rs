//! A map of handlers that take their signature from one named target.

use satisfies::{satisfies, target};

struct Request {
    user: &'static str,
}

target! {
    type Handler = Fn(&Request) -> String;
}

fn main() {
    let shop = String::from("the corner shop");
    let routes = satisfies!({
        home: |_| format!("Welcome to {shop}"),
        profile: |request| format!("Signed in as {}", request.user),
    }, Record<_, Handler!>);

    let request = Request { user: "ada" };
    println!("{}", (routes.home)(&request));
    println!("{}", (routes.profile)(&request));
}

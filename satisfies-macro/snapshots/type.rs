// satisfies: host, String

fn expression() {
    satisfies::__private::fitting::<
        String,
        _,
        _,
        _,
        _,
    >(host, |__fit| { (&&__fit).__found() })
}

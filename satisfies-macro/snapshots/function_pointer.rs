// satisfies: |text| text.len(), fn(&str) -> usize

fn expression() {
    satisfies::__private::fitting::<
        fn(&str) -> usize,
        _,
        _,
        _,
        _,
    >(
        ({
            const fn satisfies<__Value: ::core::ops::Fn(&str) -> usize>(
                __value: __Value,
            ) -> __Value {
                __value
            }
            satisfies
        })(|text| text.len()),
        |__fit| { (&&__fit).__found() },
    )
}

// satisfies: [(1, "a"), (2, name)], [(u8, &str); LENGTH]

fn expression() {
    ::core::convert::identity(
        satisfies::__private::with_length::<
            { LENGTH },
            _,
        >([
            (::core::convert::identity::<u8>(1), ::core::convert::identity::<&str>("a")),
            (
                ::core::convert::identity::<u8>(2),
                {
                    let __it = satisfies::__private::slot();
                    satisfies::__private::checked_in_place(
                        name,
                        __it,
                        if false {
                            let __fit = __it.fit::<&str, _, _>();
                            satisfies::__private::abandon(satisfies::__private::Site {
                                fit: __fit,
                                found: (&&__fit).__found(),
                            });
                        },
                    )
                },
            ),
        ]),
    )
}

// satisfies: BASE * 2, 1024..=49151

fn expression() {
    {
        const _: () = {
            let __constant = const { &(BASE * 2) };
            if !((satisfies::__private::read::<
                _,
                _,
                _,
            >(__constant, |__it| __it.kind().__kind())
                .constant()
                .is_within(
                    &[
                        satisfies::__private::Range {
                            start: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                negative: false,
                                magnitude: 1024u128,
                            }),
                            end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                negative: false,
                                magnitude: 49151u128,
                            }),
                            includes_end: true,
                        },
                    ],
                )))
            {
                let __shown = satisfies::__private::read::<
                    _,
                    _,
                    _,
                >(__constant, |__it| __it.kind().__kind())
                    .constant();
                {
                    use satisfies::__private::fail;
                    fail("BASE * 2", &[], __shown, "1024..=49151");
                }
            }
        };
        ::core::convert::identity(BASE * 2)
    }
}

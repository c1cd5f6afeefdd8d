// satisfies: BASE * 2, 1024..=49151

fn expression() {
    {
        const _: () = {
            let __constant = const { &(BASE * 2) };
            {
                let (__value, __ranges) = (
                    satisfies::__private::read::<
                        _,
                        _,
                        _,
                    >(__constant, |__it| __it.kind().__kind())
                        .compared(),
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
                );
                {
                    use satisfies::__private::require_within;
                    require_within(
                        "BASE * 2",
                        &[],
                        __value,
                        false,
                        __ranges,
                        "1024..=49151",
                    );
                }
            }
        };
        ::core::convert::identity(BASE * 2)
    }
}

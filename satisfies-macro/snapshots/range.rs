// satisfies: BASE * 2, 1024..=49151

fn expression() {
    {
        const _: () = {
            let __constant = const { &(BASE * 2) };
            {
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
                    if !__value.is_within(__ranges) {
                        let __why = satisfies::__private::outside(
                            "BASE * 2",
                            &[],
                            __value,
                            false,
                            __ranges,
                            "1024..=49151",
                        );
                        {
                            use satisfies::__private::{fail, fail_or_skip};
                            fail(__why);
                        }
                    }
                }
            }
        };
        ::core::convert::identity(BASE * 2)
    }
}

// initializer: const JOBS: u8 = Self::BASE + 1 satisfies 1..=64

fn expression() {
    {
        let _: [(); {
            {
                let __constant = const {
                    &({
                        let __value: u8 = Self::BASE + 1;
                        __value
                    })
                };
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
                                    magnitude: 1u128,
                                }),
                                end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                    negative: false,
                                    magnitude: 64u128,
                                }),
                                includes_end: true,
                            },
                        ],
                    );
                    {
                        use satisfies::__private::require_within;
                        require_within(
                            "Self::BASE + 1",
                            &[],
                            __value,
                            false,
                            __ranges,
                            "1..=64",
                        );
                    }
                }
            };
            0
        }];
        Self::BASE + 1
    }
}

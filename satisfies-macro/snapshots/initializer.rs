// initializer: const JOBS: u8 = Self::BASE + 1 satisfies 1..=64

fn expression() {
    {
        if false {
            const {
                let __room = &mut ::core::mem::MaybeUninit::uninit();
                let __constant = &*__room
                    .write(
                        (const {
                            {
                                let __value: u8 = Self::BASE + 1;
                                __value
                            }
                        }),
                    );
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
                        if !__value.is_within(__ranges) {
                            let __why = satisfies::__private::outside(
                                "JOBS",
                                &[],
                                __value,
                                false,
                                __ranges,
                                "1..=64",
                            );
                            {
                                use satisfies::__private::{fail, fail_or_skip};
                                fail(__why);
                            }
                        }
                    }
                }
            }
        }
        satisfies::__private::never_run(|| {
            let _ = async {
                if const {
                    {
                        let __room = &mut ::core::mem::MaybeUninit::uninit();
                        let __constant = &*__room
                            .write(
                                (const {
                                    {
                                        let __value: u8 = Self::BASE + 1;
                                        __value
                                    }
                                }),
                            );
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
                                if !__value.is_within(__ranges) {
                                    let __why = satisfies::__private::outside(
                                        "JOBS",
                                        &[],
                                        __value,
                                        false,
                                        __ranges,
                                        "1..=64",
                                    );
                                    {
                                        use satisfies::__private::{fail, fail_or_skip};
                                        fail(__why);
                                    }
                                }
                            }
                        }
                    };
                    true
                } {}
            };
        });
        Self::BASE + 1
    }
}

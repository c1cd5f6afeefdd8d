// initializer: const JOBS: u8 = Self::BASE + 1 satisfies 1..=64

fn expression() {
    {
        {
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room
                .write(const {
                    {
                        let __value: u8 = Self::BASE + 1;
                        __value
                    }
                });
            let __why = &mut satisfies::__private::Report::new(false, b"");
            {
                if false {
                    use satisfies::__private::Comparable;
                    satisfies::__private::require_of(__constant, Comparable::REQUIRED);
                }
                while !((match (
                    satisfies::__private::Reader(__constant, []).__split(),
                    const {
                        &satisfies::__private::Allowed::new([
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
                        ])
                    },
                ) {
                    (
                        (__number, true, _),
                        &satisfies::__private::Allowed {
                            limits: [(__least, __most),
                            ..,
                            ],
                            ..
                        },
                    ) if __least <= __number as ::core::primitive::i128
                        && __most >= __number as ::core::primitive::i128 => true,
                    ((__number, _, __rest), __allowed) => {
                        __why
                            .is_within(
                                satisfies::__private::join((
                                    __number as _,
                                    __number as _,
                                    __rest.__constant(),
                                )),
                                &__allowed.ranges,
                                &[],
                                true,
                            )
                    }
                })) {
                    if let ::core::option::Option::Some(__failure) = __why
                        .explain(
                            satisfies::__private::Named {
                                path: "JOBS",
                                indices: &[],
                                value: match satisfies::__private::Reader(__constant, [])
                                    .__split()
                                {
                                    (__number, _, __rest) => {
                                        satisfies::__private::join((
                                            __number as _,
                                            __number as _,
                                            __rest.__constant(),
                                        ))
                                    }
                                },
                            },
                            "1..=64",
                            "",
                        )
                    {
                        use satisfies::__private::{fail, fail_or_skip};
                        fail(__failure);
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
                            .write(const {
                                {
                                    let __value: u8 = Self::BASE + 1;
                                    __value
                                }
                            });
                        let __why = &mut satisfies::__private::Report::new(false, b"");
                        {
                            if false {
                                use satisfies::__private::Comparable;
                                satisfies::__private::require_of(
                                    __constant,
                                    Comparable::REQUIRED,
                                );
                            }
                            while !((match (
                                satisfies::__private::Reader(__constant, []).__split(),
                                const {
                                    &satisfies::__private::Allowed::new([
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
                                    ])
                                },
                            ) {
                                (
                                    (__number, true, _),
                                    &satisfies::__private::Allowed {
                                        limits: [(__least, __most),
                                        ..,
                                        ],
                                        ..
                                    },
                                ) if __least <= __number as ::core::primitive::i128
                                    && __most >= __number as ::core::primitive::i128 => true,
                                ((__number, _, __rest), __allowed) => {
                                    __why
                                        .is_within(
                                            satisfies::__private::join((
                                                __number as _,
                                                __number as _,
                                                __rest.__constant(),
                                            )),
                                            &__allowed.ranges,
                                            &[],
                                            true,
                                        )
                                }
                            })) {
                                if let ::core::option::Option::Some(__failure) = __why
                                    .explain(
                                        satisfies::__private::Named {
                                            path: "JOBS",
                                            indices: &[],
                                            value: match satisfies::__private::Reader(__constant, [])
                                                .__split()
                                            {
                                                (__number, _, __rest) => {
                                                    satisfies::__private::join((
                                                        __number as _,
                                                        __number as _,
                                                        __rest.__constant(),
                                                    ))
                                                }
                                            },
                                        },
                                        "1..=64",
                                        "",
                                    )
                                {
                                    use satisfies::__private::{fail, fail_or_skip};
                                    fail(__failure);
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

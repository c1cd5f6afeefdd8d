// assert_satisfies: const NAME, not("" | len(9..))

const _: () = {
    const _: () = {
        const __DROPS: ::core::primitive::bool = satisfies::__private::needs_drop(|| satisfies::__private::slot_of(
            &(NAME),
        ));
        let __brief = if satisfies::__private::Answer::<{ !__DROPS }>::GATE.is_open {
            {
                let __late = satisfies::__private::Gate::NEW;
                __late.pass();
                let _ = [&__late, &satisfies::__private::Answer::<{ !__DROPS }>::GATE];
            }
            ::core::option::Option::Some {
                0: &(NAME),
            }
        } else {
            ::core::option::Option::None
        };
        let __constant = satisfies::__private::either(
            __brief,
            const {
                if satisfies::__private::Answer::<__DROPS>::GATE.is_open {
                    {
                        let __late = satisfies::__private::Gate::NEW;
                        __late.pass();
                        let _ = [
                            &__late,
                            &satisfies::__private::Answer::<__DROPS>::GATE,
                        ];
                    }
                    ::core::option::Option::Some {
                        0: &(NAME),
                    }
                } else {
                    ::core::option::Option::None
                }
            },
        );
        let __why = &mut satisfies::__private::Report::new(false, b"\0\0");
        {
            while !(({
                let __constant = satisfies::__private::Reader(__constant, []).__behind();
                satisfies::__private::rules::not(
                    satisfies::__private::rules::before_not(__why),
                    ({
                        if false {
                            use satisfies::__private::IsText;
                            satisfies::__private::require_of(
                                __constant,
                                IsText::REQUIRED,
                            );
                        }
                        match (
                            satisfies::__private::Reader(__constant, []).__split(),
                            const {
                                &satisfies::__private::Allowed::new([
                                    satisfies::__private::Range::only(
                                        satisfies::__private::Constant::Text(""),
                                    ),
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
                        }
                    })
                        | ({
                            let __constant = satisfies::__private::Reader(__constant, [])
                                .__behind();
                            if false {
                                use satisfies::__private::HasLength;
                                satisfies::__private::require_of(
                                    __constant,
                                    HasLength::REQUIRED,
                                );
                            }
                            match satisfies::__private::rules::len(
                                __why,
                                satisfies::__private::Reader(__constant, []).__length(),
                            ) {
                                ::core::option::Option::Some(ref __constant) => {
                                    if false {
                                        use satisfies::__private::IsInteger;
                                        satisfies::__private::require_of(
                                            __constant,
                                            IsInteger::REQUIRED,
                                        );
                                    }
                                    match (
                                        satisfies::__private::Reader(__constant, []).__split(),
                                        const {
                                            &satisfies::__private::Allowed::new([
                                                satisfies::__private::Range {
                                                    start: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                                        negative: false,
                                                        magnitude: 9u128,
                                                    }),
                                                    end: ::core::option::Option::None,
                                                    includes_end: false,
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
                                    }
                                }
                                _ => false,
                            }
                        }),
                    __why,
                )
            })) {
                if let ::core::option::Option::Some(__failure) = __why
                    .explain(
                        satisfies::__private::Named {
                            path: "NAME",
                            indices: &[],
                            value: {
                                let __constant = satisfies::__private::Reader(
                                        __constant,
                                        [],
                                    )
                                    .__behind();
                                match satisfies::__private::Reader(__constant, []).__split()
                                {
                                    (__number, _, __rest) => {
                                        satisfies::__private::join((
                                            __number as _,
                                            __number as _,
                                            __rest.__constant(),
                                        ))
                                    }
                                }
                            },
                        },
                        "not(\"\" | len(9..))",
                        "",
                    )
                {
                    use satisfies::__private::{fail, fail_or_skip};
                    fail(__failure);
                }
            }
        }
    };
};

// assert_satisfies: const NAME, not("" | len(9..))

const _: () = {
    const _: () = {
        type __Drops = satisfies::__private::Answer<
            {
                satisfies::__private::needs_drop(|| satisfies::__private::slot_of(
                    &(NAME),
                ))
            },
        >;
        let __brief = {
            let __gate = __Drops::IF_FALSE;
            if __gate.is_open {
                {
                    let __late = satisfies::__private::Gate::NEW;
                    __late.pass();
                    let _ = [&__late, &__gate];
                }
                ::core::option::Option::Some {
                    0: &(NAME),
                }
            } else {
                ::core::option::Option::None
            }
        };
        let __constant = satisfies::__private::either(
            __brief,
            const {
                let __gate = __Drops::IF_TRUE;
                if __gate.is_open {
                    {
                        let __late = satisfies::__private::Gate::NEW;
                        __late.pass();
                        let _ = [&__late, &__gate];
                    }
                    ::core::option::Option::Some {
                        0: &(NAME),
                    }
                } else {
                    ::core::option::Option::None
                }
            },
        );
        let __why = &mut satisfies::__private::Report::new();
        while !((satisfies::__private::rules::not(
            satisfies::__private::rules::before_not(__why),
            ({
                let __constant = satisfies::__private::Reader(__constant, []).__behind();
                {
                    __why
                        .is_within(
                            (match satisfies::__private::Reader(__constant, [])
                                .__split({
                                    use satisfies::__private::IsText;
                                    IsText::REQUIRED
                                })
                            {
                                (__number, _, __rest) => {
                                    __rest.__constant(__number as _, __number as _)
                                }
                            }),
                            satisfies::__private::Allowed::Texts(&[""]),
                            true,
                        )
                }
            })
                | ({
                    let __constant = satisfies::__private::Reader(__constant, [])
                        .__behind();
                    match satisfies::__private::rules::len(
                        __why,
                        satisfies::__private::Reader(__constant, [])
                            .__length({
                                use satisfies::__private::HasLength;
                                HasLength::REQUIRED
                            }),
                    ) {
                        ::core::option::Option::Some(ref __constant) => {
                            __why
                                .is_within(
                                    (satisfies::__private::Constant::integer(
                                        *__constant as _,
                                        *__constant > 0,
                                    )),
                                    satisfies::__private::Allowed::Integers(
                                        &[(9, satisfies::__private::MOST)],
                                    ),
                                    true,
                                )
                        }
                        _ => false,
                    }
                }),
            __why,
        ))) {
            (__why)
                .fail(
                    {
                        let __constant = satisfies::__private::Reader(__constant, [])
                            .__behind();
                        match satisfies::__private::Reader(__constant, []).__split([]) {
                            (__number, _, __rest) => {
                                __rest.__constant(__number as _, __number as _)
                            }
                        }
                    },
                    "NAME",
                    "not(\"\" | len(9..))",
                    &[satisfies::__private::Note::Spelled(b"\0\0")],
                )
        }
    };
};

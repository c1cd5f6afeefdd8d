// assert_satisfies: type Request, offset(sector, 8)

const _: fn() = || {
    const _: () = {
        satisfies::__private::never_run(|| {
            let _ = |__it: satisfies::__private::Slot<Request>| {};
        });
        let __constant = &();
        let __why = &mut satisfies::__private::Report::new(false, b"");
        {
            while !((match satisfies::__private::rules::offset(
                __why,
                "the offset of `sector`",
                ::core::mem::offset_of!(Request, sector),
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
                                satisfies::__private::Range::only(satisfies::__private::Constant::Integer {
                                    negative: false,
                                    magnitude: 8u128,
                                }),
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
            })) {
                if let ::core::option::Option::Some(__failure) = __why
                    .explain(
                        satisfies::__private::Named {
                            path: "Request",
                            indices: &[],
                            value: satisfies::__private::Constant::Other,
                        },
                        "offset(sector, 8)",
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

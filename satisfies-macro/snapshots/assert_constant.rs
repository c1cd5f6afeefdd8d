// assert_satisfies: const size_of::<Header>(), ..=16

const _: () = {
    const _: () = {
        let __room = &mut ::core::mem::MaybeUninit::uninit();
        let __constant = &*__room.write(const { size_of::<Header>() });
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
                            start: ::core::option::Option::None,
                            end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                negative: false,
                                magnitude: 16u128,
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
                            path: "size_of::<Header>()",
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
                        "..=16",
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

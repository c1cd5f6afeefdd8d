// satisfies: TABLE, Partial<Record<"a" | 1, 1..>>

fn expression() {
    {
        enum __Record0 {}
        impl satisfies::__private::Allows<8186225505942432243u64> for __Record0 {}
        impl satisfies::__private::Allows<16569625464242099095u64> for __Record0 {}
        const _: () = {
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room.write(const { TABLE });
            let __why = &mut satisfies::__private::Report::new(false, b"\x01\0a");
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot_of(&raw const (*__constant));
                let __values = {
                    use satisfies::__private::HasNoOtherKeys as __Required;
                    __Required::<__Record0, _>::require(__it)
                };
            });
            {
                {
                    let (__table, __keys1) = satisfies::__private::Reader(__constant, [])
                        .__table();
                    let __values = __table.each_ref();
                    let mut __index0 = 0;
                    while __index0 < __values.len() {
                        let __constant = __values[__index0];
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
                            })) {
                                if let ::core::option::Option::Some(__failure) = __why
                                    .explain(
                                        satisfies::__private::Named {
                                            path: "TABLE\0",
                                            indices: &[
                                                satisfies::__private::Index::Key(__keys1[__index0]),
                                            ],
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
                                        "1..",
                                        "",
                                    )
                                {
                                    use satisfies::__private::{fail, fail_or_skip};
                                    fail(__failure);
                                }
                            }
                        }
                        __index0 += 1;
                    }
                }
            }
        };
        ::core::convert::identity(
            satisfies::__private::checked(
                TABLE,
                |__it| {
                    let __values = {
                        use satisfies::__private::HasNoOtherKeys as __Required;
                        __Required::<__Record0, _>::require(__it)
                    };
                    {
                        let __it = __values;
                    }
                },
            ),
        )
    }
}

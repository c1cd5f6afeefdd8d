// satisfies: TABLE, Partial<Record<"a" | 1, 1..>>

fn expression() {
    {
        enum __Record0 {}
        impl satisfies::__private::Allows<8186225505942432243u64> for __Record0 {}
        impl satisfies::__private::Allows<16569625464242099095u64> for __Record0 {}
        const _: () = {
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room.write(const { TABLE });
            let __why = &mut satisfies::__private::Report::new();
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot_of(&raw const (*__constant));
                let __values = {
                    use satisfies::__private::HasNoOtherKeys as __Required;
                    __Required::<__Record0, _>::require(__it)
                };
            });
            {
                let (__table, __keys1) = satisfies::__private::Reader(__constant, [])
                    .__table();
                let __values = __table.each_ref();
                let mut __index0 = 0;
                while __index0 < __values.len() {
                    let __constant = __values[__index0];
                    while !(({
                        match (
                            satisfies::__private::Reader(__constant, [])
                                .__split({
                                    use satisfies::__private::Comparable;
                                    Comparable::REQUIRED
                                }),
                            const {
                                &satisfies::__private::Allowed::Integers(
                                        &[(1, satisfies::__private::MOST)],
                                    )
                                    .with_limits()
                            },
                        ) {
                            (
                                (__number, true, _),
                                &(__least, __most, _),
                            ) if __least <= __number as ::core::primitive::i128
                                && __most >= __number as ::core::primitive::i128 => true,
                            ((__number, _, __rest), &(_, _, __allowed)) => {
                                __why
                                    .is_within(
                                        __rest.__constant(__number as _, __number as _),
                                        __allowed,
                                        true,
                                    )
                            }
                        }
                    })) {
                        (__why)
                            .fail(
                                match satisfies::__private::Reader(__constant, [])
                                    .__split([])
                                {
                                    (__number, _, __rest) => {
                                        __rest.__constant(__number as _, __number as _)
                                    }
                                },
                                "TABLE\0",
                                "1..",
                                &[
                                    satisfies::__private::Note::At(
                                        satisfies::__private::Index::Key(__keys1[__index0]),
                                    ),
                                    satisfies::__private::Note::Spelled(b"\x01\0a"),
                                ],
                            )
                    }
                    __index0 += 1;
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

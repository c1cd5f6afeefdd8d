// satisfies: Pin { mask: 1 << 4, pull: Some(2), ..BASE }, { mask: ..=16, pull: Option<1..>, id: u8 }

fn expression() {
    {
        const _: () = {
            let __field = satisfies::__private::slot();
            satisfies::__private::never_run(|| {
                {
                    let __late = satisfies::__private::Gate::NEW;
                    __late.pass();
                    let _ = [
                        &__late,
                        &satisfies::__private::Gate::<satisfies::__private::No>::NEW,
                    ];
                }
                let __it = satisfies::__private::slot_of(
                    &Pin {
                        mask: 1 << 4,
                        pull: Some(2),
                        ..BASE
                    },
                );
                let __it = satisfies::__private::slot_of(
                    &raw const (*__it.place()).mask,
                );
                let _ = [__field, __it];
            });
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room
                .write(satisfies::__private::Slot::fill(__field, const { 1 << 4 }));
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
                                path: "1 << 4",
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
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot_of(&raw const (*__constant));
                __it.choose().__settled();
            });
        };
        ::core::convert::identity(
            satisfies::__private::checked(
                Pin {
                    mask: 1 << 4,
                    pull: Some(2),
                    ..BASE
                },
                |__it| {
                    {
                        let __it = satisfies::__private::slot_of(
                            &raw const (*__it.place()).pull,
                        );
                        satisfies::__private::abandon::<
                            ::core::option::Option<_>,
                        >(__it.value());
                    }
                    {
                        let __it = satisfies::__private::slot_of(
                            &raw const (*__it.place()).id,
                        );
                        let __fit = __it.fit::<u8, _, _>();
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    }
                },
            ),
        )
    }
}

// assert_satisfies: const ROUTES, unique(|r| r.id)

const _: () = {
    const _: () = {
        const __DROPS: ::core::primitive::bool = satisfies::__private::needs_drop(|| satisfies::__private::slot_of(
            &(ROUTES),
        ));
        let __brief = if satisfies::__private::Answer::<{ !__DROPS }>::GATE.is_open {
            {
                let __late = satisfies::__private::Gate::NEW;
                __late.pass();
                let _ = [&__late, &satisfies::__private::Answer::<{ !__DROPS }>::GATE];
            }
            ::core::option::Option::Some {
                0: &(ROUTES),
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
                        0: &(ROUTES),
                    }
                } else {
                    ::core::option::Option::None
                }
            },
        );
        let __why = &mut satisfies::__private::Report::new(false, b"");
        {
            while !(({
                let __constant = satisfies::__private::Reader(__constant, []).__behind();
                if false {
                    use satisfies::__private::HasRows;
                    satisfies::__private::require_of(__constant, HasRows::REQUIRED);
                }
                {
                    let (__holder, __source) = satisfies::__private::Reader(
                            __constant,
                            [],
                        )
                        .__rows([]);
                    let __rows = __holder.each_ref();
                    let mut __room = satisfies::__private::rules::Room::EMPTY;
                    match __source.keys(__why, &mut __room, __rows.len()) {
                        ::core::option::Option::Some((__names, __keys)) => {
                            let mut __rest = __rows.split_at(0).1;
                            let mut __free = &mut *__keys;
                            while let (
                                [__element,
                                __others @ ..,
                                ],
                                [__key,
                                __later @ ..,
                                ],
                            ) = (__rest, __free) {
                                if let ::core::option::Option::Some(__row) = __source
                                    .row(__element)
                                {
                                    *__key = {
                                        let r = __row;
                                        let __constant = r;
                                        struct __OwnField0<T> {
                                            id: T,
                                        }
                                        let (__copy, __gate);
                                        __gate = if false {
                                            satisfies::__private::slot_of(&raw const (*__constant).id)
                                                .choose()
                                                .__if_key_is_copied()
                                        } else {
                                            satisfies::__private::Gate::NEW
                                        };
                                        let __holder = if __gate.is_open {
                                            {
                                                let __late = satisfies::__private::Gate::NEW;
                                                __late.pass();
                                                let _ = [&__late, &__gate];
                                            }
                                            __copy = __OwnField0 {
                                                id: (*__constant).id,
                                            };
                                            ::core::option::Option::Some(&__copy)
                                        } else {
                                            ::core::option::Option::None
                                        };
                                        let __constant = &(*__gate.__pick(__holder, __constant)).id;
                                        if false {
                                            let __constant = satisfies::__private::Reader(
                                                    __constant,
                                                    [],
                                                )
                                                .__behind();
                                        }
                                        match satisfies::__private::Reader(__constant, [])
                                            .__integer()
                                        {
                                            (
                                                __number,
                                                true,
                                            ) if __number as ::core::primitive::i128 >= 0 => {
                                                ::core::option::Option::Some([
                                                    satisfies::__private::Constant::Integer {
                                                        negative: false,
                                                        magnitude: __number as _,
                                                    },
                                                ])
                                            }
                                            _ => {
                                                let __constant = satisfies::__private::Reader(
                                                        __constant,
                                                        [],
                                                    )
                                                    .__behind();
                                                match satisfies::__private::Reader(__constant, [])
                                                    .__optional()
                                                {
                                                    ::core::option::Option::Some(__constant) => {
                                                        let __constant = satisfies::__private::Reader(
                                                                __constant,
                                                                [],
                                                            )
                                                            .__behind();
                                                        if false {
                                                            use satisfies::__private::IsKey;
                                                            satisfies::__private::require_of(
                                                                __constant,
                                                                IsKey::REQUIRED,
                                                            );
                                                        }
                                                        ::core::option::Option::Some([
                                                            match satisfies::__private::Reader(__constant, [])
                                                                .__split_or_bytes()
                                                            {
                                                                (__number, _, __rest) => {
                                                                    satisfies::__private::join((
                                                                        __number as _,
                                                                        __number as _,
                                                                        __rest.__constant(),
                                                                    ))
                                                                }
                                                            },
                                                        ])
                                                    }
                                                    ::core::option::Option::None => ::core::option::Option::None,
                                                }
                                            }
                                        }
                                    };
                                }
                                __rest = __others;
                                __free = __later;
                            }
                            let __keys = satisfies::__private::rules::Keys {
                                rows: __keys,
                                names: __names,
                                field: ::core::option::Option::Some(".id"),
                                reversed: [false],
                            };
                            satisfies::__private::rules::unique(__why, __keys)
                        }
                        ::core::option::Option::None => false,
                    }
                }
            })) {
                if let ::core::option::Option::Some(__failure) = __why
                    .explain_rows(
                        satisfies::__private::Named {
                            path: "ROUTES",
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
                        "unique(|r| r.id)",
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

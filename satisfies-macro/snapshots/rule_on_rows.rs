// assert_satisfies: const ROUTES, unique(|r| r.id)

const _: () = {
    const _: () = {
        type __Drops = satisfies::__private::Answer<
            {
                satisfies::__private::needs_drop(|| satisfies::__private::slot_of(
                    &(ROUTES),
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
                    0: &(ROUTES),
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
                        0: &(ROUTES),
                    }
                } else {
                    ::core::option::Option::None
                }
            },
        );
        let __why = &mut satisfies::__private::Report::new();
        while !(({
            let __constant = satisfies::__private::Reader(__constant, []).__behind();
            ({
                let (__holder, __source) = satisfies::__private::Reader(__constant, [])
                    .__rows(
                        {
                            use satisfies::__private::HasRows;
                            HasRows::REQUIRED
                        },
                        [],
                    );
                let __rows = __holder.each_ref();
                let mut __room = satisfies::__private::rules::Room::EMPTY;
                let mut __walk = __source.walk(&__rows, &mut __room);
                while let ::core::option::Option::Some(__row) = __walk.next() {
                    __walk.keys[__walk.place] = {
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
                        match satisfies::__private::Reader(__constant, [])
                            .__key({
                                use satisfies::__private::IsKey;
                                IsKey::REQUIRED
                            })
                        {
                            (
                                __number,
                                true,
                                _,
                            ) if __number as ::core::primitive::i128 >= 0 => {
                                ::core::option::Option::Some([
                                    satisfies::__private::Constant::Integer {
                                        negative: false,
                                        magnitude: __number as _,
                                    },
                                ])
                            }
                            (_, _, ::core::option::Option::Some(__constant)) => {
                                ::core::option::Option::Some([
                                    match satisfies::__private::Reader(__constant, [])
                                        .__split_or_bytes([])
                                    {
                                        (__number, _, __rest) => {
                                            __rest.__constant(__number as _, __number as _)
                                        }
                                    },
                                ])
                            }
                            _ => ::core::option::Option::None,
                        }
                    };
                }
                match __walk.finish(__why, ::core::option::Option::Some(".id"), [false])
                {
                    ::core::option::Option::Some(__keys) => {
                        satisfies::__private::rules::unique(__why, __keys)
                    }
                    ::core::option::Option::None => false,
                }
            })
        })) {
            (__why)
                .fail(
                    satisfies::__private::Constant::Other,
                    "ROUTES",
                    "unique(|r| r.id)",
                    &[satisfies::__private::Note::AboutRows],
                )
        }
    };
};

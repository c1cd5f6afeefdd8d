// initializer: const ALL: [Row; _] = [{ id: 1 }] satisfies [{ id: ..=4 * LIMIT }]

fn expression() {
    {
        struct __Field0<T> {
            id: T,
        }
        const _: () = {
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room.write(VALUE);
            let __why = &mut satisfies::__private::Report::new();
            let mut __row1 = 0usize;
            let mut __row2 = 0usize;
            {
                let __constant = satisfies::__private::Reader(__constant, []).__behind();
                let __list = satisfies::__private::Reader(__constant, []).__if_list();
                let __list = __list.split_at(0).1;
                let mut __index0 = 0;
                let mut __rest = __list.split_at(__index0).1;
                while let [__constant, __others @ ..] = __rest {
                    '__row3_passed: {
                        '__row3: {
                            {
                                {
                                    let (__copy, __gate);
                                    __gate = if false {
                                        satisfies::__private::slot_of(&raw const (*__constant).id)
                                            .choose()
                                            .__if_copy()
                                    } else {
                                        satisfies::__private::Gate::NEW
                                    };
                                    let __holder = if __gate.is_open {
                                        {
                                            let __late = satisfies::__private::Gate::NEW;
                                            __late.pass();
                                            let _ = [&__late, &__gate];
                                        }
                                        __copy = __Field0 { id: (*__constant).id };
                                        ::core::option::Option::Some(&__copy)
                                    } else {
                                        ::core::option::Option::None
                                    };
                                    let __constant = &(*__gate.__pick(__holder, __constant)).id;
                                    while !(({
                                        match (
                                            satisfies::__private::Reader(__constant, [])
                                                .__split({
                                                    use satisfies::__private::Comparable;
                                                    Comparable::REQUIRED
                                                }),
                                            const {
                                                &satisfies::__private::Allowed::Ranges(
                                                        const {
                                                            &[
                                                                satisfies::__private::Range {
                                                                    start: ::core::option::Option::None,
                                                                    end: ::core::option::Option::Some(
                                                                        ({
                                                                            let __constant: &_ = const { &(4 * LIMIT) };
                                                                            if false {
                                                                                satisfies::__private::slot_of(__constant)
                                                                                    .choose()
                                                                                    .__settled();
                                                                            }
                                                                            match satisfies::__private::Reader(__constant, [])
                                                                                .__split({
                                                                                    use satisfies::__private::Comparable;
                                                                                    Comparable::REQUIRED
                                                                                })
                                                                            {
                                                                                (__number, _, __rest) => {
                                                                                    __rest.__constant(__number as _, __number as _)
                                                                                }
                                                                            }
                                                                        }),
                                                                    ),
                                                                    includes_start: true,
                                                                    includes_end: true,
                                                                },
                                                            ]
                                                        },
                                                        &[["", "4 * LIMIT"]],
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
                                        if __why
                                            .keep(
                                                (0usize, __row1),
                                                match satisfies::__private::Reader(__constant, [])
                                                    .__split([])
                                                {
                                                    (__number, _, __rest) => {
                                                        __rest.__constant(__number as _, __number as _)
                                                    }
                                                },
                                                "ALL\0.id",
                                                "..=4 * LIMIT",
                                                &[
                                                    satisfies::__private::Note::At(
                                                        satisfies::__private::Index::Row(__index0),
                                                    ),
                                                ],
                                            )
                                        {
                                            break '__row3;
                                        }
                                    }
                                }
                                __row1 += 1;
                            }
                            __rest = __others;
                            __index0 += 1;
                            break '__row3_passed;
                        }
                        __rest = __why
                            .count_row(
                                __others,
                                "ALL\0",
                                &[
                                    satisfies::__private::Note::At(
                                        satisfies::__private::Index::Row(__index0),
                                    ),
                                ],
                            );
                        __index0 += 1;
                    }
                }
                if let ::core::option::Option::Some((__test, __site)) = __why
                    .bad_rows
                    .first
                {
                    let __failure = __why.failure();
                    match __test {
                        _ => {
                            use satisfies::__private::{fail, fail_or_skip};
                            let __failure = __failure.skipping(__site);
                            fail(__failure);
                        }
                    }
                }
            }
        };
        const VALUE: [Row; 1] = {
            [
                {
                    use satisfies::__private::Path as __Path;
                    __Path::<<[Row; 1] as satisfies::__private::Holds<0>>::Part> {
                        id: 1,
                    }
                },
            ]
        };
        VALUE
    }
}

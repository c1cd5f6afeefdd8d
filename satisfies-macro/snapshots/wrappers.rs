// satisfies: { a: &[{ id: 1 }], b: vec![1], c: None }, { a: &[{ id: u8 }], b: Vec<Port!>, c: Option<Port!> }

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0, __1, __2> {
            pub a: __0,
            pub b: __1,
            pub c: __2,
        }
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral__a<__0> {
            pub id: __0,
        }
        const _: () = {
            let __copy = {
                let __value: satisfies::__private::Here<
                    satisfies::__private::Left<Port<satisfies::__private::WithBang>>,
                > = 1;
                __value
            };
            let __constant = &__copy;
            (match satisfies::__private::Reader(__constant, [])
                .__split({
                    use satisfies::__private::Comparable;
                    Comparable::REQUIRED
                })
            {
                (__number, _, __rest) => __rest.__constant(__number as _, __number as _),
            })
                .__require(
                    satisfies::__private::Allowed::Ranges(
                        const {
                            &[
                                satisfies::__private::Range {
                                    start: ::core::option::Option::Some(
                                        <satisfies::__private::Here<
                                            Port<satisfies::__private::WithBang, (), ()>,
                                        >>::fragment_1,
                                    ),
                                    end: ::core::option::Option::None,
                                    includes_start: true,
                                    includes_end: false,
                                },
                            ]
                        },
                        &[["FLOOR", ""]],
                    ),
                    "1",
                    "u16 is FLOOR..",
                    &[satisfies::__private::Note::Written],
                );
        };
        ::core::convert::identity(ObjectLiteral {
            a: satisfies::__private::checked(
                &[ObjectLiteral__a { id: 1 }],
                |__it| {
                    {
                        let __it = match *__it.place() {
                            &ref __part => satisfies::__private::slot_of(__part),
                            _ => satisfies::__private::never(),
                        };
                        {
                            let __it = {
                                use satisfies::__private::Sequence as __Required;
                                __Required::require(__it.elements().__list())
                            };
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
                        }
                    }
                },
            ),
            b: {
                let __it = satisfies::__private::slot();
                satisfies::__private::checked_in_place(
                    vec![
                        { let __value : satisfies::__private::Here <
                        satisfies::__private::Left < Port <
                        satisfies::__private::WithBang, >, >, > = 1; __value }
                    ],
                    __it,
                    if false {
                        satisfies::__private::abandon::<Vec<_>>(__it.value());
                    },
                )
            },
            c: satisfies::__private::checked(
                None,
                |__it| {
                    {
                        let __it = match *__it.place() {
                            ::core::option::Option::Some(ref __part) => {
                                satisfies::__private::slot_of(__part)
                            }
                            _ => satisfies::__private::never(),
                        };
                        satisfies::__private::reader_as::<
                            satisfies::__private::Here<
                                satisfies::__private::Left<
                                    Port<satisfies::__private::WithBang>,
                                >,
                            >,
                            _,
                            _,
                        >(__it.place())
                            .__downcast();
                    }
                    satisfies::__private::abandon::<
                        ::core::option::Option<_>,
                    >(__it.value());
                    {
                        let __it = match *__it.place() {
                            ::core::option::Option::Some(ref __part) => {
                                satisfies::__private::slot_of(__part)
                            }
                            _ => satisfies::__private::never(),
                        };
                        let __outcome = __it
                            .content()
                            .exactly::<
                                satisfies::__private::Here<
                                    satisfies::__private::Left<
                                        Port<satisfies::__private::WithBang>,
                                    >,
                                >,
                            >()
                            .__outcome();
                        {
                            use satisfies::__private::Exactly as __Required;
                            __Required::require(__outcome)
                        };
                    }
                },
            ),
        })
    }
}

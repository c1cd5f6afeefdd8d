// satisfies: TABLE, Partial<Record<"a" | 1, 1..>>

fn expression() {
    {
        const _: () = {
            let __constant = const { &(TABLE) };
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot_of(__constant);
                let (__values, __size) = satisfies::__private::table::<
                    &'static ::core::primitive::str,
                    _,
                    _,
                    _,
                >(__it);
            });
            if let ::core::option::Option::Some(__key) = satisfies::__private::other_key(
                __constant,
                &["a", "1"],
            ) {
                use satisfies::__private::fail;
                fail(
                    "a key of this table",
                    &[],
                    satisfies::__private::Constant::Text(__key),
                    "Partial<Record<\"a\" | 1, 1..>>",
                );
            }
            {
                let (__values, mut __index0) = (__constant.each_ref(), 0);
                while __index0 < __values.len() {
                    let __constant = __values[__index0];
                    {
                        let (__value, __ranges) = (
                            satisfies::__private::read::<
                                _,
                                _,
                                _,
                            >(__constant, |__it| __it.kind().__kind())
                                .compared(),
                            &[
                                satisfies::__private::Range {
                                    start: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                        negative: false,
                                        magnitude: 1u128,
                                    }),
                                    end: ::core::option::Option::None,
                                    includes_end: false,
                                },
                            ],
                        );
                        {
                            use satisfies::__private::require_within;
                            require_within(
                                "TABLE.each_ref()[\0]",
                                &[__index0],
                                __value,
                                false,
                                __ranges,
                                "1..",
                            );
                        }
                    }
                    __index0 += 1;
                }
            }
        };
        ::core::convert::identity(
            satisfies::__private::checked(
                TABLE,
                |__it| {
                    let (__values, __size) = satisfies::__private::table::<
                        &'static ::core::primitive::str,
                        _,
                        _,
                        _,
                    >(__it);
                    {
                        let __it = __values;
                    }
                },
            ),
        )
    }
}

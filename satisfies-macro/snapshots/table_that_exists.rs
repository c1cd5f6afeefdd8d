// satisfies: TABLE, Partial<Record<"a" | 1, 1..>>

fn expression() {
    {
        enum __Record0 {}
        impl satisfies::__private::Allows<8186225505942432243u64> for __Record0 {}
        impl satisfies::__private::Allows<16569625464242099095u64> for __Record0 {}
        const _: () = {
            let __constant = const { &(TABLE) };
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot_of(&raw const (*__constant));
                let __values = satisfies::__private::table_within::<
                    __Record0,
                    _,
                    _,
                >(__it);
            });
            {
                {
                    let (__values, mut __index0) = (__constant.each_ref(), 0);
                    while __index0 < __values.len() {
                        let __constant = __values[__index0];
                        {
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
                                if !__value.is_within(__ranges) {
                                    let __why = satisfies::__private::outside(
                                        "TABLE.each_ref()[\0]",
                                        &[__index0],
                                        __value,
                                        false,
                                        __ranges,
                                        "1..",
                                    );
                                    {
                                        use satisfies::__private::{fail, fail_or_skip};
                                        fail(__why);
                                    }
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
                    let __values = satisfies::__private::table_within::<
                        __Record0,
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

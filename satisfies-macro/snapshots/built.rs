// initializer: const ALL: [Row; _] = [{ id: 1 }] satisfies [{ id: ..=4 * LIMIT }]

fn expression() {
    {
        const _: () = {
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room.write(VALUE);
            let mut __row1 = 0usize;
            let mut __row2 = 0usize;
            {
                {
                    let __list = __constant.split_at(0).1;
                    let mut __index0 = 0;
                    let mut __rest = __list.split_at(__index0).1;
                    while let [__constant, __others @ ..] = __rest {
                        match 0 {
                            _ => {
                                {
                                    let __constant = &{ __constant.id };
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
                                                    start: ::core::option::Option::None,
                                                    end: ::core::option::Option::Some(
                                                        satisfies::__private::read::<
                                                            _,
                                                            _,
                                                            _,
                                                        >(const { &(4 * LIMIT) }, |__it| __it.kind().__kind())
                                                            .compared(),
                                                    ),
                                                    includes_end: true,
                                                },
                                            ],
                                        );
                                        if !__value.is_within(__ranges) {
                                            let __why = satisfies::__private::outside(
                                                "ALL[\0].id",
                                                &[__index0],
                                                __value,
                                                false,
                                                __ranges,
                                                "..=4 * LIMIT",
                                            );
                                            {
                                                use satisfies::__private::{fail, fail_or_skip};
                                                let __why = __why.skipping(__row1);
                                                fail(__why);
                                            }
                                        }
                                    }
                                }
                                __row1 += 1;
                            }
                        }
                        __row2 += 1;
                        (__rest, __index0) = (__others, __index0 + 1);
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

// initializer: const ALL: [Row; _] = [{ id: 1 }] satisfies [{ id: ..=4 * LIMIT }]

fn expression() {
    {
        const _: () = {
            let __constant = const {
                &({
                    let __value: ::core::primitive::i128 = 1;
                    __value
                })
            };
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
                {
                    use satisfies::__private::require_within;
                    require_within("1", &[], __value, true, __ranges, "..=4 * LIMIT");
                }
            }
        };
        satisfies::__private::never_run(|| {
            let __it = satisfies::__private::slot::<[Row; 1]>();
        });
        [
            {
                use satisfies::__private::Path as __Path;
                __Path::<<[Row; 1] as satisfies::__private::Holds<0>>::Part> {
                    id: 1,
                }
            },
        ]
    }
}

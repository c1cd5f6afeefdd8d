// assert_satisfies: const size_of::<Header>(), ..=16

const _: () = {
    const _: () = {
        let __constant = const { &(size_of::<Header>()) };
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
                            start: ::core::option::Option::None,
                            end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                negative: false,
                                magnitude: 16u128,
                            }),
                            includes_end: true,
                        },
                    ],
                );
                if !__value.is_within(__ranges) {
                    let __why = satisfies::__private::outside(
                        "size_of::<Header>()",
                        &[],
                        __value,
                        false,
                        __ranges,
                        "..=16",
                    );
                    {
                        use satisfies::__private::{fail, fail_or_skip};
                        fail(__why);
                    }
                }
            }
        }
    };
};

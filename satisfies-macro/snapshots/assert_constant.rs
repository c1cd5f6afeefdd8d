// assert_satisfies: const size_of::<Header>(), ..=16

const _: fn() = || {
    const _: () = {
        let __constant = const { &(size_of::<Header>()) };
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
            {
                use satisfies::__private::require_within;
                require_within(
                    "size_of::<Header>()",
                    &[],
                    __value,
                    false,
                    __ranges,
                    "..=16",
                );
            }
        }
    };
    match satisfies::__private::slot_of(&(size_of::<Header>())) {
        __it => {}
    }
};

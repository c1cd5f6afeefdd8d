// satisfies: Pin { mask: 1 << 4, pull: Some(2), ..BASE }, { mask: ..=16, pull: Option<1..>, id: u8 }

fn expression() {
    {
        const _: () = {
            let __constant = const {
                {
                    let __field = satisfies::__private::slot();
                    satisfies::__private::never_run(|| {
                        let __it = satisfies::__private::slot_of(
                            &Pin {
                                mask: 1 << 4,
                                pull: Some(2),
                                ..BASE
                            },
                        );
                        let __it = satisfies::__private::slot_of(
                            &raw const __it.place().mask,
                        );
                        let _ = [__field, __it];
                    });
                    &__field.fill(1 << 4)
                }
            };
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
                            "1 << 4",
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
        ::core::convert::identity(
            satisfies::__private::checked(
                Pin {
                    mask: 1 << 4,
                    pull: Some(2),
                    ..BASE
                },
                |__it| {
                    {
                        let __it = satisfies::__private::slot_of(
                            &raw const __it.place().pull,
                        );
                        satisfies::__private::abandon::<
                            ::core::option::Option<_>,
                        >(__it.value());
                    }
                    {
                        let __it = satisfies::__private::slot_of(
                            &raw const __it.place().id,
                        );
                        let __fit = __it.fit::<u8, _, _>();
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    }
                },
            ),
        )
    }
}

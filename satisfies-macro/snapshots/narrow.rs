// narrow: "id" type A = { id: 1..=9, tags: [&str] } satisfies { id: 0..100, tags?: [String] }

const _: () = {
    const _: () = {
        struct __Check;
        impl<'__any> satisfies::__private::ForEvery<(&'__any (),)> for __Check {
            fn check() {
                {
                    let __it = satisfies::__private::slot::<&'__any str>();
                    let __fit = __it.fit::<String, _, _>();
                    satisfies::__private::abandon(satisfies::__private::Site {
                        fit: __fit,
                        found: (&&__fit).__found(),
                    });
                }
            }
        }
        let _ = __Check;
    };
    satisfies::__private::never_run(|| {
        {
            const _: () = {
                let __why = &mut satisfies::__private::Report::new();
                while !(satisfies::__private::Range {
                    start: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                        negative: false,
                        magnitude: 1u128,
                    }),
                    end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                        negative: false,
                        magnitude: 9u128,
                    }),
                    includes_start: true,
                    includes_end: true,
                }
                    .is_covered_by(
                        &[
                            satisfies::__private::Range {
                                start: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                    negative: false,
                                    magnitude: 0u128,
                                }),
                                end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                    negative: false,
                                    magnitude: 100u128,
                                }),
                                includes_start: true,
                                includes_end: false,
                            },
                        ],
                    ))
                {
                    (__why)
                        .fail(
                            satisfies::__private::Constant::Other,
                            "1..=9",
                            "0..100",
                            &[],
                        )
                }
            };
        }
    });
};

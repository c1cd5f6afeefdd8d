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
                let __why = &mut satisfies::__private::Report::new(false, b"\x02\0id");
                while !(satisfies::__private::Range {
                    start: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                        negative: false,
                        magnitude: 1u128,
                    }),
                    end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                        negative: false,
                        magnitude: 9u128,
                    }),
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
                                includes_end: false,
                            },
                        ],
                    ))
                {
                    if let ::core::option::Option::Some(__failure) = __why
                        .explain(
                            satisfies::__private::Named {
                                path: "1..=9",
                                indices: &[],
                                value: satisfies::__private::Constant::Other,
                            },
                            "0..100",
                            "",
                        )
                    {
                        use satisfies::__private::{fail, fail_or_skip};
                        fail(__failure);
                    }
                }
            };
        }
    });
};

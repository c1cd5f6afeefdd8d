// satisfies: { port, logging: { level: "a" } satisfies Logging }, App

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq
        )]
        struct ObjectLiteral<__0> {
            pub level: __0,
        }
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq
        )]
        struct ObjectLiteral2<__0, __1> {
            pub port: __0,
            pub logging: __1,
        }
        let __field1 = satisfies::__private::slot();
        let __field2 = satisfies::__private::slot();
        if false {
            use satisfies::__private::Path as __Path;
            satisfies::__private::abandon(__Path::<App> {
                port: __field1.value(),
                logging: __field2.value(),
            });
        }
        satisfies::__private::never_run(|| {
            {
                let __it = satisfies::__private::of::<Logging>();
                let __fit = __it.fit_slot(__field2);
                satisfies::__private::abandon(satisfies::__private::Site {
                    fit: __fit,
                    found: (&&__fit).__found(),
                });
            }
        });
        let __field3 = satisfies::__private::slot();
        if false {
            use satisfies::__private::Path as __Path;
            satisfies::__private::abandon(__Path::<Logging> {
                level: __field3.value(),
            });
        }
        ::core::convert::identity(ObjectLiteral2 {
            port: {
                let __slot = satisfies::__private::slot();
                satisfies::__private::checked_in_place(
                    port,
                    __slot,
                    if false {
                        let __it = __slot.content();
                        let __fit = __it.fit_slot(__field1);
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    },
                )
            },
            logging: ObjectLiteral {
                level: {
                    let __slot = satisfies::__private::slot();
                    satisfies::__private::checked_in_place(
                        "a",
                        __slot,
                        if false {
                            let __it = __slot.content();
                            let __fit = __it.fit_slot(__field3);
                            satisfies::__private::abandon(satisfies::__private::Site {
                                fit: __fit,
                                found: (&&__fit).__found(),
                            });
                        },
                    )
                },
            },
        })
    }
}

// satisfies: { port, logging: { level: "a" } satisfies Logging }, App

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0, __1> {
            pub port: __0,
            pub logging: __1,
        }
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral__logging<__0> {
            pub level: __0,
        }
        let __field8 = satisfies::__private::slot();
        let __field10 = satisfies::__private::slot();
        if false {
            satisfies::__private::abandon({
                use satisfies::__private::Path as __Path;
                __Path::<
                    satisfies::__private::Sound<
                        App,
                        {
                            let _: *const App;
                            0
                        },
                    >,
                > {
                    port: __field8.value(),
                    logging: __field10.value(),
                }
            });
        }
        let __field12 = satisfies::__private::slot();
        if false {
            satisfies::__private::abandon({
                use satisfies::__private::Path as __Path;
                __Path::<
                    satisfies::__private::Sound<
                        Logging,
                        {
                            let _: *const Logging;
                            0
                        },
                    >,
                > {
                    level: __field12.value(),
                }
            });
        }
        ::core::convert::identity(ObjectLiteral {
            port: {
                let __it = satisfies::__private::slot();
                satisfies::__private::checked_in_place(
                    port,
                    __it,
                    if false {
                        let __fit = __it.fit_slot(__field8);
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    },
                )
            },
            logging: satisfies::__private::checked(
                ObjectLiteral__logging {
                    level: {
                        let __it = satisfies::__private::slot();
                        satisfies::__private::checked_in_place(
                            "a",
                            __it,
                            if false {
                                let __fit = __it.fit_slot(__field12);
                                satisfies::__private::abandon(satisfies::__private::Site {
                                    fit: __fit,
                                    found: (&&__fit).__found(),
                                });
                            },
                        )
                    },
                },
                |__it| {
                    {
                        let __it = satisfies::__private::slot::<Logging>();
                        let __fit = __it.fit_slot(__field10);
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    }
                },
            ),
        })
    }
}

// satisfies: { port: 1 }, Omit<App, "host">

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0> {
            pub port: __0,
        }
        let __field7 = satisfies::__private::slot();
        let __field9 = satisfies::__private::slot();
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
                    port: __field7.value(),
                    host: __field9.value(),
                }
            });
        }
        ::core::convert::identity(ObjectLiteral {
            port: {
                let __it = satisfies::__private::slot();
                satisfies::__private::checked_in_place(
                    1,
                    __it,
                    if false {
                        let __fit = __it.fit_slot(__field7);
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    },
                )
            },
        })
    }
}

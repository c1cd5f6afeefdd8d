// satisfies: { port: 1 }, Partial<App>

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq
        )]
        struct ObjectLiteral<__0> {
            pub port: __0,
        }
        let __field1 = satisfies::__private::slot();
        satisfies::__private::never_run(|| {
            let __struct = satisfies::__private::slot::<App>().place();
            __struct.port = __field1.value();
        });
        ::core::convert::identity(ObjectLiteral {
            port: {
                let __slot = satisfies::__private::slot();
                satisfies::__private::checked_in_place(
                    1,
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
        })
    }
}

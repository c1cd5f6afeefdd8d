// satisfies: { port: 1 }, Partial<App>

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
        let __field5 = satisfies::__private::slot();
        satisfies::__private::never_run(|| {
            {
                use satisfies::__private::Path as __Path;
                let (__struct, __keys) = (
                    satisfies::__private::slot::<App>(),
                    satisfies::__private::slot(),
                );
                #[allow(unreachable_code)]
                if false {
                    __struct.stop();
                    let __Path::<App> { port: __field5_value, .. } = __struct.value();
                    __keys.fill((__field5_value,));
                }
                let __struct = (__struct.place_mut(), __keys.value()).0;
                __struct.port = __field5.value();
            }
        });
        ::core::convert::identity(ObjectLiteral {
            port: {
                let __it = satisfies::__private::slot();
                satisfies::__private::checked_in_place(
                    1,
                    __it,
                    if false {
                        let __fit = __it.fit_slot(__field5);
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

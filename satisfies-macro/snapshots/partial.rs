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
            let __whole = satisfies::__private::slot::<App>();
            let __struct = __whole.place_mut();
            (*__struct).port = __field5.value();
            {
                let (key_port_is_no_field_of_the_struct_itself,): (App,);
                if false {
                    key_port_is_no_field_of_the_struct_itself = __whole.value();
                    let _ = &key_port_is_no_field_of_the_struct_itself;
                    return;
                }
                let _ = key_port_is_no_field_of_the_struct_itself.port;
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

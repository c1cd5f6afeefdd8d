// constant: pub const APP = { port: 80u16, host: "a" } satisfies App

#[derive(
    ::core::fmt::Debug,
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
)]
///The type of a literal in `APP`.
pub struct APP<__0 = &'static ::core::primitive::str> {
    ///The key ` port `.
    pub port: ::core::primitive::u16,
    ///The key ` host `.
    pub host: __0,
}
impl ::core::convert::From<APP>
for satisfies::__private::Returned<fn(&'static ()) -> App, APP> {
    fn from(__constant: APP) -> Self {
        let __field13 = satisfies::__private::slot();
        let __field15 = satisfies::__private::slot();
        {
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
                port: satisfies::__private::Slot::fill(
                    __field13,
                    {
                        let __slot = satisfies::__private::slot();
                        match satisfies::__private::converting(
                            __constant.port,
                            __slot,
                            if false {
                                (&&__slot.fit_slot(__field13)).__route()
                            } else {
                                satisfies::__private::same_route()
                            },
                        ) {
                            __source => {
                                let __route = __source.route;
                                let (__function, __via);
                                __function = __route
                                    .__pick(
                                        ::core::convert::identity,
                                        ::core::convert::Into::into,
                                    );
                                if false {
                                    __via = __route.via.value()
                                } else {
                                    __via = __function(__source.into_value())
                                }
                                __route.target.fill(__via as _)
                            }
                        }
                    },
                ),
                host: satisfies::__private::Slot::fill(
                    __field15,
                    {
                        let __slot = satisfies::__private::slot();
                        match satisfies::__private::converting(
                            __constant.host,
                            __slot,
                            if false {
                                (&&__slot.fit_slot(__field15)).__route()
                            } else {
                                satisfies::__private::same_route()
                            },
                        ) {
                            __source => {
                                let __route = __source.route;
                                let (__function, __via);
                                __function = __route
                                    .__pick(
                                        ::core::convert::identity,
                                        ::core::convert::Into::into,
                                    );
                                if false {
                                    __via = __route.via.value()
                                } else {
                                    __via = __function(__source.into_value())
                                }
                                __route.target.fill(__via as _)
                            }
                        }
                    },
                ),
            }
        }
    }
}
#[cfg_attr(doc, doc = "\n\nSatisfies ` App `.")]
pub const APP: APP = { APP { port: 80u16, host: "a" } };

// satisfies: pub const APP = { port: 80u16, host: "a" } satisfies App;

#[derive(
    ::core::fmt::Debug,
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq
)]
///The type of a literal in `APP`.
pub struct APP<__0 = ::core::primitive::u16, __1 = &'static ::core::primitive::str> {
    ///The key `port`.
    pub port: __0,
    ///The key `host`.
    pub host: __1,
}
impl ::core::convert::From<APP> for App {
    fn from(__constant: APP) -> Self {
        {
            use satisfies::__private::ConvertByInto as _;
            let __field1 = satisfies::__private::slot();
            let __field2 = satisfies::__private::slot();
            {
                use satisfies::__private::Path as __Path;
                __Path::<App> {
                    port: satisfies::__private::Slot::fill(
                        __field1,
                        {
                            let __slot = satisfies::__private::slot();
                            match satisfies::__private::converting(
                                __constant.port,
                                __slot,
                                if false {
                                    (&&__slot.content().fit_slot(__field1)).__route()
                                } else {
                                    satisfies::__private::same_route()
                                },
                            ) {
                                __source => {
                                    let (__target, __via);
                                    __target = __source.target;
                                    if false {
                                        __via = __source.via.value()
                                    } else {
                                        __via = __source.__convert()
                                    }
                                    __target.fill(__via as _)
                                }
                            }
                        },
                    ),
                    host: satisfies::__private::Slot::fill(
                        __field2,
                        {
                            let __slot = satisfies::__private::slot();
                            match satisfies::__private::converting(
                                __constant.host,
                                __slot,
                                if false {
                                    (&&__slot.content().fit_slot(__field2)).__route()
                                } else {
                                    satisfies::__private::same_route()
                                },
                            ) {
                                __source => {
                                    let (__target, __via);
                                    __target = __source.target;
                                    if false {
                                        __via = __source.via.value()
                                    } else {
                                        __via = __source.__convert()
                                    }
                                    __target.fill(__via as _)
                                }
                            }
                        },
                    ),
                }
            }
        }
    }
}
pub const APP: APP = { { APP { port: 80u16, host: "a" } } };

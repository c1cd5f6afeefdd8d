// as_: { port, ..base }, App

fn expression() {
    {
        let __field5 = satisfies::__private::slot();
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
                    __field5,
                    {
                        let __slot = satisfies::__private::slot();
                        match satisfies::__private::converting(
                            port,
                            __slot,
                            if false {
                                (&&&&__slot
                                    .convert::<
                                        _,
                                        satisfies::__private::HoldsError,
                                        satisfies::__private::Lossless,
                                        _,
                                    >(__field5))
                                    .__route()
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
                ..base
            }
        }
    }
}

// as_: server, { port: u32 }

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
        match ::core::convert::identity(server) {
            __source0 => {
                ObjectLiteral {
                    port: {
                        let __slot = satisfies::__private::slot();
                        match satisfies::__private::converting(
                            __source0.port,
                            __slot,
                            if false {
                                (&&&&__slot
                                    .convert::<
                                        _,
                                        satisfies::__private::HoldsError,
                                        satisfies::__private::MayLose,
                                        _,
                                    >(satisfies::__private::slot::<u32>()))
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
                }
            }
        }
    }
}

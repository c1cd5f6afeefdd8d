// as_: server, { port: u32 }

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
        use satisfies::__private::ConvertByInto as _;
        match ::core::convert::identity(server) {
            __source1 => {
                ObjectLiteral {
                    port: {
                        let __slot = satisfies::__private::slot();
                        match satisfies::__private::converting(
                            __source1.port,
                            __slot,
                            if false {
                                (&&&__slot.content().convert::<u32, _>()).__route()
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
                }
            }
        }
    }
}

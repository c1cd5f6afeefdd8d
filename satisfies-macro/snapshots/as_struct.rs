// as_: { port, ..base }, App

fn expression() {
    {
        use satisfies::__private::ConvertByInto as _;
        let __field1 = satisfies::__private::slot();
        {
            use satisfies::__private::Path as __Path;
            __Path::<App> {
                port: satisfies::__private::Slot::fill(
                    __field1,
                    {
                        let __slot = satisfies::__private::slot();
                        match satisfies::__private::converting(
                            port,
                            __slot,
                            if false {
                                (&&&__slot.content().convert_slot(__field1)).__route()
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
                ..base
            }
        }
    }
}

// as_: byte, u32

fn expression() {
    {
        use satisfies::__private::ConvertByInto as _;
        {
            let __slot = satisfies::__private::slot();
            match satisfies::__private::converting(
                byte,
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
        }
    }
}

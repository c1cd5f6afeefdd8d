// as_: byte, u32

fn expression() {
    match satisfies::__private::converting(
        byte,
        |__it| __it.convert::<u32>().__route(),
    ) {
        __source => {
            let (__target, __via);
            __target = __source.target;
            if false { __via = __source.via.value() } else { __via = __source.convert() }
            __target.fill(__via as _)
        }
    }
}

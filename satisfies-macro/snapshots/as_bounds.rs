// as_: name, impl Display

fn expression() {
    ({
        const fn satisfies<__Value: Display>(__value: __Value) -> impl Display {
            __value
        }
        satisfies
    })(name)
}

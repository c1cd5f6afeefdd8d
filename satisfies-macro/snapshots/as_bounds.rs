// as_: name, impl Display

fn expression() {
    {
        use satisfies::__private::ConvertByInto as _;
        ({
            const fn satisfies<__Value: Display>(__value: __Value) -> impl Display {
                __value
            }
            satisfies
        })(name)
    }
}

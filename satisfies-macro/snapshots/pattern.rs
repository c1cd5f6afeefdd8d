// satisfies: 4096, usize is n if n.is_power_of_two()

fn expression() {
    {
        const _: () = {
            let __constant = const {
                &({
                    let __value: usize = 4096;
                    __value
                })
            };
            let __fits = {
                match *__constant {
                    n if n.is_power_of_two() => true,
                    _ => false,
                }
            };
            {
                use satisfies::__private::require;
                require(
                    __fits,
                    "4096",
                    satisfies::__private::Constant::Other,
                    "usize is n if n.is_power_of_two()",
                );
            }
        };
        ::core::convert::identity({
            let __value: usize = 4096;
            __value
        })
    }
}

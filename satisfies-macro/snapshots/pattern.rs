// satisfies: 4096, usize is n if n.is_power_of_two()

fn expression() {
    {
        const _: () = {
            let __copy = {
                let __value: usize = 4096;
                __value
            };
            let __constant = &__copy;
            let __why = &mut satisfies::__private::Report::new();
            while !(({
                let n = *__constant;
                ((true && (n.is_power_of_two()))
                    || __why.is_false("n.is_power_of_two()"))
            })) {
                (__why)
                    .fail(
                        satisfies::__private::Constant::Other,
                        "4096",
                        "usize is n if n.is_power_of_two()",
                        &[satisfies::__private::Note::Written],
                    )
            }
        };
        ::core::convert::identity({
            let __value: usize = 4096;
            __value
        })
    }
}

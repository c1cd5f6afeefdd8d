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
            {
                if !(({
                    '__matches: {
                        match *__constant {
                            (n) if (n.is_power_of_two())
                                && match () {
                                    () => break '__matches true,
                                } => {}
                            _ => {}
                        }
                        false
                    }
                })) {
                    let __why = satisfies::__private::failure(
                        "4096",
                        &[],
                        satisfies::__private::Constant::Other,
                        "usize is n if n.is_power_of_two()",
                    );
                    {
                        use satisfies::__private::{fail, fail_or_skip};
                        fail(__why);
                    }
                }
            }
        };
        ::core::convert::identity({
            let __value: usize = 4096;
            __value
        })
    }
}

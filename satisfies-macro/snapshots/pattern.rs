// satisfies: 4096, usize is n if n.is_power_of_two()

fn expression() {
    {
        const _: () = {
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room
                .write(const {
                    {
                        let __value: usize = 4096;
                        __value
                    }
                });
            let __why = &mut satisfies::__private::Report::new(false, b"");
            {
                while !(({
                    '__matches: {
                        match *__constant {
                            (n) if ((true && (n.is_power_of_two()))
                                || __why.is_false("n.is_power_of_two()"))
                                && match () {
                                    () => break '__matches true,
                                } => {}
                            _ => {}
                        }
                        false
                    }
                })) {
                    if let ::core::option::Option::Some(__failure) = __why
                        .explain(
                            satisfies::__private::Named {
                                path: "4096",
                                indices: &[],
                                value: satisfies::__private::Constant::Other,
                            },
                            "usize is n if n.is_power_of_two()",
                            "",
                        )
                    {
                        use satisfies::__private::{fail, fail_or_skip};
                        fail(__failure);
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

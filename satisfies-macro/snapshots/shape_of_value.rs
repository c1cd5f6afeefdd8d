// satisfies: server, { port: u32, tags: [Display], pair: (u8, Copy) }

fn expression() {
    ::core::convert::identity(
        satisfies::__private::checked(
            server,
            |__it| {
                {
                    let __it = satisfies::__private::of_place(
                        &raw const __it.place().port,
                    );
                    let __fit = __it.fit::<u32, _, _>();
                    satisfies::__private::abandon(satisfies::__private::Site {
                        fit: __fit,
                        found: (&&__fit).__found(),
                    });
                }
                {
                    let __it = satisfies::__private::of_place(
                        &raw const __it.place().tags,
                    );
                    {
                        let __it = __it.elements().__element();
                        ({
                            const fn satisfies<
                                __Value: ?::core::marker::Sized + Display,
                            >(__value: satisfies::__private::Of<__Value>) {}
                            satisfies
                        })(__it);
                    }
                }
                {
                    let __it = satisfies::__private::of_place(
                        &raw const __it.place().pair,
                    );
                    let (__element1, __element2) = __it.place();
                    {
                        let __it = satisfies::__private::of_place(__element1);
                        let __fit = __it.fit::<u8, _, _>();
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    }
                    {
                        let __it = satisfies::__private::of_place(__element2);
                        ({
                            const fn satisfies<__Value: ?::core::marker::Sized + Copy>(
                                __value: satisfies::__private::Of<__Value>,
                            ) {}
                            satisfies
                        })(__it);
                    }
                }
            },
        ),
    )
}

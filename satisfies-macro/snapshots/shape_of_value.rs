// satisfies: server, { port: u32, tags: [Display], pair: (u8, Copy) }

fn expression() {
    ::core::convert::identity(
        satisfies::__private::checked(
            server,
            |__it| {
                {
                    let __it = satisfies::__private::slot_of(
                        &raw const (*__it.place()).port,
                    );
                    let __fit = __it.fit::<u32, _, _>();
                    satisfies::__private::abandon(satisfies::__private::Site {
                        fit: __fit,
                        found: (&&__fit).__found(),
                    });
                }
                {
                    let __it = satisfies::__private::slot_of(
                        &raw const (*__it.place()).tags,
                    );
                    {
                        let __it = {
                            use satisfies::__private::Sequence as __Required;
                            __Required::require(__it.elements().__list())
                        };
                        ({
                            const fn satisfies<
                                __Value: ?::core::marker::Sized + Display,
                            >(__value: satisfies::__private::Of<__Value>) {}
                            satisfies
                        })(__it.content());
                    }
                }
                {
                    let __it = satisfies::__private::slot_of(
                        &raw const (*__it.place()).pair,
                    );
                    {
                        let __it = {
                            let (__part, _) = __it.place_mut();
                            satisfies::__private::slot_behind(__part)
                        };
                        let __fit = __it.fit::<u8, _, _>();
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    }
                    {
                        let __it = {
                            let (_, __part) = __it.place_mut();
                            satisfies::__private::slot_behind(__part)
                        };
                        ({
                            const fn satisfies<__Value: ?::core::marker::Sized + Copy>(
                                __value: satisfies::__private::Of<__Value>,
                            ) {}
                            satisfies
                        })(__it.content());
                    }
                }
            },
        ),
    )
}

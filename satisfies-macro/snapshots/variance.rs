// assert_satisfies: type for<'a> View<'a>, covariant('a)

const _: () = {
    struct __Check;
    impl<
        'a,
    > satisfies::__private::ForEvery<(&'a (), ::core::marker::PhantomData<View<'a>>)>
    for __Check {
        fn check() {
            let _ = |__it: satisfies::__private::Slot<View<'a>>| {
                const _: () = {
                    struct __Check;
                    struct __Probe<__Type>(::core::marker::PhantomData<__Type>);
                    impl __Probe<
                        (
                            for<'__any> fn(
                                &'__any (),
                                &(),
                            ) -> (&'__any (), ::core::marker::PhantomData<View<'__any>>),
                        ),
                    > {
                        fn __answer(
                            self,
                        ) -> satisfies::__private::Of<satisfies::__private::Proven> {
                            satisfies::__private::of()
                        }
                    }
                    trait __Otherwise {
                        fn __answer(&self) -> satisfies::__private::Of<()> {
                            satisfies::__private::of()
                        }
                    }
                    impl<__Type> __Otherwise for __Probe<__Type> {}
                    impl satisfies::__private::ForEvery<()> for __Check {
                        fn check() {
                            let __answer = __Probe::<
                                (
                                    for<'__any> fn(
                                        &'__any (),
                                        &(),
                                    ) -> (
                                        &'__any (),
                                        ::core::marker::PhantomData<View<'static>>,
                                    ),
                                ),
                            >(::core::marker::PhantomData)
                                .__answer();
                            {
                                #[diagnostic::on_unimplemented(
                                    message = "`View<'a>` is not covariant in `'a`",
                                    label = "required to be `covariant('a)`"
                                )]
                                trait Satisfies {}
                                #[diagnostic::do_not_recommend]
                                impl Satisfies for satisfies::__private::Proven {}
                                const fn satisfies<
                                    __Value: ?::core::marker::Sized + Satisfies,
                                >(_: satisfies::__private::Of<__Value>) {}
                                satisfies(__answer);
                            }
                        }
                    }
                    let _ = __Check;
                };
            };
        }
    }
    let _ = __Check;
};

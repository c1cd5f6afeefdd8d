// attribute: (!Debug) struct Secret<T>(T);

const _: () = {
    struct __Check;
    impl<T> satisfies::__private::ForEvery<(::core::marker::PhantomData<T>,)>
    for __Check {
        fn check() {
            const _: () = {
                struct __Check;
                impl<T> satisfies::__private::ForEvery<(::core::marker::PhantomData<T>,)>
                for __Check {
                    fn check() {
                        enum __Question0 {}
                        impl<
                            __Value: ?::core::marker::Sized + Debug,
                        > satisfies::__private::Admits<__Value, ()> for __Question0 {}
                        fn __any_choice<T>(
                            _: satisfies::__private::Slot<()>,
                        ) -> satisfies::__private::Slot<
                            satisfies::__private::AnyChoice<
                                Secret<T>,
                                (::core::marker::PhantomData<T>,),
                            >,
                        > {
                            satisfies::__private::slot()
                        }
                        let __it = satisfies::__private::slot::<Secret<T>>();
                        let __search = __it.content().search();
                        let __search = __search
                            .ask_of::<
                                __Question0,
                                (),
                                (),
                                _,
                                _,
                            >(__any_choice(satisfies::__private::slot::<()>()))
                            .__none_may(
                                satisfies::__private::slot::<
                                    (::core::marker::PhantomData<T>,),
                                >(),
                            )
                            .next();
                        {
                            #[diagnostic::on_unimplemented(
                                message = "`{Self}` implements `Debug` for some choice of its parameters",
                                label = "required to be `!Debug`"
                            )]
                            trait Satisfies {}
                            #[diagnostic::do_not_recommend]
                            impl Satisfies for satisfies::__private::Proven {}
                            const fn satisfies<
                                __Value: ?::core::marker::Sized + Satisfies,
                            >(_: satisfies::__private::Of<__Value>) {}
                            satisfies(__search.outcome());
                        }
                    }
                }
                let _ = __Check;
            };
        }
    }
    let _ = __Check;
};

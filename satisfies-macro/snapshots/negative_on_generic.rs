// attribute: (!Debug) struct Secret<T>(T);

const _: () = {
    struct __Check;
    impl<T> satisfies::__private::ForEvery<(::core::marker::PhantomData<T>,)>
    for __Check {
        fn check() {
            {
                let __it = satisfies::__private::slot::<Secret<T>>();
                {
                    enum __Bounds {}
                    impl<
                        T,
                        __Value: ?::core::marker::Sized,
                    > satisfies::__private::Admits<
                        __Value,
                        (::core::marker::PhantomData<T>,),
                    > for __Bounds {}
                    enum __Question0 {}
                    impl<
                        __Value: ?::core::marker::Sized + Debug,
                    > satisfies::__private::Admits<__Value, ()> for __Question0 {}
                    fn __any_choice<T>(
                        _: &(),
                    ) -> (
                        (
                            satisfies::__private::Slot<Secret<T>>,
                            satisfies::__private::Slot<Secret<T>>,
                        ),
                        satisfies::__private::Slot<
                            ((), (::core::marker::PhantomData<T>,)),
                        >,
                    ) {
                        satisfies::__private::never()
                    }
                    let ((__whole, _), __tie) = __any_choice(&());
                    let __part = {
                        let __it = __whole;
                        __it
                    };
                    let __search = __it.content().search();
                    let __search = __search
                        .ask_of::<
                            satisfies::__private::Both<__Question0, __Bounds>,
                            _,
                            _,
                            _,
                            _,
                        >(__part, (__whole, __tie))
                        .__none_may((
                            satisfies::__private::slot::<Secret<T>>(),
                            satisfies::__private::slot::<
                                ((), (::core::marker::PhantomData<T>,)),
                            >(),
                        ))
                        .next();
                    {
                        #[diagnostic::on_unimplemented(
                            message = "`{Self}` implements `Debug` for some choice of its parameters",
                            label = "required to be `!Debug`",
                            note = "the compiler cannot rule out every choice; to speak of one, check a concrete type"
                        )]
                        trait Satisfies {}
                        #[diagnostic::do_not_recommend]
                        impl Satisfies for satisfies::__private::Proven {}
                        const fn satisfies<__Value: ?::core::marker::Sized + Satisfies>(
                            _: satisfies::__private::Of<__Value>,
                        ) {}
                        satisfies(__search.outcome());
                    }
                }
            }
        }
    }
    let _ = __Check;
};

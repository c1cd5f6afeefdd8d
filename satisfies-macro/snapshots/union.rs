// satisfies: id, u64 | impl Display

fn expression() {
    ::core::convert::identity(
        satisfies::__private::checked(
            id,
            |__it| {
                {
                    let __member1 = satisfies::__private::slot::<u64>();
                    let __search = __it
                        .content()
                        .search()
                        .ask_about::<satisfies::__private::IsSame, _, _>(__member1)
                        .__must()
                        .next()
                        .ask_about::<satisfies::__private::IsSlip, _, _>(__member1)
                        .__must_not()
                        .ask_about::<satisfies::__private::IsInto, _, _>(__member1)
                        .__must()
                        .next();
                    let __search = __search
                        .leave({
                            enum __Question0 {}
                            impl<
                                __Value: ?::core::marker::Sized + Display,
                            > satisfies::__private::Admits<__Value, ()> for __Question0 {}
                            let __search = __search
                                .enter(__it.content().pinned())
                                .ask::<__Question0, (), (), _>()
                                .__must()
                                .next();
                            __search
                        })
                        .next();
                    {
                        #[diagnostic::on_unimplemented(
                            message = "`{Self}` does not satisfy `u64 | impl Display`",
                            label = "this fits no member of the union"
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
            },
        ),
    )
}

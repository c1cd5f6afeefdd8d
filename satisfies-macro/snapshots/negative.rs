// satisfies: cell, !Sync

fn expression() {
    ::core::convert::identity(
        satisfies::__private::checked(
            cell,
            |__it| {
                {
                    enum __Question0 {}
                    impl<
                        __Value: ?::core::marker::Sized + Sync,
                    > satisfies::__private::Admits<__Value, ()> for __Question0 {}
                    let __search = __it
                        .content()
                        .search()
                        .ask::<__Question0, (), (), _>()
                        .__must_not()
                        .next();
                    {
                        let __search = __search
                            .ask::<satisfies::__private::IsDebug, (), (), _>()
                            .__must_not()
                            .next();
                        {
                            #[diagnostic::on_unimplemented(
                                message = "`{Self}` implements `Sync`",
                                label = "required to be `!Sync`"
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
                    {
                        let __search = __search
                            .ask::<satisfies::__private::IsDebug, (), (), _>()
                            .__must()
                            .next();
                        {
                            #[diagnostic::on_unimplemented(
                                message = "cannot show that `{Self}` is `!Sync`",
                                label = "it is `Sync`, or holds a closure or an `async` block whose contents the compiler does not know yet",
                                note = "return the closure or the `async` block from a function, and check a call of that"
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
            },
        ),
    )
}

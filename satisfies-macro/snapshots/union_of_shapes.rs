// satisfies: { id, name }, { id: u8, name: &str } | { id: u32, name: String }

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0, __1> {
            pub id: __0,
            pub name: __1,
        }
        ::core::convert::identity(
            satisfies::__private::checked(
                ObjectLiteral {
                    id: id,
                    name: name,
                },
                |__it| {
                    {
                        let __search = __it.content().search();
                        let __search = __search
                            .leave({
                                let __it = satisfies::__private::slot_of(
                                    &raw const (*__it.place()).id,
                                );
                                let __member3 = satisfies::__private::slot::<u8>();
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask_about::<satisfies::__private::IsSame, _, _>(__member3)
                                    .__must()
                                    .next()
                                    .ask_about::<satisfies::__private::IsSlip, _, _>(__member3)
                                    .__must_not()
                                    .ask_about::<satisfies::__private::IsInto, _, _>(__member3)
                                    .__must()
                                    .next();
                                __search
                            });
                        let __search = __search
                            .leave({
                                let __it = satisfies::__private::slot_of(
                                    &raw const (*__it.place()).name,
                                );
                                let __member5 = satisfies::__private::slot::<&str>();
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask_about::<satisfies::__private::IsSame, _, _>(__member5)
                                    .__must()
                                    .next()
                                    .ask_about::<satisfies::__private::IsSlip, _, _>(__member5)
                                    .__must_not()
                                    .ask_about::<satisfies::__private::IsInto, _, _>(__member5)
                                    .__must()
                                    .next()
                                    .ask_about::<
                                        satisfies::__private::Reborrows,
                                        _,
                                        _,
                                    >(__member5)
                                    .__must()
                                    .next_coercing(__member5)
                                    .ask_about::<satisfies::__private::Derefs, _, _>(__member5)
                                    .__must()
                                    .next_coercing(__member5)
                                    .ask_about::<
                                        satisfies::__private::DerefsTwice,
                                        _,
                                        _,
                                    >(__member5)
                                    .__must()
                                    .next_coercing(__member5)
                                    .ask_about::<
                                        satisfies::__private::DerefsFurther,
                                        _,
                                        _,
                                    >(__member5)
                                    .__must()
                                    .next_coercing(__member5);
                                let __fit = __search.coercion();
                                satisfies::__private::abandon(satisfies::__private::Site {
                                    fit: __fit,
                                    found: (&&__fit).__found(),
                                });
                                __search
                            })
                            .next();
                        let __search = __search
                            .leave({
                                let __it = satisfies::__private::slot_of(
                                    &raw const (*__it.place()).id,
                                );
                                let __member8 = satisfies::__private::slot::<u32>();
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask_about::<satisfies::__private::IsSame, _, _>(__member8)
                                    .__must()
                                    .next()
                                    .ask_about::<satisfies::__private::IsSlip, _, _>(__member8)
                                    .__must_not()
                                    .ask_about::<satisfies::__private::IsInto, _, _>(__member8)
                                    .__must()
                                    .next();
                                __search
                            });
                        let __search = __search
                            .leave({
                                let __it = satisfies::__private::slot_of(
                                    &raw const (*__it.place()).name,
                                );
                                let __member10 = satisfies::__private::slot::<String>();
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask_about::<satisfies::__private::IsSame, _, _>(__member10)
                                    .__must()
                                    .next()
                                    .ask_about::<satisfies::__private::IsSlip, _, _>(__member10)
                                    .__must_not()
                                    .ask_about::<satisfies::__private::IsInto, _, _>(__member10)
                                    .__must()
                                    .next();
                                __search
                            })
                            .next();
                        {
                            #[diagnostic::on_unimplemented(
                                message = "`{Self}` does not satisfy `{{ id: u8, name: &str }} | {{ id: u32, name: String }}`",
                                label = "this fits no member of the union"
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
                },
            ),
        )
    }
}

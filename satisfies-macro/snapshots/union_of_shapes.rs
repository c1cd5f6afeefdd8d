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
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask::<satisfies::__private::IsSame, u8, u8, _>()
                                    .__must()
                                    .next()
                                    .ask::<satisfies::__private::IsSlip, u8, u8, _>()
                                    .__must_not()
                                    .ask::<satisfies::__private::IsInto, u8, u8, _>()
                                    .__must()
                                    .next();
                                __search
                            });
                        let __search = __search
                            .leave({
                                let __it = satisfies::__private::slot_of(
                                    &raw const (*__it.place()).name,
                                );
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask::<satisfies::__private::IsSame, &str, &str, _>()
                                    .__must()
                                    .next()
                                    .ask::<satisfies::__private::IsSlip, &str, &str, _>()
                                    .__must_not()
                                    .ask::<satisfies::__private::IsInto, &str, &str, _>()
                                    .__must()
                                    .next()
                                    .ask::<satisfies::__private::Reborrows, &str, &str, _>()
                                    .__must()
                                    .next_coercing::<&str>()
                                    .ask::<satisfies::__private::Derefs, &str, &str, _>()
                                    .__must()
                                    .next_coercing::<&str>()
                                    .ask::<satisfies::__private::DerefsTwice, &str, &str, _>()
                                    .__must()
                                    .next_coercing::<&str>()
                                    .ask::<satisfies::__private::DerefsFurther, &str, &str, _>()
                                    .__must()
                                    .next_coercing::<&str>();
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
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask::<satisfies::__private::IsSame, u32, u32, _>()
                                    .__must()
                                    .next()
                                    .ask::<satisfies::__private::IsSlip, u32, u32, _>()
                                    .__must_not()
                                    .ask::<satisfies::__private::IsInto, u32, u32, _>()
                                    .__must()
                                    .next();
                                __search
                            });
                        let __search = __search
                            .leave({
                                let __it = satisfies::__private::slot_of(
                                    &raw const (*__it.place()).name,
                                );
                                let __search = __search
                                    .enter(__it.content().pinned())
                                    .ask::<satisfies::__private::IsSame, String, String, _>()
                                    .__must()
                                    .next()
                                    .ask::<satisfies::__private::IsSlip, String, String, _>()
                                    .__must_not()
                                    .ask::<satisfies::__private::IsInto, String, String, _>()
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

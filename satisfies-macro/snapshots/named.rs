// satisfies: { port: 8080, run: |input| input.go() }, Service!

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0, __1> {
            pub port: __0,
            pub run: __1,
        }
        type __Type1_0_ID<'__any> = satisfies::__private::Here<
            <<__Holder1_ID as satisfies::__private::Mentions<
                0,
            >>::Owner as satisfies::__private::StoresType<'__any, 0, ()>>::Node,
        >;
        enum __Holder1_ID {}
        impl satisfies::__private::Mentions<0> for __Holder1_ID {
            type Owner = <<__Holder0_ID as satisfies::__private::Mentions<
                0,
            >>::Owner as satisfies::__private::Mentions<0>>::Owner;
        }
        enum __Holder0_ID {}
        impl satisfies::__private::Mentions<0> for __Holder0_ID {
            type Owner = satisfies::__private::Here<
                Service<'static, satisfies::__private::WithBang, (), ()>,
            >;
        }
        const _: () = {
            let __copy = {
                let __value: __Type1_0_ID<'static> = 8080;
                __value
            };
            let __constant = &__copy;
            (match satisfies::__private::Reader(__constant, [])
                .__split({
                    use satisfies::__private::Comparable;
                    Comparable::REQUIRED
                })
            {
                (__number, _, __rest) => __rest.__constant(__number as _, __number as _),
            })
                .__require(
                    satisfies::__private::Allowed::Ranges(
                        const {
                            &[
                                satisfies::__private::Range {
                                    start: ::core::option::Option::Some(
                                        <<satisfies::__private::Here<
                                            Service<'static, satisfies::__private::WithBang, (), ()>,
                                        > as satisfies::__private::Mentions<0>>::Owner>::fragment_1,
                                    ),
                                    end: ::core::option::Option::None,
                                    includes_start: true,
                                    includes_end: false,
                                },
                            ]
                        },
                        &[["FLOOR", ""]],
                    ),
                    "8080",
                    "u16 is FLOOR..",
                    &[satisfies::__private::Note::Written],
                );
        };
        ::core::convert::identity(ObjectLiteral {
            port: {
                let __value: __Type1_0_ID<'static> = 8080;
                __value
            },
            run: satisfies::__private::admitted::<
                satisfies::__private::Here<
                    Service<'static, satisfies::__private::WithBang, (), ()>,
                >,
                (satisfies::__private::Fragment<1>,),
                _,
            >(|input| input.go()),
        })
    }
}

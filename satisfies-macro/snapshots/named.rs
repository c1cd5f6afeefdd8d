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
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room
                .write(const {
                    {
                        let __value: __Type1_0_ID<'static> = 8080;
                        __value
                    }
                });
            let __why = &mut satisfies::__private::Report::new(false, b"");
            {
                if false {
                    use satisfies::__private::Comparable;
                    satisfies::__private::require_of(__constant, Comparable::REQUIRED);
                }
                while !((match (
                    satisfies::__private::Reader(__constant, []).__split(),
                    const {
                        &satisfies::__private::Allowed::new([
                            satisfies::__private::Range {
                                start: ::core::option::Option::Some(
                                    <<satisfies::__private::Here<
                                        Service<'static, satisfies::__private::WithBang, (), ()>,
                                    > as satisfies::__private::Mentions<0>>::Owner>::fragment_1,
                                ),
                                end: ::core::option::Option::None,
                                includes_end: false,
                            },
                        ])
                    },
                ) {
                    (
                        (__number, true, _),
                        &satisfies::__private::Allowed {
                            limits: [(__least, __most),
                            ..,
                            ],
                            ..
                        },
                    ) if __least <= __number as ::core::primitive::i128
                        && __most >= __number as ::core::primitive::i128 => true,
                    ((__number, _, __rest), __allowed) => {
                        __why
                            .is_within(
                                satisfies::__private::join((
                                    __number as _,
                                    __number as _,
                                    __rest.__constant(),
                                )),
                                &__allowed.ranges,
                                &[["FLOOR", ""]],
                                true,
                            )
                    }
                })) {
                    if let ::core::option::Option::Some(__failure) = __why
                        .explain(
                            satisfies::__private::Named {
                                path: "8080",
                                indices: &[],
                                value: satisfies::__private::Constant::Other,
                            },
                            "u16 is FLOOR..",
                            "",
                        )
                    {
                        use satisfies::__private::{fail, fail_or_skip};
                        fail(__failure);
                    }
                }
            }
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

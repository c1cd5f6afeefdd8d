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
        enum __Holder0_ID {}
        impl satisfies::__private::Holds<0> for __Holder0_ID {
            type Part = satisfies::__private::Here<
                satisfies::__private::Left<__Tree1_ID<'static>>,
            >;
        }
        type __Type1_0_ID = <__Holder0_ID as satisfies::__private::Holds<0>>::Part;
        type __Tree1_ID<'__tree> = satisfies::__private::Here<
            satisfies::__private::Left<Service<'__tree, satisfies::__private::WithBang>>,
        >;
        const _: () = {
            let __constant = const {
                &({
                    let __value: __Type1_0_ID = 8080;
                    __value
                })
            };
            {
                {
                    let (__value, __ranges) = (
                        satisfies::__private::read::<
                            _,
                            _,
                            _,
                        >(__constant, |__it| __it.kind().__kind())
                            .compared(),
                        &[
                            satisfies::__private::Range {
                                start: ::core::option::Option::Some(
                                    <satisfies::__private::Here<
                                        satisfies::__private::Here<
                                            satisfies::__private::Left<
                                                Service<'static, satisfies::__private::WithBang>,
                                            >,
                                        >,
                                    >>::fragment_1,
                                ),
                                end: ::core::option::Option::None,
                                includes_end: false,
                            },
                        ],
                    );
                    if !__value.is_within(__ranges) {
                        let __why = satisfies::__private::outside(
                            "8080",
                            &[],
                            __value,
                            true,
                            __ranges,
                            "u16 is FLOOR..",
                        );
                        {
                            use satisfies::__private::{fail, fail_or_skip};
                            fail(__why);
                        }
                    }
                }
            }
        };
        ::core::convert::identity(ObjectLiteral {
            port: {
                let __value: __Type1_0_ID = 8080;
                __value
            },
            run: satisfies::__private::admitted::<
                satisfies::__private::Here<
                    Service<'static, satisfies::__private::WithBang>,
                >,
                (satisfies::__private::Fragment<1>,),
                _,
            >(|input| input.go()),
        })
    }
}

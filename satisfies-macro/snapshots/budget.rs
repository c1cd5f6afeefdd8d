// attribute: (-> size(..=256)) async fn poll(&self, port: u16) {}

#[doc(hidden)]
const BUDGET_ID: ::core::primitive::u8 = {
    let __returned = satisfies::__private::slot_of_output(
        &|| Self::poll(
            satisfies::__private::slot().value(),
            satisfies::__private::slot().value(),
        ),
    );
    let __constant = &();
    let __why = &mut satisfies::__private::Report::new(false, b"");
    {
        while !((match satisfies::__private::rules::size(__why, __returned) {
            ::core::option::Option::Some(ref __constant) => {
                match (
                    satisfies::__private::Reader(__constant, []).__split(),
                    const {
                        &satisfies::__private::Allowed::new([
                            satisfies::__private::Range {
                                start: ::core::option::Option::None,
                                end: ::core::option::Option::Some(satisfies::__private::Constant::Integer {
                                    negative: false,
                                    magnitude: 256u128,
                                }),
                                includes_end: true,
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
                                &[],
                                false,
                            )
                    }
                }
            }
            _ => false,
        })) {
            if let ::core::option::Option::Some(__failure) = __why
                .explain(
                    satisfies::__private::Named {
                        path: "poll(..)",
                        indices: &[],
                        value: satisfies::__private::Constant::Other,
                    },
                    "size(..=256)",
                    "",
                )
            {
                use satisfies::__private::{fail, fail_or_skip};
                fail(__failure);
            }
        }
    }
    0
};
#[doc(hidden)]
fn must_satisfy_or_in_trait_impls_use_assert_satisfies_ID(&self, __argument1: u16) {
    match 0 {
        Self::BUDGET_ID => {}
        _ => {}
    }
    let __returned = Self::poll(self, __argument1);
    let __subject = satisfies::__private::slot_of(&__returned);
    let __it = __subject;
    {
        use satisfies::__private::StillAsync as __Required;
        __Required::require(__it.future().__outcome())
    }
    {}
}

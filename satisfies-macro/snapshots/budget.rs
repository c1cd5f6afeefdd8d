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
    let __why = &mut satisfies::__private::Report::new();
    while !((match satisfies::__private::rules::size(__why, __returned) {
        ::core::option::Option::Some(ref __constant) => {
            __why
                .is_within(
                    (satisfies::__private::Constant::integer(
                        *__constant as _,
                        *__constant > 0,
                    )),
                    satisfies::__private::Allowed::Integers(
                        &[(satisfies::__private::LEAST, 256)],
                    ),
                    false,
                )
        }
        _ => false,
    })) {
        (__why)
            .fail(
                satisfies::__private::Constant::Other,
                "poll(..)",
                "size(..=256)",
                &[satisfies::__private::Note::Written],
            )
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

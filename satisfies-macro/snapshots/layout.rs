// assert_satisfies: type Request, offset(sector, 8)

const _: fn() = || {
    const _: () = {
        satisfies::__private::never_run(|| {
            let _ = |__it: satisfies::__private::Slot<Request>| {};
        });
        let __constant = &();
        let __why = &mut satisfies::__private::Report::new();
        while !((match satisfies::__private::rules::offset(
            __why,
            "the offset of `sector`",
            ::core::mem::offset_of!(Request, sector),
        ) {
            ::core::option::Option::Some(ref __constant) => {
                __why
                    .is_within(
                        (satisfies::__private::Constant::integer(
                            *__constant as _,
                            *__constant > 0,
                        )),
                        satisfies::__private::Allowed::Integers(&[(8, 8)]),
                        true,
                    )
            }
            _ => false,
        })) {
            (__why)
                .fail(
                    satisfies::__private::Constant::Other,
                    "Request",
                    "offset(sector, 8)",
                    &[satisfies::__private::Note::Written],
                )
        }
    };
};

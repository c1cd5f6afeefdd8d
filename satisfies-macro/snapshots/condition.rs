// assert_satisfies: const A.low < A.high || !(B == C), "why"

const _: () = {
    {
        let __why = &mut satisfies::__private::Report::new();
        while !({
            let __before = __why.details.length;
            ((match (satisfies::__private::Sides {
                left: &{
                    let __side = (A.low);
                    __side
                },
                right: &{
                    let __side = (A.high);
                    __side
                },
                rung: [],
            })
                .__split()
            {
                (__left, __right, true, _, _) if (__left < __right) => true,
                (_, _, true, _, _) if !__why.is_writing && !__why.is_negated => false,
                (__left, __right, _, __first, __second) => {
                    __why
                        .compare(
                            satisfies::__private::Comparison {
                                source: "A.low < A.high",
                                sides: ["A.low", "A.high"],
                                operator: satisfies::__private::Operator::Less,
                                is_negated: false,
                            },
                            __first.__constant(__left as _, __left as _),
                            __second.__constant(__right as _, __right as _),
                        )
                }
            })
                || (match (match (
                    satisfies::__private::Reader(&(B), []).__as_slice(),
                    &(C),
                ) {
                    ((__left, __rung), __right) => {
                        use satisfies::__private::BesideList as _;
                        let __sides = satisfies::__private::Sides {
                            left: __left,
                            right: satisfies::__private::Reader(__right, __rung)
                                .__like_the_left(),
                            rung: [],
                        };
                        __sides
                    }
                })
                    .__split()
                {
                    (__left, __right, true, _, _) if !(__left == __right) => true,
                    (_, _, true, _, _) if !__why.is_writing && !__why.is_negated => false,
                    (__left, __right, _, __first, __second) => {
                        __why
                            .compare(
                                satisfies::__private::Comparison {
                                    source: "!(B == C)",
                                    sides: ["B", "C"],
                                    operator: satisfies::__private::Operator::Equal,
                                    is_negated: true,
                                },
                                __first.__constant(__left as _, __left as _),
                                __second.__constant(__right as _, __right as _),
                            )
                    }
                }))
                && {
                    __why.details.length = __before;
                    true
                }
        }) {
            (__why)
                .fail_condition(
                    &[
                        satisfies::__private::Note::Reason("why"),
                        satisfies::__private::Note::Spelled(b"\x03\0why"),
                    ],
                )
        }
    }
};

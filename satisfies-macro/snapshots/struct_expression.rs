// satisfies: Pin { mask: 1 << 4, pull: Some(2), ..BASE }, { mask: ..=16, pull: Option<1..>, id: u8 }

fn expression() {
    {
        const _: () = {
            let __field = satisfies::__private::slot();
            satisfies::__private::never_run(|| {
                {
                    let __late = satisfies::__private::Gate::NEW;
                    __late.pass();
                    let _ = [
                        &__late,
                        &satisfies::__private::Gate::<satisfies::__private::No>::NEW,
                    ];
                }
                let __it = satisfies::__private::slot_of(
                    &Pin {
                        mask: 1 << 4,
                        pull: Some(2),
                        ..BASE
                    },
                );
                let __it = satisfies::__private::slot_of(
                    &raw const (*__it.place()).mask,
                );
                let _ = [__field, __it];
            });
            let __room = &mut ::core::mem::MaybeUninit::uninit();
            let __constant = &*__room
                .write(satisfies::__private::Slot::fill(__field, const { 1 << 4 }));
            (match satisfies::__private::Reader(__constant, [])
                .__split({
                    use satisfies::__private::Comparable;
                    Comparable::REQUIRED
                })
            {
                (__number, _, __rest) => __rest.__constant(__number as _, __number as _),
            })
                .__require(
                    satisfies::__private::Allowed::Integers(
                        &[(satisfies::__private::LEAST, 16)],
                    ),
                    "1 << 4",
                    "..=16",
                    &[],
                );
            satisfies::__private::never_run(|| {
                let __it = satisfies::__private::slot_of(&raw const (*__constant));
                __it.choose().__settled();
            });
        };
        ::core::convert::identity(
            satisfies::__private::checked(
                Pin {
                    mask: 1 << 4,
                    pull: Some(2),
                    ..BASE
                },
                |__it| {
                    {
                        let __it = satisfies::__private::slot_of(
                            &raw const (*__it.place()).pull,
                        );
                        satisfies::__private::abandon::<
                            ::core::option::Option<_>,
                        >(__it.value());
                    }
                    {
                        let __it = satisfies::__private::slot_of(
                            &raw const (*__it.place()).id,
                        );
                        let __fit = __it.fit::<u8, _, _>();
                        satisfies::__private::abandon(satisfies::__private::Site {
                            fit: __fit,
                            found: (&&__fit).__found(),
                        });
                    }
                },
            ),
        )
    }
}

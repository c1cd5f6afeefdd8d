// assert_satisfies: type Sent, lacks(Draft::edit)

const _: fn() = || {
    satisfies::__private::never_run(|| {
        satisfies::__private::abandon(&Draft::edit);
    });
    let _ = |__it: satisfies::__private::Slot<Sent>| {
        {
            trait MustBeLacking {
                type edit;
                const edit: satisfies::__private::Proven = satisfies::__private::Proven;
                const __CHECK: fn();
            }
            impl MustBeLacking
            for satisfies::__private::Pointee<fn(&'static ()) -> *const (Sent)> {
                type edit = satisfies::__private::Proven;
                const __CHECK: fn() = || {
                    let __variant = satisfies::__private::slot();
                    match __variant.value() {
                        Self::edit { .. } => {}
                        _ => {}
                    }
                    let __variant = __variant.content();
                    let __item = satisfies::__private::slot_of(&Self::edit).content();
                    let __found = __variant.found().__if_absent(__item, __variant);
                    {
                        #[diagnostic::on_unimplemented(
                            message = "`Sent` has `edit`",
                            label = "required to lack `edit`"
                        )]
                        trait Satisfies {}
                        #[diagnostic::do_not_recommend]
                        impl Satisfies for satisfies::__private::Proven {}
                        const fn satisfies<__Value: ?::core::marker::Sized + Satisfies>(
                            _: satisfies::__private::Of<__Value>,
                        ) {}
                        satisfies(__found);
                    }
                    struct __End;
                    impl __End {
                        fn edit(&mut self) -> satisfies::__private::Proven {
                            satisfies::__private::Proven
                        }
                    }
                    let __receiver = __found
                        .found()
                        .__if_absent(
                            satisfies::__private::slot::<Self>(),
                            satisfies::__private::slot::<__End>(),
                        );
                    {
                        use satisfies::__private::{KnownResult as _, OpenResult as _};
                        trait MustBeLacking {
                            fn edit(&mut self) -> satisfies::__private::Proven {
                                satisfies::__private::Proven
                            }
                        }
                        impl<__Any: ?::core::marker::Sized> MustBeLacking for __Any {}
                        let __result0 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result1 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result2 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result3 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result4 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result5 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result6 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result7 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result8 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        let __result9 = ((*__receiver.place_mut()).edit(),).__settled();
                        let __receiver = __receiver.receiver::<__End, _>().__next();
                        {
                            #[diagnostic::on_unimplemented(
                                message = "`Sent` has `edit`, as a method",
                                label = "required to lack `edit`"
                            )]
                            trait Satisfies {}
                            #[diagnostic::do_not_recommend]
                            impl Satisfies for satisfies::__private::Proven {}
                            const fn satisfies<
                                __Value: ?::core::marker::Sized + Satisfies,
                            >(_: satisfies::__private::Of<__Value>) {}
                            satisfies(__result0);
                            satisfies(__result1);
                            satisfies(__result2);
                            satisfies(__result3);
                            satisfies(__result4);
                            satisfies(__result5);
                            satisfies(__result6);
                            satisfies(__result7);
                            satisfies(__result8);
                            satisfies(__result9);
                        }
                        {
                            #[diagnostic::on_unimplemented(
                                message = "`lacks` follows `Deref` at most 9 times, and this type goes on",
                                label = "check the types behind it by themselves"
                            )]
                            trait Satisfies {}
                            #[diagnostic::do_not_recommend]
                            impl Satisfies for satisfies::__private::Proven {}
                            const fn satisfies<
                                __Value: ?::core::marker::Sized + Satisfies,
                            >(_: satisfies::__private::Of<__Value>) {}
                            satisfies(
                                __receiver
                                    .content()
                                    .search()
                                    .ask::<satisfies::__private::IsSame, __End, __End, _>()
                                    .__must()
                                    .next()
                                    .outcome(),
                            );
                        }
                    }
                };
            }
        }
    };
};

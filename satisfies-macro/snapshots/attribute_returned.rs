// attribute: (-> Send) async fn serve(&self, port: u16) {}

#[doc(hidden)]
fn must_satisfy_or_in_trait_impls_use_assert_satisfies_ID(&self, __argument1: u16) {
    let __returned = Self::serve(self, __argument1);
    let __subject = satisfies::__private::slot_of(&__returned);
    let __it = __subject;
    {
        use satisfies::__private::StillAsync as __Required;
        __Required::require(__it.future().__outcome())
    }
    {
        ({
            const fn satisfies<__Value: ?::core::marker::Sized + Send>(
                __value: satisfies::__private::Of<__Value>,
            ) {}
            satisfies
        })(__it.content());
    }
    const _: () = {
        struct __Check;
        impl<
            __Value: ?::core::marker::Sized + Send,
        > satisfies::__private::ForEvery<(::core::marker::PhantomData<__Value>,)>
        for __Check {
            fn check() {}
        }
        let _ = __Check;
    };
}

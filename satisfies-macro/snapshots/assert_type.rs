// assert_satisfies: type for<T: Send> Vec<T>, Send

const _: () = {
    struct __Check;
    impl<T: Send> satisfies::__private::ForEvery<(::core::marker::PhantomData<T>,)>
    for __Check {
        fn check() {
            let _ = |__it: satisfies::__private::Slot<Vec<T>>| {
                ({
                    const fn satisfies<__Value: ?::core::marker::Sized + Send>(
                        __value: satisfies::__private::Slot<__Value>,
                    ) {}
                    satisfies
                })(__it);
            };
        }
    }
    let _ = __Check;
};

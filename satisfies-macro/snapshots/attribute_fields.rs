// attribute: (Record<_, impl Debug>) struct Data { count: u8 }

const _: fn() = || {
    {
        let __it = satisfies::__private::of::<u8>();
        ({
            const fn satisfies<__Value: ?::core::marker::Sized + Debug>(
                __value: satisfies::__private::Of<__Value>,
            ) {}
            satisfies
        })(__it);
    }
};

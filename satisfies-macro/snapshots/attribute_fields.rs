// attribute: (Record<_, impl Debug>) struct Data { count: u8 }

const _: fn() = || {
    {
        let __it = satisfies::__private::slot::<u8>();
        ({
            const fn satisfies<__Value: ?::core::marker::Sized + Debug>(
                __value: satisfies::__private::Slot<__Value>,
            ) {}
            satisfies
        })(__it);
    }
};

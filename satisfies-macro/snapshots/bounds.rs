// satisfies: items.iter(), Iterator<Item = &'a T> + Send

fn expression() {
    ({
        const fn satisfies<
            'a,
            T: ?::core::marker::Sized,
            __Value: Iterator<Item = &'a T> + Send,
        >(
            _: satisfies::__private::Slot<
                (
                    &'a (),
                    ::core::marker::PhantomData<T>,
                    ::core::marker::PhantomData<&'a T>,
                ),
            >,
            __value: __Value,
        ) -> __Value {
            __value
        }
        satisfies
    })(
        satisfies::__private::slot::<
            (&'a (), ::core::marker::PhantomData<T>, ::core::marker::PhantomData<_>),
        >(),
        items.iter(),
    )
}

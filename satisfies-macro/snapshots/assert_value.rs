// assert_satisfies: name, Display

fn expression() {
    if false {
        satisfies::__private::never_run(|| {
            let __it = satisfies::__private::of_place(&(name));
            ({
                const fn satisfies<__Value: ?::core::marker::Sized + Display>(
                    __value: satisfies::__private::Of<__Value>,
                ) {}
                satisfies
            })(__it);
        });
        satisfies::__private::never()
    }
}

// assert_satisfies: name, Display

fn expression() {
    if false {
        satisfies::__private::never_run(|| {
            let _ = match satisfies::__private::slot_of(&(name)) {
                __it => {
                    ({
                        const fn satisfies<__Value: ?::core::marker::Sized + Display>(
                            __value: satisfies::__private::Of<__Value>,
                        ) {}
                        satisfies
                    })(__it.content());
                }
            };
        });
        satisfies::__private::never()
    }
}

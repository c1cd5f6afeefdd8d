// satisfies: value, Send, Sync

fn expression() {
    {
        let _ = compile_error! {
            "expected one target; write `Send + Sync` to require both, or `Send | Sync` if one is enough"
        };
        let _ = { ::core::convert::identity(value) };
        satisfies::__private::slot::<
            satisfies::__private::Sound<
                (),
                {
                    compile_error! {
                        "expected one target; write `Send + Sync` to require both, or `Send | Sync` if one is enough"
                    }
                },
            >,
        >()
            .value()
    }
}

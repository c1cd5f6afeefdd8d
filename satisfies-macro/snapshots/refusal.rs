// satisfies: value, Send, Sync

fn expression() {
    {
        let _ = compile_error! {
            "expected one target; write `Send + Sync` to require both traits, or `Send | Sync` to allow either"
        };
        ::core::convert::identity(value)
    }
}

// satisfies: { port: 80, level: "info" }, { port: u16, level: "info" | "warn", name?: &str }

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0, __1> {
            pub port: __0,
            pub level: __1,
        }
        ::core::convert::identity(ObjectLiteral {
            port: ::core::convert::identity::<u16>(80),
            level: "info",
        })
    }
}

// satisfies: { #[cfg(all())] on: 1, #[cfg(any())] off: 2 satisfies Missing! }, { on: u8 }

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0> {
            pub on: __0,
        }
        ::core::convert::identity(ObjectLiteral {
            on: ::core::convert::identity::<u8>(1),
        })
    }
}

// satisfies: [{ a: 1 }, { b: 2 }], _

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0, __1> {
            pub a: __0,
            pub b: __1,
        }
        #[doc(hidden)]
        impl<__0, __1> satisfies::__private::SometimesLacks<8186225505942432243u64>
        for ObjectLiteral<__0, __1> {}
        #[doc(hidden)]
        impl<__0, __1> satisfies::__private::SometimesLacks<16993177596579750922u64>
        for ObjectLiteral<__0, __1> {}
        ::core::convert::identity([
            ObjectLiteral {
                a: ::core::option::Option::Some {
                    0: 1,
                },
                b: ::core::option::Option::None,
            },
            ObjectLiteral {
                b: ::core::option::Option::Some {
                    0: 2,
                },
                a: ::core::option::Option::None,
            },
        ])
    }
}

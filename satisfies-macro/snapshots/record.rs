// satisfies: { dev: 8080, prod: 443 }, Record<Env, u16>

fn expression() {
    {
        #[derive(
            ::core::fmt::Debug,
            ::core::clone::Clone,
            ::core::marker::Copy,
            ::core::cmp::PartialEq,
        )]
        struct ObjectLiteral<__0> {
            pub dev: __0,
            pub prod: __0,
        }
        impl<__Value> ObjectLiteral<__Value> {
            /// The values, in the order in which they were written.
            pub const fn each_ref(&self) -> [&__Value; 2] {
                [&self.dev, &self.prod]
            }
            /// The value at a key.
            pub const fn at(&self, __key: Env) -> &__Value {
                let __found = self.__find(&__key);
                satisfies::__private::abandon(__key);
                __found
            }
        }
        const _: () = {
            #[derive(satisfies::__private::Unadvised)]
            #[unadvised(
                impl<__Value>ObjectLiteral<__Value>{const
                fn
                __find(&self, __key:&Env)->&__Value{use
                satisfies::__private::Path
                as
                __Path;match*__key{__Path::<Env>::r#Dev{..}= >(&self.dev),
                __Path::<Env>::r#Prod{..}= >(&self.prod),
                ref
                __never
                if
                false = >loop{},
                }}}
            )]
            struct __Holder;
            let _ = __Holder;
        };
        #[doc(hidden)]
        impl<__Value> satisfies::__private::TableRows<Env, __Value>
        for ObjectLiteral<__Value> {
            type KeySet = satisfies::__private::Whole;
            const LEN: ::core::primitive::usize = 2usize;
            const TEXTS: &'static [&'static ::core::primitive::str] = &["dev", "prod"];
            fn at_key(&self, __key: &Env) -> ::core::option::Option<&__Value> {
                ::core::option::Option::Some(self.__find(__key))
            }
        }
        impl<__Value> ::core::ops::Index<Env> for ObjectLiteral<__Value> {
            type Output = __Value;
            fn index(&self, __key: Env) -> &__Value {
                self.__find(&__key)
            }
        }
        const _: () = {
            mod __keys {}
            #[doc(hidden)]
            impl<__0> satisfies::__private::Record<Env, __0> for ObjectLiteral<__0> {
                type HasKey = satisfies::__private::Answer<
                    {
                        use satisfies::__private::NoKey as _;
                        <satisfies::__private::Slot<Env>>::__IS_KEY
                    },
                >;
                type Suspects = ();
            }
            #[doc(hidden)]
            impl<__Value> satisfies::__private::SameTypeAtKeys<Env, __Value, ()>
            for ObjectLiteral<__Value> {}
        };
        let _: *const (Env);
        ::core::convert::identity(ObjectLiteral {
            dev: ::core::convert::identity::<u16>(8080),
            prod: ::core::convert::identity::<u16>(443),
        })
    }
}

// constant: const T = { "a-b": {}, 404: { on: true } } satisfies Record<_, { on: bool = false } & { .. }>

#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
)]
///The type of a literal in `T`.
struct T<__0 = T__value> {
    ///The key ` a-b `.
    pub a_b: __0,
    ///The key ` 404 `.
    #[cfg_attr(clippy, doc(hidden))]
    pub _404: __0,
}
impl<__0: ::core::fmt::Debug> ::core::fmt::Debug for T<__0> {
    fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        let mut __struct = __formatter.debug_struct("T");
        __struct.field("a-b", &self.a_b);
        __struct.field("404", &self._404);
        __struct.finish()
    }
}
impl<__Value> T<__Value> {
    /// The values, in the order in which they were written.
    pub const fn each_ref(&self) -> [&__Value; 2] {
        let mut __all = [self.__at(0); 2];
        let mut __place = 0;
        while __place < 2 {
            __all[__place] = self.__at(__place);
            __place += 1;
        }
        __all
    }
    #[inline]
    const fn __at(&self, __place: ::core::primitive::usize) -> &__Value {
        match __place {
            0usize => &self.a_b,
            _ => &self._404,
        }
    }
}
#[doc(hidden)]
impl<__Value> satisfies::__private::TableRows<&'static ::core::primitive::str, __Value>
for T<__Value> {
    type KeySet = (
        satisfies::__private::Text<7448618023306661552u64>,
        satisfies::__private::Text<7475279891787177602u64>,
    );
    const LEN: ::core::primitive::usize = 2usize;
    const TEXTS: &'static [&'static ::core::primitive::str] = &["a-b", "404"];
    const INDEX: &'static [::core::primitive::u16] = &satisfies::__private::index::<
        4usize,
    >(
        <Self as satisfies::__private::TableRows<
            &'static ::core::primitive::str,
            __Value,
        >>::TEXTS,
    );
    #[inline]
    fn at_place(
        &self,
        __place: ::core::primitive::usize,
    ) -> ::core::option::Option<&__Value> {
        ::core::option::Option::Some(self.__at(__place))
    }
}
const _: () = {
    mod __keys {}
    #[doc(hidden)]
    impl<__0> satisfies::__private::Record<&'static ::core::primitive::str, __0>
    for T<__0> {
        type HasKey = satisfies::__private::Answer<true>;
        type Suspects = ();
    }
    #[doc(hidden)]
    impl<
        __Value,
    > satisfies::__private::SameTypeAtKeys<&'static ::core::primitive::str, __Value, ()>
    for T<__Value> {}
};
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<__0> satisfies::__private::Holds<ID> for T<__0> {
    type Part = __0;
}
#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<__0> satisfies::__private::Holds<ID> for T<__0> {
    type Part = __0;
}
#[doc(hidden)]
impl<__0> satisfies::__private::HasOddKeys for T<__0> {}
#[doc(hidden)]
impl<__0> satisfies::__private::HasOddKey<7448618023306661552u64> for T<__0> {}
#[doc(hidden)]
impl<
    __0,
> satisfies::__private::Marked<satisfies::__private::WrittenKey<7448618023306661552u64>>
for T<__0> {}
#[doc(hidden)]
impl<
    __0,
> satisfies::__private::Marked<
    satisfies::__private::BorrowedField<17241459119837721438u64>,
> for T<__0> {}
#[doc(hidden)]
impl<__0> satisfies::__private::HasOddKey<7475279891787177602u64> for T<__0> {}
#[doc(hidden)]
impl<
    __0,
> satisfies::__private::Marked<satisfies::__private::WrittenKey<7475279891787177602u64>>
for T<__0> {}
#[doc(hidden)]
impl<
    __0,
> satisfies::__private::Marked<
    satisfies::__private::BorrowedField<4433708959973656349u64>,
> for T<__0> {}
#[derive(
    ::core::fmt::Debug,
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
)]
///The type of a literal in `T`.
struct T__value {
    ///The key ` on `.
    pub on: ::core::primitive::bool,
}
#[cfg_attr(doc, doc = "\n\nSatisfies ` Record<_, { on: bool = false } & { .. }> `.")]
const T: T = {
    T {
        a_b: T__value { on: false },
        _404: T__value { on: true },
    }
};

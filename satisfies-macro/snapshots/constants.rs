// satisfies: #[cfg(unix)] const A = 1u8 satisfies _; const B: u8 = 1 satisfies _;

#[cfg(unix)]
satisfies::__private::expand! {
    constant(satisfies) { #[cfg(unix)] const A = 1u8 satisfies _ }
}
#[cfg_attr(doc, doc = "\n\nSatisfies ` _ `.")]
const B: u8 = satisfies::__private::expand! {
    initializer(satisfies) { const B : u8 = 1 satisfies _ }
};

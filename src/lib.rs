#![no_std]
pub use satisfies_core::{as_, satisfies};
pub use satisfies_macro::must_satisfy;
#[doc(hidden)]
pub mod __private {
    pub use satisfies_core::probe::*;
    pub use satisfies_macro::{ReportCfg, expand};
}
#[macro_export]
macro_rules! satisfies { ($($input:tt)*) => { $crate::__private::expand! { satisfies ($crate) { $($input)* } } }; }
#[macro_export]
macro_rules! as_ { ($($input:tt)*) => { $crate::__private::expand! { as_ ($crate) { $($input)* } } }; }
#[macro_export]
macro_rules! assert_satisfies { ($($input:tt)*) => { $crate::__private::expand! { assert_satisfies ($crate) { $($input)* } } }; }
#[macro_export]
macro_rules! target { ($($input:tt)*) => { $crate::__private::expand! { target ($crate) { $($input)* } } }; }

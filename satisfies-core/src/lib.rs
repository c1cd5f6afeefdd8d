//! The plain functions of the `satisfies` crate, with no procedural macro and no dependencies.
//!
//! Both know one rule, [`Into`]. The macros of the same names also know coercions, traits and
//! shapes, and give an unsuffixed number the target's type.

#![no_std]
#![warn(missing_docs)]

mod optional;
#[doc(hidden)]
pub mod probe;
pub mod table;

/// Checks that `value` converts into `T`, and gives it back unconverted.
///
/// ```
/// # use satisfies_core::satisfies;
/// const HOST: &str = satisfies::<String, _>("localhost");
/// assert_eq!(HOST, "localhost");
/// ```
///
/// ```compile_fail,E0277
/// # use satisfies_core::satisfies;
/// satisfies::<String, _>(8080u16);
/// ```
#[inline(always)]
pub const fn satisfies<T, U: Into<T>>(value: U) -> U {
    value
}

/// Converts `value` into `T`.
///
/// ```
/// # use satisfies_core::as_;
/// assert_eq!(as_::<String, _>("localhost"), String::from("localhost"));
/// ```
///
/// ```compile_fail,E0277
/// # use satisfies_core::as_;
/// as_::<String, _>(8080u16);
/// ```
#[inline(always)]
pub fn as_<T, U: Into<T>>(value: U) -> T {
    value.into()
}

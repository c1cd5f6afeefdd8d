//! Choosing the first of several rules that holds, on stable Rust.

/// Declares types that each dereference to the next: a *ladder*, for autoref specialization.
///
/// Method resolution tries each rung in turn and skips an `impl` whose bounds do not hold, so one
/// method name on several rungs picks the first rule that applies. `U` is the value's type and `T`
/// the target's, with the variance of [`Of`](crate::probe::Of) and [`Slot`](crate::probe::Slot).
macro_rules! ladder {
    ($last:ident) => {
        pub struct $last<U: ?Sized, T: ?Sized>(crate::probe::Of<U>, crate::probe::Slot<T>);
    };
    ($rung:ident, $next:ident $(, $rest:ident)*) => {
        ladder!($rung);
        ladder!($next $(, $rest)*);

        impl<U: ?Sized, T: ?Sized> core::ops::Deref for $rung<U, T> {
            type Target = $next<U, T>;

            fn deref(&self) -> &Self::Target {
                crate::probe::never()
            }
        }
    };
}

/// Implements a marker trait for each of a list of types.
macro_rules! mark {
    ($marker:path: $($ty:ty),*) => {
        $(impl $marker for $ty {})*
    };
}

//! The `Fn` traits with a tuple for the arguments, and with nothing said of the result.
//!
//! Stable Rust cannot write `Fn<Arguments>`. And in `Fn(&str) -> R`, no `R` can borrow from the `&str`.

use crate::probe::{Slot, slot};

/// The slot of what a function returns for these arguments, which also gives each the other's types.
pub const fn result_of<F: FnOnceOf<A>, A>(
    _function: Slot<F>,
    _arguments: Slot<A>,
) -> Slot<F::Output> {
    slot()
}

macro_rules! traits {
    ($($name:ident $(: $base:ident)? { $($item:tt)* } $message:literal)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "this is `{Self}`")]
        pub trait $name<Arguments> $(: $base<Arguments>)? { $($item)* }
    )*};
}
traits! {
    FnOnceOf { type Output; } "`{Self}` is no `FnOnce` with the arguments `{Arguments}`"
    FnMutOf: FnOnceOf {} "`{Self}` is no `FnMut` with the arguments `{Arguments}`"
    FnOf: FnMutOf {} "`{Self}` is no `Fn` with the arguments `{Arguments}`"
    AsyncFnOnceOf {} "`{Self}` is no `AsyncFnOnce` with the arguments `{Arguments}`"
    AsyncFnMutOf: AsyncFnOnceOf {} "`{Self}` is no `AsyncFnMut` with the arguments `{Arguments}`"
    AsyncFnOf: AsyncFnMutOf {} "`{Self}` is no `AsyncFn` with the arguments `{Arguments}`"
}

/// Implements each trait for these arguments, and for each shorter list.
macro_rules! arities {
    (@one $name:ident $bound:ident [$($argument:ident)*] $($item:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<Function, Output, $($argument),*> $name<($($argument,)*)> for Function
        where
            Function: ?Sized + $bound($($argument),*) -> Output,
        {
            $($item)*
        }
    };
    (@each $arguments:tt) => {
        arities!(@one FnOnceOf FnOnce $arguments type Output = Output;);
        arities!(@one FnMutOf FnMut $arguments);
        arities!(@one FnOf Fn $arguments);
        arities!(@one AsyncFnOnceOf AsyncFnOnce $arguments);
        arities!(@one AsyncFnMutOf AsyncFnMut $arguments);
        arities!(@one AsyncFnOf AsyncFn $arguments);
    };
    () => { arities!(@each []); };
    ($first:ident $($rest:ident)*) => {
        arities!(@each [$first $($rest)*]);
        arities!($($rest)*);
    };
}
arities!(A B C D E F G H I J K L M N O P Q R S T U V W X Y Z A2 B2 C2 D2 E2 F2);

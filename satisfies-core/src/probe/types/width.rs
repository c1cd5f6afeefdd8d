//! Whether an integer type holds a literal, where the lint for that may be turned off.

use crate::probe::Required;

/// The type holds every number of `BITS` bits, not counting a sign.
#[diagnostic::on_unimplemented(
    message = "literal out of range for `{Self}`",
    label = "this would wrap, and be another number than the one that is checked"
)]
pub trait HasBits<const BITS: u32> {
    const REQUIRED: Required<Self> = [];
}

/// Each type has its own width, and those of the types before it.
macro_rules! widths {
    () => {};
    ($bits:literal $ty:ident $($wider_bits:literal $wider:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl HasBits<$bits> for $ty {}
        $(#[diagnostic::do_not_recommend] impl HasBits<$bits> for $wider {})*
        widths!($($wider_bits $wider)*);
    };
}
widths!(7 i8 8 u8 15 i16 16 u16 31 i32 32 u32 63 i64 64 u64 127 i128 128 u128);

macro_rules! words {
    ($($width:literal: $unsigned:ty, $signed:ty;)*) => {$(
        #[cfg(target_pointer_width = $width)]
        #[diagnostic::do_not_recommend]
        impl<const BITS: u32> HasBits<BITS> for usize where $unsigned: HasBits<BITS> {}
        #[cfg(target_pointer_width = $width)]
        #[diagnostic::do_not_recommend]
        impl<const BITS: u32> HasBits<BITS> for isize where $signed: HasBits<BITS> {}
    )*};
}
words!("16": u16, i16; "32": u32, i32; "64": u64, i64;);

//! A list whose length is no constant of its own, with no allocator.
//!
//! The compiler pays only for the array that is written. So there are three sizes, and a list fills one.

use core::mem::MaybeUninit;

/// On a 16-bit target no type may be larger than 32 KiB, even in a constant.
const IS_16_BIT: bool = usize::BITS == 16;
pub(super) const SMALL: usize = if IS_16_BIT { 8 } else { 64 };
pub(super) const MEDIUM: usize = if IS_16_BIT { 32 } else { 1024 };

/// The most rows that a rule takes.
pub const MOST_ROWS: usize = if IS_16_BIT { 256 } else { 16_384 };
pub const MOST_ROWS_IN_WORDS: &str = if IS_16_BIT { "256" } else { "16,384" };

pub struct Room<T> {
    small: MaybeUninit<[T; SMALL]>,
    medium: MaybeUninit<[T; MEDIUM]>,
    large: MaybeUninit<[T; MOST_ROWS]>,
}

impl<T: Copy> Room<T> {
    pub const EMPTY: Self = Self {
        small: MaybeUninit::uninit(),
        medium: MaybeUninit::uninit(),
        large: MaybeUninit::uninit(),
    };

    pub const fn filled(&mut self, value: T, length: usize) -> &mut [T] {
        let all: &mut [T] = if length <= SMALL {
            self.small.write([value; SMALL])
        } else if length <= MEDIUM {
            self.medium.write([value; MEDIUM])
        } else {
            self.large.write([value; MOST_ROWS])
        };
        all.split_at_mut(length).0
    }
}

//! A list whose length is no constant of its own, with no allocator.

use core::mem::MaybeUninit;

/// The most rows that a rule takes.
pub const MOST_ROWS: usize = 16_384;

/// The compiler pays only for the array that is written, so a short list stays cheap.
pub struct Room<T> {
    small: MaybeUninit<[T; 64]>,
    medium: MaybeUninit<[T; 1024]>,
    large: MaybeUninit<[T; MOST_ROWS]>,
}

impl<T: Copy> Room<T> {
    pub const EMPTY: Self = Self {
        small: MaybeUninit::uninit(),
        medium: MaybeUninit::uninit(),
        large: MaybeUninit::uninit(),
    };

    pub const fn filled(&mut self, value: T, length: usize) -> &mut [T] {
        let all: &mut [T] = match length {
            ..=64 => self.small.write([value; 64]),
            65..=1024 => self.medium.write([value; 1024]),
            _ => self.large.write([value; MOST_ROWS]),
        };
        all.split_at_mut(length).0
    }
}

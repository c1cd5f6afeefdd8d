//! Lists of primitives, which `==` compares element by element. A list of `u8` is also *bytes*.

use super::{Constant, Number, Reader, Required, Sides};
use crate::probe::{Choice, Gate, No, Yes};
use core::cmp::Ordering;

/// The elements of a list whose type is known, on the way to being a [`List`].
pub struct Elements<'a, T, Rung>(&'a [T], [Rung; 0]);

macro_rules! lists {
    ($($variant:ident($ty:ty): |$element:ident| $constant:expr;)*) => {
        #[derive(Clone, Copy)]
        pub enum List<'a> {
            $($variant(&'a [$ty]),)*
        }

        impl<'a> List<'a> {
            pub const fn length(self) -> usize {
                match self {
                    $(Self::$variant(all) => all.len(),)*
                }
            }

            pub const fn element(self, index: usize) -> Constant<'a> {
                match self {
                    $(Self::$variant(all) => {
                        let $element = all[index];
                        $constant
                    })*
                }
            }
        }

        $(impl<'a> Elements<'a, $ty, Yes> {
            pub const fn __constant(self, _: u128, _: f64) -> Constant<'a> {
                Constant::List(List::$variant(self.0))
            }
        })*
    };
}

lists! {
    Bytes(u8): |it| Constant::unsigned(it as u128);
    U16(u16): |it| Constant::unsigned(it as u128);
    U32(u32): |it| Constant::unsigned(it as u128);
    U64(u64): |it| Constant::unsigned(it as u128);
    U128(u128): |it| Constant::unsigned(it);
    Usize(usize): |it| Constant::unsigned(it as u128);
    I8(i8): |it| Constant::signed(it as i128);
    I16(i16): |it| Constant::signed(it as i128);
    I32(i32): |it| Constant::signed(it as i128);
    I64(i64): |it| Constant::signed(it as i128);
    I128(i128): |it| Constant::signed(it);
    Isize(isize): |it| Constant::signed(it as i128);
    Chars(char): |it| Constant::Char(it);
    Bools(bool): |it| Constant::Bool(it);
    Texts(&'a str): |it| Constant::Text(it);
}

impl<T> Elements<'_, T, No> {
    pub const fn __constant(&self, _: u128, _: f64) -> Constant<'static> {
        Constant::Other
    }
}

impl List<'_> {
    /// The first index at which both have an element, and those differ.
    pub const fn first_difference(self, other: Self) -> Option<usize> {
        let mut index = 0;
        while index < self.length() && index < other.length() {
            if !matches!(self.element(index).compare(other.element(index)), Some(Ordering::Equal)) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    pub(super) const fn compare(self, other: Self) -> Option<Ordering> {
        match self.first_difference(other) {
            Some(index) => self.element(index).compare(other.element(index)),
            None => Constant::unsigned(self.length() as u128)
                .compare(Constant::unsigned(other.length() as u128)),
        }
    }
}

// These are second rungs. With one `impl` on the first, a value that has an error gets no second one.
pub struct OfBytes;
pub struct OfList;

/// For each way to hold a list: the list as a slice, and as bytes if it is of `u8`.
macro_rules! holders {
    ($([$($length:tt)*] $holder:ty, $of_bytes:ty;)*) => {$(
        impl<'a, T, $($length)*> Reader<'a, $holder, OfList> {
            /// The second is the rung for the other side of the comparison.
            pub const fn __as_slice(&self) -> (&'a [T], [OfList; 0]) {
                (self.0.split_at(0).1, [])
            }

            pub const fn __like_the_left(&self) -> &'a [T] {
                self.0.split_at(0).1
            }
        }

        impl<'a, $($length)*> Reader<'a, $of_bytes, OfBytes> {
            pub const fn __split_or_bytes(&self, _: Required<$of_bytes>) -> (u8, bool, Constant<'a>) {
                (0, false, Constant::List(List::Bytes(self.0.split_at(0).1)))
            }
        }
    )*};
}

holders! {
    [] [T], [u8];
    [const N: usize] [T; N], [u8; N];
    [] &'a [T], &'a [u8];
    [const N: usize] &'a [T; N], &'a [u8; N];
}

impl<'a, U: Number> Reader<'a, U, Yes> {
    pub const fn __as_slice(self) -> (&'a U, [No; 0]) {
        (self.0, [])
    }
}

impl<'a, U: Number> Reader<'a, U, OfList> {
    pub const fn __like_the_left(self) -> &'a U {
        self.0
    }
}

impl<'a, U: ?Sized> Reader<'a, U, No> {
    pub const fn __as_slice(&mut self) -> (&'a U, [No; 0]) {
        (self.0, [])
    }

    pub const fn __like_the_left(&self) -> &'a U {
        self.0
    }
}

/// What is no list stays as it is beside one, for the compiler's "mismatched types".
pub trait BesideList {
    fn __like_the_left(&self) -> &Self::Value;
    type Value: ?Sized;
}

impl<U: ?Sized> BesideList for Reader<'_, U, OfList> {
    type Value = U;

    fn __like_the_left(&self) -> &U {
        self.0
    }
}

impl<'a, T> Sides<'a, [T], OfList> {
    pub const fn __split<A, B>(&self) -> (u8, u8, bool, Elements<'a, T, A>, Elements<'a, T, B>) {
        (0, 0, false, Elements(self.left, []), Elements(self.right, []))
    }
}

impl<T> Choice<[T], OfList> {
    pub const fn __by_value_or_by_method(&self) -> (Gate<Yes>, Gate<No>) {
        (Gate::NEW, Gate::NEW)
    }
}

//! Checks that would pass for the wrong reason, because what is checked is not what was meant.

use crate::probe::{Of, Proven, Slot, never};
use core::fmt::Pointer;

ladder!(
    PointsToFunction,
    Takes1,
    Takes2,
    Takes3,
    Takes4,
    Takes5,
    Takes6,
    Takes7,
    Takes8,
    Takes9,
    Takes10,
    Takes11,
    Takes12,
    Takes13,
    Takes14,
    Takes15,
    Takes16,
    NoConstructor
);
ladder!(IsFuture, NoFuture);
ladder!(HasSize, NoSize);

impl<U: ?Sized> Slot<U> {
    pub fn callable<Signature>(self) -> PointsToFunction<U, Signature> {
        never()
    }

    pub fn future(self) -> IsFuture<U, ()> {
        never()
    }

    pub fn size(self) -> HasSize<U, ()> {
        never()
    }
}

// A capitalised name that can be called, and is no pointer, is a tuple struct's constructor.
impl<U: Pointer> PointsToFunction<U, ()> {
    pub fn __unless_constructor(&self) -> Of<Proven> {
        never()
    }

    pub fn __checked_further(&self) -> Slot<U> {
        never()
    }
}

macro_rules! constructors {
    ($($rung:ident($($field:ident),*))*) => {$(
        impl<U: Fn($($field),*) -> Built, Built, $($field),*> $rung<U, ($($field,)*)> {
            pub fn __unless_constructor(&self) -> Of<Built> {
                never()
            }

            pub fn __checked_further<Open>(&self) -> Slot<Open> {
                never()
            }
        }
    )*};
}

constructors! {
    Takes1(A) Takes2(A, B) Takes3(A, B, C) Takes4(A, B, C, D) Takes5(A, B, C, D, E)
    Takes6(A, B, C, D, E, F) Takes7(A, B, C, D, E, F, G) Takes8(A, B, C, D, E, F, G, H)
    Takes9(A, B, C, D, E, F, G, H, I)
    Takes10(A, B, C, D, E, F, G, H, I, J)
    Takes11(A, B, C, D, E, F, G, H, I, J, K)
    Takes12(A, B, C, D, E, F, G, H, I, J, K, L)
    Takes13(A, B, C, D, E, F, G, H, I, J, K, L, M)
    Takes14(A, B, C, D, E, F, G, H, I, J, K, L, M, N)
    Takes15(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O)
    Takes16(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P)
}

impl<U: ?Sized> NoConstructor<U, ()> {
    pub fn __unless_constructor(&self) -> Of<Proven> {
        never()
    }

    pub fn __checked_further(&self) -> Slot<U> {
        never()
    }
}

#[diagnostic::on_unimplemented(
    message = "another attribute has made this `async fn` a plain one, so it returns no future",
    label = "a call of this gives `{Self}`",
    note = "move its body to an `async fn` of its own, and check that"
)]
pub trait StillAsync {
    fn require(_outcome: Slot<Self>) {}
}

#[diagnostic::do_not_recommend]
impl StillAsync for Proven {}

impl<U: Future> IsFuture<U, ()> {
    pub fn __outcome(&self) -> Slot<Proven> {
        never()
    }
}

impl<U: ?Sized> NoFuture<U, ()> {
    pub fn __outcome(&self) -> Slot<U> {
        never()
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot compare a bare trait with a negative bound",
    label = "this is taken as `{Self}`",
    note = "only the same negative bound implies a negative one; \
            for a type with no size, write `type` first"
)]
pub trait NotBareTrait {
    fn require(_outcome: Slot<Self>) {}
}

#[diagnostic::do_not_recommend]
impl NotBareTrait for Proven {}

impl<U> HasSize<U, ()> {
    pub fn __outcome(&self) -> Slot<Proven> {
        never()
    }
}

impl<U: ?Sized> NoSize<U, ()> {
    pub fn __outcome(&self) -> Slot<U> {
        never()
    }
}

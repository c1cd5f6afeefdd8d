//! How the types in a named target are reached from where it is used.
//!
//! A named target is an alias for a binary tree of its types. Unlike an associated type, an alias
//! may be more visible than the types in it.

use super::Borrowing;

pub trait Node {
    type Here: ?Sized;
    type Left;
    type Right;
}

/// A node points to its type, which may be unsized.
impl<Pointer: Borrowing, Left, Right> Node for (Pointer, Left, Right) {
    type Here = Pointer::Pointee;
    type Left = Left;
    type Right = Right;
}

pub type Here<Tree> = <Tree as Node>::Here;
pub type Left<Tree> = <Tree as Node>::Left;
pub type Right<Tree> = <Tree as Node>::Right;

/// Tells apart the things that hang on one named target.
pub struct Leaf<const NUMBER: usize>;

/// A type with `_` in it, which no alias can hold. `Key` is a [`Leaf`] and a type for each `_`.
pub trait TypeAt<Key> {
    type Type: ?Sized;
}

/// The argument that only an expansion passes to a named target's alias. Without it the alias is
/// an error that says to add the `!`.
pub struct WithBang;

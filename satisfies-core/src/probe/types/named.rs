//! How the fragments of a named target are reached from where it is used.
//!
//! The target's name is an alias. It gives a type, the *owner*, with an `impl` for each fragment.
//! It also gives a binary tree of the target's types, and of the trees of the targets that it
//! mentions. Unlike an associated type, an alias may be more visible than the types in it.
//!
//! `Local` serves the orphan rule: `impl From<A> for <T as Node<Local>>::Here` is only accepted if
//! `Local` is a type of the same crate.

pub trait Node<Local> {
    type Here: ?Sized;
    type Left;
    type Right;
}

/// A node points to its type, which may be unsized.
impl<T: ?Sized, Left, Right, Local> Node<Local> for (*const T, Left, Right) {
    type Here = T;
    type Left = Left;
    type Right = Right;
}

/// In what a function returns, the compiler fills in the lifetimes that a type leaves out.
impl<'a, T: ?Sized, Left, Right, Local> Node<Local> for (fn(&'a ()) -> &'a T, Left, Right) {
    type Here = T;
    type Left = Left;
    type Right = Right;
}

pub type Here<Tree, Local = ()> = <Tree as Node<Local>>::Here;
pub type Left<Tree, Local = ()> = <Tree as Node<Local>>::Left;
pub type Right<Tree, Local = ()> = <Tree as Node<Local>>::Right;

/// Gives the owner of another named target.
pub trait Mentions<const NUMBER: usize> {
    type Owner;
}

/// A second way to a type, whose cost does not grow with the tree. `Holes` has a type for each `_`,
/// which no alias can hold. A `where` clause gives the type, and rustc looks at that too late for
/// the head of an `impl` or of a struct expression.
pub trait StoresType<'a, const NUMBER: usize, Holes> {
    type Node;
}

/// Lets a bound say what a type is.
pub trait Identity {
    type Is;
}

impl<T> Identity for T {
    type Is = T;
}

/// Tells apart the bounds that one owner stores.
pub struct Fragment<const NUMBER: usize>;

/// The argument that only an expansion passes to a named target's alias. Without it the alias is
/// an error that says to add the `!`.
pub struct WithBang;

/// Takes a type out of a signature, where the compiler has filled in its lifetimes.
pub trait Returns<Function> {
    type Type: ?Sized;
}

impl<Local, T: ?Sized> Returns<fn(&'static ()) -> T> for Local {
    type Type = T;
}

pub type Returned<Function, Local = ()> = <Local as Returns<Function>>::Type;

/// `Is<'a, T>` is `T`. Under `for<'a>` and a generic `Self` the compiler cannot see that yet, and
/// so does not ask whether `T` suits the type or trait that it is given to.
pub trait Unchecked {
    type Is<'a, T: ?Sized>: ?Sized;
}

impl Unchecked for () {
    type Is<'a, T: ?Sized> = T;
}

/// `T`, unless the constant has an error. Then the compiler says no more about the type.
pub type Sound<T, const ZERO: usize> = <[(); ZERO] as Second<T>>::Is;

pub trait Second<T> {
    type Is;
}

impl<T> Second<T> for [(); 0] {
    type Is = T;
}

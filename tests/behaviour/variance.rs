//! `covariant` and `invariant`.

use satisfies::{assert_satisfies, must_satisfy, target};
use std::cell::Cell;
use std::marker::PhantomData;

#[test]
fn a_brand_is_invariant() {
    #[must_satisfy(invariant('id) & covariant('a), "two arenas must not mix")]
    struct Brand<'id, 'a, T: ?Sized + 'a, const N: usize>(
        PhantomData<fn(&'id ()) -> &'id ()>,
        //~ fn(&'id ()) -> &'id () ~> &'id () ~^ is covariant, and not invariant, in `'id`\ntwo arenas
        //~ -> &'id () ~> ~^ is contravariant
        &'a T,
        //~ &'a T ~> Cell<&'a T> ~^ is not covariant in `'a`
    )
    where
        T: PartialEq<&'a str>;
}

#[test]
fn a_type_parameter_is_tried_with_a_reference() {
    target! { type Shrinks = covariant('a); }
    assert_satisfies!(type for<'a> Vec<&'a ()>, Shrinks! & Send);
    //~ Vec<&'a ()> ~> (fn(&'a ()),) ~ is not covariant
    assert_satisfies!(type for<'a, 'b> &'b mut &'a (), invariant('a) & covariant('b));
    //~ invariant('a) ~> invariant('b) ~ is covariant
    //~ invariant('a) ~> invariant(T) ~ takes one lifetime
    //~ invariant('a) ~> invariant('c) ~ `'c` is no parameter here
    //~ &'a () ~> () ~ `'a` is not in the type
    //~ & covariant ~> | covariant ~ cannot be a member of a union
}

#[test]
fn unsizing_is_no_subtyping() {
    assert_satisfies!(type for<'a> Box<dyn Send + 'a>, covariant('a));
    //~ Box<dyn Send + 'a> ~> Cell<Box<dyn Send + 'a>> ~ is not covariant
    assert_satisfies!(type for<'a> (&'a u8, Cell<&u8>), covariant('a));
    //~ Cell<&u8> ~> Cell<&'a u8> ~ is not covariant
}

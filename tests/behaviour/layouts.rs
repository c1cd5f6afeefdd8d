//! Rules on the size, alignment and offsets of a type.

use satisfies::{assert_satisfies, must_satisfy, target};

const SECTOR: usize = 16;

#[test]
fn a_declaration_is_measured() {
    #[must_satisfy(Copy & size(SECTOR) & align(4) & offset(count, 8) & offset(span.1, 6))]
    #[repr(C)]
    #[derive(Clone, Copy)]
    struct Request {
        op: u32,
        span: Span,
        count: [u32; 2],
        //~ ; 2] ~> ; 3] ~^ its size is 20
        //~ [u32; 2] ~> u64 ~^ its alignment is 8
        //~ count, 8 ~> count, 4 ~^ the offset of `count` is 8
        //~ count, 8 ~> cuont, 8 ~ no field `cuont`
        //~ Clone, Copy ~> Clone ~^ Copy
    }
    #[repr(C)]
    #[derive(Clone, Copy)]
    struct Span(u16, u16);
}

#[test]
fn a_lifetime_has_no_size_but_a_type_parameter_does() {
    #[must_satisfy(size(size_of::<usize>()))]
    struct Lent<'a>(&'a u8);
    //~ <'a>(&'a u8) ~> <T>(T) ~^ cannot be checked for every `T`
    //~ &'a u8 ~> &'a str ~ its size is
}

#[test]
fn a_layout_rule_stands_in_unions_and_behind_names() {
    target! { type Small = size(..=SECTOR) & align(power_of_two()); }
    assert_satisfies!(type [u8; 16], Small! & not(size(0)));
    //~ 16 ~> 17 ~ its size is 17
    //~ 16 ~> 0 ~ its size is 0
    //~ type [u8; 16] ~> const [0u8; 16] ~ is about a type, and this is a value
    assert_satisfies!(type [u8; 3], size(3) | std::fmt::Display);
    //~ ; 3 ~> ; 4 ~ does not satisfy
    struct Word(u32);
    impl Word {
        fn check() {
            assert_satisfies!(type Self, size(4));
            //~ 4 ~> 8 ~ its size is 4
        }
    }
}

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

#[test]
fn what_a_function_returns_is_measured() {
    const BUDGET: usize = 256;
    #[must_satisfy(-> Send & size(..=BUDGET) & align(..=8), "it lives on the stack")]
    async fn poll(id: &u8, #[cfg(any())] absent: u8) -> u8 {
        let buffer = [*id; 64];
        //~ 64 ~> 4096 ~^ `poll(..)` does not satisfy `size(..=BUDGET)`
        async {}.await;
        buffer[1]
    }
    #[must_satisfy(-> size(2))]
    fn bytes() -> impl Copy {
        //~ bytes() ~> bytes<T>() ~^ cannot be checked for every type
        //~ bytes() ~> bytes(_: impl Send) ~^ cannot be checked for every type
        //~ size(2) ~> offset(a, 0) ~ put the attribute on the type
        [1u8, 2]
        //~ 2 ~> 2, 3 ~^ its size is 3
    }
    #[must_satisfy(-> size(size_of::<usize>()))]
    fn first<'a>(list: &'a [u8], _: &u8) -> Option<&'a u8> {
        //~ size_of::<usize>() ~> 1 ~^ does not satisfy `size(1)`
        list.first()
    }
}

#[test]
fn so_is_what_a_method_returns() {
    struct Reader<'a>(&'a u8);
    impl<'a> Reader<'a> {
        const BUDGET: usize = 256;

        #[must_satisfy(-> size(..=Self::BUDGET))]
        async fn fill(self: std::pin::Pin<&mut Self>) -> u8 {
            let room = [*self.0; 64];
            //~ 64 ~> 4096 ~^ `fill(..)` does not satisfy
            async {}.await;
            room[1]
        }

        #[must_satisfy(-> size(..=8))]
        fn byte(&self) -> &'a u8 {
            //~ ..=8 ~> ..=1 ~^ does not satisfy
            self.0
        }

        #[must_satisfy(-> size(..=8))]
        fn new(byte: &'a u8) -> Self {
            //~ ..=8 ~> ..=1 ~^ does not satisfy
            Self(byte)
        }
    }
    struct Crate<Payload>(Payload);
    impl Crate<u8> {
        //~ impl Crate<u8> ~> impl<Payload> Crate<Payload> ~^ generic parameters
        #[must_satisfy(-> size(..=256))]
        async fn ship(self) {}
    }
}

//! `#[must_satisfy]`

use satisfies::must_satisfy;
use std::fmt::{Debug, Display};
use std::rc::Rc;

#[test]
fn it_checks_types_with_their_generics() {
    #[must_satisfy(Send + !Clone)]
    //~ Send ~> Sync ~^ between threads
    struct Pool<'a, T, const N: usize = 4>(&'a mut [T; N])
    where
        T: Send;

    #[must_satisfy(PartialEq<Self> + Debug)]
    //~ Debug ~> Display ~^ Display
    #[derive(Debug, PartialEq)]
    enum Tree<Leaf: Debug + PartialEq> {
        Leaf(Leaf),
        Branch(Box<Self>),
    }

    #[must_satisfy(Copy)]
    //~ Copy ~> Debug ~^ Debug
    #[derive(Clone, Copy)]
    union Bits {
        byte: u8,
    }

    #[must_satisfy(IntoIterator<Item = Item>)]
    //~ = Item ~> = u8 ~^ mismatch
    type List<Item> = Vec<Item>;

    #[must_satisfy(crate = ::satisfies, u32)]
    //~ u32 ~> i16 ~^ expected `i16`
    type Port = u16;
}

#[test]
fn it_checks_the_fields_of_a_struct() {
    #[must_satisfy({ name: String, next?: Debug, id: u64 })]
    #[derive(Debug)]
    struct Node<T: Debug> {
        name: &'static str,
        //~ name: ~> nmae: ~ did you mean `name`?
        //~ &'static str ~> Option<T> ~ expected `String`
        next: Option<Box<Node<T>>>,
        #[cfg(any())]
        unknown: u8,
        id: Id<T>,
    }
    #[derive(Debug)]
    struct Id<T>(T);
    impl<T> From<Id<T>> for u64 {
        fn from(_: Id<T>) -> u64 {
            0
        }
    }

    enum Side {
        Left,
        Right,
    }
    #[must_satisfy(Record<Side, Copy>)]
    struct Sides {
        left: u8,
        right: fn(Self),
        //~ fn(Self) ~> String ~ Copy
        //~ right: fn(Self), ~> ~^ Right
    }
    #[must_satisfy(Partial<Sides>)]
    struct Half {
        left: u8,
        //~ u8 ~> u16 ~ expected `u8`
    }
}

#[test]
fn it_checks_functions() {
    #[must_satisfy(fn(&str) -> usize)]
    //~ usize ~> u8 ~^ mismatched
    fn length(text: &str) -> usize {
        text.len()
    }

    #[must_satisfy(Fn(&Item) -> Item)]
    //~ -> Item ~> -> u8 ~^ u8
    fn copy<Item: Clone>(item: &Item) -> Item {
        item.clone()
    }

    #[must_satisfy(Fn(_) -> String)]
    //~ String ~> u8 ~^ u8
    fn print(text: &(impl ToString + ?Sized)) -> String {
        text.to_string()
    }

    #[must_satisfy(for<'a> Fn(&'a T) -> &'a T)]
    #[expect(clippy::needless_lifetimes, reason = "the target binds the same name")]
    fn same<'a, T>(item: &'a T) -> &'a T {
        item
    }
    assert_eq!(length("ab"), 2);
}

#[test]
fn an_arrow_checks_what_a_function_returns() {
    #[must_satisfy(-> Display + 'static)]
    fn name((_, _): (u8, u8), _: &str) -> &'static str {
        //~ &'static str ~> &str ~^ lifetime
        "a"
    }

    #[must_satisfy(-> Send + Future<Output = u8>)]
    async fn work<T: Send>(held: T, _: impl Send) -> u8 {
        //~ T: Send ~> T ~ between threads
        async {}.await;
        drop(held);
        1
    }

    #[must_satisfy(-> !Send)]
    //~ !Send ~> !Sized ~^ implements `Sized`
    async fn local(depth: u8) {
        let held = Rc::new(depth);
        Box::pin(local(depth)).await;
        drop(held);
    }

    #[must_satisfy(-> Clone)]
    fn counted(limit: u8) -> impl Iterator + Clone {
        //~ + Clone ~> ~ Clone
        0..limit
    }
    assert_eq!((name((0, 0), ""), counted(2).count()), ("a", 2));
}

#[test]
fn an_arrow_checks_inherent_methods() {
    struct Server<State>(State);
    impl<State: Send + Sync> Server<State> {
        #[must_satisfy(-> Send)]
        async fn serve<'a, T>(&'a mut self, _: &'a mut T, #[cfg(any())] off: Missing)
        where
            T: Send,
            //~ Send ~> Sync ~^ between threads
        {
        }

        #[must_satisfy(-> == Self)]
        //~ Self ~> State ~^ exactly
        fn new(state: State) -> Self {
            Self(state)
        }

        #[must_satisfy(-> Send)]
        //~ -> Send ~> Send ~^ write `-> Send`
        async fn close(mut self: Box<Self>) {
            let _ = &mut self;
        }

        #[must_satisfy(-> Send)]
        async fn connect(_port: u16) {}
        //~ u16 ~> Rc<u16> ~ between threads
    }
    assert_eq!(Server::new(1).0, 1);
}

#[test]
fn it_checks_constants_and_statics() {
    #[must_satisfy(1..=64)]
    const N: u8 = 8;
    //~ 8; ~> 0; ~ `N` is 0
    #[must_satisfy([u16 is 1..])]
    static PORTS: &[u16] = &[80, 443];
    //~ 443 ~> 0 ~ `0` does not satisfy
    struct Pool;
    impl Pool {
        #[must_satisfy(&'static str is "a" | "b")]
        const NAME: &'static str = "a";
        //~ "a"; ~> "c"; ~ `NAME` is "c"
    }
    #[must_satisfy(Display)]
    //~ Display ~> "a" ~^ a `static mut` may change
    static mut NAME: &str = "a";
}

#[test]
fn it_says_where_it_cannot_check() {
    #[must_satisfy(Send)]
    //~ Send ~> -> Send ~ what a function returns
    //~ Send ~> ~ expected a target
    //~ Send ~> Send, Sync ~ `Send + Sync`
    //~ Send ~> Send, crate = 5 ~ path
    struct Unit;
    //~ struct Unit; ~> trait Other {} struct Unit; ~^ assert_satisfies!
    let _ = Unit;

    trait Service {
        #[must_satisfy(-> Send)]
        fn stop(&self) {}
        //~ {} ~> ; ~ no body
    }
}

#[test]
fn it_follows_a_cfg_on_a_parameter() {
    #[must_satisfy(Send)]
    //~ Send ~> Copy ~^ Copy
    struct Handle<#[cfg(any())] T> {
        #[cfg(any())]
        inner: T,
    }
    #[must_satisfy(-> Send)]
    async fn open<#[cfg(any())] T>() {}
}

#[test]
fn the_default_of_a_const_parameter_may_be_any_expression() {
    #[must_satisfy(Send)]
    //~ Send ~> Copy ~^ Copy
    struct Ring<Item: Send = u8, const ROOM: usize = { [1, 2].len() }>([Item; ROOM]);
    assert_eq!(size_of::<Ring>(), 2);
}

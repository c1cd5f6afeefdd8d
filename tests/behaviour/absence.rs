//! `lacks`, on types and on modules.

use satisfies::{assert_satisfies, must_satisfy, target};
use std::ops::Deref;
use std::pin::Pin;
use std::sync::Arc;

struct Draft;
struct Sent;
struct Letter<State>(State);

impl Letter<Draft> {
    const BLANK: u8 = 0;
    fn new() -> Self {
        Self(Draft)
    }
    fn edit(&mut self, _: &str) {}
    fn attach<File>(self, _: File) {}
    fn sign(&self, _: impl Into<u8>) {}
}

struct Sealed<T>(T);

impl<T> Deref for Sealed<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

#[test]
fn a_state_lacks_the_items_of_another() {
    assert_satisfies!(type Letter<Sent>, lacks(edit), "it is in the post");
    //~ Sent ~> Draft ~ `Letter<Draft>` has `edit`\nit is in the post
    assert_satisfies!(type Letter<Sent>, Send & lacks(new) & size(0));
    //~ Sent ~> Draft ~ has `new`
    assert_satisfies!(type Letter<Sent>, lacks(BLANK));
    //~ Sent ~> Draft ~ has `BLANK`
    assert_satisfies!(type Letter<Sent>, lacks(sign));
    //~ Sent ~> Draft ~ has `sign`
    assert_satisfies!(type for<'a> Letter<&'a u8>, lacks(r#edit) & lacks(next) & lacks(satisfies));
    //~ for<'a> Letter<&'a u8> ~> for<S> Letter<S> ~ cannot be checked for every `S`
}

#[test]
fn a_path_is_a_witness() {
    assert_satisfies!(type Letter<Sent>, lacks(Letter::<Draft>::edit));
    //~ ::edit ~> ::edti ~ `edti`
    //~ Sent ~> Draft ~ has `edit`
    assert_satisfies!(type Letter<Sent>, lacks(<Letter<Draft>>::attach::<u8>));
    //~ Sent ~> Draft ~ has `attach`
    mod post {
        pub struct Open;
        impl Open {
            pub fn close() {}
        }
        satisfies::target! { pub type Closed = lacks(Open::close); }
        //~ ::close ~> ::clos ~ `clos`
    }
    assert_satisfies!(type Sent, post::Closed!);
    //~ Sent ~> post::Open ~ has `close`
}

#[test]
fn every_method_that_a_call_would_find_is_seen() {
    struct Task;
    impl Task {
        fn halt(&self) -> ! {
            panic!()
        }
        fn peek<T: Default>(&self) -> T {
            T::default()
        }
        fn start(self: Arc<Self>) {}
        fn poll(self: Pin<&mut Self>) {}
    }
    assert_satisfies!(type Sealed<Sealed<Task>>, lacks(stop));
    //~ stop ~> halt ~ has `halt`
    //~ stop ~> peek ~ has `peek`
    assert_satisfies!(type Sealed<Arc<Task>>, lacks(poll));
    //~ poll ~> start ~ has `start`
    //~ Arc<Task> ~> Pin<&'static mut Task> ~ has `poll`
    assert_satisfies!(type Box<[u8; 4]>, lacks(push) & lacks(with_capacity));
    //~ push ~> first ~ has `first`
    assert_satisfies!(type Sealed<Vec<u8>>, lacks(new));
    //~ new ~> len ~ has `len`
    assert_satisfies!(type dyn std::fmt::Write, lacks(flush));
    //~ flush ~> write_str ~ has `write_str`
    assert_satisfies!(type str, lacks(push));
    //~ push ~> trim ~ has `trim`

    trait Peel: Sized {
        fn peel(self) {}
    }
    impl Peel for &Task {}
    assert_satisfies!(type Sent, lacks(peel));
    //~ Sent ~> Task ~ has `peel`
}

#[test]
fn a_chain_of_deref_must_end() {
    type Three<T> = Sealed<Sealed<Sealed<T>>>;
    assert_satisfies!(type Three<Three<Three<Draft>>>, lacks(edit));
    //~ Draft ~> Sealed<Draft> ~ follows `Deref` at most 9 times
}

#[test]
fn variants_are_seen_and_fields_are_not() {
    #[must_satisfy(lacks(Broken) & lacks(level))]
    enum Lamp<'a> {
        On { level: &'a u8 },
        //~ On ~> Broken ~^ `Lamp<'a>` has `Broken`
        Off,
        //~ Off ~> Broken ~^ has `Broken`
    }
    assert_satisfies!(type std::ops::Range<u8>, lacks(start()));
    //~ start ~> is_empty ~ has `is_empty`
}

#[test]
fn what_cannot_be_used_here_is_lacking() {
    mod vault {
        pub struct Key;
        impl Key {
            fn bytes(&self) {}
            //~ fn ~> pub fn ~^ has `bytes`
        }
        pub trait Export {
            fn export(&self) {}
        }
        impl Export for Key {}
    }
    assert_satisfies!(type vault::Key, lacks(bytes) & lacks(export));
}

#[test]
fn other_places_name_a_type_too() {
    struct Receipt;
    impl Receipt {
        #[must_satisfy(-> lacks(edit()))]
        fn forward(self) -> Self {
            assert_satisfies!(type Self, lacks(new()));
            //~ new() ~> new ~ cannot see the fields of `Self`
            //~ new ~> forward ~ `Self` has `forward`
            self
        }
    }
    #[must_satisfy(-> lacks(edit))]
    fn send(_: &str) -> Letter<Sent> {
        //~ Letter<Sent> ~> Letter<Draft> ~^ has `edit`
        unimplemented!()
    }
    #[must_satisfy({ letter: lacks(edit) })]
    struct Bag {
        letter: Letter<Sent>,
        //~ Sent ~> Draft ~^ has `edit`
    }
}

#[test]
fn an_absence_is_never_a_choice_or_about_a_value() {
    target! { type Final = lacks(edit); }
    assert_satisfies!(type Sent, Final! & Send);
    //~ & ~> | ~ cannot be a member of a union
    //~ Final! ~> not(lacks(edit)) ~ `not` needs a check of a value
    //~ type Sent ~> const 1 ~ is about a type, and this is a value
    //~ Final! ~> lacks(a, b) ~ takes one name
    //~ Final! ~> lacks("edit") ~ with no quotes
    //~ Final! ~> lacks(edit(1)) ~ with no quotes or arguments
}

#[test]
fn a_module_does_not_offer_a_name() {
    mod tools {
        mod raw {
            pub struct Engine;
            pub fn start() {}
        }
        //~ mod raw ~> pub mod raw ~^ `raw`
        use raw::*;
        //~ use raw::* ~> pub use raw::Engine ~^ `tools` has `Engine`
        const LIMIT: Option<Engine> = None;
        //~ const ~> pub(crate) const ~^ has `LIMIT`
        trait Drive {}
        //~ trait ~> pub trait ~^ trait
        pub fn run() {}
        //~ pub fn run() {} ~> pub use raw::start; ~^ has `start`
    }
    assert_satisfies!(mod tools, lacks(raw) & lacks(Engine) & lacks(LIMIT) & lacks(Drive) & lacks(start));
    //~ lacks(raw) ~> Send ~ a module takes only `lacks(name)`
    assert_satisfies!(mod tools, lacks(tools));
    //~ lacks(tools) ~> lacks(tools::run) ~ has `run`
    assert_satisfies!(mod self, lacks(start));
    //~ start ~> Draft ~ `self` has `Draft`
    assert_satisfies!(mod ::std::mem, lacks(grow));
    //~ grow ~> swap ~ has `swap`
    //~ ::mem ~> ::men ~ `men`
}

#[test]
fn a_bare_name_sees_a_field_that_is_visible() {
    mod bank {
        #[repr(C, packed)]
        pub struct Account<'a> {
            balance: i64,
            //~ balance ~> pub balance ~^ has `balance`, as a field
            pub owner: &'a str,
        }
        pub struct Joint(pub Account<'static>);
        impl std::ops::Deref for Joint {
            type Target = Account<'static>;
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    }
    satisfies::target! { type Sealed = lacks(balance); }
    assert_satisfies!(type bank::Account<'_>, Sealed! & lacks(owner()));
    //~ owner() ~> owner ~ has `owner`, as a field
    assert_satisfies!(type bank::Joint, lacks(owner));
    assert_satisfies!(type &bank::Account<'_>, lacks(owner));
    assert_satisfies!(type Box<bank::Account<'_>>, lacks(owner));

    #[must_satisfy(lacks(pointer))]
    //~ pointer ~> raw ~^ `Handle` has `raw`, as a field
    struct Handle {
        raw: usize,
    }
}

#[test]
fn the_trait_in_a_path_counts_with_no_import() {
    mod api {
        pub trait Edit<With> {
            fn edit(&self) {}
        }
        pub struct Draft;
        pub struct Sent;
        pub struct Other;
        impl Edit<u8> for Draft {}
        impl Edit<u16> for Other {}
        //~ Other ~> Sent ~^ `Box<api::Sent>` has `edit`, from `Edit<_>`
        satisfies::target! { pub(super) type Final = lacks(<Draft as Edit<u8>>::edit); }
    }
    assert_satisfies!(type Box<api::Sent>, api::Final!);
    assert_satisfies!(type u8, lacks(<Vec<u8> as std::io::Write>::flush));
    //~ type u8 ~> type std::fs::File ~ has `flush`, from `std::io::Write`
    assert_satisfies!(type api::Draft, lacks(<u8 as Clone>::clone));
    impl std::ops::Add<u8> for &api::Other {
        //~ &api::Other ~> &api::Draft ~^ has `add`, from `std::ops::Add<_>`
        type Output = ();
        fn add(self, _: u8) {}
    }
    assert_satisfies!(type api::Draft, lacks(<u8 as std::ops::Add<u8>>::add));
}

#[test]
fn a_trait_is_negated_and_not_lacked() {
    enum Level {
        Info,
        //~ Info ~> Debug ~^ has `Debug`
    }
    assert_satisfies!(type Level, lacks(Debug()));
    //~ Debug() ~> Clone ~ write `!Clone`
}

#[test]
fn a_macro_is_an_export() {
    #[allow(unused_macros)]
    macro_rules! spill {
        () => {};
    }
    #[allow(unused_imports, clippy::module_inception)]
    mod kit {
        pub mod kit {}
        pub(crate) use spill as look;
        //~ look ~> spill ~^ `spill` is ambiguous
        pub use satisfies::__private::AllowSerde as Listed;
        //~ Listed ~> Debug ~^ `Debug` is ambiguous
    }
    assert_satisfies!(mod kit, lacks(spill) & lacks(vec) & lacks(path) & lacks(Debug));
}

//! Names that are spelled alike, or as one of the macro's own, are not taken for one another.

use satisfies::{assert_satisfies, satisfies, target};

#[test]
fn members_from_two_modules_stay_apart() {
    mod wide {
        pub const MAX: u8 = 100;
        satisfies::target! { pub type Count = 0..=MAX; }
    }
    mod narrow {
        pub const MAX: u8 = 5;
        satisfies::target! { pub type Count = 0..=MAX; }
    }
    let (text, byte) = (String::new(), 1u8);
    satisfies!({ n: 50u8, v: byte }, { n: wide::Count!, v: u8 } | { n: narrow::Count!, v: String });
    satisfies!({ n: 5u8, v: text }, { n: wide::Count!, v: u8 } | { n: narrow::Count!, v: String });
    //~ 5u8 ~> 50u8 ~ does not satisfy
}

#[test]
fn negatives_from_two_modules_stay_apart() {
    mod one {
        pub trait Marked {}
        satisfies::target! { pub type Unmarked = !Marked; pub type Local = !Send; }
    }
    mod other {
        pub trait Marked {}
        satisfies::target! { pub type Unmarked = !Marked; }
    }
    target! {
        type Same = one::Unmarked! satisfies one::Unmarked!;
        //~ satisfies one ~> satisfies other ~ cannot compare
        type Standard = !Send satisfies one::Local!;
    }
}

#[test]
fn the_macros_names_capture_none_of_the_users() {
    struct AnyValue;
    target! { type Cloned = Clone satisfies Clone; }
    //~ satisfies Clone ~> satisfies AnyValue ~ mismatched
    struct Shared(std::sync::Arc<u8>);
    impl Shared {
        fn check() {
            assert_satisfies!(type for<T: Send> (Self, T), Send);
            //~ T: Send ~> T ~ between threads
            //~ T), Send ~> T), !Sync ~ write the type's name
        }
    }
    struct Local(std::rc::Rc<u8>);
    impl Local {
        fn check() {
            assert_satisfies!(type for<T: Send> (u8, T), Send);
            //~ u8 ~> Self ~ `Rc<u8>` cannot be sent
        }
    }
}

#[test]
fn a_name_in_a_pattern_is_never_a_binding() {
    #[derive(Clone, Copy)]
    enum Level {
        Info,
    }
    use Level::Info;
    satisfies!(Level::Info, Level is Info);
    //~ is Info ~> is Clone ~ found trait `Clone`
    satisfies!(Some(Info), Option<Level> is Some(level @ Info) if level as u8 == 0);
    //~ @ Info ~> @ Level ~ found enum `Level`
}

#[test]
fn a_struct_may_be_called_as_a_container_is() {
    struct Box {
        width: u8,
    }
    satisfies!({ width: 1 }, Box);
    //~ width ~> height ~ no field named `height`
}

#[test]
fn a_blanket_trait_captures_no_probe() {
    trait Greedy: Sized {
        fn outcome(self) {}
        fn coercion(self) {}
        fn content(self) {}
        fn next(self) {}
        fn place(self) {}
    }
    impl<T> Greedy for T {}
    let (byte, text) = (1u8, String::new());
    satisfies!(byte, u8 | bool);
    //~ u8 | ~> i8 | ~ does not satisfy
    satisfies!(&text, u8 | &str);
    satisfies!(0..byte, { end: u8 });
}

#[test]
fn a_constant_keeps_a_type_that_shadows_a_primitive() {
    #[allow(non_camel_case_types)]
    type u8 = u16;
    target! { type Small = { count: u8 }; }
    satisfies! {
        const WRITTEN = { count: 1 } satisfies { count: u8 };
        const NAMED = { count: 2 } satisfies Small!;
        //~ const ~> pub const ~^ mismatched
    }
    assert_eq!([WRITTEN.count, NAMED.count], [1u16, 2]);
}

#[test]
fn a_literal_is_not_excused_by_the_one_before() {
    let words = satisfies!({ a: "one", b: "two", c: "three" }, Record<_, &str>);
    //~ "three" ~> '3' ~ mismatched
    assert_eq!(words.each_ref(), [&"one", &"two", &"three"]);
    satisfies!({ a: "one", b: "two" }, { a: &str, b: &str });
    //~ b: &str ~> b: char ~ mismatched
    satisfies!([1u8, 2u8], [u8]);
    //~ 2u8 ~> 2u16 ~ mismatched
}

#[test]
fn a_struct_called_some_is_no_option() {
    struct Held(u8);
    satisfies::satisfies!(Some(3), Option<1..>);
    //~ struct Held ~> struct Some ~^ mismatched types
    assert_eq!(Held(1).0, 1);
}

#[test]
fn the_size_of_self_is_refused_where_it_depends_on_a_parameter() {
    struct Slot<'a>(&'a u8);
    impl Slot<'static> {
        //~ impl Slot<'static> ~> impl<'a> Slot<'a> ~^ generic `Self`
        fn check(&self) {
            satisfies::assert_satisfies!(type Self, size(..=8));
        }
    }
    Slot(&1).check();
}

#[test]
fn a_public_constant_takes_no_other_type_for_a_named_targets_u16() {
    #[allow(non_camel_case_types, unused)]
    mod small {
        type other = u8;
        //~ other ~> u16 ~^ mismatched types
        satisfies::target! { pub(crate) type Count = u16; }
    }
    satisfies::satisfies! { pub const MOST = 200 satisfies small::Count!; }
    assert_eq!(MOST, 200);
}

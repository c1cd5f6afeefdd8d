//! `Record`

use satisfies::satisfies;

enum Status {
    Open,
    NeedsReview,
    Closed { reason: String },
}

#[test]
fn an_enum_gives_the_keys() {
    let labels = satisfies!({ open: "o", NeedsReview: "r", closed: "c" }, Record<Status, &str>);
    //~ open: "o", ~> ~ `Status::Open` not covered
    //~ open ~> opne ~ Opne
    //~ open: "o", ~> open: "o", Open: "o", ~ both the variant `Open`
    //~ Status, ~> String, ~ an enum, a union of strings or integers, or `_`
    assert_eq!((labels.open, labels.NeedsReview), ("o", "r"));
}

#[test]
fn values_of_one_type_are_looked_up_by_key() {
    let first = 1;
    let table = satisfies!({ open: first, needs_review: 2, closed: 3 }, Record<Status, u8>);
    assert_eq!(table[Status::Closed { reason: "done".into() }], 3);
    assert_eq!(table.at(Status::Open), &1);
    //~ at( ~> get( ~ get

    let nested = satisfies!({ open: { days: 1 }, closed: { days: 9 } }, Partial<Record<Status, { days: u8 }>>);
    assert_eq!(nested.get(Status::Open).map(|it| it.days), Some(1));
    assert_eq!(nested.get(Status::NeedsReview), None);

    let mixed = satisfies!({ open: 1, needs_review: 2, closed: 3 }, Record<Status, u8 | &str>);
    assert_eq!(mixed[Status::Open], 1);
}

#[test]
fn the_enum_may_be_self_generic_or_empty() {
    enum Size {
        Small,
        Large,
    }
    impl Size {
        fn weight() -> u8 {
            satisfies!({ small: 1, large: 2 }, Record<Self, u8>).small
            //~ , large: 2 ~> ~ Large
        }
    }
    fn generic<T>() -> u8 {
        satisfies!({ some: 1, none: 0 }, Record<Option<T>, u8>).some
    }
    enum Never {}
    satisfies!({}, Record<Never, u8>);
    //~ Never ~> Status ~ not covered
    assert_eq!(Size::weight(), generic::<u8>());
}

#[test]
fn strings_give_the_keys() {
    satisfies!({ en: 1, r#if: 2 }, Record<"en" | "if", u8>);
    //~ en: 1, ~> ~ missing key `en`
    //~ en: 1, ~> en: 1, de: 1, ~ unknown key `de`
    //~ "if" ~> 1.5 ~ none of these
    satisfies!({ en: 1 }, Partial<Record<"en" | "cs", u8>>);
    //~ 1 ~> 1u16 ~ expected `u8`
}

#[test]
fn any_keys_share_one_rule() {
    let handlers = satisfies!({ upper: |it| it.to_uppercase(), same: str::to_owned }, Record<_, Fn(&str) -> String>);
    //~ str::to_owned ~> str::len ~ usize
    assert_eq!((handlers.upper)("a"), "A");
    satisfies!({ a: { b: 4 } }, Record<_, Record<_, u8 is n if n >> 1 > 1>>);
    //~ 4 ~> 3 ~ does not satisfy
    satisfies!({ a: 4 }, Record<_, u8 is 1..>);
    //~ 4 ~> 0 ~ does not satisfy
}

#[test]
fn any_name_is_a_key() {
    enum Letter {
        A,
    }
    satisfies!({ ชื่อ: 1 }, Record<"ชื่อ", u8>);
    satisfies!({ a: 1 }, Record<Letter, u8>);
    //~ a: ~> _ा: ~ no variant
}

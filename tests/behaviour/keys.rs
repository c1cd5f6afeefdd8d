//! Keys from other types: `keyof`, `Pick`, `Omit` and `Exclude`.

use satisfies::table::Table;
use satisfies::{assert_satisfies, must_satisfy, satisfies, target};

struct Job {
    id: u32,
    title: String,
    r#type: u8,
}

target! {
    type User = { id: u32, name: &str, age?: 18.., admin: bool = false };
    type Level = "debug" | "info" | "warn";
}

#[test]
fn a_string_names_a_field() {
    struct Wrapper(Job);
    impl std::ops::Deref for Wrapper {
        type Target = Job;
        fn deref(&self) -> &Job {
            &self.0
        }
    }
    impl std::ops::DerefMut for Wrapper {
        fn deref_mut(&mut self) -> &mut Job {
            &mut self.0
        }
    }
    let column = satisfies!("type", keyof Job);
    //~ "type" ~> "typ" ~ no field `typ`
    //~ "type" ~> "r#type" ~ has no key `r#type`
    //~ "type" ~> concat!("id") ~ only a string literal
    //~ keyof Job ~> keyof Wrapper ~ no_field_of_the_struct_itself
    //~ keyof Job ~> keyof u8 ~ `keyof` takes a struct or one shape
    //~ keyof Job ~> Exclude<keyof Job, "type"> ~ leaves out `type`
    //~ keyof Job ~> keyof Job | keyof Wrapper ~ cannot tell
    #[must_satisfy(keyof Job | "*")]
    const SORT: &str = "id";
    //~ "id" ~> "key" ~ no field `key`
    #[must_satisfy([keyof Job] & unique())]
    const SHOWN: &[&str] = &["id", "title"];
    //~ "title" ~> "name" ~ no field `name`
    assert_eq!(column, "type");
}

#[test]
fn a_record_has_a_key_for_each_field() {
    satisfies! {
        const LABELS = { id: "No.", title: "Title", r#type: "Kind" } satisfies Record<keyof Job, &str>;
        //~ title: "Title", ~> ~ missing field `title`
        //~ title: ~> name: ~ no field named `name`
        //~ "Kind" ~> true ~ mismatched types
        const WIDTHS = { title: 40 } satisfies Partial<Record<keyof Job, u8>>;
        //~ title ~> name ~ no field `name`
        //~ title ~> "ti-tle" ~ has no key `ti-tle`
        const HINTS = { id: 1 } satisfies Record<keyof Pick<Job, "id">, u8>;
        //~ id: 1 ~> id: 1, title: 2 ~ unknown key `title`
    }
    assert_eq!((LABELS.get("type"), WIDTHS.get("id"), HINTS.len()), (Some(&"Kind"), None, 1));
}

#[test]
fn a_constant_serves_as_a_struct() {
    satisfies! { const DEV = { port: 80u16, "max-age": 1u8 } satisfies _; }
    satisfies!("max_age", keyof DEV);
    //~ "max_age" ~> "max-age" ~ has no key
    satisfies!({ port: 443 }, Omit<DEV, "max_age">);
    //~ 443 ~> true ~ mismatched types
}

#[test]
fn the_keys_of_a_shape_are_strings() {
    const FIELD: &str = "age";
    assert_satisfies!(const FIELD, keyof User!);
    //~ User! ~> Omit<User!, "age"> ~ does not satisfy
    //~ User! ~> {} ~ has no keys
    //~ User! ~> (User! | { a: u8 }) ~ one shape
    satisfies!(["a", "404"], covers(keyof { a: u8, 404: u8 }));
    //~ "404" ~> "b" ~ no row for "404"
}

#[test]
fn a_shape_keeps_what_its_keys_had() {
    let user = satisfies!({ name: "Ada", age: 36 }, Omit<User!, "id">);
    //~ 36 ~> 3 ~ `18..`
    //~ age: 36 ~> id: 1 ~ unknown key `id`
    //~ "id" ~> "di" ~ has no key `di`; did you mean `id`?
    //~ "id" ~> keyof User! ~ has no keys left
    //~ "id" ~> id ~ a union of strings
    //~ User! ~> (User! is u if u.id > 0) ~ a guard or a rule over the whole
    //~ User! ~> Record<_, u8> ~ lists no such keys
    satisfies!({ id: 1 }, Pick<User!, "id" | "age">);
    //~ id: 1 ~> age: 20 ~ missing key `id`
    let table = satisfies!({ info: 1 }, Pick<Record<Level!, u8>, "info">);
    //~ info: 1 ~> info: 1, warn: 2 ~ unknown key `warn`
    assert_eq!((user.admin, table.get("info")), (false, Some(&1)));
}

#[test]
fn a_literal_has_some_fields_of_a_struct() {
    let fresh = satisfies!({ title: "a", r#type: 1 }, Omit<Job, "id">);
    //~ r#type: 1 ~> id: 1 ~ leaves out `id`
    //~ , r#type: 1 ~> ~ missing field `type`
    //~ "id" ~> "uid" ~ no field named `uid`
    //~ Job ~> Omit<Job, "id"> ~ has no field `id`
    let key = satisfies!({ id: 7, fresh: true }, Pick<Job, "id"> & { fresh: bool });
    //~ 7 ~> "7" ~ mismatched types
    //~ id: 7, ~> ~ missing key `id`
    //~ id: 7, ~> id: 7, title: "a", ~ unknown key `title`
    satisfies!({}, Partial<Pick<Job, "id">>);
    //~ "id" ~> "uid" ~ no field `uid`
    //~ {} ~> key ~ needs the list of keys
    #[must_satisfy(Omit<Job, "id" | "type">)]
    struct NewJob {
        title: String,
        //~ String ~> u8 ~ mismatched types
    }
    assert_eq!((fresh.title, fresh.r#type, key.id), ("a", 1u8, 7u32));
}

#[test]
fn a_union_loses_some_members() {
    target! {
        type Loud = Exclude<Level!, "debug"> satisfies Level!;
        //~ "debug" ~> "debgu" ~ did you mean `debug`?
        //~ "debug" ~> Level! ~ no members left
        //~ "debug" ~> &str ~ unions of literals
    }
    satisfies!("info", Loud!);
    //~ "info" ~> "debug" ~ does not satisfy
    satisfies!(3, Exclude<1 | 2 | 3, 1 | 2>);
    //~ (3 ~> (2 ~ does not satisfy
}

#[test]
fn a_type_of_your_own_with_the_name_of_one_of_ours_takes_a_keyword() {
    struct Pick<A, B>(A, B);
    struct Exclude<A, const N: usize>(A);
    trait Omit<A, B> {}
    impl Omit<u8, u8> for u8 {}
    satisfies!(Pick(1u8, 'a'), type Pick<u8, char>);
    //~ type Pick ~> Pick ~ the keys for `Pick` are a union of strings
    //~ 'a' ~> 1u8 ~ mismatched types
    satisfies!(Exclude::<u8, 2>(1), type Exclude<u8, 2>);
    //~ u8, 2>); ~> u8, 3>); ~ mismatched types
    satisfies!(1u8, impl Omit<u8, u8> + Send);
    //~ 1u8 ~> 1u16 ~ Omit<u8, u8>
}

#[test]
fn a_table_goes_by_its_keys_as_they_are_written() {
    satisfies! { const EN = { "menu.open": "Open", no_match: "None" } satisfies Record<_, &str>; }
    satisfies!("menu.open", keyof EN);
    //~ menu.open ~> menu_open ~ has no key `menu_open`
    //~ menu.open ~> menu-open ~ has no key `menu-open`
    satisfies!("no_match", keyof EN);
    satisfies!({ "menu.open": "Avaa" }, Pick<EN, "menu.open">);
    //~ "menu.open": "Avaa" }, Pick<EN, "menu.open"> ~> menu_open: "Avaa" }, Pick<EN, "menu_open"> ~ has no key
    satisfies!({ no_match: "Ei" }, Omit<EN, "menu.open">);
    //~ menu.open ~> menu/open ~ has no key
    satisfies!({ "menu.open": 1, no_match: 2 }, Record<keyof EN, u8>);
    //~ "menu.open" ~> menu_open ~ has no key
}

#[test]
fn a_shape_may_bring_back_a_key_that_is_omitted() {
    struct Ticket {
        id: u32,
        seat: u8,
        row: u8,
    }
    satisfies!({ id: "new", seat: 4, row: 1 }, Omit<Ticket, "id"> & { id: &str, seat: 1.. });
    //~ "new" ~> 7u32 ~ mismatched
    //~ seat: 4 ~> seat: 0 ~ does not satisfy
    //~ , row: 1 ~> ~ row
    //~ seat: 1.. ~> seta?: 1.. ~ seta
    //~ id: &str, ~> ~ leaves out `id`
    satisfies!({ row: 1 }, Omit<Ticket, "id" | "seat">);
    //~ { row: 1 }, Omit<Ticket, ~> {}, Omit<Ticket, "row" | ~ has no keys
}

#[test]
fn a_key_must_be_a_field_although_no_value_meets_it() {
    satisfies!([], [Pick<Job, "id">]);
    //~ "id" ~> "zz" ~ zz
    satisfies!({ a: 1 }, { a: u8, job?: Omit<Job, "id"> });
    //~ "id" ~> "zz" ~ zz
}

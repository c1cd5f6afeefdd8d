//! Object literals, by themselves and against structs.

use crate::type_of;
use satisfies::satisfies;

struct Logging {
    level: String,
}

struct App {
    port: u16,
    name: &'static str,
    logging: Logging,
}

#[test]
fn a_literal_is_a_plain_struct() {
    let host = String::from("a");
    let mut object = satisfies!({ port: 1u16, host, r#type: { on: true }, empty: {} }, _);
    //~ r#type ~> type ~ write `r#type`
    //~ empty: ~> port: ~ appears twice
    object.port += 1;
    assert_eq!((object.port, object.r#type.on), (2, true));
    assert_eq!(object.clone(), object);
    assert_eq!(size_of_val(&object), size_of::<(u16, String, bool)>());
    assert_eq!(
        format!("{:?}", satisfies!({ a: 1, b: "x" }, Copy)),
        r#"ObjectLiteral { a: 1, b: "x" }"#
    );
    satisfies!({ call: || 1 }, Copy + !std::fmt::Debug);
    //~ || 1 ~> 1u8 ~ implements
}

#[test]
#[expect(unused_braces, reason = "the block keeps its lint")]
fn one_name_in_braces_is_a_block_unless_a_comma_follows() {
    let only = 1u8;
    assert_eq!(satisfies!({ only }, u8), 1);
    assert_eq!(satisfies!({ only, }, { only: u8 }).only, 1);
    assert_eq!(satisfies!(({ only, }), { only: u8 }).only, 1);
}

#[test]
fn fields_run_in_source_order() {
    let mut count = 0;
    let mut next = || (count += 1, count).1;
    let list = satisfies!([{ b: next(), a: next() }, { a: next(), b: next() }], [{ a: u8, b: u8 }]);
    assert_eq!(list.map(|it| (it.a, it.b)), [(2, 1), (3, 4)]);
}

#[test]
fn a_key_that_cfg_turns_off_is_absent() {
    let object = satisfies!({
        #[cfg(any())]
        shell: missing() satisfies Missing!,
        /// Docs are allowed.
        #[cfg(all())]
        #[cfg(not(any()))]
        //~ not(any()) ~> any() ~^ missing key `shell`
        shell: "sh",
        #[cfg(any())]
        //~ any() ~> all() ~^ unknown key `extra`
        extra: 1,
        nested: satisfies!({ #[cfg(all())] on: true }, _),
    }, { shell: &str, nested: _ });
    assert_eq!((object.shell, object.nested.on), ("sh", true));
}

#[test]
fn leading_attributes_reach_nested_literals() {
    let object = satisfies!(
        #[derive(serde::Serialize, Clone, Eq)]
        #[serde(rename_all = "camelCase")]
        { max_size: 1, #[serde(rename = "log")] logging: [{ file_name: "a" }] },
        serde::Serialize + Eq
    );
    let expected = r#"{"maxSize":1,"log":[{"fileName":"a"}]}"#;
    assert_eq!(serde_json::to_string(&object).unwrap(), expected);
}

#[test]
fn a_struct_needs_every_field_and_no_other() {
    let local = String::new();
    let app = satisfies!({
        port: 80,
        //~ port ~> prot ~ no field named `prot`
        //~ 80 ~> true ~ expected `u16`, found `bool`
        //~ 80 ~> 65536 ~ out of range
        //~ port: 80, ~> ~^ missing field `port`
        name: "a",
        //~ "a" ~> &local ~ does not live long enough
        logging: { level: "info" } satisfies Logging,
        //~ "info" ~> 1u8 ~ expected `String`
        //~ satisfies Logging ~> ~ satisfies Logging
        //~ { level: "info" } satisfies Logging ~> { start: 1, end: 2 } satisfies std::ops::Range<u8> ~ expected `Logging`
    }, App);
    //~ App ~> u16 ~^ keys cannot be checked against `u16`
    assert_eq!((type_of(&app.port), type_of(&app.logging.level)), ("u16", "&str"));
    drop(local);
}

#[test]
fn a_partial_struct_takes_any_of_its_fields() {
    let local = String::new();
    assert_eq!(satisfies!({ name: "a" }, Partial<App>).name, "a");
    //~ { name: "a" }, Partial<App>).name, "a" ~> { nam: "a" }, Partial<App>).nam, "a" ~ no field `nam`
    //~ name: "a" ~> name: local.as_str() ~ does not live long enough
    satisfies!({}, Partial<App>);
    //~ App ~> u8 ~ has no keys
    //~ App ~> std::cmp::Ordering ~ expected struct
    //~ {} ~> { ..local } ~ needs the list of keys
    drop(local);
}

#[test]
fn structs_may_be_generic_or_self() {
    struct Cluster<T> {
        nodes: Vec<Logging>,
        size: T,
    }
    impl<T: Default> Cluster<T> {
        fn size() -> T {
            satisfies!({ nodes: Vec::new(), size: T::default() }, Self).size
        }
    }
    let cluster = satisfies!({ nodes: [{ level: "a" }] satisfies [Logging], size: 1 }, Cluster<u8>);
    //~ satisfies [Logging] ~> ~ satisfies [Server]
    assert_eq!((cluster.nodes[0].level, cluster.size), ("a", Cluster::<u8>::size() + 1));
}

#[test]
fn a_fields_own_check_adds_to_the_outer_one() {
    let object = satisfies!({ port: 80 satisfies 1..1024 }, { port: u16 is 80.. });
    //~ 80 satisfies ~> 2000 satisfies ~ `1..1024`
    //~ 80 satisfies ~> 79 satisfies ~ `u16 is 80..`
    assert_eq!(type_of(&object.port), "u16");
}

#[test]
fn a_partial_struct_has_only_its_own_keys() {
    #[repr(C, packed)]
    struct Inner {
        tag: u8,
        depth: u32,
    }
    struct Outer(Inner, u8);
    impl std::ops::Deref for Outer {
        type Target = Inner;
        fn deref(&self) -> &Inner {
            &self.0
        }
    }
    impl std::ops::DerefMut for Outer {
        fn deref_mut(&mut self) -> &mut Inner {
            &mut self.0
        }
    }
    satisfies!({ depth: 1 }, Partial<Inner>);
    //~ Inner ~> Outer ~ depth_is_no_field
}

#[test]
fn a_literal_stands_for_its_struct_only_where_a_type_is_wanted() {
    satisfies!({ inner: { level: "a" } satisfies Logging }, { inner: Logging | bool });
    //~ Logging | bool ~> == Logging ~ keys cannot be checked
    satisfies!({ inner: { level: "a" } satisfies Logging }, { inner: u8 | Copy });
    //~ Copy ~> !Copy ~ does not satisfy
}

#[test]
fn a_fields_own_type_converts_to_the_outer_one() {
    let object = satisfies!({ port: 80 satisfies u16 is 1..1024 }, { port: u8 is 1.. | u32 });
    //~ u32 ~> i8 ~ expected `i8`
    assert_eq!(type_of(&object.port), "u16");
}

#[test]
fn cfg_reaches_elements_and_derives() {
    let object = satisfies!({ all: [#[cfg(any())] { level: "a" }] }, { all: [Logging] });
    //~ any() ~> all() ~^ mismatched
    let _: [Logging; 0] = object.all;
    let off = satisfies!(#[cfg_attr(any(), derive(PartialEq))] { a: 1 }, PartialEq);
    let on = satisfies!(#[cfg_attr(all(), derive(PartialEq))] { a: 1 }, PartialEq);
    assert_eq!(off.a, on.a);
}

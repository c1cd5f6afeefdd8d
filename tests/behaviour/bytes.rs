//! Bytes and other lists as values of their own: as keys, under `==`, and by their parts.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::cmp::Reverse;

struct Chunk {
    tag: [u8; 4],
    rank: u8,
}

#[test]
fn bytes_are_keys_in_the_order_of_ord() {
    #[must_satisfy(unique(|c| c.tag) & sorted(|c| (Reverse(c.rank), c.tag)))]
    static CHUNKS: [Chunk; 3] = [
        Chunk { tag: *b"HEAD", rank: 2 },
        Chunk { tag: *b"BODY", rank: 1 },
        Chunk { tag: *b"TAIL", rank: 1 },
        //~ TAIL ~> HEAD ~ `CHUNKS[2].tag` repeats the b"HEAD"
        //~ TAIL ~> AUX1 ~ (1, b"AUX1")
        //~ rank: 1 ~> rank: 3 ~ (3, b"TAIL")
    ];
    target! {
        type Tags = sorted() & unique();
    }
    const TAGS: &[&[u8]] = &[b"a", b"ab", b"b"];
    assert_satisfies!(const TAGS, Tags!);
    //~ b"ab" ~> b"" ~^ b""
    assert_satisfies!(const b"BODY", one_of(CHUNKS, |c| c.tag));
    //~ BODY ~> BODE ~ b"BODE"
    //~ b"BODY" ~> "BODY" ~ it is a `&str`, and each `tag` in `CHUNKS` is bytes
    assert_eq!(CHUNKS.len(), 3);
}

#[test]
fn reverse_behind_a_name_resolves_where_it_is_declared() {
    mod order {
        use std::cmp::Reverse as Down;
        //~ cmp::Reverse ~> num::Wrapping ~^ mismatched types
        satisfies::target! { pub type Falling = sorted(|n| Down(*n)); }
    }
    assert_satisfies!(const [3, 2, 2], order::Falling!);
    //~ 2] ~> 4] ~ and so fails
}

#[test]
fn bytes_have_parts() {
    #[must_satisfy({ tag: starts_with(b"HE") & not(contains(b"\0")) })]
    const FIRST: Chunk = Chunk { tag: *b"HEAD", rank: 0 };
    //~ HEAD ~> HEA\0 ~ b"HEA\0"
    const MAGIC: &[u8] = b"\x89PNG";
    const IMAGE: &[u8; 6] = b"\x89PNG\r\n";
    assert_satisfies!(const IMAGE, starts_with(MAGIC) & ends_with(b"\n"));
    //~ b"\n" ~> b"\r" ~ `ends_with(b"\r")`
    //~ b"\n" ~> "\n" ~ not a `&str`
    assert_satisfies!(const "PNG", not(contains("GIF")));
    //~ "GIF" ~> b"GIF" ~ bytes
    assert_eq!(satisfies!(FIRST.tag, contains(b"EA")), *b"HEAD");
    //~ b"EA" ~> b"AE" ~ does not satisfy
}

#[test]
fn lists_compare() {
    const ARRAY: [i16; 3] = [-1, 0, 1];
    const SLICE: &[i16] = &[-1, 0, 1];
    assert_satisfies!(const ARRAY == SLICE && &ARRAY == SLICE && SLICE != [-1, 0]);
    //~ &[-1, 0, 1] ~> &[-1, 2, 1] ~^ [1]
    //~ &[-1, 0, 1] ~> &[-1, 0, 1, 2] ~^ 4
    assert_satisfies!(const ['a', 'b'] != ['a', 'c'] && [true] == [true] && [1, 2] == [1, 2]);
    //~ 'c' ~> 'b' ~ is false
    assert_satisfies!(const Chunk { tag: *b"HEAD", rank: 0 }, _ is c if c.tag == *b"HEAD");
    //~ == *b"HEAD" ~> == *b"HEAP" ~ [3]
    const WIDE: [u16; 3] = [1, 0, 1];
    assert_satisfies!(const WIDE != [1, 0, 2]);
    //~ [1, 0, 2] ~> ARRAY ~ mismatched types
    //~ != ~> < ~ cannot be checked
}

#[test]
fn ranges_of_chars_and_shifted_arguments() {
    const CLASSES: [(char, char); 2] = [('a', 'z'), ('0', '9')];
    assert_satisfies!(const CLASSES, disjoint(|c| c.0..=c.1) & len(1 << 1));
    //~ c.0..=c.1 ~> c.0..='~' ~ 'a'
    //~ 1 << 1 ~> 8 >> 1 ~ does not satisfy
}

#[test]
fn a_reason_may_be_concatenated() {
    #[must_satisfy(1.., concat!("see ", env!("CARGO_PKG_NAME"), " {docs}"))]
    const JOBS: u8 = 1;
    //~ = 1 ~> = 0 ~ see satisfies {docs}
    assert_eq!(JOBS, 1);
}

//! What a failure shows: the value, the bounds, and the reason.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::time::Duration;

const SECTOR: usize = 512;

#[test]
fn every_value_that_can_be_read_is_shown() {
    #[derive(satisfies::table::Key)]
    enum Parity {
        Even,
        Odd,
    }
    const PARITY: Parity = Parity::Even;
    const STEP: f32 = 0.25;
    const LOADER: u32 = 0x0800_0200;
    const LINE: &str = "a\t";
    assert_satisfies!(const PARITY, Parity is Parity::Even);
    //~ is Parity::Even ~> is Parity::Odd ~ `PARITY` is `Parity::Even`, which
    assert_satisfies!(const STEP * 2.0, 0.0..=1.0);
    //~ 2.0 ~> 6.0 ~ is 1.5, which
    assert_satisfies!(const 4 * 1024, ..=SECTOR * 8);
    //~ * 8 ~> * 2 ~ `SECTOR * 2` is 1024
    assert_satisfies!(const LOADER, ..=0x0800_4000);
    //~ 4000 ~> 0100 ~ is 134218240 (0x8000200)
    assert_satisfies!(const LINE, "a\t");
    //~ "a\t" ~> not("a\t") ~ is "a\t"
}

#[test]
fn a_value_in_a_table_is_named_by_its_key() {
    enum Env {
        Dev,
        Prod,
    }
    satisfies! {
        const LIGHT = { ink: 20, "dark-ink": 90 } satisfies Record<_, u8>;
        const PORTS = { prod: 443, dev: 8080 } satisfies Record<Env, u16>;
    }
    assert_satisfies!(const LIGHT, Record<_, 10..=99>);
    //~ 10 ~> 30 ~ `LIGHT.ink` is 20
    //~ 99 ~> 80 ~ `LIGHT["dark-ink"]` is 90
    //~ LIGHT ~> (1, 2) ~ cannot satisfy
    //~ LIGHT ~> SECTOR ~ is no table
    assert_satisfies!(const PORTS, Record<Env, ..9000>);
    //~ 9000 ~> 1000 ~ `PORTS.dev` is 8080
    assert!(PORTS[Env::Dev] > PORTS[Env::Prod]);
}

#[test]
fn a_reason_follows_the_target_at_each_entry_point() {
    assert_satisfies!(const SECTOR + 1, ..1024, "the chip has 1 KiB");
    //~ + 1 ~> * 4 ~ `..1024`\nthe chip has 1 KiB
    assert_satisfies!(const SECTOR < 1024, "keep {it} small",);
    //~ < ~> > ~ keep {it} small
    //~ "keep {it} small", ~> "keep {} small", SECTOR ~ a reason is one string
    #[must_satisfy(..=400, "a longer fade never ends", crate = ::satisfies)]
    const FADE: u32 = 250;
    //~ 250 ~> 900 ~ never ends
    satisfies! { const JOBS = 4u8 satisfies 1.., "someone must work"; }
    //~ 4u8 ~> 0u8 ~ someone must work
    let port = satisfies!({ port: 8080 }, { port: u16 is 1024.. }, "lower ports need root");
    //~ 8080 ~> 80 ~ lower ports need root
    //~ port: 8080 ~> ~ lower ports need root
    assert_satisfies!(type u8, Send + !Iterator, "it {moves}");
    //~ !Iterator ~> !Copy ~ it {moves}
    assert_satisfies!(FADE, u32 | String, "a fade is a number");
    //~ u32 ~> bool ~ a fade is a number
    assert_eq!((JOBS, port.port), (4, 8080));
}

#[test]
fn the_type_of_the_value_says_whether_a_lone_string_is_a_reason() {
    const IS_MASK: bool = SECTOR.is_power_of_two();
    const LEVEL: &str = "info";
    assert_satisfies!(const IS_MASK, "it is used as a mask");
    //~ SECTOR.is ~> (SECTOR + 1).is ~^ `IS_MASK` is false\nit is used as a mask
    //~ IS_MASK ~> SECTOR ~ cannot be compared
    assert_satisfies!(const LEVEL, "info");
    //~ "info" ~> "warn" ~ `LEVEL` is <4 hidden bytes>, which does not satisfy `"warn"`
    assert!(satisfies!(IS_MASK, true));
    //~ true ~> "why" ~ cannot be compared
}

#[test]
fn a_doc_comment_is_a_reason_and_the_innermost_is_given() {
    target! {
        /// Lower ports
        /// need root.
        ///
        /// This is no part of it.
        type Port = u16 is 1024..;
        /// A server is small.
        type Server = {
            /// Where it listens.
            port: Port!,
            /// One job for each core.
            jobs: 1..=8,
            /// One try for each mirror.
            tries: 1..=8,
            queue: 1..=8,
        };
        type Named = Server! & { name: &str };
    }
    const ONE: u8 = 1;
    satisfies! {
        const DEV = { port: 8080, jobs: 2 * ONE as u16, tries: 2u8, queue: 3u8, name: "a" } satisfies Named!, "see the wiki";
        //~ 8080 ~> 80 ~ \nLower ports need root.\nsee the wiki
        //~ 2 * ~> 9 * ~ \nOne job for each core.\nsee the wiki
        //~ 2u8 ~> 9u8 ~ One try for each mirror.
        //~ tries: 2u8, ~> ~ missing key `tries`\nOne try for each mirror.\nsee the wiki
        //~ 3u8 ~> 9u8 ~ A server is small.
    }
    assert_eq!((DEV.jobs, DEV.tries + DEV.queue), (2, 5));
}

#[test]
fn a_value_is_a_target_where_it_cannot_be_a_type() {
    const NAME: &str = "boot";
    const LABEL: &str = "boot";
    target! { type Page = _ is SECTOR; type Name = _ is NAME; }
    assert_satisfies!(const size_of::<[u8; 4096]>(), 4 * 1024);
    //~ 4096 ~> 4000 ~ `4 * 1024` is 4096
    assert_satisfies!(const size_of::<u64>(), size_of::<[u32; 2]>());
    //~ u64 ~> u16 ~ is 2, which
    assert_satisfies!(const (1024, 1024, 255), (usize is SECTOR * 2, (1 << 10), u8::MAX));
    //~ (1024, ~> (1000, ~ `SECTOR * 2` is 1024
    //~ 1024, 255 ~> 1000, 255 ~ is 1024
    //~ 255 ~> 254 ~ `u8::MAX` is 255
    assert_satisfies!(const 1024usize, _ is SECTOR + SECTOR);
    //~ 1024 ~> 1000 ~ `SECTOR + SECTOR` is 1024
    assert_satisfies!(const (512usize, LABEL), (_ is SECTOR, _ is NAME));
    //~ 512 ~> 500 ~ `SECTOR` is 512
    //~ LABEL ~> "root" ~ `NAME` is <4 hidden bytes>
    assert_satisfies!(const (512, LABEL), (Page!, Name!));
    //~ 512 ~> 500 ~ `SECTOR` is 512
    //~ LABEL ~> "root" ~ `NAME` is <4 hidden bytes>
    assert_satisfies!(const Duration::from_millis(2000), Duration::from_secs(1) | Duration::from_secs(2));
    //~ 2000 ~> 200 ~ is 200 ms
}

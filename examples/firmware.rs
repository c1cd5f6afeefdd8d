//! A firmware's flash map, pins and commands. Break any of their rules, and it does not build.

use satisfies::table::Key;
use satisfies::{assert_satisfies, must_satisfy, target};

const PAGE: u32 = 0x1000;
const FLASH: u32 = 0x4_0000;

struct Region {
    name: &'static str,
    start: u32,
    size: u32,
}

target! {
    /// Flash is erased a page at a time.
    type Pages = multiple_of(PAGE);
    type Fitting = { start: u32 & Pages!, size: u32 & Pages! } & |it| it.start + it.size <= FLASH;
}

#[must_satisfy([Fitting!] & unique(|r| r.name) & disjoint(|r| r.start..r.start + r.size))]
#[must_satisfy(sum(FLASH, |r| r.size), "no page goes unused")]
const FLASH_MAP: &[Region] = &[
    Region { name: "boot", start: 0, size: 0x8000 },
    Region { name: "app", start: 0x8000, size: 0x3_6000 },
    Region { name: "settings", start: 0x3_e000, size: 0x2000 },
];

#[must_satisfy(one_of(FLASH_MAP, |r| r.name))]
const START_FROM: &str = "app";

struct Pins {
    led: u8,
    button: u8,
    wake: Option<u8>,
}

target! {
    /// Pins 23 to 25 are wired to the radio.
    type Pin = < 30 & not(23..=25);
}

#[must_satisfy({ led: Pin!, button: Pin!, wake: None | Some(Pin!) } & unique())]
const PINS: Pins = Pins { led: 13, button: 2, wake: Some(3) };

#[derive(Clone, Copy, Debug, Key)]
enum Opcode {
    Ping,
    Read,
    Erase,
}

struct Command {
    name: &'static str,
    opcode: Opcode,
}

#[must_satisfy(
    [{ name: len(1..=8) & chars('a'..='z') }] & sorted(|c| c.name) & covers(Opcode, |c| c.opcode),
    "the shell finds a command by binary search"
)]
const COMMANDS: &[Command] = &[
    Command { name: "erase", opcode: Opcode::Erase },
    Command { name: "ping", opcode: Opcode::Ping },
    Command { name: "read", opcode: Opcode::Read },
];

/// What the boot ROM reads at the start of an image.
#[must_satisfy(size(16) & align(4) & offset(length, 12))]
#[repr(C)]
struct Header {
    magic: [u8; 8],
    version: u32,
    length: u32,
}

assert_satisfies!(const size_of::<Header>() <= PAGE as usize, "it is written in one go");

fn main() {
    for Region { name, start, size } in FLASH_MAP {
        println!("{name:8} {start:#07x}..{:#07x}", start + size);
    }
    println!("starting from {START_FROM}");
    println!("led on {}, button on {}, wake on {:?}", PINS.led, PINS.button, PINS.wake);
    if let Ok(found) = COMMANDS.binary_search_by_key(&"read", |command| command.name) {
        println!("`read` sends {:?}", COMMANDS[found].opcode);
    }
}

//! A board's pins: a default, and two variants that change only what differs.

use satisfies::{assert_satisfies, must_satisfy, satisfies, target};
use std::time::Duration;

#[derive(Clone, Copy)]
struct Serial {
    tx: u8,
    rx: u8,
    baud: u32,
}

#[derive(Clone, Copy)]
struct Board {
    name: &'static str,
    leds: &'static [u8],
    reset: Option<u8>,
    serial: Serial,
    debounce: Duration,
}

target! {
    /// The chip has thirty pins.
    type Pin = u8 is 0..=29;
    type Wiring = { tx: Pin!, rx: Pin!, baud: u32 is 300..=115_200 } & |serial| serial.tx != serial.rx;
    type Valid = {
        name: &str,
        leds: &[Pin!],
        reset: None | Some(Pin!),
        serial: Wiring!,
        debounce: <= Duration::from_millis(50),
    };
}

#[must_satisfy(Valid!)]
const DEFAULT: Board = Board {
    name: "devkit",
    leds: &[25],
    reset: None,
    serial: Serial { tx: 0, rx: 1, baud: 115_200 },
    debounce: Duration::from_millis(20),
};

satisfies! {
    const MINI: Board = { name: "mini", leds: &[], reset: Some(13), ..DEFAULT } satisfies Valid!;
    const PLUS: Board = {
        name: "plus",
        leds: &[18, 19, 20],
        serial: { baud: 9600, ..DEFAULT.serial },
        ..DEFAULT
    } satisfies Valid!;
}

assert_satisfies!(type Board, size(<= 64));

fn main() {
    for Board { name, leds, reset, serial, debounce } in [DEFAULT, MINI, PLUS] {
        let Serial { tx, rx, baud } = serial;
        println!("{name}: LEDs {leds:?}, reset {reset:?}, {tx}/{rx} at {baud}, {debounce:?}");
    }
}

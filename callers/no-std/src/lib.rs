//! A caller with neither `std` nor `alloc`.

#![no_std]

use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};

include!("../../every_entry_point.rs");

#[must_satisfy([..32] & unique())]
pub const PINS: [u8; 2] = [13, if cfg!(feature = "repeated-pin") { 13 } else { 2 }];

// This would be a duplicate if anything had linked `std`.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

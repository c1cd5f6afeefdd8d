//! A caller with neither `std` nor `alloc`.

#![no_std]

use satisfies::{as_, assert_satisfies, must_satisfy, satisfies, target};

include!("../../every_entry_point.rs");

// This would be a duplicate if anything had linked `std`.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

//! What `#[derive(Key)]` says about an enum, so that a constant can read it.

use crate::probe::{Constant, hash};

#[derive(Clone, Copy)]
pub struct Variant {
    /// As in `Mode::Fast`.
    pub name: &'static str,
    pub discriminant: Constant<'static>,
    /// Tells its enum from others.
    pub owner: usize,
}

/// The enum also has an inherent `const fn __constant`. So this is no part of `Key`, which a
/// type parameter may have too.
#[diagnostic::on_unimplemented(
    message = "the variants of `{Self}` cannot be listed",
    label = "this must be an enum that derives `Key`",
    note = "add `#[derive(satisfies::table::Key)]` to the enum, or list the members, as in `\"a\" | \"b\"`"
)]
pub trait HasVariants {
    const VARIANTS: &'static [Variant];
}

/// Each variant comes with the discriminant that is written for it. A cast would be shorter, but an
/// enum with `Drop` has none.
pub const fn variants<const N: usize>(
    owner: &str,
    is_signed: bool,
    written: [(&'static str, Option<u128>); N],
) -> [Variant; N] {
    let mut all = [Variant { name: "", discriminant: Constant::Other, owner: hash(owner) }; N];
    let mut place = 0;
    let mut bits = 0;
    while place < N {
        if let Some(own) = written[place].1 {
            bits = own;
        }
        all[place].name = written[place].0;
        all[place].discriminant =
            if is_signed { Constant::signed(bits as i128) } else { Constant::unsigned(bits) };
        bits = bits.wrapping_add(1);
        place += 1;
    }
    all
}

pub const fn variant<Enum: HasVariants>(place: usize) -> Constant<'static> {
    Constant::Variant(&Enum::VARIANTS[place])
}

//! `one_of`, which looks a value up among the keys of another list.

use super::lookup::{Entry, place_among};
use super::{Key, MEDIUM, MOST_ROWS, SMALL};
use crate::probe::{Constant, HasVariants, IsInteger, List, Report, Slot, is_near};
use core::cmp::Ordering;
use core::ffi::CStr;
use core::marker::PhantomData;
use core::time::Duration;

/// The keys of a list. An expansion makes this once, in a constant of its own.
#[derive(Clone, Copy)]
pub struct Members<'a> {
    pub entries: &'a [Entry<'a>],
    /// Some value of the type of the keys, which an empty list has too.
    pub sample: Constant<'a>,
    /// What an error calls a key, as in "`id` in `ZONES`".
    pub name: &'a str,
    /// The keys of a short list in their order, for an error.
    pub listed: [Entry<'a>; MOST_LISTED],
}

const MOST_LISTED: usize = 8;

/// None for a longer list, or for one of `u8`s or chars, which together may spell a secret.
pub const fn listed<'a, T: ?Sized>(
    keys: &[Key<'a, 1>],
    sample: &Sample<T>,
    is_field: bool,
) -> [Entry<'a>; MOST_LISTED] {
    let mut listed = [None; MOST_LISTED];
    let mut place = 0;
    let is_listed = keys.len() <= MOST_LISTED && (is_field || !sample.is_unit_of_text);
    while is_listed && place < keys.len() {
        if let Some([key]) = keys[place] {
            listed[place] = Some(key);
        }
        place += 1;
    }
    listed
}

/// Adds the line "the choices are 1, 2", unless one of them may be secret.
const fn show_listed(why: &mut Report, mut listed: &[Entry<'_>]) {
    let before = why.details.length;
    let mut separator = "\nthe choices are ";
    while let [entry, rest @ ..] = listed {
        if let Some(key) = *entry {
            if !why.details.may_show(key) {
                why.details.length = before;
                why.details.hides(key);
                return;
            }
            why.details.push(separator);
            why.details.push_constant(key);
            separator = ", ";
        }
        listed = rest;
    }
}

// A constant cannot choose the length of an array by a value, so it chooses among three.
pub const FEW_ENTRIES: usize = 2 * SMALL;
pub const MORE_ENTRIES: usize = 2 * MEDIUM;
pub const MOST_ENTRIES: usize = 2 * MOST_ROWS;

/// There are at most `N / 2` keys.
pub const fn entries<'a, const N: usize>(keys: &[Key<'a, 1>]) -> [Entry<'a>; N] {
    let mut entries = [None; N];
    let mut rows = keys;
    while let [key, rest @ ..] = rows {
        if let Some([key]) = *key {
            entries[place_among(&entries, key)] = Some(key);
        }
        rows = rest;
    }
    entries
}

pub const fn one_of(why: &mut Report, value: Constant<'_>, members: Members<'_>) -> bool {
    let Members { entries, sample, name, listed } = members;
    if value.compare(sample).is_none() {
        return if value.is_nan() {
            why.cannot_tell(&["NaN cannot be compared"])
        } else {
            why.cannot_tell(&[
                "it is ",
                value.kind(),
                ", and each ",
                name,
                " is ",
                other_kind(value, sample),
            ])
        };
    }
    let is_found = match value {
        // A float with no type is rounded as each key is, so its bits do not say where to look.
        Constant::FloatLiteral(..) | Constant::OpenF32(_) => is_anywhere(value, entries),
        _ => entries[place_among(entries, value)].is_some(),
    };
    if !is_found && why.is_writing {
        why.details.push_all(&["\nno ", name, " is "]);
        why.details.push_constant(value);
        if let Some(near) = nearest(value, entries) {
            why.suggest("; ", near);
        }
        show_listed(why, &listed);
    }
    is_found
}

const fn other_kind(value: Constant<'_>, sample: Constant<'_>) -> &'static str {
    match (value, sample) {
        (Constant::Variant(_), Constant::Variant(_)) => "of another enum",
        _ => sample.kind(),
    }
}

const fn is_anywhere(value: Constant<'_>, mut entries: &[Entry<'_>]) -> bool {
    while let [entry, rest @ ..] = entries {
        if matches!(entry, Some(key) if matches!(value.compare(*key), Some(Ordering::Equal))) {
            return true;
        }
        entries = rest;
    }
    false
}

/// A suggestion is a courtesy, so the search gives up long before the compiler would.
const fn nearest<'a>(value: Constant<'_>, mut entries: &[Entry<'a>]) -> Option<&'a str> {
    const MOST_BYTES: usize = 60_000;
    let Constant::Text(text) = value else { return None };
    let mut compared = 0;
    while let ([entry, rest @ ..], ..MOST_BYTES) = (entries, compared) {
        if let Some(Constant::Text(key)) = entry {
            if is_near(text.as_bytes(), key.as_bytes()) {
                return Some(key);
            }
            compared += key.len();
        }
        entries = rest;
    }
    None
}

pub struct Sample<T: ?Sized> {
    pub value: Constant<'static>,
    is_unit_of_text: bool,
    of: PhantomData<T>,
}

pub const fn sample_of<T: ?Sized>(_: Slot<T>, sample: Sample<T>) -> Sample<T> {
    sample
}

/// The tag tells apart `impl`s that the compiler would say overlap.
#[diagnostic::on_unimplemented(
    message = "`one_of` cannot look a value up by a key of type `{Self}`",
    label = "this gives `{Self}`",
    note = "pick a field, as in `one_of(ZONES, |zone| zone.id)`; an enum needs \
            `#[derive(satisfies::table::Key)]`"
)]
pub trait HasSample<Tag> {
    const SAMPLE: Sample<Self>;
}

macro_rules! samples {
    ($([$($generics:tt)*] $ty:ty, $tag:ty => $sample:expr $(, $is_unit:expr)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> HasSample<$tag> for $ty {
            const SAMPLE: Sample<Self> = Sample { value: $sample, is_unit_of_text: false $(|| $is_unit)?, of: PhantomData };
        }
    )*};
}

samples! {
    [T: IsInteger] T, u8 => Constant::unsigned(0), size_of::<T>() == 1;
    [T: HasVariants] T, u16 => match T::VARIANTS {
        [first, ..] => Constant::Variant(first),
        [] => Constant::Other,
    };
    [] f32, () => Constant::F32(0.0);
    [] f64, () => Constant::F64(0.0);
    [] char, () => Constant::Char(' '), true;
    [] bool, () => Constant::Bool(false);
    [] str, () => Constant::Text("");
    [] Duration, () => Constant::Nanoseconds(0);
    [] CStr, () => Constant::List(List::Bytes(&[]));
    [] [u8], () => Constant::List(List::Bytes(&[]));
    [const N: usize] [u8; N], () => Constant::List(List::Bytes(&[]));
}

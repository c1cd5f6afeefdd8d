//! What a failure shows, against how the standard library shows it.

mod random;

use random::Random;
use satisfies_core::probe::{Constant, Message};

/// What the macro passes for a check that spells `value`.
fn spelling(value: Constant<'_>) -> &'static [u8] {
    let bytes = value.bytes().unwrap_or_default();
    [&(bytes.len() as u16).to_le_bytes(), bytes].concat().leak()
}

fn shown(value: Constant<'_>) -> String {
    let mut message = Message::<512>::new(false, spelling(value));
    message.push_constant(value);
    message.as_str().to_owned()
}

#[test]
fn a_float_is_shown_as_debug_shows_it() {
    let mut doubles = vec![0.0, -0.0, 0.1, 1e15, 1e16, 1e-4, 9.9e-5, 1e23, 5e-324, f64::MAX];
    let mut singles = vec![0.1, 1e-45, 16_777_216.0, f32::MAX, f32::NEG_INFINITY, f32::NAN];
    let mut random = Random(1);
    for exponent in -100..100 {
        doubles.extend([2f64.powi(exponent), f64::from_bits(random.next())]);
        singles.extend([2f32.powi(exponent), f32::from_bits(random.next() as u32)]);
        doubles.push(random.below(100_000) as f64 / 1000.0);
    }
    for double in doubles {
        assert_eq!(shown(Constant::F64(double)), format!("{double:?}"));
    }
    for single in singles {
        assert_eq!(shown(Constant::F32(single)), format!("{single:?}"));
    }
}

#[test]
fn a_string_is_shown_as_it_would_be_written() {
    let text = "a \"b\" \\ \n\t\u{1b} é";
    assert_eq!(shown(Constant::Text(text)), format!("{text:?}"));
}

#[test]
fn a_long_text_is_cut_between_chars_and_never_overflows() {
    for start in 0..4 {
        let text = "a".repeat(start) + &"😀".repeat(300);
        assert!(shown(Constant::Text(&text)).ends_with("😀...\""));
        let mut message = Message::<101>::new(false, spelling(Constant::Text(&text)));
        message.push(&text);
        message.push_code(&text);
        message.push_constant(Constant::Text(&text));
        assert!(message.length > 97 && message.as_str().contains('😀'));
    }
}

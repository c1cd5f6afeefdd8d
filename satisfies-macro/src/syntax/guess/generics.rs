//! Which names are generic parameters of an item that the macro cannot see.

use super::case::Case;
use crate::syntax::Constant;
use crate::tokens::{Token, any_token, is_const_block, is_member};

/// `T` or `N`, by its one capital.
///
/// If wrong, a failure may be shown twice, or the compiler refuses a longer name in a nested item.
pub fn is_parameter(name: &str) -> bool {
    name.len() == 1 && Case::of_name(name) == Case::Capitals
}

/// Whether a constant has `Self`, a one-letter name or a `const { .. }`.
///
/// If wrong, it costs the same as for [`is_parameter`].
pub fn may_need_generics(constant: &Constant) -> bool {
    let is_generic = |name: &str| name == "Self" || is_parameter(name);
    has_telling_word(constant.text())
        && any_token(&constant.body, &mut |level, index| {
            let is_name = level[index].word().is_some_and(|it| is_generic(&it));
            is_name && !is_member(level, index) || is_const_block(&level[index..])
        })
}

/// A plain loop, since a macro runs with no optimization.
fn has_telling_word(text: &str) -> bool {
    let bytes = text.as_bytes();
    let mut start = 0;
    let mut end = 0;
    while end <= bytes.len() {
        let byte = if end < bytes.len() { bytes[end] } else { b' ' };
        if !matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 128..) {
            if matches!(&bytes[start..end], [b'A'..=b'Z'] | b"Self" | b"const") {
                return true;
            }
            start = end + 1;
        }
        end += 1;
    }
    false
}

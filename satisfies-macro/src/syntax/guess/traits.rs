//! Which targets with no `impl` are traits, by their names. The compiler settles the rest.
//!
//! If wrong, the compiler says that the name is no trait, and `type` before it mends that.

use super::is_type;
use crate::lists::CollectVec;
use crate::syntax::Bounds;
use crate::syntax::target::bounds::is_plain_path;
use crate::tokens::{
    Token, angle_length, find_outside_angles, is_lone_colon, leading, split_outside_angles,
};
use proc_macro2::{Delimiter, TokenTree};
use syn::PathSegment;

/// Traits of the standard library and serde whose names are seldom those of types. Sorted.
#[rustfmt::skip]
const WELL_KNOWN: &[&str] = &[
    "Add", "AddAssign", "AsMut", "AsRef", "BitAnd", "BitAndAssign", "BitOr", "BitOrAssign",
    "BitXor", "BitXorAssign", "Borrow", "BorrowMut", "BufRead", "BuildHasher", "Clone", "Copy",
    "Debug", "Default", "Deref", "DerefMut", "Deserialize", "DeserializeOwned", "Display", "Div",
    "DivAssign", "DoubleEndedIterator", "Drop", "Eq", "ExactSizeIterator", "Extend", "From",
    "FromIterator", "FromStr", "FusedIterator", "Future", "Hash", "IndexMut", "Into", "IntoFuture",
    "IntoIterator", "Iterator", "LowerExp", "LowerHex", "Mul", "MulAssign", "Neg", "Not", "Ord",
    "PartialEq", "PartialOrd", "RangeBounds", "RefUnwindSafe", "Rem", "RemAssign", "Send",
    "Serialize", "Shl", "ShlAssign", "Shr", "ShrAssign", "Sized", "Sub", "SubAssign", "Sync",
    "Termination", "ToOwned", "ToSocketAddrs", "ToString", "TryFrom", "TryInto", "Unpin",
    "UnwindSafe", "UpperExp", "UpperHex",
];

/// Traits whose names are often those of types, and so count only after their module.
const WELL_KNOWN_IN: &[(&str, &[&str])] = &[
    ("any", &["Any"]),
    ("error", &["Error"]),
    ("fmt", &["Binary", "Octal", "Pointer", "Write"]),
    ("hash", &["Hasher"]),
    ("io", &["Read", "Seek", "Write"]),
    ("iter", &["Product", "Sum"]),
    ("ops", &["Index"]),
];

const LIBRARIES: &[&str] = &["alloc", "core", "serde", "std"];

/// Elsewhere a well-known name is something else, as in `std::path::Display`.
const MODULES: &[&str] = &[
    "borrow", "clone", "cmp", "convert", "de", "default", "fmt", "future", "hash", "io", "iter",
    "marker", "net", "ops", "panic", "process", "ser", "serde", "str", "string", "v1",
];

pub fn is_well_known(name: &str) -> bool {
    WELL_KNOWN.binary_search(&name).is_ok()
}

/// Whether `bounds` are only what every function meets, by the last names of the traits.
///
/// If wrong, a check of a function is refused, or is let through although it cannot fail.
pub fn are_met_by_every_function(bounds: &Bounds) -> bool {
    const OF_ALL: &[&str] =
        &["Clone", "Copy", "RefUnwindSafe", "Send", "Sized", "Sync", "Unpin", "UnwindSafe"];
    bounds.traits().iter().all(|it| OF_ALL.iter().any(|name| it.ident == name))
}

/// Whether the one trait in `bounds` is well known, and none of the `Fn` family. Every function has
/// it, or else none has.
///
/// If wrong, the same goes as for [`are_met_by_every_function`].
pub fn is_alike_for_every_function(bounds: &Bounds) -> bool {
    let is_named = |it: &&PathSegment| is_well_known(&it.ident.to_string());
    let path = leading(&bounds.written, |it| !it.is('<'));
    bounds.arity().is_none() && (bounds.traits().iter().all(is_named) || is_trait_path(path))
}

/// Whether it is like `Send + fmt::Debug`, by the mixed case of each last name. That is the commonest
/// target of all, and this spares it the questions that tell rules and arithmetic apart.
pub fn is_sum_of_traits(tokens: &[TokenTree]) -> bool {
    let is_trait = |path: &[TokenTree]| path.last().is_some_and(is_type) && is_plain_path(path);
    tokens.iter().any(|it| it.is('+')) && tokens.split(|it| it.is('+')).all(is_trait)
}

pub fn can_only_be_bounds(tokens: &[TokenTree]) -> bool {
    match tokens {
        [first, ..] if first.is('\'') || first.is('?') => true,
        [first, _, ..] if first.is('!') => true,
        [first, rest @ ..] if first.is_word("for") => {
            let after = rest.get(angle_length(rest));
            !after.is_some_and(|word| word.is_one_of(&["fn", "unsafe", "extern"]))
        }
        [first, ..] if first.is_one_of(&["dyn", "fn", "unsafe", "extern"]) => false,
        [TokenTree::Punct(first), ..] if first.as_char() != ':' => false,
        _ => split_outside_angles(tokens, '+').len() > 1 || is_trait_path(tokens),
    }
}

fn is_trait_path(tokens: &[TokenTree]) -> bool {
    let path_length = leading(tokens, |it| it.is(':') || it.word().is_some()).len();
    let (path, arguments) = tokens.split_at(path_length);
    match arguments {
        [inputs, ..] if inputs.group(Delimiter::Parenthesis).is_some() => return true,
        [open, inner @ .., _] if open.is('<') && angle_length(arguments) == arguments.len() => {
            let is_binding = |index: usize| inner[index].is('=') || is_lone_colon(inner, index);
            if find_outside_angles(inner, &is_binding).is_some() {
                return true;
            }
        }
        [] => {}
        _ => return false,
    }
    let words: Vec<String> = path.iter().filter_map(Token::word).collect_vec();
    match &words.iter().map(String::as_str).collect_vec()[..] {
        [name] => is_well_known(name),
        [modules @ .., name] => {
            let in_library = LIBRARIES.contains(&modules[0]);
            let is_imported = modules.len() == 1;
            // A crate's own `error::Error` is mostly a type.
            let is_standard = in_library || is_imported && modules != ["error"];
            let module = modules[modules.len() - 1];
            let in_usual_module = MODULES.contains(&module) && is_well_known(name);
            let in_own_module =
                WELL_KNOWN_IN.iter().any(|(own, names)| *own == module && names.contains(name));
            is_standard && (in_usual_module || in_own_module)
        }
        [] => false,
    }
}

//! Small helpers over token trees.

mod grouping;
mod items;
mod print;
mod span_range;

pub use grouping::regrouped;
pub use items::{declares_items, with_attributes};
pub use print::{print_expression, print_type};
pub use span_range::{
    SpanRange, generated_name, generated_span, have_same_hygiene, relocated, without_lints,
};

use crate::lists::CollectVec;
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};
use syn::{Index, Member};

pub type Tokens = Vec<TokenTree>;

pub trait Token {
    fn is(&self, punctuation: char) -> bool;
    /// Whether this is `punctuation` with more punctuation directly after it.
    fn is_joined(&self, punctuation: char) -> bool;
    fn is_any_of(&self, punctuation: &str) -> bool;
    fn is_word(&self, word: &str) -> bool;
    fn word(&self) -> Option<String>;
    fn group(&self, delimiter: Delimiter) -> Option<&Group>;

    fn is_one_of(&self, words: &[&str]) -> bool {
        self.word().is_some_and(|word| words.contains(&word.as_str()))
    }
}

impl Token for TokenTree {
    fn is(&self, punctuation: char) -> bool {
        matches!(self, TokenTree::Punct(punct) if punct.as_char() == punctuation)
    }

    fn is_joined(&self, punctuation: char) -> bool {
        matches!(self, TokenTree::Punct(punct)
            if punct.as_char() == punctuation && punct.spacing() == Spacing::Joint)
    }

    fn is_any_of(&self, punctuation: &str) -> bool {
        matches!(self, TokenTree::Punct(punct)
            if punctuation.as_bytes().contains(&(punct.as_char() as u8)))
    }

    fn is_word(&self, word: &str) -> bool {
        matches!(self, TokenTree::Ident(ident) if ident == word)
    }

    fn word(&self) -> Option<String> {
        match self {
            TokenTree::Ident(ident) => Some(ident.to_string()),
            _ => None,
        }
    }

    fn group(&self, delimiter: Delimiter) -> Option<&Group> {
        match self {
            TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
            _ => None,
        }
    }
}

/// Whether `tokens` start with an operator of two characters, such as `::`.
pub fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [left, right, ..] if left.is_joined(first) && right.is(second))
}

pub fn ends_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [.., left, right] if left.is_joined(first) && right.is(second))
}

/// Whether a field or a method comes next: `tokens` end with a `.` that is not half of `..`.
pub fn ends_with_dot(tokens: &[TokenTree]) -> bool {
    tokens.last().is_some_and(|last| last.is('.')) && !ends_with_pair(tokens, '.', '.')
}

pub fn without_comma(tokens: &[TokenTree]) -> &[TokenTree] {
    &tokens[..tokens.len() - usize::from(tokens.last().is_some_and(|it| it.is(',')))]
}

/// Whether parentheses follow the token at `index`.
pub fn is_called(level: &[TokenTree], index: usize) -> bool {
    level.get(index + 1).is_some_and(|it| it.group(Delimiter::Parenthesis).is_some())
}

/// Whether the name at `index` follows `::` or `.`.
pub fn is_member(level: &[TokenTree], index: usize) -> bool {
    ends_with_pair(&level[..index], ':', ':') || ends_with_dot(&level[..index])
}

/// Whether `tokens` start with `const { .. }`.
pub fn is_const_block(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [keyword, TokenTree::Group(_), ..] if keyword.is_word("const"))
}

pub fn to_vec(stream: TokenStream) -> Tokens {
    stream.into_iter().collect_vec()
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn contents(group: &Group) -> Tokens {
    to_vec(group.stream())
}

/// `group` with other contents.
pub fn refilled(group: &Group, contents: TokenStream) -> TokenTree {
    let mut refilled = Group::new(group.delimiter(), regrouped(&to_vec(contents)));
    refilled.set_span(group.span());
    refilled.into()
}

/// Opens the invisible groups in which another macro's arguments arrive.
pub fn flatten_invisible_groups(tokens: &[TokenTree]) -> Tokens {
    let mut opened = Vec::with_capacity(tokens.len());
    for token in tokens {
        match token.group(Delimiter::None) {
            Some(group) => opened.extend(flatten_invisible_groups(&contents(group))),
            None => opened.push(token.clone()),
        }
    }
    opened
}

/// The tokens before the first for which `test` fails.
pub fn leading(tokens: &[TokenTree], test: fn(&TokenTree) -> bool) -> &[TokenTree] {
    &tokens[..tokens.iter().position(|it| !test(it)).unwrap_or(tokens.len())]
}

/// Whether `test` holds at any token, at any depth. It gets the token's neighbours and its index.
pub fn any_token(tokens: &[TokenTree], test: &mut dyn FnMut(&[TokenTree], usize) -> bool) -> bool {
    // No recursion, since a value may be nested as deep as the compiler allows.
    let mut pending = vec![tokens.to_vec()];
    while let Some(level) = pending.pop() {
        for (index, token) in level.iter().enumerate() {
            if test(&level, index) {
                return true;
            }
            if let TokenTree::Group(group) = token {
                pending.push(contents(group));
            }
        }
    }
    false
}

/// The first of `words`, at any depth.
pub fn find_word(tokens: &[TokenTree], words: &[&str]) -> Option<Span> {
    let mut found = None;
    any_token(tokens, &mut |level, index| {
        found = level[index].is_one_of(words).then(|| level[index].span());
        found.is_some()
    });
    found
}

pub fn mentions(tokens: &[TokenTree], words: &[&str]) -> bool {
    find_word(tokens, words).is_some()
}

/// Whether the token at `index` is the input of a call of `satisfies!`.
pub fn is_input_of_call(level: &[TokenTree], index: usize) -> bool {
    matches!(&level[..=index], [.., name, bang, TokenTree::Group(_)]
        if bang.is('!') && name.is_word("satisfies"))
}

/// Replaces `word` at any depth. The replacement may depend on the tokens around it.
pub fn replace_word(
    tokens: &[TokenTree],
    word: &str,
    replacement: &dyn Fn(&[TokenTree], usize) -> TokenStream,
) -> Tokens {
    let mut replaced = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) if mentions(std::slice::from_ref(token), &[word]) => {
                let inner = replace_word(&contents(group), word, replacement);
                replaced.push(refilled(group, stream(&inner)));
            }
            _ if token.is_word(word) => replaced.extend(replacement(tokens, index)),
            _ => replaced.push(token.clone()),
        }
    }
    replaced
}

/// Whether the `>` at `index` closes an angle bracket, and is not half of `->`.
pub fn closes_angle(tokens: &[TokenTree], index: usize) -> bool {
    tokens[index].is('>') && !(index > 0 && tokens[index - 1].is_joined('-'))
}

/// The index of the first token outside angle brackets at which `test` holds.
pub fn find_outside_angles(tokens: &[TokenTree], test: &dyn Fn(usize) -> bool) -> Option<usize> {
    let mut depth = 0usize;
    for (index, token) in tokens.iter().enumerate() {
        if depth == 0 && test(index) {
            return Some(index);
        } else if token.is('<') {
            depth += 1;
        } else if closes_angle(tokens, index) {
            depth = depth.saturating_sub(1);
        }
    }
    None
}

/// The length of the `<..>` that `tokens` start with, or of all of them if it never closes.
pub fn angle_length(tokens: &[TokenTree]) -> usize {
    find_outside_angles(tokens, &|index| index > 0).unwrap_or(tokens.len())
}

/// The length of the operator in a target such as `< 5` or `!= 0`, or else 0. A `<` starts a type only
/// in a qualified path, as in `<T as Trait>::Name`.
pub fn comparison_length(tokens: &[TokenTree]) -> usize {
    let is_qualified_path = || {
        let (brackets, rest) = tokens.split_at(angle_length(tokens));
        let ends_in_comparison = matches!(brackets, [.., last, _] if last.is_any_of("|&,:"));
        starts_with_pair(rest, ':', ':') && !ends_in_comparison
    };
    match tokens {
        _ if "<>=!".chars().any(|it| starts_with_pair(tokens, it, '=')) => 2,
        [first, ..] if first.is('>') || first.is('<') && !is_qualified_path() => 1,
        _ => 0,
    }
}

/// `Bag::get::<u8>` becomes `Bag::get`.
pub fn without_last_arguments(path: &[TokenTree]) -> &[TokenTree] {
    let starts_them = |at: &usize| {
        path[*at].is('<')
            && ends_with_pair(&path[..*at], ':', ':')
            && at + angle_length(&path[*at..]) == path.len()
    };
    (0..path.len()).find(starts_them).map_or(path, |at| &path[..at - 2])
}

pub fn split_outside_angles(mut tokens: &[TokenTree], separator: char) -> Vec<&[TokenTree]> {
    let mut parts = Vec::new();
    while let Some(end) = find_outside_angles(tokens, &|index| tokens[index].is(separator)) {
        parts.push(&tokens[..end]);
        tokens = &tokens[end + 1..];
    }
    parts.push(tokens);
    parts
}

/// Whether the token at `index` is a `:` that is not half of `::`.
pub fn is_lone_colon(tokens: &[TokenTree], index: usize) -> bool {
    tokens[index].is(':')
        && !starts_with_pair(&tokens[index..], ':', ':')
        && !ends_with_pair(&tokens[..=index], ':', ':')
}

/// The two halves of `pattern: Type`. The type may be left out.
pub fn pattern_and_type(parameter: &[TokenTree]) -> (&[TokenTree], Option<&[TokenTree]>) {
    match (0..parameter.len()).find(|&index| is_lone_colon(parameter, index)) {
        Some(colon) => (&parameter[..colon], Some(&parameter[colon + 1..])),
        None => (parameter, None),
    }
}

/// Whether the contents of a `#[..]` start with one of `names`.
pub fn is_attribute(attribute: &[TokenTree], names: &[&str]) -> bool {
    attribute.first().is_some_and(|name| name.is_one_of(names))
}

pub fn is_doc(attribute: &[TokenTree]) -> bool {
    is_attribute(attribute, &["doc"])
}

/// Whether an attribute is the compiler's own, and leaves the code under it as it is.
pub fn is_inert(attribute: &[TokenTree]) -> bool {
    const INERT: &[&str] = &[
        "allow",
        "cold",
        "deny",
        "deprecated",
        "doc",
        "expect",
        "inline",
        "must_use",
        "rustfmt",
        "used",
        "warn",
    ];
    is_attribute(attribute, INERT)
}

pub fn hash(value: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// A name that shadows none of the user's, not even one that a macro in the `code` expands to.
pub fn private_name(name: &str, code: &str) -> String {
    let may_call_macro = ["!(", "![", "!{", "! (", "! [", "! {"].iter().any(|it| code.contains(it));
    unshadowing(&format!("{}{name}", if may_call_macro { "__" } else { "" }), code)
}

/// `name`, made longer if it would shadow one in the `code`.
pub fn unshadowing(name: &str, code: &str) -> String {
    let mut name = name.to_owned();
    let starts_word =
        |at: usize| !code[..at].ends_with(|it: char| it.is_alphanumeric() || it == '_');
    while code.match_indices(&name).any(|(at, _)| starts_word(at)) {
        name.insert(0, '_');
    }
    name
}

/// Whether two runs have the same tokens, however they are spaced.
pub fn are_same(one: &[TokenTree], other: &[TokenTree]) -> bool {
    one.len() == other.len()
        && one.iter().zip(other).all(|pair| match pair {
            (TokenTree::Group(one), TokenTree::Group(other)) => {
                one.delimiter() == other.delimiter() && are_same(&contents(one), &contents(other))
            }
            (one, other) => one.to_string() == other.to_string(),
        })
}

/// Whether one of the numbers in it is written in hex.
pub fn has_hex(tokens: &[TokenTree]) -> bool {
    any_token(
        tokens,
        &mut |level, index| matches!(&level[index], TokenTree::Literal(it) if it.to_string().trim_start_matches('-').starts_with("0x")),
    )
}

/// The fields in `.pin.0`, or `None` if `way` has anything else.
pub fn members(way: &[TokenTree]) -> Option<Vec<Member>> {
    let mut members = Vec::new();
    for step in way.chunks(2) {
        match step {
            [dot, TokenTree::Ident(name)] if dot.is('.') => members.push(name.clone().into()),
            // The `0.1` of `row.0.1` is one token.
            [dot, TokenTree::Literal(numbers)] if dot.is('.') => {
                for number in numbers.to_string().split('.') {
                    let index = number.parse::<u8>().ok()?.into();
                    members.push(Index { index, span: numbers.span() }.into());
                }
            }
            _ => return None,
        }
    }
    Some(members)
}

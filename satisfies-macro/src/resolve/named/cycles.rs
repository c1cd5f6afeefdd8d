//! Named targets in one `target!` that contain themselves.
//!
//! A target is declared only once those that it mentions are. A cycle through several `target!`s
//! therefore never resolves, and the compiler reports the names that it cannot find.

use crate::error::Error;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::syntax::Declaration;
use crate::tokens::{Token, any_token};
use proc_macro2::{Ident, TokenTree};

/// Refuses each cycle, and breaks it by making one of its targets `_`.
pub fn break_cycles(declarations: &mut [Declaration], errors: &mut Vec<Error>) {
    let mut places = Ids::default();
    for declaration in declarations.iter() {
        // A name that is declared twice gets the compiler's error, and still takes up a place.
        if !places.is_new(declaration.name.to_string()) {
            places.fresh();
        }
    }
    let mut unvisited = declarations.iter().map(|it| mentions(&it.source, &places)).collect_vec();
    for root in 0..declarations.len() {
        let mut path = vec![root];
        while let Some(&current) = path.last() {
            let Some((next, mention)) = unvisited[current].pop() else {
                path.pop();
                continue;
            };
            let Some(start) = path.iter().position(|&place| place == next) else {
                path.push(next);
                continue;
            };
            let mut message = "a named target cannot contain itself: ".to_owned();
            for &place in &path[start..] {
                message += &format!("`{}` -> ", declarations[place].name);
            }
            message += &format!("`{mention}`; for recursive data, check against a struct");
            errors.push(Error::new(mention.span(), message));
            declarations[current].source = vec![Ident::new("_", mention.span()).into()];
            declarations[current].wide = None;
            unvisited[current].clear();
        }
    }
}

/// Each `Name!` or `self::Name!` that is one of `places`.
fn mentions(tokens: &[TokenTree], places: &Ids) -> Vec<(usize, TokenTree)> {
    let mut found = Vec::new();
    any_token(tokens, &mut |level, index| {
        let is_mention = level.get(index + 1).is_some_and(|bang| bang.is('!'))
            && !matches!(level.get(index + 2), Some(TokenTree::Group(_)));
        let is_elsewhere = match &level[..index] {
            [.., module, first, _] if first.is_joined(':') => !module.is_word("self"),
            _ => false,
        };
        if is_mention && !is_elsewhere {
            let place = level[index].word().and_then(|name| places.find(&name));
            found.extend(place.map(|place| (place, level[index].clone())));
        }
        false
    });
    found
}

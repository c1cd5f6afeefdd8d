//! A pattern as arms of a `match` that a constant can run.

use crate::error::{Result, refuse};
use crate::lists::CollectVec;
use crate::syntax::value::spelled_type::is_path;
use crate::syntax::{Literal, groups, guess};
use crate::tokens::{
    Token, Tokens, contents, generated_span, is_lone_colon, refilled, split_outside_angles, stream,
    to_vec,
};
use proc_macro2::{Ident, Span, TokenTree};
use quote::{quote, quote_spanned};

/// A `const` cannot match on a string, so `Some("a" | "b")` becomes `Some(__text0)`, and the
/// strings that `__text0` may be.
#[derive(Clone, Default)]
pub struct Arm {
    pub pattern: Tokens,
    pub texts: Vec<(Ident, Vec<Tokens>)>,
}

/// Whether this is a string, or a macro of the compiler that gives one.
pub fn is_text(tokens: &[TokenTree]) -> bool {
    match tokens {
        [.., name, bang, _] if bang.is('!') => {
            name.is_one_of(&["concat", "env", "include_str", "stringify"])
        }
        _ => matches!(Literal::read(tokens), Some(Literal::Text(_))),
    }
}

/// The arms for `a | b`. Only alternatives with strings in them need arms of their own.
pub fn arms(tokens: &[TokenTree], texts_seen: &mut usize) -> Result<Vec<Arm>> {
    let alternatives = split_outside_angles(tokens, '|');
    if alternatives.iter().all(|it| is_text(it)) {
        let name = Ident::new(&format!("__text{texts_seen}"), Span::call_site());
        *texts_seen += 1;
        let texts = alternatives.iter().map(|it| it.to_vec()).collect_vec();
        return Ok(vec![Arm { pattern: vec![name.clone().into()], texts: vec![(name, texts)] }]);
    }
    let seen_before = *texts_seen;
    let mut all = Vec::new();
    for alternative in alternatives {
        all.append(&mut alternative_arms(alternative, texts_seen)?);
    }
    if *texts_seen > seen_before {
        return Ok(all);
    }
    let patterns = all.iter().map(|arm| stream(&arm.pattern));
    let pattern = to_vec(quote!(#(#patterns)|*));
    Ok(vec![Arm { pattern, texts: Vec::new() }])
}

fn alternative_arms(tokens: &[TokenTree], texts_seen: &mut usize) -> Result<Vec<Arm>> {
    let prefixed = |length: usize, mut arms: Vec<Arm>| {
        for arm in &mut arms {
            arm.pattern = [&tokens[..length], &arm.pattern].concat();
        }
        arms
    };
    let prefix =
        (0..tokens.len()).find(|&at| tokens[at].is_any_of("@&") || is_lone_colon(tokens, at));
    let pattern = match (prefix, tokens) {
        (Some(end), _) => return Ok(prefixed(end + 1, arms(&tokens[end + 1..], texts_seen)?)),
        _ if is_text(tokens) => return arms(tokens, texts_seen),
        // A misspelt constant would be a binding that matches everything. `NAME::<>` is never one.
        (_, [name]) if guess::is_item(name) && !name.is_word("Self") => {
            to_vec(quote_spanned!(generated_span(name.span())=> #name::<>))
        }
        (_, [path @ .., TokenTree::Group(group)]) if path.is_empty() || is_path(path) => {
            let mut arms = list_arms(&groups::pattern(&contents(group)), texts_seen)?;
            for arm in &mut arms {
                arm.pattern = vec![refilled(group, stream(&arm.pattern))];
            }
            return Ok(prefixed(path.len(), arms));
        }
        _ => tokens.to_vec(),
    };
    Ok(vec![Arm { pattern, texts: Vec::new() }])
}

/// The arms for `a, b, c`: one for each way to pick an arm of every element.
fn list_arms(tokens: &[TokenTree], texts_seen: &mut usize) -> Result<Vec<Arm>> {
    const ARM_LIMIT: usize = 256;
    let mut all = vec![Arm::default()];
    let mut taken = 0;
    for element in split_outside_angles(tokens, ',') {
        taken += element.len() + 1;
        let choices =
            if element.is_empty() { vec![Arm::default()] } else { arms(element, texts_seen)? };
        if all.len() * choices.len() > ARM_LIMIT {
            return refuse(
                tokens,
                "this pattern has too many alternatives with strings; use a guard",
            );
        }
        for arm in std::mem::take(&mut all) {
            for choice in &choices {
                let mut longer = arm.clone();
                longer.pattern.extend_from_slice(&choice.pattern);
                longer.pattern.extend(tokens.get(taken - 1).cloned());
                longer.texts.extend_from_slice(&choice.texts);
                all.push(longer);
            }
        }
    }
    Ok(all)
}

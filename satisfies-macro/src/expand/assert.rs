//! `assert_satisfies!` on a value, which is neither moved nor run.

use super::Expander;
use super::probe::Probe;
use crate::refusal::Result;
use crate::tokens::{Token, contents};
use crate::tree::{Subject, Target, Value};
use crate::validate::constness::open_number;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

impl Expander {
    pub(super) fn assert(&mut self, subject: &Subject, target: Target) -> TokenStream {
        let checks = self.check_only(subject, target);
        // A closure allows any call in a `const`, but not the jumps of the function around it.
        let checks = if jumps_out(subject) { checks } else { self.never_run(&checks) };
        let private = &self.private;
        // What is moved on a path that never returns is still there afterwards.
        quote!(if false { #checks #private::never() })
    }

    pub(super) fn check_only(&mut self, subject: &Subject, target: Target) -> TokenStream {
        self.borrows_values = true;
        match subject {
            // Behind a reference, so that it may be unsized.
            Subject::Value(value) if needs_no_inference(value) => {
                let target =
                    self.settle(subject, &target).unwrap_or_else(|| Target::any(target.at));
                let checks = self.check_borrowed(value, &target);
                let checks = self.recover(checks);
                let (private, reference) = (&self.private, value.reference());
                quote!(let __it = #private::of_place(#reference); #checks)
            }
            _ => {
                let code = self.keep(subject, &[target]).code;
                quote!(let _ = #code;)
            }
        }
    }

    fn check_borrowed(&mut self, value: &Value, target: &Target) -> Result<TokenStream> {
        let checks = self.probe(&Probe::new(value.at, Some(value)), target)?;
        if !checks.constants.is_empty() {
            self.evaluate(value, None, &checks.constants, target)?;
        }
        Ok(checks.types)
    }
}

fn needs_no_inference(value: &Value) -> bool {
    value.literal.is_none() && !value.is_closure() && open_number(value).is_none()
}

fn jumps_out(subject: &Subject) -> bool {
    match subject {
        Subject::Value(value) => !value.is_closure() && has_jump(&value.tokens),
        Subject::Object(object) => object.fields.iter().any(|field| jumps_out(&field.subject)),
        Subject::Array(list) | Subject::Repeat(list, _) | Subject::Tuple(list) => {
            list.elements.iter().any(jumps_out)
        }
    }
}

/// Whether there is a `?`, an `.await` or the like outside any `async` block.
fn has_jump(tokens: &[TokenTree]) -> bool {
    let mut pending = vec![tokens.to_vec()];
    while let Some(level) = pending.pop() {
        for (index, token) in level.iter().enumerate() {
            let is_async = level[..index].iter().rev().take(2).any(|it| it.is_word("async"));
            match token {
                TokenTree::Group(group) if !is_async => pending.push(contents(group)),
                _ if token.is('?')
                    || token.is_one_of(&["await", "break", "continue", "return"]) =>
                {
                    return true;
                }
                _ => {}
            }
        }
    }
    false
}

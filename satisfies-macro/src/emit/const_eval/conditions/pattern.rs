//! Whether `*__constant` matches a pattern, as an expression for a `const`.

use crate::emit::base::context::Context;
use crate::emit::base::gate;
use crate::emit::const_eval::conditions::clauses::{self, Spell};
use crate::emit::const_eval::read;
use crate::syntax::{Arm, Pattern};
use crate::tokens::stream;
use proc_macro2::TokenStream;
use quote::quote;

/// The same for a value that is `Copy`. Then `n if guard` needs no `match`.
pub fn copy_matches(cx: &Context<'_>, pattern: &Pattern, spell: Spell<'_>) -> TokenStream {
    match (pattern.binding(), &pattern.guard) {
        (Some(name), Some(guard)) if !guard.condition.binds() && name != "_" => {
            let holds = clauses::holds(cx, &guard.condition, spell);
            quote!({ let #name = *__constant; #holds })
        }
        _ => matches(cx, pattern, spell),
    }
}

/// `spell` writes each expression in the guard.
pub fn matches(cx: &Context<'_>, pattern: &Pattern, spell: Spell<'_>) -> TokenStream {
    let private = &cx.private;
    let mut arms = TokenStream::new();
    let guard = match &pattern.guard {
        Some(guard) if guard.condition.binds() => spell(&guard.whole),
        Some(guard) => clauses::holds(cx, &guard.condition, spell),
        None => quote!(true),
    };
    let unsplit =
        pattern.guard.as_ref().filter(|it| it.condition.binds() && pattern.binding().is_some());
    let explain = unsplit.map(|it| it.whole.to_string()).map(|it| quote!(__why.is_false(#it);));
    // `c if guard` would move the value into `c` once the guard has passed, so the guard's last
    // clause leaves the `match`. Clippy objects to a bare `break` there.
    let leave = quote!(match () {
        () => break '__matches true,
    });
    for Arm { pattern, texts } in &pattern.arms {
        let mut condition = TokenStream::new();
        for (name, texts) in texts {
            condition.extend(quote!(#private::is_among(#name, &[#(#(#texts)*),*]) &&));
        }
        arms.extend(quote!((#(#pattern)*) if #condition #guard && #leave => {}));
    }
    let matches = quote!({ '__matches: { match *__constant { #arms _ => { #explain } } false } });
    if pattern.constants.is_empty() {
        return matches;
    }
    // A `const` cannot match on a string, so each constant is also compared, which shows it too.
    let value = read::constant(cx, &quote!(__constant));
    let mut others = TokenStream::new();
    let behind = read::behind(cx);
    for constant in &pattern.constants {
        let source = constant.to_string();
        let tokens = stream(&constant.tokens);
        let other = read::constant(cx, &quote!(__other));
        // As in the pattern, `Amount::NIL` takes its type from the value.
        others.extend(quote!(|| {
            let __other = const { &#tokens };
            if false { #behind #private::reader_like(__other, __constant).__downcast(); }
            __why.is_same(#value, #source, #other)
        }));
    }
    let pass = gate::pass(cx, &quote!(__gate));
    quote!({
        let __gate = #private::slot_of(__constant).choose().__unless_text();
        __gate.is_open && { #pass #matches } #others
    })
}

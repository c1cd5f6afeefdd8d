//! `(start..end).all(|index| body)` as a loop, since a constant can call neither `all` nor a closure.

use crate::emit::base::context::Context;
use crate::emit::const_eval::conditions::clauses::{self, Spell, parenthesized};
use crate::syntax::{Clause, Every};
use crate::tokens::{Token, leading, print_expression};
use proc_macro2::TokenStream;
use quote::quote;

pub fn holds(cx: &Context<'_>, clause: &Clause, every: &Every, spell: Spell<'_>) -> TokenStream {
    let private = &cx.private;
    let Every { start, end, includes_end, index, body } = every;
    let start = parenthesized(start, spell);
    let end = parenthesized(end, spell);
    let body = clauses::holds(cx, body, spell);
    let name = print_expression(leading(index, |it| !it.is(':')));
    // `..=u8::MAX` has no index after its last.
    let (is_within, stop_at_end) = if *includes_end {
        (
            quote!(__index <= __end),
            quote!(if __index == __end {
                break true;
            }),
        )
    } else {
        (quote!(__index < __end), TokenStream::new())
    };
    let holds = quote!(({
        let [mut __index, __end] = [#start, #end];
        loop {
            if !(#is_within) { break true; }
            let #(#index)* = __index;
            if !#body {
                __why.show_index(#private::ShownInteger(__index as _, __index > 0), #name);
                break false;
            }
            #stop_at_end
            __index += 1;
        }
    }));
    if !clause.is_negated {
        return holds;
    }
    // A comparison that cannot be made is no "false", and so must not make this hold.
    let source = clause.source();
    quote!(({
        let __before = __why.details.length;
        #private::rules::not(#private::rules::before_bang(__why), #holds, __why)
            && { __why.details.length = __before; true }
            || __why.is_false(#source)
    }))
}

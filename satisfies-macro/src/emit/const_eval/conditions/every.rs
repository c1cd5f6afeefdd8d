//! `all` and `any`, on a range or a list, as a loop.

use crate::emit::base::context::Context;
use crate::emit::const_eval::conditions::clauses::{self, Spell, parenthesized};
use crate::syntax::{Clause, Every, Items, Value, guess};
use crate::tokens::{Token, generated_span, leading, print_expression};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

pub fn holds(cx: &Context<'_>, clause: &Clause, every: &Every, spell: Spell<'_>) -> TokenStream {
    let private = &cx.private;
    let holds = match &every.items {
        Items::Range { start, end, includes_end } => {
            of_range(cx, every, [start, end], *includes_end, spell)
        }
        Items::List(list) => of_list(cx, every, list, spell),
    };
    if clause.is_negated == every.is_any {
        return holds;
    }
    // A comparison that cannot be made is no "false", and so must not make this hold.
    let source = clause.source();
    quote!(({
        let __before = __why.details.length;
        let __holds = #private::rules::not(#private::rules::before_bang(__why), #holds, __why);
        if !__why.is_undecided { __why.details.length = __before; }
        __holds || __why.is_false(#source)
    }))
}

fn name(every: &Every) -> String {
    print_expression(leading(&every.parameter, |it| !it.is(':')))
}

fn of_range(
    cx: &Context<'_>,
    every: &Every,
    ends: [&Value; 2],
    includes_end: bool,
    spell: Spell<'_>,
) -> TokenStream {
    let private = &cx.private;
    let parameter = &every.parameter;
    let [start, end] = ends.map(|it| parenthesized(it, spell));
    let body = clauses::holds(cx, &every.body, spell);
    let name = name(every);
    // `..=u8::MAX` has no index after its last.
    let (is_within, stop_at_end) = if includes_end {
        (
            quote!(__index <= __end),
            quote!(if __index == __end {
                break true;
            }),
        )
    } else {
        (quote!(__index < __end), TokenStream::new())
    };
    quote!(({
        let [mut __index, __end] = [#start, #end];
        loop {
            if !(#is_within) { break true; }
            let #(#parameter)* = __index;
            if !#body {
                __why.show_index(#private::ShownInteger(__index as _, __index > 0), #name);
                break false;
            }
            #stop_at_end
            __index += 1;
        }
    }))
}

fn of_list(cx: &Context<'_>, every: &Every, list: &Value, spell: Spell<'_>) -> TokenStream {
    let parameter = &every.parameter;
    let body = clauses::holds(cx, &every.body, spell);
    let name = name(every);
    let source = list.to_string();
    let value = parenthesized(list, spell);
    // A constant cannot drop a temporary array whose rows have `Drop`.
    let reference =
        if guess::names_constant(list) { quote!(const { &#value }) } else { quote!(&#value) };
    let rows = quote_spanned!(generated_span(list.at.start)=> __list.split_at(0).1);
    quote!(({
        let __list = #reference;
        let __rows = #rows;
        let mut __rest = __rows;
        loop {
            let [__row, __others @ ..] = __rest else { break true };
            let #(#parameter)* = __row;
            if !#body {
                __why.show_row(__rows.len() - __rest.len(), #source, #name);
                break false;
            }
            __rest = __others;
        }
    }))
}

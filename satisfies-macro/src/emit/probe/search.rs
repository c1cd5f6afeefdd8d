//! Unions and negative bounds, which ask questions that may be answered "no".

use crate::emit::base::context::Context;
use crate::emit::base::pieces::respanned;
use crate::emit::base::wording::{Wording, as_last_lines, escaped, require_proven};
use crate::emit::const_eval::passes;
use crate::emit::probe::bounds::{Admitter, admitter};
use crate::emit::probe::{self, Probe, Probed};
use crate::emit::ty::spelling;
use crate::ids::Id;
use crate::plan::{Answer, Closure, Negative, OneOf, Question, Search};
use crate::resolve::Type;
use crate::tokens::{SpanRange, Token, replace_word, stream, to_vec};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

pub fn lacks(cx: &Context<'_>, negative: &Negative, probe: Probe) -> TokenStream {
    const AUTO_TRAITS: &[&str] = &["Send", "Sync", "Unpin", "UnwindSafe"];
    let Negative { negated, closure, reason } = negative;
    let private = &cx.private;
    let Admitter { items, name, tie } = admitter(cx, negated);
    let content = (probe.of == Probed::Value).then(|| quote!(.content()));
    let lacks = ask(&name, &tie, Answer::No);
    let start = quote!(#items let __search = __it #content.search() #lacks.next(););
    let text = escaped(&negated.to_string());
    let reason = as_last_lines(reason);
    let require = |run: TokenStream, wording: &Wording<'_>| {
        require_found(cx, &run, wording, probe.at, negated.at)
    };
    if let Some(ty) = negated.bounds.identity.as_deref().map(escaped) {
        let message = format!("`{{Self}}` does not satisfy `!= {ty}`{reason}");
        return require(start, &Wording { message, label: format!("this is `{ty}`"), notes: &[] });
    }
    let implements = Wording {
        message: format!("`{{Self}}` implements `{text}`{reason}"),
        label: format!("required to be `!{text}`"),
        notes: &[],
    };
    let notes =
        &["return the closure or the `async` block from a function, and check a call of that"];
    match closure {
        Closure::Written if AUTO_TRAITS.iter().any(|it| text.ends_with(it)) => {
            let message = format!("cannot show that this closure is `!{text}`{reason}");
            let label = "the compiler does not know yet what it captures".to_owned();
            require(start, &Wording { message, label, notes })
        }
        // A closure is never `Debug`. So report "implements" for a `Debug` value, and "cannot show" for any other.
        Closure::Possible if AUTO_TRAITS.iter().any(|it| text.ends_with(it)) => {
            let is_debug = |answer| ask(&quote!(#private::IsDebug), &quote!(()), answer);
            let or_debug = is_debug(Answer::Yes);
            let or_not_debug = is_debug(Answer::No);
            let doubt = Wording {
                message: format!("cannot show that `{{Self}}` is `!{text}`{reason}"),
                label: format!(
                    "it is `{text}`, or holds a closure or an `async` block whose contents the compiler does not know yet"
                ),
                notes,
            };
            let surely =
                require(quote!(let __search = __search #or_not_debug.next();), &implements);
            let perhaps = require(quote!(let __search = __search #or_debug.next();), &doubt);
            quote!({ #start #surely #perhaps })
        }
        Closure::Written | Closure::Possible | Closure::No => require(start, &implements),
    }
}

pub fn one_of(cx: &Context<'_>, union: &OneOf, probe: Probe) -> TokenStream {
    let (value, label) = match &union.value {
        Some(value) => (escaped(value), "this `{Self}` fits no member of the union"),
        None => ("{Self}".to_owned(), "this fits no member of the union"),
    };
    let target = escaped(&union.target);
    let reason = as_last_lines(&union.reason);
    let message = format!("`{value}` does not satisfy `{target}`{reason}");
    let wording = Wording { message, label: label.to_owned(), notes: &union.notes };
    require_found(cx, &run(cx, &union.search, probe), &wording, probe.at, union.at)
}

/// Statements that search for `__it`, and leave the result in `__search`.
pub fn run(cx: &Context<'_>, search: &Search, probe: Probe) -> TokenStream {
    continued(cx, quote!(__it.content().search()), search, probe)
}

fn continued(cx: &Context<'_>, start: TokenStream, search: &Search, probe: Probe) -> TokenStream {
    const ATTEMPTS_IN_A_CHAIN: usize = 16;
    let private = &cx.private;
    let mut statements = TokenStream::new();
    let mut chain = start;
    let mut slots = Slots::default();
    for (number, attempt) in search.attempts.iter().enumerate() {
        for question in &attempt.questions {
            match (question, inner_search(cx, question, probe)) {
                (_, Some(inner)) => {
                    statements.extend(quote!(let __search = #chain;));
                    chain = quote!(__search.leave({ #inner __search }));
                }
                (Question::About(relation, ty, answer), _) => {
                    let name = format_ident!("{}", format!("{relation:?}"));
                    let question = quote!(#private::#name);
                    chain.extend(if ty.has_holes {
                        ask(&question, &spelling::ty(cx, ty), *answer)
                    } else {
                        let slot = slots.of(cx, ty, &mut statements);
                        let answer = required(*answer);
                        quote!(.ask_about::<#question, _, _>(#slot).#answer())
                    });
                }
                (Question::Meets(bounds, answer), _) => {
                    let Admitter { items, name, tie } = admitter(cx, bounds);
                    statements.extend(items);
                    chain.extend(ask(&name, &tie, *answer));
                }
                (Question::Passes(value, ty, test), _) => {
                    let passes = passes(cx, value, ty.as_ref(), test);
                    let name = cx.fresh_name("__PASSES");
                    statements.extend(quote!(const #name: ::core::primitive::bool = #passes;));
                    chain.extend(ask(
                        &quote!(#private::IsTrue),
                        &quote!(#private::Answer<#name>),
                        Answer::Yes,
                    ));
                }
                _ => {}
            }
        }
        chain.extend(
            match attempt.coerces_to.as_ref().map(|ty| slots.of(cx, ty, &mut statements)) {
                Some(slot) => quote!(.next_coercing(#slot)),
                None => quote!(.next()),
            },
        );
        // rustc recurses along a chain of calls, and would overflow its stack on a long one.
        if number % ATTEMPTS_IN_A_CHAIN == ATTEMPTS_IN_A_CHAIN - 1 {
            statements.extend(quote!(let __search = #chain;));
            chain = quote!(__search);
        }
    }
    let may_coerce = search.attempts.iter().any(|it| it.coerces_to.is_some());
    let coercion = may_coerce.then(|| probe::fits(cx, probe.at, &quote!(__search.coercion())));
    quote!(#statements let __search = #chain; #coercion)
}

/// The slots of the types in a search. A type behind a name is reached through the whole tree of
/// that name, so each is spelled once.
#[derive(Default)]
struct Slots(Vec<Id>);

impl Slots {
    fn of(&mut self, cx: &Context<'_>, ty: &Type, statements: &mut TokenStream) -> Ident {
        let name = format_ident!("__member{}", ty.id);
        if !self.0.contains(&ty.id) {
            self.0.push(ty.id);
            let private = &cx.private;
            let ty = spelling::ty(cx, ty);
            statements.extend(quote!(let #name = #private::slot::<#ty>();));
        }
        name
    }
}

/// `None` unless the question is a search of its own.
fn inner_search(cx: &Context<'_>, question: &Question, outer: Probe) -> Option<TokenStream> {
    let private = &cx.private;
    let mut probe = outer;
    let (it, search) = match question {
        Question::Itself(search) => (TokenStream::new(), search),
        Question::OnType(ty, search) => {
            let ty = spelling::ty(cx, ty);
            (quote!(let __it = #private::slot::<#ty>();), search)
        }
        Question::Part { way, at, search, .. } => {
            probe.at = *at;
            let slots = way.iter().map(|access| probe::slot_of_part(cx, access, *at));
            (quote!(#(let __it = #slots;)*), search)
        }
        Question::About(..) | Question::Meets(..) | Question::Passes(..) => return None,
    };
    let content = (probe.of == Probed::Value).then(|| quote!(.content().pinned()));
    let inner = continued(cx, quote!(__search.enter(__it #content)), search, probe);
    Some(quote!(#it #inner))
}

/// If the answer for `Vec<_>` is "no", nothing infers that `_`. So the question also comes with a
/// `u8` in its place.
pub fn ask(question: &TokenStream, tie: &TokenStream, answer: Answer) -> TokenStream {
    let filled = filled(tie);
    let answer = required(answer);
    quote!(.ask::<#question, #tie, #filled, _>().#answer())
}

/// The method that ends a question.
fn required(answer: Answer) -> TokenStream {
    match answer {
        Answer::Yes => quote!(__must),
        Answer::No => quote!(__must_not),
    }
}

/// `tie` with some type or length in the place of each `_`.
pub fn filled(tie: &TokenStream) -> TokenStream {
    let filled = replace_word(&to_vec(tie.clone()), "_", &|level, index| {
        let is_argument_name = level.get(index + 1).is_some_and(|next| next.is(':'));
        match level[..index].last() {
            Some(previous) if previous.is(';') => quote!(0),
            _ if is_argument_name => level[index].to_token_stream(),
            Some(previous) if previous.is('\'') => level[index].to_token_stream(),
            _ => quote!(::core::primitive::u8),
        }
    });
    stream(&filled)
}

/// A search ends as `Proven`, or else as the value's type. Only `Proven` implements a local trait,
/// whose `on_unimplemented` carries the message.
pub fn require_found(
    cx: &Context<'_>,
    run: &TokenStream,
    wording: &Wording<'_>,
    at: SpanRange,
    target: SpanRange,
) -> TokenStream {
    let first = respanned(quote!(__search), at.start);
    let last = respanned(quote!(outcome()), at.end);
    let requirement = require_proven(cx, &[quote!(#first.#last)], wording, at, target);
    quote!({ #run #requirement })
}

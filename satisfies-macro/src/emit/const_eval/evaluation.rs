//! An evaluation: how `__constant` comes to refer to each value, and the reads of it.

use crate::emit::base::context::Context;
use crate::emit::base::pieces::{self, reference};
use crate::emit::base::{gate, nested_calls};
use crate::emit::const_eval::{packed, timing, walk};
use crate::emit::probe::{self, Probe, search};
use crate::emit::ty::spelling;
use crate::emit::value::value;
use crate::lists::CollectVec;
use crate::plan::{
    Access, Code, Confirmed, EvaluatedValue, Evaluation, ReadFrom, Search, Timing, Witness,
    WitnessOf,
};
use crate::syntax::Value;
use crate::tokens::{SpanRange, generated_span, stream};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Member;

/// The statements that evaluate it.
pub fn evaluation(cx: &Context<'_>, evaluation: &Evaluation) -> TokenStream {
    timing::timed(cx, evaluation.timing, &body(cx, evaluation))
}

fn body(cx: &Context<'_>, evaluation: &Evaluation) -> TokenStream {
    let mut blocks = evaluation.values.iter().map(|it| read_value(cx, it)).collect_vec();
    if blocks.len() == 1 { blocks.remove(0) } else { quote!({ #(#blocks)* }) }
}

/// `code`, and after it the evaluations that take their types from it.
pub fn confirmed(cx: &Context<'_>, all: &[Confirmed], code: &TokenStream) -> TokenStream {
    let private = &cx.private;
    let evaluations = all.iter().map(|it| confirmation(cx, it));
    quote!({
        let __original = #private::slot();
        #private::checked_in_place(#code, __original, { #(#evaluations)* })
    })
}

/// An inline `const` captures nothing, so the type gets in as the one that its result must have.
fn confirmation(cx: &Context<'_>, confirmed: &Confirmed) -> TokenStream {
    let Confirmed { first, exact, way } = confirmed;
    let private = &cx.private;
    let ReadFrom::Copies(copies, _) = &exact.from else { return TokenStream::new() };
    let typed = typed_slot(cx, &quote!(__original), way);
    let held = held(&in_slot(cx, copies));
    let reads = walk::of_value(cx, exact);
    // The exact evaluation mentions the first, so that a value that fails both gets one error.
    let (first, after_first) = match first.timing {
        Timing::Item => {
            let body = body(cx, first);
            (quote!(const __FIRST: () = #body;), quote!(let () = __FIRST;))
        }
        _ => (evaluation(cx, first), TokenStream::new()),
    };
    quote!({
        #first
        #typed
        #private::same_type(__field, const {
            #after_first
            let __field = #private::slot();
            if false { __field } else { #held #reads __field }
        });
    })
}

fn read_value(cx: &Context<'_>, read: &EvaluatedValue) -> TokenStream {
    let reads = walk::of_value(cx, read);
    let statements = match &read.from {
        ReadFrom::Constant(name) if read.is_plain => quote!(let __constant = &#name;),
        ReadFrom::Constant(name) => held(&quote!(#name)),
        ReadFrom::Static(name) => quote!(let __constant = &#name;),
        ReadFrom::Copies(copies, None) if read.is_plain && copies.len() == 1 => {
            let copy = copy(cx, &copies[0]);
            quote_spanned!(generated_span(copies[0].node.at.start)=> let __copy = #copy; let __constant = &__copy;)
        }
        ReadFrom::Copies(copies, None) => held(&all_copies(cx, copies)),
        ReadFrom::Copies(copies, Some(Witness { whole, way })) => {
            let typed = typed_slot(cx, &slot_of_witness(cx, whole), way);
            [typed, held(&in_slot(cx, copies))].iter().cloned().collect()
        }
        ReadFrom::Place(place) if read.is_plain => {
            let reference = nested_calls::marked(cx, reference(place));
            quote!(let __constant = #reference;)
        }
        ReadFrom::Place(place) => {
            let reference = nested_calls::marked(cx, reference(place));
            quote!(let __constant = const { #reference };)
        }
        ReadFrom::FieldOf(constant, fields) => field_of(cx, constant, fields),
        ReadFrom::CopyUnless(code, members) => return copy_unless(cx, code, members, &reads),
    };
    quote!({ #statements #reads })
}

/// `const { &v }` refuses a `Cell`, so hold the value in a `MaybeUninit`, which is never dropped.
fn held(value: &TokenStream) -> TokenStream {
    quote! {
        let __room = &mut ::core::mem::MaybeUninit::uninit();
        let __constant = &*__room.write(#value);
    }
}

/// One copy, or an array of several. In a `const` block, what `&[pin(1)]` borrows lives on.
fn all_copies(cx: &Context<'_>, copies: &[Code]) -> TokenStream {
    let written = copies.iter().map(|it| copy(cx, it)).collect_vec();
    let span = generated_span(copies[0].node.at.start);
    match &written[..] {
        [only] => quote_spanned!(span=> const { #only }),
        _ => quote_spanned!(span=> const { [#(#written),*] }),
    }
}

/// The same, where each has the type in the slot `__field`.
fn in_slot(cx: &Context<'_>, copies: &[Code]) -> TokenStream {
    let private = &cx.private;
    let all = all_copies(cx, copies);
    match copies {
        [_] => quote!(#private::Slot::fill(__field, #all)),
        _ => quote!(#private::Slot::fill_each(__field, #all)),
    }
}

fn copy(cx: &Context<'_>, code: &Code) -> TokenStream {
    nested_calls::marked(cx, value(cx, code, None, &mut TokenStream::new()))
}

/// Statements that make `__field` the slot of the part of the slot `whole` that `way` leads to.
fn typed_slot(cx: &Context<'_>, whole: &TokenStream, way: &[(Access, SpanRange)]) -> TokenStream {
    let private = &cx.private;
    let parts = way.iter().map(|(access, at)| probe::slot_of_part(cx, access, *at));
    let shut = gate::shut(cx);
    // Past a shut gate, a field's `&[pin(1)]` need not last as it does in a constant.
    let tie = cx.never_run(&quote! {
        #shut
        let __it = #whole;
        #(let __it = #parts;)*
        let _ = [__field, __it];
    });
    quote!(let __field = #private::slot(); #tie)
}

fn slot_of_witness(cx: &Context<'_>, witness: &WitnessOf) -> TokenStream {
    let private = &cx.private;
    match witness {
        WitnessOf::Type(ty) => {
            let ty = spelling::ty(cx, ty);
            quote!(#private::slot::<#ty>())
        }
        WitnessOf::Struct(path, values) => {
            let mut list = TokenStream::new();
            for (key, value) in values {
                let value = value.as_ref().map(|it| nested_calls::marked(cx, stream(&it.tokens)));
                let value = value.unwrap_or_else(|| quote!(#private::slot().value()));
                list.extend(match key.as_ref().map(pieces::field) {
                    Some(key) => quote!(#key: #value,),
                    None => quote!(..#value),
                });
            }
            quote!(#private::slot_of(&#(#path)* { #list }))
        }
    }
}

/// A static cannot be moved, a plain `&` must drop a constant, and `const { &.. }` refuses one that
/// holds a `Cell`. So the borrow is written both ways, and the need to drop picks one.
pub fn field_of(cx: &Context<'_>, constant: &Value, fields: &[Member]) -> TokenStream {
    let private = &cx.private;
    let option = quote!(::core::option::Option);
    let reference = reference(constant);
    let pass = gate::pass(cx, &quote!(__gate));
    let borrow_if = |gate: TokenStream| {
        quote!({
            let __gate = __Drops::#gate;
            if __gate.is_open { #pass #option::Some { 0: #reference } } else { #option::None }
        })
    };
    let lasting = borrow_if(quote!(IF_TRUE));
    let brief = borrow_if(quote!(IF_FALSE));
    let borrows = (!fields.is_empty()).then(|| packed::borrow_key(cx, fields));
    quote! {
        type __Drops = #private::Answer<{ #private::needs_drop(|| #private::slot_of(#reference)) }>;
        let __brief = #brief;
        let __constant = #private::either(__brief, const #lasting);
        #borrows
    }
}

/// If a member takes the value's type, the copy is behind a shut gate, and need not be constant.
fn copy_unless(
    cx: &Context<'_>,
    code: &Code,
    members: &Search,
    reads: &TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let copy = copy(cx, code);
    let copy = quote_spanned!(generated_span(code.node.at.start)=> &(#copy));
    let run = search::run(cx, members, Probe::at(code.node.at));
    let pass = gate::pass(cx, &quote!(__found.unless_found()));
    quote!({
        let __copy = const {
            let __found = #private::found(|| { let __it = #private::slot_of(#copy); #run __search });
            if __found.is_found() {
                ::core::option::Option::None
            } else {
                #pass
                ::core::option::Option::Some { 0: #copy }
            }
        };
        if let ::core::option::Option::Some(__constant) = __copy { #reads }
    })
}

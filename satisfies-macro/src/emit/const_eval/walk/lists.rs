//! The loops over the rows of a list.

use crate::emit::base::context::Context;
use crate::emit::const_eval::bad_rows::RowExit;
use crate::emit::const_eval::walk::{Path, each, with_reference};
use crate::emit::const_eval::{ranges, read};
use crate::lists::CollectVec;
use crate::plan::{INDEX_MARK, Read, Rows, only_ranges};
use crate::tokens::{SpanRange, generated_span};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::rc::Rc;
use syn::Lifetime;

pub(super) fn each_element(
    cx: &Context<'_>,
    at: SpanRange,
    reads: &[Read],
    mut path: Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let index = cx.fresh_name("__index");
    path.indices.push(quote!(#private::Index::Row(#index)));
    let first = only_ranges(reads).map_or_else(|| quote!(0), |it| ranges::leading_within(cx, it));
    elements(cx, path, &index, &first, at, &mut |path| each(cx, reads, path, setup))
}

/// Runs `body` on the elements of the list `__constant`, from the one at `first`. `path` is that of
/// an element.
pub(super) fn elements(
    cx: &Context<'_>,
    mut path: Path,
    index: &Ident,
    first: &TokenStream,
    at: SpanRange,
    body: &mut dyn FnMut(&Path) -> TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let outer = path.exit.take();
    path.exit = path.counts_rows.then(|| Rc::new(RowExit::new(cx, outer.as_deref())));
    let body = body(&path);
    let mut body = quote!(#body __rest = __others; #index += 1;);
    let Path { text, indices, exit, .. } = &path;
    if let Some(RowExit { label, .. }) = exit.as_deref().filter(|it| it.is_used.get()) {
        let passed = Lifetime::new(&format!("{label}_passed"), Span::call_site());
        body = quote!(#passed: {
            #label: { #body break #passed; }
            __rest = __why.count_row(__others, #text, &[#(#private::Note::At(#indices)),*]);
            #index += 1;
        });
    }
    let after = exit.as_ref().filter(|_| outer.is_none()).map(|it| it.fail_if_kept());
    let list = quote_spanned!(generated_span(at.start)=> __list.split_at(0).1);
    let behind = read::behind(cx);
    // A pattern costs the compiler's count of steps less than an index does.
    quote!({
        #behind
        let __list = #private::Reader(__constant, []).__if_list();
        let __list = #list;
        let mut #index = #first;
        let mut __rest = __list.split_at(#index).1;
        while let [__constant, __others @ ..] = __rest { #body }
        #after
    })
}

pub(super) fn written_rows(
    cx: &Context<'_>,
    rows: &Rows,
    at: SpanRange,
    list: &Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let index = cx.fresh_name("__index");
    let mut counter = || {
        let name = cx.fresh_name("__row");
        setup.extend(quote!(let mut #name = 0usize;));
        name
    };
    let counters = rows.groups.iter().map(|_| counter()).collect_vec();
    let of_all = counter();
    let mut path = Path { fields: Vec::new(), ..list.clone() };
    path.text.push(INDEX_MARK);
    path.indices.push(quote!(#private::Index::Row(#index)));
    // To leave a bad row early would put the counters of its inner rows out of step.
    path.counts_rows &= !rows.groups.iter().flatten().any(Read::has_unlike_rows);
    let body = &mut |path: &Path| {
        let mut groups = Vec::new();
        for (reads, row) in rows.groups.iter().zip(&counters) {
            let reads = each(cx, reads, &Path { row: Some(row.clone()), ..path.clone() }, setup);
            groups.push(quote!({ #reads #row += 1; }));
        }
        let last = groups.pop();
        if groups.is_empty() {
            return quote!(#last);
        }
        let table = &rows.group_of_row;
        let numbers = 0..groups.len();
        quote! {
            #of_all += 1;
            match const { &[#(#table),*] }[#of_all - 1] { #(#numbers => #groups)* _ => #last }
        }
    };
    with_reference(cx, list, &elements(cx, path, &index, &quote!(0), at, body))
}

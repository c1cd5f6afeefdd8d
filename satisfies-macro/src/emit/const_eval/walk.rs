//! The way through a constant to each of its tests, and from a failure back to the user's tokens.

use super::test::{self, TestWriter};
use super::{ranges, read};
use crate::emit::context::Context;
use crate::emit::probe::{self, Probe, fields, pattern_of_part};
use crate::mapping::Mapping;
use crate::plan::{Access, Blame, EvaluatedValue, Read, Rows};
use crate::syntax::Wrapper;
use crate::tokens::{SpanRange, generated_span, stream};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// Where the walk has got to.
#[derive(Clone)]
struct Path {
    /// The fields of `*__constant` that lead here, as in `.log.level`.
    fields: Vec<Ident>,
    /// For messages, as in `ROWS\0.id`, and core's `Index` for each `\0`.
    text: String,
    indices: Vec<TokenStream>,
    is_shown: bool,

    /// Whether it is in a list or an option that may be empty, so that no test of it is evaluated.
    may_be_absent: bool,
    /// The variable that counts the rows which share the current code.
    row: Option<Ident>,
}

impl Path {
    fn of_whole(text: &str, is_shown: bool) -> Self {
        Self {
            fields: Vec::new(),
            text: text.to_owned(),
            indices: Vec::new(),
            is_shown,
            may_be_absent: false,
            row: None,
        }
    }
}

/// The reads of `__constant`, or of each element if that is an array of several copies.
pub fn of_value(cx: &Context<'_>, value: &EvaluatedValue) -> TokenStream {
    let EvaluatedValue { names, is_shown, reads, .. } = value;
    if let [name] = &names[..] {
        return with_report(cx, reads, &Path::of_whole(name, *is_shown), &|reads| reads);
    }
    let private = &cx.private;
    let index = cx.fresh_name("__index");
    let mut path = Path::of_whole("\0", false);
    path.indices.push(quote!(#private::Index::Path(const { &[#(#names),*] }[#index])));
    path.row = Some(index.clone());
    with_report(cx, reads, &path, &|reads| {
        elements(&index, &quote!(0), &reads, Span::call_site().into())
    })
}

/// The layout rules of the type with this `name`.
pub fn of_type(cx: &Context<'_>, reads: &[Read], name: &str) -> TokenStream {
    with_report(cx, reads, &Path::of_whole(name, true), &|reads| reads)
}

fn with_report(
    cx: &Context<'_>,
    reads: &[Read],
    path: &Path,
    around: &dyn Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let has_hex = reads.iter().any(|it| it.has_test(&|test| test.target.contains("0x")));
    let mut setup = super::report(cx, has_hex);
    let reads = around(each(cx, reads, path, &mut setup));
    quote!(#setup #reads)
}

fn each(cx: &Context<'_>, reads: &[Read], path: &Path, setup: &mut TokenStream) -> TokenStream {
    let private = &cx.private;
    let mut all = TokenStream::new();
    let mut has_requirement = false;
    for read in reads {
        all.extend(match read {
            Read::Test(test, blame) => {
                // One error of type is enough. The later tests of a join fail once they are evaluated.
                let is_alone = test.only_check().is_some();
                let is_required = is_alone && (!has_requirement || path.may_be_absent);
                has_requirement |= test.only_check().is_some_and(|it| it.rule().is_some() || !it.ranges().is_empty());
                tested(TestWriter { is_alone, is_required, ..TestWriter::new(cx, test, blame.0[0].at) }, blame, path)
            }
            Read::Probe(step, at) => {
                let check = probe::step(cx, step, Probe::at(*at), setup);
                let fields = &path.fields;
                cx.never_run(
                    &quote!(let __it = #private::slot_of(&raw const (*__constant) #(.#fields)*); #check),
                )
            }
            Read::Part(access, at, inner) => part(cx, access, *at, inner, path, setup),
            Read::Rows(at, rows) => written_rows(cx, rows, *at, path, setup),
        });
    }
    all
}

fn tested(writer: TestWriter<'_>, places: &Blame, path: &Path) -> TokenStream {
    let TestWriter { cx, test, .. } = writer;
    let private = &cx.private;
    let Path { text, indices, fields, .. } = path;
    let value = match path.is_shown {
        true => quote!(#private::Constant::Other),
        false if test.members.iter().any(|it| it.has_rule()) => {
            let behind = read::behind(cx);
            let constant = read::constant(cx, &quote!(__constant));
            quote!({ #behind #constant })
        }
        false => read::constant(cx, &quote!(__constant)),
    };
    let named = quote!(#private::Named { path: #text, indices: &[#(#indices),*], value: #value });
    let fail = blame(cx, places, path.row.as_ref());
    let required = test::require(writer, &named, &fail);
    match test.only_ranges() {
        // What ranges can compare is `Copy`, unless it is an enum.
        Some(_) if !fields.is_empty() && test.has_literal() => {
            quote!({ let __constant = &{ __constant #(.#fields)* }; #required })
        }
        _ => with_reference(cx, path, &required),
    }
}

/// `code`, where `__constant` refers to the value at `place`.
fn with_reference(cx: &Context<'_>, path: &Path, code: &TokenStream) -> TokenStream {
    let statements = path.fields.mapped(|it| borrow_field(cx, it, None));
    quote!({ #(#statements)* #code })
}

/// Statements that make `__constant` refer to a field of what it refers to.
///
/// A field of a packed struct cannot be borrowed, and one that is not `Copy` cannot be read. So a
/// field that is `Copy` is put in a struct of our own, and borrowed from there. That is in the
/// preamble, unless a name is given to declare it `here`.
pub fn borrow_field(cx: &Context<'_>, field: &Ident, here: Option<Ident>) -> TokenStream {
    let private = &cx.private;
    let definition = here.as_ref().map(|name| define_holder(name, field));
    let holder = here.unwrap_or_else(|| holder_of(cx, field));
    // Only the gate's type counts, and a call would cost each row of a table its time.
    quote! {
        #definition
        let (__copy, __gate);
        __gate = if false {
            #private::slot_of(&raw const __constant.#field).choose().__if_copy()
        } else {
            #private::Gate::NEW
        };
        let __holder = if __gate.is_open {
            __gate.pass();
            __copy = #holder { #field: __constant.#field };
            ::core::option::Option::Some(&__copy)
        } else {
            ::core::option::Option::None
        };
        let __constant = &__gate.__pick(__holder, __constant).#field;
    }
}

/// A struct in the preamble that has this one field, of any type.
pub fn holder_of(cx: &Context<'_>, field: &Ident) -> Ident {
    cx.shared_item("__Field", field.to_string(), &|name| define_holder(name, field))
}

fn define_holder(name: &Ident, field: &Ident) -> TokenStream {
    quote!(struct #name<T> { #field: T })
}

fn part(
    cx: &Context<'_>,
    access: &Access,
    at: SpanRange,
    reads: &[Read],
    whole: &Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let index = cx.fresh_name("__index");
    let span = generated_span(at.start);
    let mut path = Path { fields: Vec::new(), is_shown: false, ..whole.clone() };
    path.text += &access.path();
    if let Access::Key { key, .. } = access {
        path.fields = [&whole.fields[..], &[fields::field(key)]].concat();
        return each(cx, reads, &path, setup);
    }
    let private = &cx.private;
    let keys = cx.fresh_name("__keys");
    path.may_be_absent |=
        !matches!(access, Access::Element { .. } | Access::Content(Wrapper::Reference));
    match access {
        Access::Each => path.indices.push(quote!(#private::Index::Row(#index))),
        Access::Values => path.indices.push(quote!(#private::Index::Key(#keys[#index]))),
        _ => {}
    }
    let inner = each(cx, reads, &path, setup);
    let pattern = pattern_of_part(access, at);
    let code = match access {
        Access::Each => {
            let passed = match reads {
                [Read::Test(test, _)]
                | [Read::Probe(..), Read::Test(test, _)]
                | [Read::Test(test, _), Read::Probe(..)] => {
                    test.only_ranges().map(|it| ranges::leading_within(cx, it))
                }
                _ => None,
            };
            // A list may have no size, and so cannot be copied.
            let fields = &whole.fields;
            let each = elements(&index, &passed.unwrap_or(quote!(0)), &inner, at);
            return quote!({ let __constant = &(*__constant) #(.#fields)*; #each });
        }
        Access::Repeated(_) => {
            quote_spanned!(span=> if let [__constant, ..] = __constant.split_at(0).1 { #inner })
        }
        Access::Values => quote!({
            let (__table, #keys) = #private::Reader(__constant, []).__table();
            let (__values, mut #index) = (__table.each_ref(), 0);
            while #index < __values.len() {
                let __constant = __values[#index];
                #inner
                #index += 1;
            }
        }),
        Access::Element { .. } => {
            quote_spanned!(span=> { let #pattern = __constant; let __constant = __part; #inner })
        }
        Access::Present(key) => {
            let content = probe::if_present(key, &quote!(__whole), &quote!(__constant));
            let code =
                quote!(if let ::core::option::Option::Some(__constant) = #content { #inner });
            let code =
                with_reference(cx, &Path { fields: vec![fields::field(key)], ..path }, &code);
            quote!({ let __whole = #private::slot_of(__constant); #code })
        }
        // A constant cannot dereference a vector.
        Access::Content(Wrapper::Vec) => quote!({ let __constant = __constant.as_slice(); #inner }),
        Access::Content(_) | Access::VariantField(..) | Access::Key { .. } => {
            let value = quote_spanned!(span=> *__constant);
            quote!(match #value { #pattern => { let __constant = __part; #inner } _ => {} })
        }
    };
    with_reference(cx, whole, &code)
}

/// Runs `body` on the elements of the list `__constant`, from the one at `first`.
fn elements(index: &Ident, first: &TokenStream, body: &TokenStream, at: SpanRange) -> TokenStream {
    let list = quote_spanned!(generated_span(at.start)=> __constant.split_at(0).1);
    // A pattern costs the compiler's count of steps less than an index does.
    quote!({
        let __list = #list;
        let mut #index = #first;
        let mut __rest = __list.split_at(#index).1;
        while let [__constant, __others @ ..] = __rest {
            #body
            (__rest, #index) = (__others, #index + 1);
        }
    })
}

fn written_rows(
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
    let counters = rows.groups.mapped(|_| counter());
    let of_all = counter();
    let mut groups = Vec::new();
    for (reads, row) in rows.groups.iter().zip(counters) {
        let mut path = Path { fields: Vec::new(), row: Some(row.clone()), ..list.clone() };
        path.text += "\0";
        path.indices.push(quote!(#private::Index::Row(#index)));
        let reads = each(cx, reads, &path, setup);
        groups.push(quote!({ #reads #row += 1; }));
    }
    let last = groups.pop();
    let table = rows.group_of_row.iter().filter(|_| !groups.is_empty());
    let numbers = 0..groups.len();
    let group =
        if groups.is_empty() { quote!(0) } else { quote!(const { &[#(#table),*] }[#of_all]) };
    let body = quote!(match #group { #(#numbers => #groups)* _ => #last } #of_all += 1;);
    with_reference(cx, list, &elements(&index, &quote!(0), &body, at))
}

/// A block that fails with `__failure`, at the place of the current `row`. Only a call can be underlined,
/// so there is one for each place. Nested calls cost rustc half of what statements do.
pub fn blame(cx: &Context<'_>, blame: &Blame, row: Option<&Ident>) -> TokenStream {
    const DEEPEST: usize = 16;
    let private = &cx.private;
    let mut places = Vec::new();
    let mut lists = Vec::new();
    for site in &blame.0 {
        let before = places.len();
        let written = site.rows.len();
        lists.push(quote!((#before, #written)));
        places.push(site.at);
        places.extend_from_slice(&site.rows);
    }
    let row = row.map_or_else(|| quote!(0), |it| quote!(#it));
    let mut statements = match places.len() {
        1 => TokenStream::new(),
        count if count == lists.len() => quote!(let __failure = __failure.skipping(#row);),
        _ => quote!(let __failure = __failure.skipping_to_row([#(#lists),*][#row]);),
    };
    let mut calls = quote!(__failure);
    for (number, at) in places.iter().enumerate() {
        let name = if number + 1 < places.len() { "fail_or_skip" } else { "fail" };
        let mut arguments = Group::new(Delimiter::Parenthesis, calls);
        arguments.set_span(generated_span(at.end));
        calls = stream(&[
            Ident::new(name, generated_span(at.start)).into(),
            TokenTree::Group(arguments),
        ]);
        if number % DEEPEST == DEEPEST - 1 && number + 1 < places.len() {
            statements.extend(quote!(let __failure = #calls;));
            calls = quote!(__failure);
        }
    }
    quote!({ use #private::{fail, fail_or_skip}; #statements #calls; })
}

//! The way through a constant to each of its tests.

mod lists;

use crate::emit::base::context::Context;
use crate::emit::base::pieces;
use crate::emit::const_eval;
use crate::emit::const_eval::bad_rows::RowExit;
use crate::emit::const_eval::read::Needs;
use crate::emit::const_eval::test::{Inside, TestWriter};
use crate::emit::const_eval::{blame, notes, packed, ranges, read};
use crate::emit::probe::{self, Probe, pattern_of_part};
use crate::lists::CollectVec;
use crate::plan::{Access, Blame, EvaluatedValue, INDEX_MARK, Read, Test};
use crate::syntax::{Key, Wrapper};
use crate::tokens::{SpanRange, generated_span};
use lists::{each_element, elements, written_rows};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::rc::Rc;

/// Where the walk has got to.
#[derive(Clone)]
struct Path {
    /// The fields of `*__constant` that lead here, as in `.log.level`.
    fields: Vec<Ident>,
    /// For messages, with an [`INDEX_MARK`] for each of core's `Index`es.
    text: String,
    indices: Vec<TokenStream>,
    is_shown: bool,

    /// The variable that counts the rows which share the current code.
    row: Option<Ident>,
    /// Under `not`, the variable that says whether every test so far has passed.
    fits: Option<Ident>,
    /// Inside a list whose bad rows are counted.
    exit: Option<Rc<RowExit>>,
    counts_rows: bool,
}

impl Path {
    /// `name` is what errors call the whole value.
    fn of_whole(name: &str) -> Self {
        Self {
            fields: Vec::new(),
            text: name.to_owned(),
            indices: Vec::new(),
            is_shown: false,
            row: None,
            fits: None,
            exit: None,
            counts_rows: true,
        }
    }
}

/// The reads of `__constant`, or of each element if that is an array of several copies.
pub fn of_value(cx: &Context<'_>, value: &EvaluatedValue) -> TokenStream {
    let EvaluatedValue { names, is_shown, reads, .. } = value;
    if let [name] = &names[..] {
        return with_report(cx, reads, &Path { is_shown: *is_shown, ..Path::of_whole(name) });
    }
    let private = &cx.private;
    let index = cx.fresh_name("__index");
    let mut path = Path::of_whole(&INDEX_MARK.to_string());
    path.indices.push(quote!(#private::Index::Path(const { &[#(#names),*] }[#index])));
    path.row = Some(index.clone());
    let report = const_eval::report(cx);
    let mut setup = TokenStream::new();
    let body = &mut |path: &Path| each(cx, reads, path, &mut setup);
    let code = elements(cx, path, &index, &quote!(0), Span::call_site().into(), body);
    quote!(#report #setup #code)
}

/// The layout rules of the type with this `name`.
pub fn of_type(cx: &Context<'_>, reads: &[Read], name: &str) -> TokenStream {
    with_report(cx, reads, &Path { is_shown: true, ..Path::of_whole(name) })
}

fn with_report(cx: &Context<'_>, reads: &[Read], path: &Path) -> TokenStream {
    let mut setup = TokenStream::new();
    let code = each(cx, reads, path, &mut setup);
    let needs_report = !reads.iter().all(Read::is_one_call);
    let report = needs_report.then(|| const_eval::report(cx));
    quote!(#report #setup #code)
}

fn each(cx: &Context<'_>, reads: &[Read], path: &Path, setup: &mut TokenStream) -> TokenStream {
    let private = &cx.private;
    let mut all = TokenStream::new();
    for read in reads {
        all.extend(match read {
            Read::Test(test, blame) => {
                let writer = TestWriter {
                    on_wrong_type: blame.on_wrong_type,
                    is_integer: test.is_of_integer(),
                    is_in_loop: !path.indices.is_empty(),
                    inside: if path.fits.is_some() { Inside::Not } else { Inside::Nothing },
                    ..TestWriter::new(cx, test, blame.sites[0].at)
                };
                tested(writer, blame, path)
            }
            Read::Probe(step, at) => {
                let check = probe::step(cx, step, Probe::at(*at), setup);
                let fields = &path.fields;
                cx.never_run(
                    &quote!(let __it = #private::slot_of(&raw const (*__constant) #(.#fields)*); #check),
                )
            }
            Read::Part(access, at, inner) => part(cx, access, *at, inner, path, setup),
            Read::Not(words, blame, inner) => negated(cx, words, blame, inner, path, setup),
            Read::Rows(at, rows) => written_rows(cx, rows, *at, path, setup),
        });
    }
    all
}

fn tested(writer: TestWriter<'_>, places: &Blame, path: &Path) -> TokenStream {
    let TestWriter { cx, test, .. } = writer;
    let private = &cx.private;
    let fields = &path.fields;
    let words = words(cx, test, path);
    let code = match (test.only_ranges(), places.only_place()) {
        (Some(ranges), Some(at)) if !writer.is_in_loop && path.fits.is_none() => {
            let value = writer.constant(&writer.required(Needs::Comparable));
            let untyped = read::as_open_float(test.open_float);
            let allowed = ranges::allowed(cx, ranges);
            let require = blame::method_at(
                at,
                &quote!(#value #untyped),
                "__require",
                &quote!(#allowed, #words),
            );
            quote!(#require;)
        }
        _ => {
            let holds = writer.holds();
            let is_unshown = path.is_shown || test.is_about_lists();
            let value =
                if is_unshown { quote!(#private::Constant::Other) } else { shown_value(writer) };
            let fail = fail(cx, places, path, &quote!(#value, #words));
            match &path.fits {
                // Where there is no verdict, it fails as it would without `not`.
                Some(fits) => quote! {
                    __why.is_undecided = false;
                    while !(#holds) {
                        if !__why.is_undecided { #fits = false; break; }
                        #fail
                    }
                },
                None => quote!(while !(#holds) { #fail }),
            }
        }
    };
    // A number or a string can be copied out of a packed struct.
    if !fields.is_empty() && test.is_of_primitive() {
        return quote!({ let __constant = &{ (*__constant) #(.#fields)* }; #code });
    }
    with_reference(cx, path, &code)
}

fn fail(cx: &Context<'_>, places: &Blame, path: &Path, words: &TokenStream) -> TokenStream {
    match &path.exit {
        Some(exit) => exit.keep(cx, places, path.row.as_ref(), words),
        None => blame::fail(cx, places, path.row.as_ref(), words),
    }
}

/// The arguments that say what has failed: the path, the target and the notes.
fn words(cx: &Context<'_>, test: &Test, path: &Path) -> TokenStream {
    let Path { text, indices, .. } = path;
    let target = &test.target;
    let mut notes = indices.iter().map(|it| quote!(At(#it))).collect_vec();
    notes.extend(path.is_shown.then(|| quote!(Written)));
    let notes = notes::of_test(cx, test, notes);
    quote!(#text, #target, #notes)
}

fn negated(
    cx: &Context<'_>,
    test: &Test,
    blame: &Blame,
    reads: &[Read],
    path: &Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let fits = cx.fresh_name("__fits");
    let reads = each(
        cx,
        reads,
        &Path { fits: Some(fits.clone()), exit: None, counts_rows: false, ..path.clone() },
        setup,
    );
    let verdict = match &path.fits {
        Some(outer) => quote!(#outer &= !#fits;),
        None => {
            let words = words(cx, test, path);
            let fail = fail(cx, blame, path, &quote!(#private::Constant::Other, #words));
            quote!(__why.is_negated = false; while #fits { #fail })
        }
    };
    quote!({ let mut #fits = true; __why.is_negated = true; #reads #verdict })
}

/// `__constant` for the headline of an error, as the rules in the test see it.
fn shown_value(writer: TestWriter<'_>) -> TokenStream {
    let TestWriter { cx, test, .. } = writer;
    let nothing = quote!([]);
    if writer.is_integer || !test.values.has_rule() {
        return writer.constant(&nothing);
    }
    let behind = read::behind(cx);
    let constant = if test.may_read_bytes() {
        read::constant_or_bytes(cx, &nothing)
    } else {
        writer.constant(&nothing)
    };
    quote!({ #behind #constant })
}

/// `code`, where `__constant` refers to the value at `place`.
fn with_reference(cx: &Context<'_>, path: &Path, code: &TokenStream) -> TokenStream {
    let statements = path.fields.iter().map(|it| packed::borrow_field(cx, it));
    if path.fields.is_empty() { code.clone() } else { quote!({ #(#statements)* #code }) }
}

fn part(
    cx: &Context<'_>,
    access: &Access,
    at: SpanRange,
    reads: &[Read],
    whole: &Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let span = generated_span(at.start);
    let mut path = Path { fields: Vec::new(), is_shown: false, ..whole.clone() };
    path.text += &access.path();
    let pattern = pattern_of_part(access, at);
    let code = match access {
        Access::Key { key, .. } => {
            path.fields = [&whole.fields[..], &[pieces::field(key)]].concat();
            return each(cx, reads, &path, setup);
        }
        // A list may have no size, and so cannot be copied out of its field.
        Access::Each => {
            let fields = &whole.fields;
            let elements = each_element(cx, at, reads, path, setup);
            return quote!({ let __constant = &(*__constant) #(.#fields)*; #elements });
        }
        Access::Values => each_value(cx, reads, path, setup),
        Access::Present(key) => if_present(cx, key, reads, path, setup),
        Access::Repeated(_) => {
            let inner = each(cx, reads, &path, setup);
            quote_spanned!(span=> if let [__constant, ..] = __constant.split_at(0).1 { #inner })
        }
        Access::Element { .. } => {
            let inner = each(cx, reads, &path, setup);
            quote_spanned!(span=> { let #pattern = __constant; let __constant = __part; #inner })
        }
        // A constant cannot dereference a vector.
        Access::Content(Wrapper::Vec) => {
            let inner = each(cx, reads, &path, setup);
            quote!({ let __constant = __constant.as_slice(); #inner })
        }
        Access::Content(Wrapper::Option | Wrapper::Reference) | Access::VariantField(..) => {
            let inner = each(cx, reads, &path, setup);
            let value = quote_spanned!(span=> *__constant);
            quote!(match #value { #pattern => { let __constant = __part; #inner } _ => {} })
        }
    };
    with_reference(cx, whole, &code)
}

fn each_value(
    cx: &Context<'_>,
    reads: &[Read],
    mut path: Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let index = cx.fresh_name("__index");
    let keys = cx.fresh_name("__keys");
    path.indices.push(quote!(#private::Index::Key(#keys[#index])));
    let inner = each(cx, reads, &path, setup);
    quote!({
        let (__table, #keys) = #private::Reader(__constant, []).__table();
        let __values = __table.each_ref();
        let mut #index = 0;
        while #index < __values.len() {
            let __constant = __values[#index];
            #inner
            #index += 1;
        }
    })
}

fn if_present(
    cx: &Context<'_>,
    key: &Key,
    reads: &[Read],
    path: Path,
    setup: &mut TokenStream,
) -> TokenStream {
    let private = &cx.private;
    let inner = each(cx, reads, &path, setup);
    let content = probe::if_present(key, &quote!(__whole), &quote!(__constant));
    let code = quote!(if let ::core::option::Option::Some(__constant) = #content { #inner });
    let code = with_reference(cx, &Path { fields: vec![pieces::field(key)], ..path }, &code);
    quote!({ let __whole = #private::slot_of(__constant); #code })
}

//! Asking the compiler what only it knows, by expanding to code that calls the macro again.

use crate::environment::unique_number;
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::resolve::{Answers, Queries, Tree, condition_name};
use crate::syntax::{Declaration, Position, reason};
use crate::tokens::{Token, Tokens, contents, print_type, stream, to_vec};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// Each name is one level of macro recursion, of which the compiler allows 128.
const NAMES_IN_A_ROW: usize = 48;

/// `None` if there is nothing to ask.
pub fn ask(
    krate: &TokenStream,
    queries: &Queries,
    request: &[TokenTree],
    position: Position,
) -> Option<TokenStream> {
    if queries.conditions.is_empty() && queries.names.is_empty() {
        return None;
    }
    let request = &stream(request);
    // A key that is turned off may mention a target that does not exist, so `cfg` goes first.
    let query = match (&queries.conditions[..], &queries.names[..]) {
        ([], names) => {
            let mut seen = Ids::default();
            let paths = names
                .iter()
                .filter(|it| seen.is_new(print_type(it)))
                .map(|it| stream(it))
                .collect_vec();
            if paths.len() <= NAMES_IN_A_ROW {
                return Some(ask_names(krate, &paths, request));
            }
            ask_in_batches(krate, &paths, request)
        }
        (conditions, _) => ask_conditions(krate, conditions, request),
    };
    Some(if position == Position::Expression { quote!({ #query }) } else { query })
}

/// A derive sees its struct after `cfg` has been applied. So the query is a struct with one
/// field for each condition, and the derive reports the fields that are left.
fn ask_conditions(
    krate: &TokenStream,
    conditions: &[Tokens],
    request: &TokenStream,
) -> TokenStream {
    let mut fields = TokenStream::new();
    let mut seen = Ids::default();
    for condition in conditions {
        let name = format_ident!("{}", condition_name(condition));
        if seen.is_new(name.to_string()) {
            fields.extend(quote!(#[#(#condition)*] #name: (),));
        }
    }
    let name = format_ident!("__SatisfiesCfg{}", unique_number());
    quote! {
        #[derive(#krate::__private::ReportCfg)]
        struct #name { #fields }
        #name! { [#krate::__private::expand] #request }
    }
}

/// Defines a macro, named as the struct is, that repeats a request with the answer added.
pub fn report_cfg(query: TokenStream) -> TokenStream {
    let [.., name, TokenTree::Group(fields)] = &to_vec(query)[..] else {
        return TokenStream::new();
    };
    let holding = contents(fields).iter().filter(|it| it.word().is_some()).cloned().collect_vec();
    quote! {
        macro_rules! #name {
            ([$($expand:tt)*] $($request:tt)*) => {
                $($expand)*! { $($request)* cfg [#(#holding)*] }
            };
        }
    }
}

/// Passes the request through the macro of each path in turn, and then back to this one.
fn ask_names(krate: &TokenStream, paths: &[TokenStream], request: &TokenStream) -> TokenStream {
    let mut callee = quote!(#krate::__private::expand);
    let mut arguments = request.clone();
    for path in paths {
        arguments = quote!(@satisfies (#path) [#callee] { #arguments });
        callee = path.clone();
    }
    quote!(#callee! { #arguments })
}

/// Each batch ends by defining a macro that gives all its answers at once. The batches stand side
/// by side, so their depths do not add up.
fn ask_in_batches(
    krate: &TokenStream,
    paths: &[TokenStream],
    request: &TokenStream,
) -> TokenStream {
    let mut all = TokenStream::new();
    let mut batches = Vec::new();
    for batch in paths.chunks(NAMES_IN_A_ROW) {
        let name = format_ident!("__SatisfiesNames{}", unique_number());
        all.extend(ask_names(krate, batch, &quote!(remember #name)));
        batches.push(quote!(#name));
    }
    all.extend(ask_names(krate, &batches, request));
    all
}

/// The macro that ends a batch.
pub fn remember(name: &TokenTree, answers: &[TokenTree]) -> TokenStream {
    quote! {
        macro_rules! #name {
            (@satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
                $($next)*! { $($arguments)* $($answers)* #(#answers)* }
            };
        }
    }
}

/// What a named target answers with. [`Answers`] reads it.
pub fn table(block: &str, declaration: &Declaration, tree: Tree, answers: &Answers) -> TokenStream {
    let name = &declaration.name;
    let source = stream(&declaration.source);
    let mentions = answers.mentions.pairs.iter().map(|(path, id)| quote!(#path #id));
    let has_lifetime = tree.has_lifetime;
    let [weight, links] = [tree.weight, tree.links].map(Literal::usize_unsuffixed);
    let reason = reason::of_doc(&declaration.attributes).unwrap_or_default();
    let reason = &*reason;
    let mut table =
        quote!(#block #name #has_lifetime #weight #links #reason [#(#mentions)*] { #source });
    for definition in &answers.definitions {
        table.extend(stream(&definition.row));
    }
    table
}

/// The same for a target with a mistake, which has no source.
pub fn table_of_broken(block: &str, name: &Ident, links: usize) -> TokenStream {
    let links = Literal::usize_unsuffixed(links);
    quote!(#block #name false 1 #links "" [] {})
}

/// The macro that answers for one named target: it adds its table to a request, and hands it on.
pub fn answering_macro(macro_name: &Ident, name: &Ident, table: &TokenStream) -> TokenStream {
    let misuse = format!(
        "`{name}!` is a named target: it can only be the target of `satisfies!` or of one of its \
         siblings, and not a part of a Rust type"
    );
    quote! {
        macro_rules! #macro_name {
            (@satisfies $path:tt [$($next:tt)*] { $($arguments:tt)* } $($answers:tt)*) => {
                $($next)*! { $($arguments)* $($answers)* $path { #table } }
            };
            ($($other:tt)*) => { ::core::compile_error! { #misuse } };
        }
    }
}

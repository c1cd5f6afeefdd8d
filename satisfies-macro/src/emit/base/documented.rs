//! The line that shows an item's target in rustdoc, after the user's own docs.

use crate::lists::CollectVec;
use crate::syntax::{Literal, reason};
use crate::tokens::{Token, Tokens, contents, is_doc, print_type, refilled, regrouped, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

/// `item`, with the line after its other attributes.
pub fn item(item: &[TokenTree], target: &[TokenTree]) -> TokenStream {
    let mut written = TokenStream::new();
    let mut all = Vec::new();
    let mut rest = item;
    while let [pound, brackets, others @ ..] = rest {
        let Some(group) = brackets.group(Delimiter::Bracket).filter(|_| pound.is('#')) else {
            break;
        };
        let attribute = without_stars(&contents(group));
        written.extend([pound.clone(), refilled(group, stream(&attribute))]);
        all.push(attribute);
        rest = others;
    }
    let line = satisfies_line(&all, target);
    let rest = regrouped(rest);
    quote!(#written #line #rest)
}

/// The attributes of a constant from `satisfies!`, and then the line.
pub fn constant(attributes: &[Tokens], target: &[TokenTree]) -> TokenStream {
    let attributes = attributes.iter().map(|it| without_stars(it)).collect_vec();
    let line = satisfies_line(&attributes, target);
    quote!(#(#[#(#attributes)*])* #line)
}

/// The constant that `declare` makes around its `checked` value. rustdoc shows a string only if that
/// is written as all of the value, so rustdoc alone gets it so.
pub fn with_value(
    written: &[TokenTree],
    checked: &TokenStream,
    declare: &dyn Fn(&TokenStream) -> TokenStream,
) -> TokenStream {
    let checked = declare(checked);
    let is_text = matches!(written, [TokenTree::Literal(it)] if Literal::bytes_of(it).is_some());
    if !is_text {
        return checked;
    }
    let plain = declare(&stream(written));
    quote!(#[cfg(not(doc))] #checked #[cfg(doc)] #plain)
}

/// The attributes of a named target, and then its source.
pub fn named_target(attributes: &[Tokens], source: &[TokenTree]) -> TokenStream {
    let attributes = attributes.iter().map(|it| without_stars(it)).collect_vec();
    let doc =
        paragraph(&attributes, &format!("The named target {}.", code_span(&print_type(source))));
    quote!(#(#[#(#attributes)*])* #[doc = #doc])
}

/// It is for rustdoc alone, so that `missing_docs` and derives see the docs as they were written.
fn satisfies_line(attributes: &[Tokens], target: &[TokenTree]) -> TokenStream {
    let doc = paragraph(attributes, &format!("Satisfies {}.", code_span(&print_type(target))));
    quote!(#[cfg_attr(doc, doc = #doc)])
}

/// Markdown that shows `text` as it is. The fence is longer than any run of backticks inside.
pub fn code_span(text: &str) -> String {
    let longest = text.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest + 1);
    let text = text.replace(['\n', '\r'], " ");
    format!("{fence} {text} {fence}")
}

/// rustdoc takes off the indentation that all lines share, so ours must have that of the others.
fn paragraph(attributes: &[Tokens], line: &str) -> String {
    let mut least = None;
    for attribute in
        attributes.iter().filter(|it| is_doc(it) && it.get(1).is_some_and(|it| it.is('=')))
    {
        // What `include_str!` gives cannot be seen, and starts at the margin.
        let text = text_of(attribute).unwrap_or_else(|| "text".to_owned());
        for line in text.lines().filter(|it| !it.trim().is_empty()) {
            least = Some(least.unwrap_or(usize::MAX).min(indentation(line)));
        }
    }
    format!("\n\n{}{}", " ".repeat(least.unwrap_or(0)), line)
}

/// rustdoc takes the column of stars off a `/** .. */`, unless a macro has opened the comment.
fn without_stars(attribute: &[TokenTree]) -> Tokens {
    let Some(text) = text_of(attribute).filter(|it| it.contains('\n')) else {
        return attribute.to_vec();
    };
    let span = attribute[2].span();
    let is_comment = span.source_text().is_some_and(|it| it.starts_with("/**"));
    let Some(text) = reason::without_stars(&text).filter(|_| is_comment) else {
        return attribute.to_vec();
    };
    let mut text = proc_macro2::Literal::string(&text);
    text.set_span(span);
    [&attribute[..2], &[text.into()]].concat()
}

fn text_of(attribute: &[TokenTree]) -> Option<String> {
    match Literal::read(attribute.get(2..).filter(|_| is_doc(attribute))?)? {
        Literal::Text(text) => Some(text),
        _ => None,
    }
}

fn indentation(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

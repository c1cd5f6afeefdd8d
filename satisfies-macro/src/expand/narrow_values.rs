//! Literals and ranges against another target.

use super::Expander;
use super::narrow::incomparable;
use crate::refusal::Result;
use crate::tokens::{Extent, list, print_expression, relocated};
use crate::tree::{
    Endpoint, Kind, Known, Literal, Range, Subject, Target, Type, Value, ValueCheck,
};
use proc_macro2::TokenStream;
use quote::quote;

impl Expander {
    pub(super) fn narrow_values(
        &mut self,
        narrow: &Target,
        check: &ValueCheck,
        wide: &Target,
    ) -> Result<TokenStream> {
        let has_values = wide.members().iter().any(|member| matches!(*member.kind, Kind::Value(_)));
        let ranges = match (&check.ty, check.ranges()) {
            (Some(ty), _) if !has_values => return self.narrow(&Target::of_type(ty.clone()), wide),
            (_, Some(ranges)) => ranges,
            _ => return incomparable(narrow, wide, "a macro cannot list what a pattern matches"),
        };
        let mut checks = TokenStream::new();
        for range in ranges {
            let check = match (range, &check.ty) {
                (Range::Only(only), None) if only.hung.is_none() => {
                    Ok(self.narrow_constant(only, wide))
                }
                (_, ty) if has_values => self.narrow_range(narrow, range, ty.as_ref(), wide),
                // A type that holds both ends holds all between them.
                (Range::Between { start: Some(start), end: Some(end), includes_end }, _)
                    if start.hung.is_none() && end.hung.is_none() && wide.members().len() == 1 =>
                {
                    let last = if *includes_end { end.clone() } else { predecessor(end) };
                    let refused = self.refusals.len();
                    let checks = [start, &last].map(|end| self.narrow_constant(end, wide));
                    self.refusals.truncate(refused + 1);
                    Ok(quote!(#(#checks)*))
                }
                _ => incomparable(
                    narrow,
                    wide,
                    "the first names no type; write it as in `u16 is 1..`",
                ),
            };
            checks.extend(self.recover(check));
        }
        Ok(checks)
    }

    fn narrow_constant(&mut self, constant: &Endpoint, wide: &Target) -> TokenStream {
        let tokens = list(relocated(constant.written.clone(), constant.at.start));
        let value = Value { at: constant.at, ..Value::new(tokens) };
        // As a union, so that a number that is too large is refused here and not by a lint.
        let members = wide.with_kind(Kind::Union(wide.members()));
        let code = self.keep(&Subject::Value(value), &[members]).code;
        quote!(let _ = #code;)
    }

    /// Requires the ranges of `wide` that are of the same type to cover this one between them.
    fn narrow_range(
        &mut self,
        narrow: &Target,
        range: &Range,
        ty: Option<&Type>,
        wide: &Target,
    ) -> Result<TokenStream> {
        let mut covering = Vec::new();
        for member in wide.members() {
            let (other_type, ranges) = match &*member.kind {
                Kind::Value(check) => match check.ranges() {
                    Some(ranges) => (check.ty.clone(), ranges.to_vec()),
                    None => {
                        return incomparable(
                            narrow,
                            wide,
                            "a macro cannot list what a pattern matches",
                        );
                    }
                },
                Kind::Type(other) if matches!(other.known, Known::Integer(_)) => (
                    Some(other.clone()),
                    vec![Range::Between { start: None, end: None, includes_end: true }],
                ),
                Kind::Type(other) if ty.is_some_and(|ty| ty.known == other.known) => {
                    return Ok(TokenStream::new());
                }
                _ => continue,
            };
            let is_other_type =
                matches!((ty, &other_type), (Some(own), Some(other)) if own.known != other.known);
            if !is_other_type {
                let closed = ranges.iter().map(|range| closed(range, other_type.as_ref()));
                covering.extend(closed.map(|range| self.range(&range, other_type.as_ref())));
            }
        }
        let private = &self.private;
        let (source, at) = describe(range);
        let (own, wide) = (self.range(&closed(range, ty), ty), wide.to_string());
        let is_covered = quote!(#own.is_covered_by(&[#(#covering),*]));
        let arguments = quote!(#is_covered, #source, #private::Constant::Other, #wide);
        let call = self.call_require(at.unwrap_or(narrow.at), &arguments);
        Ok(quote!(const _: () = #call;))
    }
}

/// The range with its open ends at the limits of an integer type.
fn closed(range: &Range, ty: Option<&Type>) -> Range {
    let (
        Range::Between { start, end, includes_end },
        Some(ty @ Type { known: Known::Integer(_), .. }),
    ) = (range, ty)
    else {
        return range.clone();
    };
    let limit = |name: TokenStream| Endpoint {
        written: list(quote!(<#ty>::#name)),
        literal: None,
        at: ty.at,
        hung: None,
    };
    Range::Between {
        start: start.clone().or_else(|| Some(limit(quote!(MIN)))),
        includes_end: *includes_end || end.is_none(),
        end: end.clone().or_else(|| Some(limit(quote!(MAX)))),
    }
}

/// The last integer before an excluded end. Any other end is left as it is.
fn predecessor(end: &Endpoint) -> Endpoint {
    match end.literal {
        Some(Literal::Integer { negative: false, magnitude: magnitude @ 1.., .. }) => {
            let last = proc_macro2::Literal::u128_unsuffixed(magnitude - 1);
            Endpoint { written: list(quote!(#last)), ..end.clone() }
        }
        _ => end.clone(),
    }
}

fn describe(range: &Range) -> (String, Option<Extent>) {
    let text = |end: &Option<Endpoint>| {
        end.as_ref().map_or_else(String::new, |it| print_expression(&it.written))
    };
    let endpoints = range.endpoints();
    let at = endpoints
        .first()
        .zip(endpoints.last())
        .map(|(first, last)| Extent { start: first.at.start, end: last.at.end });
    match range {
        Range::Only(only) => (print_expression(&only.written), at),
        Range::Between { start, end, includes_end } => (
            format!("{}{}{}", text(start), if *includes_end { "..=" } else { ".." }, text(end)),
            at,
        ),
    }
}

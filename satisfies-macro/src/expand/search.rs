//! Unions and negative bounds, which ask questions that may be answered "no".

use super::Expander;
use super::bounds::{Question, function_name};
use super::probe::{Checks, Probe};
use crate::refusal::{Result, refuse};
use crate::tokens::{Extent, Token, list, ours, stream};
use crate::tree::{Bounds, Kind, Known, Requirement, Target, Type, fill_holes};
use crate::validate::constness::looks_constant;
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::{quote, quote_spanned};

/// A chain of calls on `__it.search()`, being built.
#[derive(Default)]
struct Search {
    items: TokenStream,
    steps: TokenStream,
    may_coerce: bool,
}

impl Search {
    fn ask(&mut self, question: Question, must_hold: bool) -> &mut Self {
        let Question { items, name, key } = question;
        let filled = stream(&fill_holes(&list(key.clone())));
        let answer = if must_hold { quote!(__must) } else { quote!(__must_not) };
        self.items.extend(items);
        self.steps.extend(quote!(.ask::<#name, #key, #filled, _>().#answer()));
        self
    }

    fn next(&mut self) {
        self.steps.extend(quote!(.next()));
    }

    fn next_coercing(&mut self, ty: &Type) {
        self.may_coerce = true;
        self.steps.extend(quote!(.next_coercing::<#ty>()));
    }

    /// Statements that leave the result in `__search`.
    fn run(&self, expander: &Expander, probe: &Probe<'_>) -> TokenStream {
        let Self { items, steps, may_coerce } = self;
        let coercion = may_coerce.then(|| expander.fits(probe, &quote!(__search.coercion())));
        quote!(#items let __search = __it.search() #steps; #coercion)
    }
}

/// What the compiler says when a search fails. `{Self}` is the value's type.
struct Wording {
    message: String,
    label: String,
    notes: Vec<&'static str>,
}

impl Expander {
    pub(super) fn probe_negated(&mut self, probe: &Probe<'_>, bounds: &Bounds) -> TokenStream {
        let lacks = |negated: &Requirement| {
            let mut search = Search::default();
            search.ask(self.question(negated), false).next();
            let name = escaped(&negated.to_string());
            let wording = Wording {
                message: format!("`{{Self}}` implements `{name}`"),
                label: format!("required to be `!{name}`"),
                notes: Vec::new(),
            };
            let at = if negated.hung.is_some() { probe.at } else { negated.written[..].into() };
            self.require_found(probe, &search, &wording, at)
        };
        bounds.negated.iter().map(lacks).collect()
    }

    pub(super) fn probe_union(&mut self, probe: &Probe<'_>, union: &Target) -> Result<Checks> {
        let members = union.members();
        self.mention(union);
        if members.iter().any(Target::is_any) {
            return Ok(Checks::default());
        }
        let (values, others): (Vec<_>, Vec<_>) =
            members.into_iter().partition(|member| matches!(*member.kind, Kind::Value(_)));
        let (askable, unaskable): (Vec<_>, Vec<_>) =
            others.into_iter().partition(Target::is_askable);
        let search = self.search_members(&askable);

        let is_constant =
            |value| askable.is_empty() && unaskable.is_empty() || looks_constant(value);
        if !values.is_empty() && probe.root.is_some_and(is_constant) {
            let private = &self.private;
            let by_type = (!askable.is_empty()).then(|| {
                let run = search.run(self, probe);
                quote!(#private::is_found(|| {
                    let __it = #private::of_place(__constant);
                    #run
                    __search
                }))
            });
            return Ok(self.probe_values(probe, &values, by_type, union));
        }
        if askable.is_empty() {
            let message = match unaskable.first() {
                None => return self.probe(probe, &values[0]),
                Some(member) => format!(
                    "cannot tell whether this is meant for `{member}`: a member with keys or \
                     elements can only be picked for a literal; check against the one that you mean"
                ),
            };
            return refuse(probe.at, message);
        }
        let notes = [
            (!values.is_empty(), "literals and ranges are only tried on a constant"),
            (!unaskable.is_empty(), "members with keys or elements are only tried on a literal"),
        ];
        let wording = Wording {
            message: format!("`{{Self}}` does not satisfy `{}`", escaped(&union.to_string())),
            label: "this fits no member of the union".to_owned(),
            notes: notes.iter().filter(|(applies, _)| *applies).map(|(_, note)| *note).collect(),
        };
        Ok(Checks::of_types(self.require_found(probe, &search, &wording, union.at)))
    }

    /// Exact matches first, then conversions and bounds, then coercions.
    fn search_members(&mut self, members: &[Target]) -> Search {
        let mut search = Search::default();
        for member in members {
            match (&*member.kind, member.plain_type()) {
                (Kind::Exact(ty), _) => search.ask(self.about("IsSame", ty), true).next(),
                (_, Some(ty)) => search.ask(self.about("IsSame", &ty), true).next(),
                _ => {}
            }
        }
        for member in members {
            if let Kind::Bounds(bounds) = &*member.kind {
                if let Some(required) = &bounds.required {
                    search.ask(self.question(required), true);
                }
                for negated in &bounds.negated {
                    search.ask(self.question(negated), false);
                }
                search.next();
            } else if let Some(ty) = member.plain_type() {
                search.ask(self.about("IsSlip", &ty), false);
                search.ask(self.about("IsInto", &ty), true).next();
            }
        }
        let mut types: Vec<_> = members.iter().filter_map(Target::plain_type).collect();
        types.retain(|ty| !ty.has_holes());
        types.iter().for_each(|ty| self.search_coercions(&mut search, ty));
        // A bare trait takes whatever is left, so it goes last.
        for ty in types.iter().filter(|ty| ty.known.may_be_struct()) {
            search.ask(self.about("TargetIsSized", ty), false).next_coercing(ty);
        }
        search
    }

    fn search_coercions(&mut self, search: &mut Search, ty: &Type) {
        let is_borrowing = matches!(ty.known, Known::Str | Known::Pointer);
        if let Some(lookalike) = &ty.lookalike {
            if ty.known != Known::Function {
                search.ask(self.about("IsBorrowing", ty), is_borrowing);
            }
            search.ask(self.question(lookalike), true).next_coercing(ty);
        }
        if is_borrowing {
            for question in ["Reborrows", "Derefs", "DerefsTwice"] {
                search.ask(self.about(question, ty), true).next_coercing(ty);
            }
        }
        if ty.written.iter().skip(1).any(|token| token.group(Delimiter::Bracket).is_some()) {
            search.ask(self.about("IsBorrowing", ty), is_borrowing);
            search.ask(self.about("Unsizes", ty), true).next_coercing(ty);
        }
    }

    /// One of the questions of `satisfies-core`.
    fn about(&self, question: &str, ty: &Type) -> Question {
        let (private, question) = (&self.private, quote::format_ident!("{}", question));
        Question { items: TokenStream::new(), name: quote!(#private::#question), key: quote!(#ty) }
    }

    /// A failed search ends as the value's type, which lacks a trait that has the words to say so.
    fn require_found(
        &self,
        probe: &Probe<'_>,
        search: &Search,
        wording: &Wording,
        target: Extent,
    ) -> TokenStream {
        let (private, run) = (&self.private, search.run(self, probe));
        let Wording { message, label, notes } = wording;
        let outcome = probe.spanning(quote!(__search), quote!(outcome()));
        let bound = quote_spanned!(ours(target.start)=> Satisfies);
        let (name, callee) = (function_name(&bound), Ident::new("satisfies", ours(probe.at.start)));
        quote!({
            #run
            {
                #[diagnostic::on_unimplemented(
                    message = #message, label = #label #(, note = #notes)*
                )]
                trait Satisfies {}
                #[diagnostic::do_not_recommend]
                impl Satisfies for #private::Proven {}
                const fn #name<__Value: ?::core::marker::Sized + #bound>(_: #private::Of<__Value>) {}
                #callee(#outcome);
            }
        })
    }
}

/// Braces are placeholders in a diagnostic's text.
fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

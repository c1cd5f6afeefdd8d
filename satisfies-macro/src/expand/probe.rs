//! Checking something that the macro cannot see into.
//!
//! The checks are statements about `__it`, an `Of<U>` in code that never runs. Value checks are
//! statements about `__constant`, a reference in a `const`. Both names are shadowed on the way
//! down into fields and elements.

use super::Expander;
use super::list::fixed_length;
use crate::refusal::{Result, refuse};
use crate::tokens::{Extent, ours, relocated};
use crate::tree::{Kind, Shape, Target, Type, Value};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

pub(super) struct Probe<'a> {
    /// Where errors point.
    pub at: Extent,
    /// The value that this is, or is a part of. A type has none.
    pub root: Option<&'a Value>,
    /// The way from the root to this part, such as `.ports[..]`.
    pub path: String,
    /// The type as declared, whose lifetimes an exact check must not shrink.
    declared: Option<&'a Type>,
}

#[derive(Default)]
pub(super) struct Checks {
    pub types: TokenStream,
    pub constants: TokenStream,
}

impl<'a> Probe<'a> {
    pub fn new(at: Extent, root: Option<&'a Value>) -> Self {
        Self { at, root, path: String::new(), declared: None }
    }

    fn part(&self, step: &str, at: Extent) -> Self {
        Self { path: format!("{}{step}", self.path), ..Self::new(at, self.root) }
    }

    /// `first.last`, from the start of what is checked to its end.
    pub fn spanning(&self, first: TokenStream, last: TokenStream) -> TokenStream {
        let Extent { start, end } = self.at;
        let (first, last) = (relocated(first, start), relocated(last, end));
        quote!(#first.#last)
    }
}

impl Checks {
    pub fn of_types(types: TokenStream) -> Self {
        Self { types, ..Self::default() }
    }

    /// Adds the checks of a part, given how to reach it from `__it` and from `__constant`.
    fn add_part(&mut self, part: Self, it: &TokenStream, constant: &TokenStream) {
        let Self { types, constants } = part;
        self.types.extend(quote!({ let __it = #it; #types }));
        if !constants.is_empty() {
            self.constants.extend(quote!({ let __constant = #constant; #constants }));
        }
    }
}

impl Expander {
    /// Statements that check a type, of which there is no value.
    pub(super) fn probe_type(&mut self, ty: &Type, target: &Target) -> Result<TokenStream> {
        let probe = Probe { declared: Some(ty), ..Probe::new(ty.at, None) };
        let checks = self.probe(&probe, target)?.types;
        let private = &self.private;
        Ok(quote!({ let __it = #private::of::<#ty>(); #checks }))
    }

    /// The checks on something that has no value, or none if they are refused.
    pub(super) fn probe_or_refuse(&mut self, probe: &Probe<'_>, target: &Target) -> TokenStream {
        let checks = self.probe(probe, target);
        self.recover(checks).unwrap_or_default().types
    }

    pub(super) fn probe(&mut self, probe: &Probe<'_>, target: &Target) -> Result<Checks> {
        let types = match &*target.kind {
            Kind::Any => TokenStream::new(),
            Kind::Type(ty) => self.fits(probe, &quote!(__it.fit::<#ty, _, _>())),
            Kind::Field(slot) => self.fits(probe, &quote!(__it.fit_slot(#slot))),
            Kind::Exact(ty) => self.is_exactly(probe, ty),
            Kind::Bounds(bounds) => {
                let required = bounds.required.iter().map(|it| self.require(probe, it));
                let required: TokenStream = required.collect();
                let negated = self.probe_negated(probe, bounds);
                quote!(#required #negated)
            }
            Kind::Value(check) => return self.probe_value(probe, check, target),
            Kind::Union(_) => return self.probe_union(probe, target),
            Kind::Shape(shape) => return self.probe_shape(probe, shape),
            Kind::Record(_) | Kind::PartialStruct(_) => return unlisted_keys(probe.at, target),
            Kind::Array { .. } | Kind::Tuple(_) => match target.plain_type() {
                Some(ty) => self.fits(probe, &quote!(__it.fit::<#ty, _, _>())),
                None => return self.probe_parts(probe, target),
            },
        };
        Ok(Checks::of_types(types))
    }

    /// Statements that coerce what the rule for `fit` finds to what it expects.
    pub(super) fn fits(&self, probe: &Probe<'_>, fit: &TokenStream) -> TokenStream {
        let (private, found) = (&self.private, found(probe.at));
        quote!(let __fit = #fit; #private::abandon(#private::Site { fit: __fit, found: #found });)
    }

    pub(super) fn is_exactly(&self, probe: &Probe<'_>, ty: &Type) -> TokenStream {
        let private = &self.private;
        let receiver = match probe.declared {
            Some(declared) => quote!(#private::slot::<#declared>()),
            None => quote!(__it),
        };
        let method = Ident::new("__check", ours(probe.at.start));
        quote!(#receiver.exactly::<#ty>().#method();)
    }

    fn probe_shape(&mut self, probe: &Probe<'_>, shape: &Shape) -> Result<Checks> {
        let mut checks = Checks::default();
        for entry in shape.entries.iter().filter(|it| !(it.optional && it.target.is_any())) {
            let key = &entry.key;
            let part =
                self.probe(&probe.part(&format!(".{}", key.name), key.span.into()), &entry.target)?;
            let place =
                if entry.optional { quote!(place_with_optional_keys) } else { quote!(place) };
            let private = &self.private;
            let it = quote!(#private::of_place(&raw const __it.#place().#key));
            checks.add_part(part, &it, &quote!(&__constant.#key));
        }
        Ok(checks)
    }

    /// An array or a tuple that is no plain Rust type.
    fn probe_parts(&mut self, probe: &Probe<'_>, target: &Target) -> Result<Checks> {
        let (span, private) = (ours(probe.at.start), self.private.clone());
        let mut checks = Checks::default();
        match &*target.kind {
            Kind::Array { element, length } => {
                if length.is_some() {
                    checks.types = quote_spanned!(span=> let __it = __it.array(););
                }
                if let Some(length) = fixed_length(length) {
                    let is_as_long = quote_spanned!(span=> let _: [_; #(#length)*] = __it.value(););
                    checks.types.extend(is_as_long);
                }
                let mut part = self.probe(&probe.part("[..]", probe.at), element)?;
                let each = &part.constants;
                if !each.is_empty() {
                    part.constants = quote! {
                        let mut __rest = __constant;
                        while let [__constant, __others @ ..] = __rest {
                            #each
                            __rest = __others;
                        }
                    };
                }
                let it = quote_spanned!(span=> __it.elements().__element());
                checks.add_part(part, &it, &quote!(__constant.split_at(0).1));
            }
            Kind::Tuple(elements) => {
                let names: Vec<_> = elements.iter().map(|_| self.fresh_name("__element")).collect();
                checks.types = quote_spanned!(span=> let (#(#names,)*) = __it.place(););
                for (index, (element, name)) in elements.iter().zip(&names).enumerate() {
                    let part = self.probe(&probe.part(&format!(".{index}"), probe.at), element)?;
                    checks.add_part(part, &quote!(#private::of_place(#name)), &quote!(#name));
                }
                // The same pattern on both copies, so that the compiler shows its error once.
                if !checks.constants.is_empty() {
                    let parts = &checks.constants;
                    checks.constants =
                        quote_spanned!(span=> let (#(#names,)*) = __constant; #parts);
                }
            }
            _ => {}
        }
        Ok(checks)
    }
}

/// `(&&__fit).__found()`, underlined as `at`.
pub(super) fn found(at: Extent) -> TokenStream {
    let receiver = quote_spanned!(ours(at.start)=> (&&__fit));
    quote_spanned!(ours(at.end)=> #receiver.__found())
}

pub(super) fn unlisted_keys<T>(at: Extent, target: &Target) -> Result<T> {
    let message = format!(
        "`{target}` needs the list of keys, which a macro can see only in an object literal or \
         under `#[must_satisfy]`; for anything else name the keys in a shape, as in \
         `{{ port: u16 }}`"
    );
    refuse(at, message)
}

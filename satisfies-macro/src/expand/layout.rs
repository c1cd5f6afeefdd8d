//! Which object literals share a struct, and which of their fields share a type.

use super::Expander;
use super::keep::Kept;
use super::lookup::Lookup;
use super::object_struct::{LaidField, Layout};
use crate::tokens::{Token, Tokens, any_token, hash, is_doc, ours, stream};
use crate::tree::{Kind, List, Object, Subject, Target, Value};
use crate::validate::odds::is_ruled_out;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use std::collections::{HashMap, HashSet};

/// It shows in errors and in `Debug`.
pub(super) const STRUCT_NAME: &str = "ObjectLiteral";

/// Values of one class have one type. `None` if nothing is known.
pub(super) type Class = Option<usize>;

#[derive(Default)]
pub(super) struct Layouts {
    layouts: Vec<Layout>,
    /// Literals with the same keys, attributes and lookup share a struct.
    by_identity: HashMap<String, usize>,
    by_object: HashMap<*const Object, usize>,
    classes: HashMap<String, usize>,
    /// Set for a constant, whose structs are items that others can name.
    public: Option<Public>,
    /// Whether the call mentions a name that its structs would otherwise shadow.
    avoid_plain_names: bool,
}

pub(super) struct Public {
    /// The name of the constant's type, whose span keeps lints quiet.
    pub name: Ident,
    pub visibility: Tokens,
    /// The literal that takes the constant's own name.
    pub root: Option<*const Object>,
}

/// Attributes about the value. The others are about the struct's field.
fn is_lint(attribute: &Tokens) -> bool {
    attribute.first().is_some_and(|it| it.is_one_of(&["allow", "deny", "expect", "forbid", "warn"]))
}

impl Expander {
    /// The struct expression, given the value of each field.
    pub(super) fn build_object(
        &mut self,
        object: &Object,
        values: Vec<Kept>,
        lookup: Option<Lookup>,
    ) -> Kept {
        let classes: Vec<_> = values.iter().map(|value| value.class).collect();
        let (mut name, class) = self.layouts.register(object, &classes, lookup);
        name.set_span(ours(object.span));
        let fields = object.fields.iter().zip(values).map(|(field, Kept { code, .. })| {
            let lints = field.attributes.iter().chain(&object.attributes).filter(|it| is_lint(it));
            let key = &field.key;
            quote!(#(#[#(#lints)*])* #key: #code)
        });
        Kept { code: quote_spanned!(ours(object.span)=> #name { #(#fields),* }), class }
    }
}

impl Layouts {
    pub fn of_constant(public: Public) -> Self {
        Self { public: Some(public), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.layouts.is_empty()
    }

    pub fn avoid_shadowing(&mut self, subject: &Subject, input: &[TokenTree]) {
        let is_taken = |word: String| word.starts_with(STRUCT_NAME);
        self.avoid_plain_names = !matches!(subject, Subject::Value(_))
            && any_token(input, |level, index| level[index].word().is_some_and(is_taken));
    }

    fn class(&mut self, description: String) -> Class {
        let next = self.classes.len();
        Some(*self.classes.entry(description).or_insert(next))
    }

    fn compound_class(&mut self, head: &str, parts: impl IntoIterator<Item = Class>) -> Class {
        let parts = parts.into_iter().collect::<Option<Vec<_>>>()?;
        self.class(format!("{head}{parts:?}"))
    }

    pub fn class_of(&mut self, value: &Value, targets: &[Target]) -> Class {
        if let Some(ty) = &value.declared_type {
            return self.class(ty.to_string());
        }
        // A wrong literal may be expanded as the type that it misses.
        let literal = value.literal.as_ref().filter(|_| !is_ruled_out(value, targets))?;
        let given = |target: &Target| Some(target.named_type()?.known);
        let known = literal
            .own_type()
            .or_else(|| targets.iter().filter_map(given).find(|it| literal.can_be(*it)))?;
        self.class(format!("{known:?}"))
    }

    pub fn class_of_list(
        &mut self,
        subject: &Subject,
        parts: impl IntoIterator<Item = Class>,
    ) -> Class {
        match subject {
            Subject::Array(list) if !list.elements.is_empty() => {
                self.compound_class("array", parts)
            }
            Subject::Tuple(_) => self.compound_class("tuple", parts),
            _ => None,
        }
    }

    /// The class of a list of values that is emitted as it was written.
    pub fn class_of_whole(&mut self, subject: &Subject, list: &List, targets: &[Target]) -> Class {
        let element = |target: &Target| match &*target.kind {
            Kind::Array { element, .. } => Some(element.clone()),
            _ => None,
        };
        let targets: Vec<_> = targets.iter().filter_map(element).collect();
        let parts: Vec<_> =
            list.elements.iter().map(|it| self.class_of(it.as_value()?, &targets)).collect();
        self.class_of_list(subject, parts)
    }

    fn register(
        &mut self,
        object: &Object,
        classes: &[Class],
        lookup: Option<Lookup>,
    ) -> (Ident, Class) {
        let is_root = self.public.as_ref().is_some_and(|it| it.root == Some(object));
        let identity = identity(object, lookup.as_ref(), is_root);
        let by_name: HashMap<_, _> =
            object.fields.iter().map(|it| &it.key.name).zip(classes.iter().copied()).collect();
        let index = match self.by_identity.get(&identity) {
            Some(&index) => {
                let mut fields = std::mem::take(&mut self.layouts[index].fields);
                for field in &mut fields {
                    field.class =
                        self.compound_class("both", [field.class, by_name[&field.key.name]]);
                }
                self.layouts[index].fields = fields;
                index
            }
            None => {
                let kept = |attributes: &[Tokens]| {
                    attributes.iter().filter(|it| !is_lint(it)).cloned().collect()
                };
                let fields = object.fields.iter().zip(classes).map(|(field, &class)| LaidField {
                    key: field.key.clone(),
                    attributes: kept(&field.attributes),
                    class,
                });
                let (name, attributes) = (self.new_name(is_root), kept(&object.attributes));
                self.layouts.push(Layout {
                    name,
                    attributes,
                    fields: fields.collect(),
                    lookup,
                    defaults: Vec::new(),
                });
                self.by_identity.insert(identity, self.layouts.len() - 1);
                self.layouts.len() - 1
            }
        };
        self.by_object.insert(object, index);
        let in_order: Vec<_> =
            self.layouts[index].fields.iter().map(|it| by_name[&it.key.name]).collect();
        let class = self.compound_class(&format!("struct {index}"), in_order);
        (self.layouts[index].name.clone(), class)
    }

    fn new_name(&mut self, is_root: bool) -> Ident {
        let number = self.layouts.len() + 1;
        match &self.public {
            Some(Public { name, .. }) if is_root => name.clone(),
            Some(Public { name, .. }) => {
                format_ident!("{}__{}", name, number, span = name.span())
            }
            None => {
                let prefix = if self.avoid_plain_names { "__" } else { "" };
                let suffix = if number == 1 { String::new() } else { number.to_string() };
                format_ident!("{}{}{}", prefix, STRUCT_NAME, suffix)
            }
        }
    }

    /// The type of a literal, given the type of each of its fields.
    pub fn type_of(&mut self, object: &Object, field_types: Vec<TokenStream>) -> TokenStream {
        let mut by_name: HashMap<_, _> =
            object.fields.iter().map(|it| &it.key.name).zip(field_types).collect();
        let is_root = self.public.as_ref().is_some_and(|it| it.root == Some(object));
        let layout = &mut self.layouts[self.by_object[&(object as *const _)]];
        let mut seen = HashSet::new();
        let first_of_each =
            layout.fields.iter().zip(layout.parameter_numbers()).filter(|it| seen.insert(it.1));
        let arguments: Vec<_> =
            first_of_each.filter_map(|(it, _)| by_name.remove(&it.key.name)).collect();
        let name = &layout.name;
        if is_root {
            layout.defaults = arguments;
            return quote!(#name);
        }
        quote!(#name<#(#arguments),*>)
    }

    pub fn definitions(&self) -> TokenStream {
        self.layouts.iter().map(|layout| layout.definition(self.public.as_ref())).collect()
    }
}

fn identity(object: &Object, lookup: Option<&Lookup>, is_root: bool) -> String {
    let text = |attributes: &[Tokens]| -> String {
        let relevant = attributes.iter().filter(|it| !is_lint(it) && !is_doc(it));
        relevant.map(|attribute| format!("#[{}]", stream(attribute))).collect()
    };
    // A sum, so that the order of the keys does not count.
    let fields: u128 =
        object.fields.iter().map(|it| u128::from(hash(text(&it.attributes) + &it.key.name))).sum();
    format!("{is_root} {} {fields} {:?}", text(&object.attributes), lookup.map(|it| &it.identity))
}

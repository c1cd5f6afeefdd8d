//! Types, whether the user wrote them or the macro put them together.

use super::source::TargetSource;
use crate::ids::{Id, Ids};
use crate::resolve::{Fragment, Length, Origin, Requirement, Role};
use crate::syntax::{self, Known, Spelled};
use crate::tokens::{SpanRange, Token, Tokens, print_type};
use proc_macro2::TokenTree;
use std::rc::Rc;
use std::slice::from_ref;

/// Two with one id are the same type. Two with different ids may still be.
#[derive(Clone)]
pub struct Type {
    pub id: Id,
    pub known: Known,
    /// Whether it leaves a part to inference.
    pub has_holes: bool,
    pub at: SpanRange,
    pub form: Rc<TypeForm>,
}

pub enum TypeForm {
    Written {
        syntax: Rc<syntax::Type>,
        origin: Origin,
        /// Whether it is a bare name, which may be a trait.
        may_be_trait: bool,
        hint: Option<Requirement>,
    },
    /// The type that `known` names, whatever the user has shadowed.
    Primitive,
    /// `_`
    Inferred,
    /// Of a byte string with this length.
    Bytes(usize),
    /// Of a C string.
    CText,
    Array(Type, Length),
    Tuple(Vec<Type>),
    /// A generated struct, by its place among the layouts, and the type of each field.
    Object(usize, Vec<Type>),
    Option(Type),
    Reference(Type),
    Slice(Type),
    /// That of the constant from `satisfies!` with this path, whose name is a type too.
    OfConstant(Tokens),
    /// That of a part of another type, which only the compiler knows.
    Part(Type, PartOf),
}

#[derive(Debug)]
pub enum PartOf {
    Key(String),
    /// Of a tuple. All that a list, an option or a reference holds is at place 0.
    Place(usize),
}

impl TypeForm {
    /// The types that it is put together from.
    pub fn parts(&self) -> &[Type] {
        match self {
            Self::Array(part, _)
            | Self::Option(part)
            | Self::Reference(part)
            | Self::Slice(part)
            | Self::Part(part, _) => from_ref(part),
            Self::Tuple(parts) | Self::Object(_, parts) => parts,
            Self::Written { .. }
            | Self::Primitive
            | Self::Inferred
            | Self::Bytes(_)
            | Self::CText
            | Self::OfConstant(_) => &[],
        }
    }
}

impl Type {
    pub fn new(form: TypeForm, at: SpanRange, ids: &mut Ids) -> Self {
        let (head, known) = match &form {
            TypeForm::Written { syntax, origin, .. } => (format!("{origin:?}"), syntax.known),
            TypeForm::Primitive | TypeForm::Inferred => ("_".to_owned(), Known::Other),
            TypeForm::Bytes(length) => (format!("bytes {length}"), Known::Pointer),
            TypeForm::CText => ("C string".to_owned(), Known::Pointer),
            TypeForm::Array(_, length) => {
                (format!("array {}", length.describe()), Known::Container)
            }
            TypeForm::Tuple(_) => ("tuple".to_owned(), Known::Container),
            TypeForm::Option(_) => ("option".to_owned(), Known::Container),
            TypeForm::Reference(_) => ("reference".to_owned(), Known::Pointer),
            TypeForm::Slice(_) => ("slice".to_owned(), Known::Container),
            TypeForm::OfConstant(path) => (format!("of {}", print_type(path)), Known::Other),
            TypeForm::Part(_, part) => (format!("{part:?}"), Known::Other),
            TypeForm::Object(layout, _) => (format!("object {layout}"), Known::Other),
        };
        let mut description = format!("type {head}");
        let mut has_holes = match &form {
            TypeForm::Written { syntax, .. } => syntax.has_holes,
            _ => matches!(form, TypeForm::Inferred),
        };
        for part in form.parts() {
            description += &format!(" {}", part.id);
            has_holes |= part.has_holes;
        }
        Self { id: ids.id(description), known, has_holes, at, form: Rc::new(form) }
    }

    pub fn primitive(known: Known, at: SpanRange, ids: &mut Ids) -> Self {
        let id = ids.id(format!("type {:?}", known.primitive()));
        Self { id, known, has_holes: false, at, form: Rc::new(TypeForm::Primitive) }
    }

    pub fn syntax(&self) -> Option<&syntax::Type> {
        match &*self.form {
            TypeForm::Written { syntax, .. } => Some(syntax),
            _ => None,
        }
    }

    /// Bounds that whatever coerces to this type meets.
    pub fn coercion_hint(&self) -> Option<&Requirement> {
        match &*self.form {
            TypeForm::Written { hint, .. } => hint.as_ref(),
            _ => None,
        }
    }

    /// Whether it is written as a pointer, and so a value of another type may coerce to it.
    pub fn is_pointer(&self) -> bool {
        matches!(self.known, Known::Pointer | Known::Str | Known::Function)
    }

    pub fn is_shared_reference(&self) -> bool {
        matches!(*self.form, TypeForm::Reference(_))
            || self.syntax().is_some_and(
                |it| matches!(&it.tree, syn::Type::Reference(it) if it.mutability.is_none()),
            )
    }

    /// Its tokens. A type that the macro has put together has none.
    pub fn written(&self) -> &[TokenTree] {
        self.syntax().map_or(&[], |it| &it.written)
    }

    /// What an error calls it.
    pub fn name(&self) -> String {
        self.syntax().map_or_else(|| "this type".to_owned(), |it| print_type(&it.written))
    }

    pub fn is_self(&self) -> bool {
        matches!(self.written(), [only] if only.is_word("Self"))
    }

    pub fn may_be_trait(&self) -> bool {
        matches!(*self.form, TypeForm::Written { may_be_trait: true, .. })
    }

    /// Whether the two have one id, or the name of one primitive type.
    pub fn looks_like(&self, other: &Self) -> bool {
        self.id == other.id || self.known.is_primitive() && self.known == other.known
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Type,
    TypeOrTrait,
}

impl TargetSource<'_> {
    pub fn ty(&mut self, syntax: &Rc<syntax::Type>, ids: &mut Ids) -> Type {
        self.written(syntax, Meaning::Type, ids)
    }

    /// For a target with no keyword, where a name such as `Plugin` may be a trait.
    pub fn type_or_trait(&mut self, syntax: &Rc<syntax::Type>, ids: &mut Ids) -> Type {
        self.written(syntax, Meaning::TypeOrTrait, ids)
    }

    fn written(&mut self, syntax: &Rc<syntax::Type>, meaning: Meaning, ids: &mut Ids) -> Type {
        let hint = syntax.coercion_hint().map(|hint| self.requirement(Rc::new(hint), Role::Hint));
        let may_be_trait = meaning == Meaning::TypeOrTrait && syntax.known == Known::Name;
        let origin = self.origin(if may_be_trait { "bare" } else { "type" }, &syntax.written);
        let form = TypeForm::Written { syntax: syntax.clone(), origin, may_be_trait, hint };
        let ty = Type::new(form, self.blame(syntax.written[..].into()), ids);
        self.keep(origin, Fragment::Type(ty.clone()));
        ty
    }

    pub fn spelled_type(&mut self, spelled: Spelled, at: SpanRange, ids: &mut Ids) -> Type {
        match spelled {
            Spelled::Primitive(known) => Type::primitive(known, at, ids),
            Spelled::Bytes(length) => Type::new(TypeForm::Bytes(length), at, ids),
            Spelled::CText => Type::new(TypeForm::CText, at, ids),
            Spelled::Written(ty) => {
                let known = self.fragments.len();
                let ty = self.ty(&ty, ids);
                self.fragments[known..].fill_with(|| Fragment::Spelled);
                ty
            }
        }
    }
}

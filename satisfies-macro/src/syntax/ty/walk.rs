//! One walk over syn's types and bounds, for whatever must look at their parts or change them.

use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::{
    BoundLifetimes, Expr, GenericArgument, GenericParam, Lifetime, NamedArg, Path, PathArguments,
    ReturnType, Token, Type, TypeParamBound,
};

/// Whether a type must have a size where it stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Size {
    Needed,
    /// As behind `&`.
    Optional,
}

pub enum Component<'a> {
    /// A type, before its own parts.
    Type { ty: &'a mut Type, size: Size },
    /// A lifetime that comes from outside. One that is elided is `'_`.
    Lifetime(&'a mut Lifetime),
    /// The length of an array.
    Length(&'a mut Expr),
}

pub struct Walk<'a> {
    visit: &'a mut dyn FnMut(Component<'_>),
    /// The lifetimes that do not come from outside: `'static`, those of a `for<..>`, and in a
    /// function's signature `'_`.
    bound: Vec<String>,
}

impl<'a> Walk<'a> {
    pub fn new(visit: &'a mut dyn FnMut(Component<'_>)) -> Self {
        Self { visit, bound: vec!["static".to_owned()] }
    }

    pub fn ty(&mut self, ty: &mut Type, size: Size) {
        (self.visit)(Component::Type { ty, size });
        match ty {
            Type::Array(array) => {
                self.ty(&mut array.elem, Size::Needed);
                (self.visit)(Component::Length(&mut array.len));
            }
            Type::FnPtr(function) => {
                let outer = self.bind(&function.lifetimes);
                self.signature(&mut function.inputs, &mut function.output);
                self.bound.truncate(outer);
            }
            Type::Paren(inner) => self.ty(&mut inner.elem, size),
            Type::Path(path) => {
                if let Some(qualified) = &mut path.qself {
                    self.ty(&mut qualified.ty, Size::Needed);
                }
                self.path(&mut path.path);
            }
            Type::Ptr(pointer) => self.ty(&mut pointer.elem, Size::Optional),
            Type::Reference(reference) => {
                let elided = || Lifetime::new("'_", Span::call_site());
                let mut lifetime = reference.lifetime.take().unwrap_or_else(elided);
                self.lifetime(&mut lifetime);
                reference.lifetime = (lifetime.ident != "_").then_some(lifetime);
                self.ty(&mut reference.elem, Size::Optional);
            }
            Type::Slice(slice) => self.ty(&mut slice.elem, Size::Needed),
            Type::TraitObject(object) => self.bounds(&mut object.bounds),
            Type::Tuple(tuple) => {
                for element in &mut tuple.elems {
                    self.ty(element, Size::Needed);
                }
            }
            _ => {}
        }
    }

    pub fn bounds(&mut self, bounds: &mut Punctuated<TypeParamBound, Token![+]>) {
        for bound in bounds {
            match bound {
                TypeParamBound::Trait(bound) => {
                    let outer = self.bind(&bound.lifetimes);
                    self.path(&mut bound.path);
                    self.bound.truncate(outer);
                }
                TypeParamBound::Lifetime(lifetime) => self.lifetime(lifetime),
                _ => {}
            }
        }
    }

    pub fn lifetime(&mut self, lifetime: &mut Lifetime) {
        if !self.bound.contains(&lifetime.ident.to_string()) {
            (self.visit)(Component::Lifetime(lifetime));
        }
    }

    /// Returns how many lifetimes were bound before.
    fn bind(&mut self, binder: &Option<BoundLifetimes>) -> usize {
        let outer = self.bound.len();
        if let Some(binder) = binder {
            for parameter in &binder.lifetimes {
                if let GenericParam::Lifetime(parameter) = parameter {
                    self.bound.push(parameter.lifetime.ident.to_string());
                }
            }
        }
        outer
    }

    fn signature(&mut self, inputs: &mut Punctuated<NamedArg, Token![,]>, output: &mut ReturnType) {
        self.bound.push("_".to_owned());
        for input in inputs {
            self.ty(&mut input.ty, Size::Needed);
        }
        if let ReturnType::Type(_, output) = output {
            self.ty(output, Size::Optional);
        }
        self.bound.pop();
    }

    fn path(&mut self, path: &mut Path) {
        // The `T` of `AsRef<T>` may have no size, and that of `Into<T>` must have one.
        const TAKE_UNSIZED: &[&str] = &[
            "Arc",
            "AsMut",
            "AsRef",
            "Borrow",
            "BorrowMut",
            "Box",
            "PartialEq",
            "PartialOrd",
            "Rc",
        ];
        for segment in &mut path.segments {
            match &mut segment.arguments {
                PathArguments::None => {}
                PathArguments::Parenthesized(it) => self.signature(&mut it.inputs, &mut it.output),
                PathArguments::AngleBracketed(list) => {
                    let takes_unsized = TAKE_UNSIZED.contains(&segment.ident.to_string().as_str());
                    let size = if takes_unsized { Size::Optional } else { Size::Needed };
                    for argument in &mut list.args {
                        self.argument(argument, size);
                    }
                }
            }
        }
    }

    fn argument(&mut self, argument: &mut GenericArgument, size: Size) {
        match argument {
            GenericArgument::Lifetime(lifetime) => self.lifetime(lifetime),
            GenericArgument::Type(ty) => self.ty(ty, size),
            GenericArgument::AssocType(it) => self.ty(&mut it.ty, Size::Optional),
            GenericArgument::Constraint(constraint) => self.bounds(&mut constraint.bounds),
            _ => {}
        }
    }
}

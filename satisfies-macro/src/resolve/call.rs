//! From a call as it is written to its [`Job`].

use super::model::source::TargetSource;
use super::model::subject::Surroundings;
use super::named::cycles::break_cycles;
use super::{Annotated, Call, Job, Kind, Property, Resolver, Scope, Shape, Target, Tree, Type};
use crate::error::{Error, Result};
use crate::lists::CollectVec;
use crate::resolve::Records;
use crate::syntax::{
    self, Bounds, Constant, Declaration, Elided, Field, Generics, Item, Known, Position, Spelled,
};
use crate::tokens::{find_word, mentions, print_type};
use std::rc::Rc;

impl Resolver<'_> {
    pub(super) fn call(&mut self, call: syntax::Call, source: &mut TargetSource<'_>) -> Call {
        use syntax::Call::{Condition, Constant, Item, Value};
        let (reason, is_reason_the_target) = match &call {
            Value(_, _, target) | Constant(_, _, target) | Item { target, .. } => {
                (target.reason.clone(), matches!(target.kind, syntax::Kind::TextOrReason(_)))
            }
            Condition { reason, .. } => (reason.clone(), false),
            _ => (None, false),
        };
        Call { reason, is_reason_the_target, ..self.job(call, source) }
    }

    fn job(&mut self, call: syntax::Call, source: &mut TargetSource<'_>) -> Call {
        let mut scope = Scope::default();
        let job = match call {
            syntax::Call::Item { item, target, allowed } => {
                return Call { allowed, ..self.item(item, target, source) };
            }
            syntax::Call::Value(view, subject, target) => {
                scope = Scope::unseen();
                let subject = self.subject(subject, source, Surroundings::default());
                Job::Expression(view, subject, self.target(&target, source))
            }
            syntax::Call::Condition { condition, value, position, .. } => {
                scope.has_unseen = position == Position::Expression;
                Job::Condition(condition, value, position)
            }
            syntax::Call::Constants(all) => Job::Constants(self.without_errors(all).into()),
            syntax::Call::Constant(constant, subject, target) => {
                scope = Scope::of_constant(&constant);
                let ty = constant.ty.as_ref().map(|ty| source.ty(ty, &mut self.ids));
                let around = Surroundings { attributes: &[], needs_types: ty.is_none() };
                let subject = self.subject(subject, source, around);
                Job::Constant(constant, ty, subject, self.target(&target, source))
            }
            syntax::Call::BrokenConstant(constant, error) => {
                self.errors.push(error);
                Job::BrokenConstant(Rc::new(constant))
            }
            syntax::Call::Declarations(all) => {
                let mut all = self.without_errors(all);
                all.retain_mut(|it| self.apply_cfg(&mut it.attributes));
                break_cycles(&mut all, &mut self.errors);
                Job::Declarations(all.into())
            }
            syntax::Call::Declare(block, declaration) => {
                self.declaration(&declaration, source);
                Job::Declaration(block, Rc::new(declaration))
            }
            syntax::Call::Narrow(block, narrow, wide) => {
                source.block = block.as_str().into();
                Job::Narrowing(self.target(&narrow, source), self.target(&wide, source))
            }
        };
        Call::new(job, scope)
    }

    /// Resolves its target for the sake of the fragments, which `source` keeps.
    fn declaration(&mut self, declaration: &Declaration, source: &mut TargetSource<'_>) {
        source.is_declaration = true;
        if let Some(span) = find_word(&declaration.source, &["Self"]) {
            let message = "a named target has no `Self`; write the type's name";
            return self.errors.push(Error::new(span, message));
        }
        self.target(&syntax::Target::of_source(&declaration.source), source);
        self.refuse_untyped_keys(source);
        self.errors.extend(Tree::of(&source.fragments).refuse_chain(declaration.name.span()).err());
    }

    fn without_errors<T>(&mut self, results: Vec<Result<T>>) -> Vec<T> {
        let mut values = Vec::new();
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(error) => self.errors.push(error),
            }
        }
        values
    }

    fn item(
        &mut self,
        item: Item,
        mut target: syntax::Target,
        source: &mut TargetSource<'_>,
    ) -> Call {
        let mut scope = Scope::default();
        let job = match item {
            Item::Constant(constant, ty, value) => {
                return self.annotated(*constant, ty, value, &target, source);
            }
            Item::Asserted(subject) => {
                let subject = self.subject(*subject, source, Surroundings::default());
                Job::Asserted(subject, self.target(&target, source))
            }
            Item::Type { generics, mut ty, fields, elided } => {
                scope.generics = self.enabled_generics(&generics);
                if scope.generics.parameters.len() < generics.parameters.len() {
                    ty = syntax::Type::parse(&scope.generics.applied_to(&ty.written[0]))
                        .map_or(ty, Rc::new);
                }
                // `Self` here means that the call is inside a method.
                scope.has_unseen =
                    mentions(&ty.written, &["Self"]) || mentions(&target.written, &["Self"]);
                if ty.has_no_size() {
                    take_names_as_traits(&mut target, &ty);
                }
                let ty = source.ty(&ty, &mut self.ids);
                let fields = fields.map(|fields| self.declared_fields(fields, &ty, source));
                Job::Type { ty, target: self.target(&target, source), fields, elided }
            }
            Item::Mutable(ty) => {
                let mut target = self.target(&target, source);
                if target.checks_value() {
                    let message = format!(
                        "a `static mut` may change, so only its type can be checked; for the value \
                         that it starts with, write `satisfies!(value, {target})` after the `=`"
                    );
                    self.errors.push(Error::new(target.at, message));
                    target = target.with_kind(Kind::Invalid, &mut self.ids);
                }
                let ty = source.ty(&ty, &mut self.ids);
                Job::Type { ty, target, fields: None, elided: Elided::Static }
            }
            Item::Function(function) => {
                let function = function.with_named_types();
                scope.generics = self.enabled_generics(&function.generics);
                Job::Function(Rc::new(function), self.target(&target, source))
            }
            Item::Returned(function) => {
                let target = self.target(&target, source);
                // Only a negative needs the names, and other errors are plainer with `impl Trait`.
                let function = if target.has_negative_anywhere() {
                    function.with_named_types()
                } else {
                    function
                };
                // Its bounds may mention the generics of an `impl` around it.
                scope = Scope { generics: function.generics.clone(), ..Scope::unseen() };
                let is_needed = target.operands().iter().any(Target::is_about_named_type);
                let output = is_needed.then(|| function.named_output()).flatten();
                let output = output.map(|it| {
                    source.spelled_type(
                        Spelled::Written(Rc::new(it)),
                        function.name.span().into(),
                        &mut self.ids,
                    )
                });
                Job::Returned(Rc::new(function), output, target)
            }
            Item::Module(path) => Job::Module(path, self.target(&target, source)),
        };
        Call::new(job, scope)
    }

    fn annotated(
        &mut self,
        constant: Constant,
        written: Rc<syntax::Type>,
        value: Option<Box<syntax::Subject>>,
        target: &syntax::Target,
        source: &mut TargetSource<'_>,
    ) -> Call {
        let constant = Rc::new(constant);
        let target = self.target(target, source);
        let ty = source.spelled_type(Spelled::Written(written), target.at, &mut self.ids);
        let scope = if value.is_some() { Scope::of_constant(&constant) } else { Scope::default() };
        let name = if value.is_some() && !constant.is_static() {
            constant.inner_name()
        } else {
            constant.name.clone()
        };
        let mut subject = |it| self.subject(it, source, Surroundings::default());
        let name = subject(syntax::Subject::of_value(&[name.into()]));
        let value = value.map(|it| subject(*it));
        Call::new(Job::Annotated(Box::new(Annotated { constant, name, value, ty, target })), scope)
    }

    fn enabled_generics(&mut self, generics: &Generics) -> Generics {
        let mut enabled = generics.clone();
        enabled.parameters = generics
            .parameters
            .iter()
            .filter(|it| self.apply_cfg(&mut Generics::attributes(it)))
            .cloned()
            .collect_vec();
        enabled
    }

    fn declared_fields(
        &mut self,
        fields: Vec<Field>,
        owner: &Type,
        source: &mut TargetSource<'_>,
    ) -> Target {
        let mut properties = Vec::new();
        for Field { mut attributes, key, ty } in fields {
            if self.apply_cfg(&mut attributes) {
                let target = Target::of_type(&source.ty(&ty, &mut self.ids), &mut self.ids);
                properties.push(Property { key, is_optional: false, target, default: None });
            }
        }
        let shape = Kind::Shape(Shape {
            properties,
            is_open: false,
            record_values: None,
            records: Records::None,
        });
        Target::of_type(owner, &mut self.ids).with_kind(shape, &mut self.ids)
    }
}

/// A bare trait is checked by a cast to `dyn Trait`, which needs a size. But a type with no size
/// fits no other type, so any other bare name beside it must be a trait.
fn take_names_as_traits(target: &mut syntax::Target, subject: &syntax::Type) {
    match &mut target.kind {
        syntax::Kind::Union(members) | syntax::Kind::Join(members) => {
            members.iter_mut().for_each(|it| take_names_as_traits(it, subject))
        }
        syntax::Kind::Type { ty, is_bare: true }
            if ty.known == Known::Name
                && print_type(&ty.written) != print_type(&subject.written) =>
        {
            if let Ok(bounds) = Bounds::parse(Vec::new(), &ty.written) {
                target.kind =
                    syntax::Kind::Bounds { required: Some(Rc::new(bounds)), negated: Vec::new() };
            }
        }
        _ => {}
    }
}

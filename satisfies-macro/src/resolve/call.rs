//! A call as two things: what is checked, and where the check goes.

use super::model::fragment::TargetSource;
use super::model::subject::Surroundings;
use super::named::cycles::break_cycles;
use super::{Kind, Property, Resolver, Scope, Shape, Subject, Target, Type};
use crate::error::{Error, Result};
use crate::mapping::Mapping;
use crate::resolve::Records;
use crate::syntax::{
    self, Bounds, Condition, Constant, Declaration, Field, Function, Generics, Item, Known,
    Position, Spelled, Value, View,
};
use crate::tokens::{find_word, mentions, print_type};

use std::rc::Rc;

pub struct Call {
    pub site: Site,
    pub task: Task,
    pub scope: Scope,
    /// Whether it checks an item that is `#[deprecated]`.
    pub is_deprecated: bool,
    /// Whether it is inside the copy of a value. The original has its reads.
    pub is_in_copy: bool,
    /// The string after the target.
    pub reason: Option<Rc<str>>,
    /// Whether that is the target too, unless the value is a `bool`.
    pub is_reason_the_target: bool,
}

impl Call {
    fn new(site: Site, task: Task, scope: Scope) -> Self {
        Self {
            site,
            task,
            scope,
            is_deprecated: false,
            is_in_copy: false,
            reason: None,
            is_reason_the_target: false,
        }
    }

    /// The constant that it declares, or stands beside.
    pub fn constant(&self) -> Option<&Constant> {
        match (&self.site, &self.task) {
            (Site::Constant(constant, _), _) => Some(constant),
            (_, Task::Annotated(annotated)) => Some(&annotated.constant),
            _ => None,
        }
    }

    /// The written type of the constant, if `subject` is its whole value and an item can name that.
    pub fn declared_type_of(&self, subject: &Subject) -> Option<&Type> {
        let Site::Constant(_, Some(ty)) = &self.site else { return None };
        let whole = match &self.task {
            Task::Value(whole, _) => whole,
            Task::Annotated(annotated) => annotated.value.as_ref()?,
            _ => return None,
        };
        (whole.id == subject.id && !self.scope.reaches_type(ty)).then_some(ty)
    }

    pub fn is_assertion(&self) -> bool {
        matches!(self.site, Site::Assertion | Site::Expression(View::Assert))
    }
}

/// What surrounds the check.
pub enum Site {
    Expression(View),
    /// `satisfies! { const .. }`, before it is split.
    Constants(Vec<Constant>),
    /// One of those or the value of a `const` under `#[must_satisfy]`, and its type if that is written.
    Constant(Rc<Constant>, Option<Type>),
    /// An item that checks a type, for every choice of the scope's generics.
    Type(Type),
    /// Beside a function, to check it as a value.
    Function(Function),
    /// Beside a function, to check what it returns.
    Returned(Function),
    /// Beside a constant whose value another attribute may replace.
    BesideConstant,
    /// `assert_satisfies!(const ..)`
    Assertion,
    /// `target!`, before it is split.
    Declarations(Vec<Declaration>),
    /// One of those, and the id of its block.
    Declaration(String, Declaration),
    Narrowing,
}

/// What is checked.
pub enum Task {
    Nothing,
    Value(Subject, Target),
    /// A condition, and all of it as it is written.
    Condition(Condition, Value),
    Annotated(Box<Annotated>),
    /// What the site is about. For a struct, the shape that its fields spell out comes too.
    Site(Target, Option<Target>),
    Narrow(Target, Target),
}

/// A constant under `#[must_satisfy]`.
pub struct Annotated {
    pub constant: Rc<Constant>,
    /// The name by which its check can reach it.
    pub name: Subject,
    /// `None` if another attribute may replace it.
    pub value: Option<Subject>,
    pub ty: Type,
    pub target: Target,
}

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
        Call { reason, is_reason_the_target, ..self.site_and_task(call, source) }
    }

    fn site_and_task(&mut self, call: syntax::Call, source: &mut TargetSource<'_>) -> Call {
        let (site, task, scope) = match call {
            syntax::Call::Item { item, target, is_deprecated } => {
                let call = self.item(item, target, source);
                return Call {
                    is_deprecated: is_deprecated && !matches!(call.site, Site::Constant(..)),
                    ..call
                };
            }
            syntax::Call::Value(view, subject, target) => (
                Site::Expression(view),
                self.value(subject, &target, false, source),
                Scope::unseen(),
            ),
            syntax::Call::Condition { condition, value, position, .. } => {
                let task = Task::Condition(condition, value);
                match position {
                    Position::Item => (Site::Assertion, task, Scope::default()),
                    Position::Expression => (Site::Expression(View::Assert), task, Scope::unseen()),
                }
            }
            syntax::Call::Constants(all) => {
                (Site::Constants(self.without_errors(all)), Task::Nothing, Scope::default())
            }
            syntax::Call::Constant(constant, subject, target) => {
                let ty = constant.ty.as_ref().map(|ty| source.ty(ty, false, &mut self.ids));
                let scope = Scope::of_constant(&constant);
                let task = self.value(subject, &target, ty.is_none(), source);
                (Site::Constant(Rc::new(constant), ty), task, scope)
            }
            syntax::Call::BrokenConstant(constant, error) => {
                self.errors.push(error);
                (Site::Constant(Rc::new(constant), None), Task::Nothing, Scope::default())
            }
            syntax::Call::Declarations(all) => {
                let mut all = self.without_errors(all);
                all.retain_mut(|it| self.apply_cfg(&mut it.attributes));
                break_cycles(&mut all, &mut self.errors);
                (Site::Declarations(all), Task::Nothing, Scope::default())
            }
            syntax::Call::Declare(block, declaration) => {
                source.is_declaration = true;
                match find_word(&declaration.source, &["Self"]) {
                    Some(span) => {
                        let message = "a named target has no `Self`; write the type's name";
                        self.errors.push(Error::new(span, message));
                    }
                    None => {
                        self.target(&syntax::Target::of_source(&declaration.source), source);
                        self.refuse_untyped_keys(source);
                    }
                }
                (Site::Declaration(block, declaration), Task::Nothing, Scope::default())
            }
            syntax::Call::Narrow(block, narrow, wide) => {
                source.block = block.as_str().into();
                let task = Task::Narrow(self.target(&narrow, source), self.target(&wide, source));
                (Site::Narrowing, task, Scope::default())
            }
        };
        Call::new(site, task, scope)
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

    fn value(
        &mut self,
        subject: syntax::Subject,
        target: &syntax::Target,
        needs_types: bool,
        source: &mut TargetSource<'_>,
    ) -> Task {
        let subject = self.subject(subject, source, Surroundings { attributes: &[], needs_types });
        Task::Value(subject, self.target(target, source))
    }

    fn item(
        &mut self,
        item: Item,
        mut target: syntax::Target,
        source: &mut TargetSource<'_>,
    ) -> Call {
        let mut scope = Scope::default();
        let mut fields = None;
        let site = match item {
            Item::Constant(constant, ty, value) => {
                return self.annotated(*constant, ty, value, &target, source);
            }
            Item::Asserted(subject) => {
                return Call::new(
                    Site::Assertion,
                    self.value(*subject, &target, false, source),
                    scope,
                );
            }
            Item::Type { generics, mut ty, fields: declared } => {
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
                let ty = source.ty(&ty, false, &mut self.ids);
                fields = declared.map(|fields| self.declared_fields(fields, &ty, source));
                Site::Type(ty)
            }
            Item::Function(function) => {
                scope.generics = self.enabled_generics(&function.generics);
                Site::Function(function)
            }
            Item::Returned(function) => {
                // Its bounds may mention the generics of an `impl` around it.
                scope = Scope { generics: function.generics.clone(), ..Scope::unseen() };
                Site::Returned(function)
            }
        };
        Call::new(site, Task::Site(self.target(&target, source), fields), scope)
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
        let (site, scope) = match value {
            Some(_) => {
                (Site::Constant(constant.clone(), Some(ty.clone())), Scope::of_constant(&constant))
            }
            None => (Site::BesideConstant, Scope::default()),
        };
        let name = if value.is_some() && !constant.is_static() {
            constant.inner_name()
        } else {
            constant.name.clone()
        };
        let mut subject =
            |it| self.subject(it, source, Surroundings { attributes: &[], needs_types: false });
        let name = subject(syntax::Subject::of_value(&[name.into()]));
        let value = value.map(|it| subject(*it));
        Call::new(
            site,
            Task::Annotated(Box::new(Annotated { constant, name, value, ty, target })),
            scope,
        )
    }

    fn enabled_generics(&mut self, generics: &Generics) -> Generics {
        let mut enabled = generics.clone();
        enabled.parameters =
            generics.parameters.filtered(|it| self.apply_cfg(&mut Generics::attributes(it)));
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
                let target = Target::of_type(&source.ty(&ty, false, &mut self.ids), &mut self.ids);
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

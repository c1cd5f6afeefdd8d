//! What one target asks of one subject. This is the one place that decides whether a value fits.

pub mod convert;
pub mod empty;
pub mod leaf;
pub mod list;
pub mod mistakes;
pub mod named_type;
pub mod negatives;
pub mod object;
pub mod opaque;
pub mod rules;
pub mod struct_fields;
pub mod struct_keys;
pub mod values;
pub mod wrapped;

use super::union::precedence;
use super::{Blame, Conversion, ConversionKind, Demands, Layouts, Read, Step, Test};
use crate::error::Error;
use crate::ids::{Id, Ids};
use crate::resolve::{Call, Kind, Predicate, Scope, Subject, Target, ValueTarget};
use crate::syntax::guess::Outlook;
use crate::syntax::{Form, Value, Wrapper};
use crate::tokens::{SpanRange, hash};
use std::collections::HashMap;
use std::rc::Rc;

/// What has become of a check. It follows from what the check holds, so no guess has a say in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It carries an error.
    Refused,
    /// It carries steps or reads for the compiler.
    HandedOn,
    /// The macro has seen that it holds.
    Proved,
}

/// How the subject is looked at.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Mode {
    /// Each value in it keeps its own type.
    Own,
    /// Its tokens are seen, and its type comes from elsewhere, as that of a struct's field does.
    TypeFromContext,
    /// As a whole whose type is settled, or as some part of that.
    Opaque,
    /// As a type, of which there is no value.
    TypeOnly,
    /// Each value in it is converted.
    Converted(ConversionKind),
    /// It is converted as a whole, whatever its tokens are.
    ConvertedWhole(ConversionKind),
}

#[derive(Clone)]
pub struct Check {
    pub target: Target,
    pub outlook: Outlook,
    pub errors: Vec<Error>,
    pub demands: Demands,
    /// For the parts of a literal, each with its place.
    pub parts: Vec<(usize, Rc<Check>)>,
    /// Whether it goes by the subject's form, and not by its type alone.
    pub sees_inside: bool,
    /// Whether a union tries it after its other members. In `[u8] | Vec<u32>`, trying `[u8]` first
    /// would make `vec![1]` a `Vec<u8>`.
    pub is_tried_last: bool,
}

impl Check {
    pub fn new(target: &Target) -> Self {
        Self {
            target: target.clone(),
            outlook: Outlook::Likely,
            errors: Vec::new(),
            demands: Demands::default(),
            parts: Vec::new(),
            sees_inside: false,
            is_tried_last: false,
        }
    }

    pub fn verdict(&self) -> Verdict {
        let own = if !self.errors.is_empty() {
            Verdict::Refused
        } else if self.demands.is_empty() {
            Verdict::Proved
        } else {
            Verdict::HandedOn
        };
        self.parts.iter().fold(own, |worst, (_, part)| worst.min(part.verdict()))
    }

    pub fn add(&mut self, step: Step, outlook: Outlook) {
        self.demands.steps.push(step);
        self.outlook = self.outlook.min(outlook);
    }

    /// A step that only the compiler can judge.
    pub fn ask(&mut self, step: Step) {
        self.add(step, Outlook::Unsure);
    }

    pub fn refuse(&mut self, at: SpanRange, message: String) {
        self.refuse_with(Error::new(at, message));
    }

    pub fn refuse_with(&mut self, error: Error) {
        self.errors.push(error);
        self.outlook = Outlook::Unlikely;
    }

    pub fn add_part(&mut self, place: usize, part: Rc<Self>) {
        self.outlook = self.outlook.min(part.outlook);
        self.is_tried_last |= part.is_tried_last;
        self.parts.push((place, part));
    }

    /// A test of its value, which only the compiler can judge.
    pub fn read(&mut self, test: Rc<Test>, blame: Blame) {
        self.demands.reads.push(Read::Test(test, blame));
        self.outlook = self.outlook.min(Outlook::Unsure);
    }

    pub fn convert(&mut self, conversion: Conversion) {
        self.demands.conversion = Some(Rc::new(conversion));
        self.outlook = self.outlook.min(Outlook::Unsure);
    }

    /// Takes on all that `other` asks.
    pub fn include(&mut self, other: &Self) {
        self.share_verdict(other);
        self.demands.include(&other.demands);
        self.parts.extend_from_slice(&other.parts);
        self.sees_inside |= other.sees_inside;
        self.is_tried_last |= other.is_tried_last;
    }

    pub fn share_verdict(&mut self, other: &Self) {
        self.outlook = self.outlook.min(other.outlook);
        self.errors.extend_from_slice(&other.errors);
    }

    /// Takes on the verdict of `other`, and gives its steps, to go inside a step of this check.
    pub fn steps_of(&mut self, other: &Self) -> Vec<Step> {
        self.share_verdict(other);
        other.demands.steps.clone()
    }
}

/// All that a check depends on.
#[derive(PartialEq, Eq, Hash)]
struct Question {
    subject: Id,
    target: Id,
    mode: Mode,
    /// A hash of the reasons in and around the target.
    reasons: u64,
}

pub struct Checker<'a> {
    pub ids: &'a mut Ids,
    pub call: &'a Call,
    pub scope: &'a Scope,
    pub layouts: Layouts,
    /// Whether this is a constant with no type written.
    pub declares_types: bool,
    /// Whether some target has a mistake, which is reported elsewhere.
    pub has_broken_target: bool,
    /// The defaults that have been filled in, and so are checked already.
    pub taken_defaults: Vec<Id>,
    /// The reason of the innermost target that has one, among those that are being checked.
    inner_reason: Option<Rc<str>>,
    /// Without this, names that double at each level would take exponential time.
    done: HashMap<Question, Rc<Check>>,
    /// The latest tests, each with the target that it was made for.
    tests: Vec<(Target, Rc<Test>)>,
}

impl<'a> Checker<'a> {
    pub fn new(ids: &'a mut Ids, call: &'a Call) -> Self {
        Self {
            ids,
            call,
            scope: &call.scope,
            layouts: Layouts::default(),
            declares_types: false,
            has_broken_target: false,
            taken_defaults: Vec::new(),
            inner_reason: None,
            done: HashMap::new(),
            tests: Vec::new(),
        }
    }

    pub fn check(&mut self, subject: &Subject, target: &Target, mode: Mode) -> Rc<Check> {
        let outer = self.inner_reason.clone();
        self.inner_reason = target.reason.clone().or_else(|| outer.clone());
        let check = self.check_once(subject, target, mode);
        self.inner_reason = outer;
        check
    }

    /// What a failure here gives as its reason: the innermost one, and the call's.
    pub fn reason(&self) -> Option<Rc<str>> {
        self.call.reason_with(&self.inner_reason)
    }

    fn check_once(&mut self, subject: &Subject, target: &Target, mode: Mode) -> Rc<Check> {
        let reasons = self.inner_reason.as_ref().map_or(0, |it| hash(it)) ^ target.inner_reasons;
        let question = Question { subject: subject.id, target: target.id, mode, reasons };
        if let Some(known) = self.done.get(&question) {
            return known.clone();
        }
        let mut check = Check::new(target);
        self.check_by_kind(&mut check, subject, target, mode);
        check.is_tried_last |= mode.sees_tokens() && precedence::is_tried_last(subject, &check);
        for error in &mut check.errors {
            error.key_reason = error.key_reason.take().or_else(|| self.inner_reason.clone());
            error.call_reason.clone_from(&self.call.reason);
        }
        self.done.entry(question).or_insert(Rc::new(check)).clone()
    }

    /// Whether this is the value of a constant that is being declared.
    pub fn is_in_constant(&self) -> bool {
        self.call.is_in_constant()
    }

    /// Whether the call is an item or a part of one, so that no name in it is a variable.
    pub fn sees_no_variables(&self) -> bool {
        self.call.is_in_constant() || self.call.is_constant_assertion()
    }

    /// The mode for the parts of a literal that is checked in `mode`.
    pub fn mode_of_parts(&self, subject: &Subject, mode: Mode) -> Mode {
        // `&[1, 2]` is promoted to `'static`, and `&[check(1), check(2)]` is not. So what is
        // borrowed is written bare.
        let is_borrowed = matches!(subject.node.form, Form::Wrapped(Wrapper::Reference, _))
            && !self.declares_types;
        if mode == Mode::TypeFromContext || subject.is_existing_struct() || is_borrowed {
            Mode::TypeFromContext
        } else {
            Mode::Own
        }
    }

    fn check_by_kind(&mut self, check: &mut Check, subject: &Subject, target: &Target, mode: Mode) {
        use super::union;
        match &*target.kind {
            Kind::Invalid => self.has_broken_target = true,
            Kind::Any => {}
            _ if mode == Mode::Own
                && subject.stored.is_some_and(|(_, known)| known == target.id) => {}
            _ if matches!(mode, Mode::Converted(_) | Mode::ConvertedWhole(_)) => {
                convert::check_conversion(self, check, subject, mode)
            }
            Kind::Bounds { .. } | Kind::Union(_)
                if negatives::needs_choices(self.scope, target) =>
            {
                negatives::check_every_choice(self, check, subject)
            }
            Kind::Union(_) => union::pick_member(self, check, subject, mode),
            Kind::All(all) => {
                for operand in all {
                    let operand = self.check(subject, operand, mode);
                    check.include(&operand);
                    // The next operand would only repeat the error.
                    if operand.verdict() == Verdict::Refused {
                        break;
                    }
                }
            }
            Kind::Not(negated) => values::negation::check(self, check, subject, mode, negated),
            Kind::Bounds { required, negated } => {
                leaf::bounds(check, visible_value(subject, mode), required, negated, self.reason())
            }
            _ if mode.sees_tokens() && self.by_form(check, subject, mode) => {
                check.sees_inside = true
            }
            Kind::Type(ty) | Kind::Wrapped { plain: Some(ty), .. } => {
                leaf::fits(check, subject, mode, ty)
            }
            Kind::Exact(ty) => check.add(Step::Exact(ty.clone()), leaf::exactly(subject, mode, ty)),
            Kind::Field(slot) => check.ask(Step::FitsField(*slot)),
            Kind::Value(values) if values.is_layout() => {
                named_type::check_layout(self, check, subject, mode, values)
            }
            Kind::Api(rule, owner) => {
                named_type::check_api(self, check, subject, mode, rule, owner)
            }
            Kind::Value(values) => values::check_value(self, check, subject, mode, values),
            Kind::FieldName(names) => struct_keys::check_name(self, check, subject, mode, names),
            Kind::Wrapped { .. } => wrapped::existing(self, check, subject, mode),
            Kind::Shape(_)
            | Kind::Record(_)
            | Kind::StructKeys(_)
            | Kind::Array(..)
            | Kind::Tuple(..) => opaque::check_by_type(self, check, subject, mode),
        }
    }

    /// Checks a literal part by part. `false` if it is checked as a whole, as any other value is.
    fn by_form(&mut self, check: &mut Check, subject: &Subject, mode: Mode) -> bool {
        let target = check.target.clone();
        let is_rust = subject.node.whole.is_some() && !subject.holds_built();
        match (&subject.node.form, &*target.kind) {
            (Form::Value, _) => return false,
            (
                Form::Wrapped(Wrapper::Option, _),
                Kind::Value(ValueTarget { predicate: Predicate::IsSome(is_some), .. }),
            ) => wrapped::variant(check, subject, *is_some),
            (_, Kind::Value(it)) if it.ty.is_none() && it.ranges().is_empty() => return false,
            (_, Kind::Value(ValueTarget { ty: Some(ty), .. })) if !ty.known.is_scalar() => {
                check.demands.wanted_struct =
                    Some(ty.clone()).filter(|_| !is_rust && !subject.is_existing_struct());
                return false;
            }
            _ if subject.is_existing_struct() && target.has_keys() => {
                struct_fields::check_fields(self, check, subject)
            }
            _ if subject.is_existing_struct() => return false,
            (Form::Object { .. }, _) if is_rust && !target.has_keys() => return false,
            (Form::Object { .. }, _) => object::check_keys(self, check, subject, mode),
            // In `const A: [Row; 1] = [{ id: 1 }]`, the literal is a real `[Row; 1]`, and is
            // checked as one.
            _ if subject.holds_built()
                && target.plain.is_some()
                && mode == Mode::TypeFromContext =>
            {
                return false;
            }
            (Form::Wrapped(..), _)
                if !is_rust || wrapped::inner_target(subject, &target).is_some() =>
            {
                wrapped::literal(self, check, subject, mode)
            }
            (Form::Array | Form::Repeat(_) | Form::Tuple, _)
                if list::goes_by_element(subject, &target) =>
            {
                list::check_elements(self, check, subject, mode)
            }
            _ => return false,
        }
        true
    }
}

impl Mode {
    /// Whether the subject's form counts, and each value in it is kept.
    pub fn sees_tokens(self) -> bool {
        matches!(self, Self::Own | Self::TypeFromContext)
    }
}

/// The expression that is being checked, if its own tokens say what it is.
pub fn visible_value(subject: &Subject, mode: Mode) -> Option<&Value> {
    subject.value().filter(|_| mode.sees_tokens() || matches!(mode, Mode::Converted(_)))
}

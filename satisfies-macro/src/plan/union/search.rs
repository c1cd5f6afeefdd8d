//! The members of a union that only the compiler can tell apart, as questions for it.

use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::check::{Check, Checker, Mode, empty};
use crate::plan::infer::value_type::named_by;
use crate::plan::{
    Access, Answer, Attempt, Hint, Negative, OneOf, Question, Read, Relation, Search, Step, Test,
};
use crate::resolve::{Subject, Target, Type};
use crate::syntax::{Form, Known, OpenNumber, Value, guess};
use crate::tokens::SpanRange;
use std::rc::Rc;

pub fn for_literal(
    checker: &mut Checker<'_>,
    check: &mut Check,
    subject: &Subject,
    members: &[Check],
) {
    let mut tried = members.iter().collect_vec();
    let mut notes = Vec::new();
    // Plain Rust such as `&[1]` is a value too, on which the members that can be asked are tried.
    if subject.value().is_some() {
        tried = tried.iter().filter(|it| can_ask(checker, subject, it)).cloned().collect_vec();
    }
    let Some(search) = of_members(checker, subject, &tried).filter(|_| !tried.is_empty()) else {
        return check.refuse(subject.node.at, undecided(subject, &members[0], &members[1]));
    };
    if tried.len() < members.len() {
        notes.push("not every member can be tried here; check against the one that you mean");
    }
    let members = members.iter().map(|it| Rc::new(it.clone())).collect_vec();
    require(checker, check, search, &members, None, notes);
}

/// A step for a type that is `excused`, or else fits `target`. `None` if that cannot be asked.
pub fn unless_exactly(
    checker: &mut Checker<'_>,
    excused: &Type,
    target: &Target,
    at: SpanRange,
) -> Option<Step> {
    let subject = Subject::unseen(at, checker.ids);
    let member = checker.check(&subject, target, Mode::TypeOnly);
    let is_asked = is_askable(&member, Mode::TypeOnly) && !member.demands.is_empty();
    let mut search = of_members(checker, &subject, &[&member]).filter(|_| is_asked)?;
    search.attempts.insert(0, attempt(vec![about(Relation::IsSame, excused, Answer::Yes)]));
    let at = target.at;
    let target = target.to_string();
    Some(Step::OneOf(Rc::new(OneOf {
        search,
        target,
        at,
        value: None,
        notes: Vec::new(),
        reason: checker.reason(),
        has_exact_member: false,
    })))
}

pub fn undecided(subject: &Subject, one: &Check, other: &Check) -> String {
    format!(
        "cannot tell whether {} is meant for `{}` or for `{}`; give the members a key that \
         tells them apart, such as `kind: \"circle\"`, or check it against the one that you mean",
        subject.node.noun(),
        one.target,
        other.target,
    )
}

pub(super) fn require(
    checker: &mut Checker<'_>,
    check: &mut Check,
    search: Search,
    members: &[Rc<Check>],
    value: Option<String>,
    notes: Vec<&'static str>,
) {
    let has_exact_member = members.iter().any(|it| it.demands.steps.iter().any(Step::is_exact));
    let target = check.target.to_string();
    let at = check.target.at;
    check.demands.suggested_type = common_type(members, checker.ids);
    let reason = checker.reason();
    check.ask(Step::OneOf(Rc::new(OneOf {
        search,
        target,
        at,
        value,
        notes,
        reason,
        has_exact_member,
    })));
}

/// The type that all the members name, if there is one.
pub(super) fn common_type(members: &[Rc<Check>], ids: &mut Ids) -> Option<Type> {
    let first = named_by(&members.first()?.demands, ids)?;
    let mut agrees =
        |it: &Rc<Check>| named_by(&it.demands, ids).is_some_and(|ty| ty.looks_like(&first));
    members.iter().all(&mut agrees).then_some(first)
}

/// Of a value that is no literal, only its type as a whole can be asked about.
pub fn is_askable(member: &Check, mode: Mode) -> bool {
    let can_be_read =
        member.demands.reads.is_empty() || mode.sees_tokens() || mode == Mode::TypeOnly;
    let goes_inside =
        |step: &Step| matches!(step, Step::Part(..) | Step::Length(_) | Step::Struct(_));
    member.errors.is_empty() && can_be_read && !member.demands.steps.iter().any(goes_inside)
}

/// Exact matches first, then conversions and bounds, then coercions, and then the members that go
/// part by part. `None` if a member has a step that cannot be a question.
pub fn of_members(
    checker: &mut Checker<'_>,
    subject: &Subject,
    members: &[&Check],
) -> Option<Search> {
    let mut search = Search::default();
    let mut later = Vec::new();
    let mut types = Vec::new();
    let mut by_parts = Vec::new();
    let mut tried_last = Vec::new();
    for member in members {
        let plain = member.target.plain.as_ref().filter(|_| subject.node.whole.is_some());
        match (
            &member.demands.steps[..],
            member.parts.is_empty() && member.demands.reads.is_empty(),
        ) {
            _ if members.len() > 1
                && (member.is_tried_last || member.sees_inside && plain.is_some()) =>
            {
                search.attempts.extend(
                    plain.map(|ty| attempt(vec![about(Relation::IsSame, ty, Answer::Yes)])),
                );
                let rank = if member.is_tried_last { &mut tried_last } else { &mut by_parts };
                rank.push(attempt(questions(checker, subject, member)?));
            }
            (
                [Step::Fits(ty) | Step::Literal(ty) | Step::Mistyped(ty)]
                | [Step::Hint(Hint::Signature(_) | Hint::BorrowedSignature(_)), Step::Fits(ty)],
                true,
            ) => {
                search.attempts.push(attempt(vec![about(Relation::IsSame, ty, Answer::Yes)]));
                later.push(attempt(vec![
                    about(Relation::IsSlip, ty, Answer::No),
                    about(Relation::IsInto, ty, Answer::Yes),
                ]));
                types.extend(Some(ty).filter(|ty| !ty.has_holes));
            }
            ([Step::Exact(_)], true) => {
                search.attempts.push(attempt(questions(checker, subject, member)?))
            }
            _ => later.push(attempt(questions(checker, subject, member)?)),
        }
    }
    search.attempts.append(&mut later);
    add_known_coercions(&mut search, &types);
    search.attempts.append(&mut by_parts);
    search.attempts.append(&mut tried_last);
    add_other_coercions(&mut search, &types);
    Some(search)
}

/// Whether all that a member asks can be questions.
pub fn can_ask(checker: &mut Checker<'_>, subject: &Subject, member: &Check) -> bool {
    of_members(checker, subject, &[member]).is_some()
}

fn attempt(questions: Vec<Question>) -> Attempt {
    Attempt { questions, coerces_to: None }
}

fn coercion(ty: &Type, questions: Vec<Question>) -> Attempt {
    Attempt { questions, coerces_to: Some(ty.clone()) }
}

fn about(question: Relation, ty: &Type, answer: Answer) -> Question {
    Question::About(question, ty.clone(), answer)
}

fn elements(list: &Subject, search: Search) -> Question {
    Question::Part { place: None, way: vec![Access::Each], at: list.node.at, search }
}

fn only(question: Question) -> Search {
    Search { attempts: vec![attempt(vec![question])] }
}

fn questions(
    checker: &mut Checker<'_>,
    subject: &Subject,
    member: &Check,
) -> Option<Vec<Question>> {
    let mut questions = Vec::new();
    let of_steps = |checker: &mut Checker<'_>, steps: &[Step]| {
        let mut check = Check::new(&member.target);
        check.demands.steps = steps.to_vec();
        let unseen = Subject::unseen(subject.node.at, checker.ids);
        of_members(checker, &unseen, &[&check])
    };
    for step in &member.demands.steps {
        questions.push(match step {
            Step::Hint(Hint::Signature(_) | Hint::BorrowedSignature(_))
            | Step::NoOverflow(_)
            | Step::Outer(None) => continue,
            Step::Fits(_) | Step::Literal(_) | Step::Mistyped(_) => {
                Question::Itself(of_steps(checker, std::slice::from_ref(step))?)
            }
            Step::Is(ty) | Step::Outer(Some(ty)) => about(Relation::IsSame, ty, Answer::Yes),
            Step::Exact(ty) => Question::Itself(only(about(Relation::IsSame, ty, Answer::Yes))),
            Step::Meets(bounds) => {
                Question::Itself(only(Question::Meets(bounds.clone(), Answer::Yes)))
            }
            Step::Lacks(Negative { negated, .. }) => {
                Question::Itself(only(Question::Meets(negated.clone(), Answer::No)))
            }
            Step::OneOf(union) => Question::Itself(union.search.clone()),

            Step::Part(Access::Each, _, steps)
                if matches!(subject.node.form, Form::Array | Form::Repeat(_)) =>
            {
                elements(subject, of_steps(checker, steps)?)
            }
            Step::Length(_) if !matches!(subject.node.form, Form::Value) => {
                Question::Itself(of_steps(checker, &[Step::Fits(member.target.plain.clone()?)])?)
            }
            Step::OnType(ty, steps) => Question::OnType(ty.clone(), of_steps(checker, steps)?),
            Step::Part(..)
            | Step::Length(_)
            | Step::FitsField(_)
            | Step::Hint(Hint::Prefers(_))
            | Step::Settled
            | Step::Struct(_)
            | Step::Variants(_)
            | Step::OddKey(_)
            | Step::WrittenKey(_)
            | Step::Table(_)
            | Step::NoChoice(_)
            | Step::Api(_)
            | Step::Layout(_) => return None,
        });
    }
    for read in &member.demands.reads {
        match read {
            Read::Test(test, _) => questions.append(&mut passes(checker, subject, test)?),
            // `None` and `[]` hold no value that could fail.
            Read::Part(..) if member.demands.contents.is_some() => {}
            Read::Part(..) | Read::Probe(..) | Read::Rows(..) | Read::Not(..) => return None,
        }
    }
    // Asking whether `1` is a `u8` makes it one. So numbers are asked about last, when the rest of
    // the member is known to fit.
    let mut of_literals = Vec::new();
    for (place, part) in &member.parts {
        let field = &subject.parts[*place];
        let search = of_members(checker, field, &[part])?;
        let question =
            Question::Part { place: Some(*place), way: Vec::new(), at: field.node.at, search };
        let is_literal = field.value().is_some_and(|it| it.open_number().is_some());
        if is_literal { &mut of_literals } else { &mut questions }.push(question);
    }
    questions.append(&mut of_literals);
    if let (Some(contents), Form::Array) = (&member.demands.contents, &subject.node.form) {
        if let Some(ty) = empty::preferred_type(checker, contents, subject.node.at) {
            // For `[]`, the first attempt gives the elements a type if they have none. The second
            // always succeeds.
            let attempts =
                vec![attempt(vec![about(Relation::IsSame, &ty, Answer::Yes)]), attempt(Vec::new())];
            questions.push(elements(subject, Search { attempts }));
        }
    }
    Some(questions)
}

/// The question whether a copy of the value passes `test`. `None` if it may mention generics, since
/// the answer is a const argument.
fn passes(checker: &mut Checker<'_>, subject: &Subject, test: &Rc<Test>) -> Option<Vec<Question>> {
    if test.of_type.is_some() {
        // A layout rule reads no value, so any will do.
        let at = subject.node.at;
        let byte = Known::Integer("u8");
        let ty = Type::primitive(byte, at, checker.ids);
        return Some(vec![Question::Passes(Value::of_number(0, at), Some(ty), test.clone())]);
    }
    let value = subject.node.whole.as_ref()?;
    if test.is_generic || checker.scope.reaches(&value.tokens) || !guess::looks_constant(value) {
        return None;
    }
    let types = match (value.open_number(), &test.values.ty) {
        (None, _) => {
            let declared = checker.call.declared_type_of(subject).cloned();
            vec![declared.or_else(|| empty::stand_in_type(subject, test, checker.ids))]
        }
        (_, Some(_)) => vec![None],
        (Some(OpenNumber::InDoubt { .. }), _) => return None,
        (Some(number), _) => number
            .stand_ins()
            .iter()
            .map(|it| Some(Type::primitive(*it, value.at, checker.ids)))
            .collect_vec(),
    };
    Some(
        types
            .iter()
            .map(|ty| Question::Passes(value.clone(), ty.clone(), test.clone()))
            .collect_vec(),
    )
}

/// No trait says "coerces to". These attempts pick the likely member for a real coercion site.
fn add_known_coercions(search: &mut Search, types: &[&Type]) {
    let mut add = |ty: &Type, questions| search.attempts.push(coercion(ty, questions));
    for &ty in types {
        let is_borrowing = matches!(ty.known, Known::Str | Known::Pointer);
        let borrows_alike =
            about(Relation::IsBorrowing, ty, if is_borrowing { Answer::Yes } else { Answer::No });
        if let Some(hint) = ty.coercion_hint() {
            let mut questions = vec![Question::Meets(hint.clone(), Answer::Yes)];
            if ty.known != Known::Function {
                questions.insert(0, borrows_alike.clone());
            }
            add(ty, questions);
        }
        if is_borrowing || ty.known.may_be_struct() {
            for question in [Relation::Reborrows, Relation::Derefs, Relation::DerefsTwice] {
                add(ty, vec![about(question, ty, Answer::Yes)]);
            }
        }
        if ty.syntax().is_some_and(|it| matches!(it.pointee(), Some(syn::Type::Slice(_)))) {
            add(ty, vec![borrows_alike.clone(), about(Relation::Unsizes, ty, Answer::Yes)]);
        }
    }
}

/// A coercion that no question finds, as through an alias of `&dyn Debug`, is tried for the last
/// member that could take it.
fn add_other_coercions(search: &mut Search, types: &[&Type]) {
    let mut add = |ty: &Type, questions| search.attempts.push(coercion(ty, questions));
    for &ty in types.iter().rev() {
        if ty.syntax().is_some_and(guess::may_hide_coercion) {
            add(ty, vec![about(Relation::ArePointers, ty, Answer::Yes)]);
            add(
                ty,
                vec![
                    about(Relation::IsDebug, ty, Answer::No),
                    about(Relation::TargetDerefs, ty, Answer::No),
                    about(Relation::MayBeFunctions, ty, Answer::Yes),
                ],
            );
        } else if matches!(ty.known, Known::Str | Known::Pointer) {
            add(ty, vec![about(Relation::DerefsFurther, ty, Answer::Yes)]);
        }
    }
    // A name such as `Plugin` may be a trait. If it has no size it is one, and is tried last.
    for &ty in types.iter().filter(|ty| ty.known.may_be_struct()) {
        add(ty, vec![about(Relation::TargetIsSized, ty, Answer::No)]);
    }
}

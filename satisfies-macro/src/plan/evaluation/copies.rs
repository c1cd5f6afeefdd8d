//! From the copies that were chosen to the evaluations of them.

use super::way::PartCopy;
use super::{are_of_primitive, is_plain};
use crate::error::Error;
use crate::lists::CollectVec;
use crate::plan::check::Checker;
use crate::plan::output::value::{Style, Writer, promote_to_static};
use crate::plan::read::{absorb, same_reads, with_type_errors};
use crate::plan::{
    Aside, Code, EvaluatedValue, Evaluation, OpenFloat, Plan, Read, ReadFrom, Source, Step, Timing,
    Wrap,
};
use crate::resolve::{Job, Type};
use crate::syntax::{Value, guess};
use std::rc::Rc;

/// The checks of a constant: one evaluation for each timing, which stops at its first failure.
pub fn in_constant(
    checker: &mut Checker<'_>,
    whole: &Plan,
    copies: &[PartCopy<'_>],
    errors: &[Error],
) -> Vec<Aside> {
    let name = checker.call.constant().map_or_else(String::new, |it| it.name.to_string());
    let mut evaluations: Vec<Evaluation> = Vec::new();
    let mut asides = Vec::new();
    for column in columns(copies) {
        let first = column[0];
        let mut reads = reads_of(first);
        column[1..].iter().for_each(|it| absorb(&mut reads, reads_of(it)));
        let codes = column
            .iter()
            .map(|it| code(checker, it.part.plan, it.ty.named.clone(), errors))
            .collect_vec();
        let from = ReadFrom::Copies(codes.into(), first.ty.witness.clone());
        let names = column.iter().map(|it| format!("{name}{}", it.part.path)).collect_vec();
        let place =
            evaluations.iter().position(|it| it.timing == first.timing).unwrap_or_else(|| {
                evaluations.push(Evaluation::empty(first.timing));
                evaluations.len() - 1
            });
        evaluations[place].values.push(EvaluatedValue {
            from,
            names,
            is_shown: false,
            is_plain: are_of_primitive(&reads),
            reads: with_type_errors(reads),
        });
        asides.extend(mention(whole, first));
    }
    asides.extend(evaluations.into_iter().flat_map(super::asides));
    asides
}

/// The copies that share their code, as the `id`s of all the rows of a table do.
fn columns<'a, 'b>(copies: &'a [PartCopy<'b>]) -> Vec<Vec<&'a PartCopy<'b>>> {
    let mut columns: Vec<Vec<&PartCopy<'_>>> = Vec::new();
    for copy in copies {
        match columns.iter_mut().find(|column| share_code(column[0], copy)) {
            Some(column) => column.push(copy),
            None => columns.push(vec![copy]),
        }
    }
    columns
}

fn share_code(one: &PartCopy<'_>, other: &PartCopy<'_>) -> bool {
    let reads = &one.part.plan.demands.reads;
    // With only their own tokens for a type, `&[1]` and `&[1, 2]` could not share an array.
    let has_one_type = one.ty.witness.is_some()
        || one.ty.named.is_some()
        || reads.iter().all(|it| matches!(it, Read::Test(test, _) if test.only_ranges().is_some()));
    let get_type_alike =
        one.ty.named == other.ty.named && one.ty.witness.is_some() == other.ty.witness.is_some();
    let are_one_column = one.part.way == other.part.way && one.timing == other.timing;
    has_one_type && get_type_alike && are_one_column && same_reads(&reads_of(one), &reads_of(other))
}

/// A check reads a copy of `port: 80` and never the field. This keeps `port` from being reported as
/// dead code.
fn mention(whole: &Plan, copy: &PartCopy<'_>) -> Option<Aside> {
    if copy.ty.witness.is_some() || copy.part.witness.is_none() {
        return None;
    }
    let mut steps = Vec::new();
    for (access, at) in copy.part.way.iter().rev() {
        steps = vec![Step::Part(access.clone(), *at, steps)];
    }
    Some(Aside::Steps(Some(whole.ty.clone()?), steps))
}

pub fn in_expression(
    checker: &mut Checker<'_>,
    copy: &PartCopy<'_>,
    errors: &[Error],
) -> Evaluation {
    let plan = copy.part.plan;
    let code = code(checker, plan, copy.ty.named.clone(), errors);
    let otherwise = match &plan.demands.reads[..] {
        [Read::Test(test, _)] => test.search_by_type_alone().cloned(),
        _ => None,
    };
    // An assertion moves nothing, so its subject may be a static or have no size.
    let is_borrowed =
        checker.call.is_assertion() && !plan.has_type_from_context && copy.ty.named.is_none();
    let from = match (plan.node.value(), otherwise) {
        (Some(value), Some(search)) if guess::may_be_no_constant(value) => {
            ReadFrom::CopyUnless(Rc::new(code), search)
        }
        (Some(value), _) if is_borrowed && value.may_be_place() => borrowed(copy, value),
        _ => ReadFrom::Copies(Rc::new([code]), copy.ty.witness.clone()),
    };
    Evaluation::of(read_value(checker, copy, from, reads_of(copy)), copy.timing)
}

fn borrowed(copy: &PartCopy<'_>, value: &Value) -> ReadFrom {
    let is_whole = |read: &Read| matches!(read, Read::Test(test, _) if test.reads_no_part());
    let is_primitive = copy.part.plan.demands.reads.iter().all(is_whole);
    match guess::field_of_constant(value).filter(|_| copy.timing == Timing::Item) {
        Some((constant, fields)) if !is_primitive || !fields.is_empty() => {
            ReadFrom::FieldOf(constant, fields)
        }
        _ => ReadFrom::Place(value.clone()),
    }
}

/// The second evaluation of a copy whose type only the original can give, if it needs one.
pub fn confirmation(
    checker: &mut Checker<'_>,
    copy: &PartCopy<'_>,
    errors: &[Error],
) -> Option<EvaluatedValue> {
    let plan = copy.part.plan;
    copy.ty.is_confirmed.then(|| {
        let from = ReadFrom::Copies(Rc::new([code(checker, plan, None, errors)]), None);
        let mut reads = plan.demands.guarded_reads(plan.node.at);
        for read in &mut reads {
            if let Read::Test(test, _) = read {
                Rc::make_mut(test).open_float = OpenFloat::No;
            }
        }
        read_value(checker, copy, from, reads)
    })
}

fn read_value(
    checker: &Checker<'_>,
    copy: &PartCopy<'_>,
    from: ReadFrom,
    reads: Vec<Read>,
) -> EvaluatedValue {
    let plan = copy.part.plan;
    let literal = plan.node.value().and_then(|it| it.literal.as_ref());
    let is_shown = literal
        .is_some_and(|it| copy.ty.named.as_ref().is_none_or(|ty| it.is_in_range_of(ty.known)));
    let name = match &checker.call.job {
        Job::Annotated(it) if Rc::ptr_eq(&it.name.node, &plan.node) => it.constant.name.to_string(),
        _ => plan.source(),
    };
    let declared = if let Job::Annotated(it) = &checker.call.job { Some(&it.ty) } else { None };
    let is_plain = are_of_primitive(&reads) || copy.ty.named.iter().chain(declared).any(is_plain);
    EvaluatedValue { from, names: vec![name], is_shown, is_plain, reads: with_type_errors(reads) }
}

fn reads_of(copy: &PartCopy<'_>) -> Vec<Read> {
    let plan = copy.part.plan;
    let mut reads = plan.demands.guarded_reads(plan.node.at);
    if let Some(step) = &copy.ty.for_open_numbers {
        add_after_tests(&mut reads, step);
    }
    reads
}

/// Asks `step` of each part that is tested, once its tests have had their say in its type.
fn add_after_tests(reads: &mut Vec<Read>, step: &Step) {
    let mut tested = None;
    for read in reads.iter_mut() {
        match read {
            Read::Test(_, blame) => tested = Some(blame.sites[0].at),
            Read::Part(_, _, inner) | Read::Not(_, _, inner) => add_after_tests(inner, step),
            Read::Probe(..) | Read::Rows(..) => {}
        }
    }
    reads.extend(tested.map(|at| Read::Probe(step.clone(), at)));
}

fn code(checker: &mut Checker<'_>, plan: &Plan, ty: Option<Type>, errors: &[Error]) -> Code {
    let mut copy = match plan.node.value() {
        Some(value) => Code::new(&plan.node, Source::Tokens(value.clone())),
        // A declared type gives every part its type, as it does in the original.
        None if plan.has_type_from_context && checker.is_in_constant() => {
            Code { asides: Vec::new(), ..Writer::new(checker, errors).value(plan, Style::Alone) }
        }
        None => Writer::new(checker, errors).value(plan, Style::Copied),
    };
    if let Some(ty) = ty {
        copy = promote_to_static(plan, copy).wrapped(Wrap::Typed(ty));
    }
    copy
}

//! How the copy of a part gets the type that the part has.

use super::parts::Part;
use crate::error::Error;
use crate::lists::CollectVec;
use crate::plan::check::Checker;
use crate::plan::check::values::type_in_doubt;
use crate::plan::infer::value_type::{self, Claim, Holes};
use crate::plan::{Hint, Plan, Read, Step, Witness, WitnessOf};
use crate::resolve::{Job, Rule, Type, ValueTarget};
use crate::syntax::{Known, OpenNumber, Value, View, guess};

#[derive(Clone, Default)]
pub struct CopyType {
    /// A type that a check or a declaration names for it.
    pub named: Option<Type>,
    pub witness: Option<Witness>,
    /// For each number in it that is still without a type after its tests.
    pub for_open_numbers: Option<Step>,
    /// Whether it is read a second time, with the type that the original turns out to have.
    pub is_confirmed: bool,
}

impl CopyType {
    fn named(ty: Type) -> Self {
        Self { named: Some(ty), ..Self::default() }
    }
}

/// One for each copy that is needed: a float with no type is tried at both widths.
pub fn choose(
    checker: &mut Checker<'_>,
    part: &Part<'_>,
    errors: &mut Vec<Error>,
) -> Vec<CopyType> {
    let plan = part.plan;
    let witnessed = CopyType { witness: part.witness.clone(), ..CopyType::default() };
    if checker.is_in_constant() && part.witness.as_ref().is_some_and(|it| is_plain(checker, it)) {
        return vec![witnessed];
    }
    let is_primitive = plan
        .demands
        .reads
        .iter()
        .all(|it| matches!(it, Read::Test(test, _) if test.reads_no_part()));
    // In a field, `Gain::NONE` may be a `Gain<u64>`.
    let may_be_generic = || {
        part.witness.is_some() && !is_primitive && plan.any_value(&guess::may_leave_out_arguments)
    };
    let is_open = any_untyped(checker, plan, guess::may_be_open) || may_be_generic();
    let holes = if plan.ty.is_none() { Holes::Allowed } else { Holes::Refused };
    let claimed = value_type::strongest(&plan.demands, plan.ty.as_ref(), holes, checker.ids);
    // Under `&[u8] is ..`, a field's `&[1, 2]` or `BYTES` may have been coerced to a slice.
    let claimed = claimed.filter(|(claim, ty)| match claim {
        Claim::Wanted => false,
        Claim::Exact => is_open || plan.has_type_from_context && ty.is_pointer(),
        Claim::Spelled | Claim::Imposed => true,
    });
    let named = claimed.map(|(_, ty)| ty);
    if !is_open || named.as_ref().is_some_and(|ty| !ty.has_holes) {
        return vec![CopyType { named, ..CopyType::default() }];
    }
    let number = plan.node.value().and_then(Value::open_number);
    let goes_by_type = any_check(plan, &|it| it.ty.is_some() || it.is_guard());
    match number {
        // Any type that holds an integer compares it alike, and this is quicker than a witness.
        Some(number @ OpenNumber::Integer { .. }) if !goes_by_type => {
            stand_ins(checker, part, number)
        }
        Some(_) if part.witness.is_some() => {
            vec![CopyType { for_open_numbers: Some(Step::Settled), ..witnessed }]
        }
        Some(OpenNumber::InDoubt { is_float: false }) if !has_width(plan) => {
            errors.extend(refuse_doubt(plan));
            Vec::new()
        }
        Some(number) => stand_ins(checker, part, number),
        None => vec![of_open_value(checker, part, CopyType { named, ..witnessed })],
    }
}

/// Whether the type of the constant is like `Config`, and not like `Self` or `Link<T>`.
fn is_plain(checker: &Checker<'_>, witness: &Witness) -> bool {
    matches!(&witness.whole, WitnessOf::Type(ty) if !checker.scope.reaches_type(ty))
}

/// Whether `holds` for some value in it to which no check gives a type.
fn any_untyped(checker: &mut Checker<'_>, plan: &Plan, holds: fn(&Value) -> bool) -> bool {
    if plan.parts.is_empty() {
        return plan.node.whole.as_ref().is_none_or(holds);
    }
    plan.parts.iter().any(|part| {
        let claimed = value_type::strongest(&part.demands, None, Holes::Refused, checker.ids);
        let is_typed =
            !part.has_type_from_context && claimed.is_some_and(|it| it.0 >= Claim::Exact);
        !is_typed && any_untyped(checker, part, holds)
    })
}

pub fn any_check(plan: &Plan, holds: &dyn Fn(&ValueTarget) -> bool) -> bool {
    let holds_inside = |check: &ValueTarget| holds(check) || check.leaves().into_iter().any(holds);
    plan.demands.reads.iter().any(|read| read.has_test(&|test| holds_inside(&test.values)))
}

/// The `n < LIMIT` of a guard gives `n` the type of `LIMIT`.
fn may_settle_number(check: &ValueTarget) -> bool {
    check.is_guard() && check.rust().iter().any(|it| guess::may_settle_number(it))
}

/// Whether it is under `_ is`, whose guard sees the value with the type that it has from around it.
fn is_guarded_as_inferred(plan: &Plan) -> bool {
    let is_inferred = |ty: &Type| ty.syntax().is_some_and(|it| it.is_inferred());
    any_check(plan, &|it| it.ty.as_ref().is_some_and(is_inferred))
        && !any_check(plan, &may_settle_number)
}

/// Whether it is compared with more than literals.
fn meets_constant(plan: &Plan) -> bool {
    any_check(plan, &|it| {
        it.literals().iter().any(Option::is_none)
            || it.rule().is_some_and(|it| it.members().is_some())
    })
}

/// Whether a guard or a key works on it, as in `unique(|r| *r << 4)`.
fn is_computed_with(plan: &Plan) -> bool {
    any_check(plan, &|it| it.is_guard() || it.rule().is_some_and(Rule::computes_keys))
}

/// Whether a step makes sure that its type loses none of the bits of `1 << 20`.
fn has_width(plan: &Plan) -> bool {
    plan.demands.steps.iter().any(|it| matches!(it, Step::NoOverflow(_)))
}

fn refuse_doubt(plan: &Plan) -> Option<Error> {
    let [Read::Test(test, _), ..] = &plan.demands.reads[..] else {
        return Some(Error::new(
            plan.node.at,
            "the value of this depends on its type; name the type",
        ));
    };
    let is_pattern = test.is_typed && test.values.ty.is_none();
    let pattern = if is_pattern { &test.target } else { ".." };
    let message = type_in_doubt(plan.node.value()?, "i64", &test.target, pattern);
    Some(Error::new(plan.node.at, message))
}

fn stand_ins(checker: &mut Checker<'_>, part: &Part<'_>, number: OpenNumber) -> Vec<CopyType> {
    let plan = part.plan;
    let is_float = number.can_be(Known::Float("f64"));
    // Only `one_of` reads a float. For any other rule, one error says so.
    let is_refused = is_float
        && any_check(plan, &|it| {
            it.leaves().iter().all(|it| it.rule().is_some_and(|it| it.members().is_none()))
        });
    let types = if is_refused { &number.stand_ins()[..1] } else { number.stand_ins() };
    // Beside an `f32` constant, `0.1` is equal as an `f32` and not as an `f64`.
    let type_matters = if is_float { meets_constant(plan) } else { is_guarded_as_inferred(plan) };
    let is_confirmed = type_matters && can_confirm(checker);
    types
        .iter()
        .map(|known| {
            let ty = Type::primitive(*known, plan.node.at, checker.ids);
            if any_check(plan, &may_settle_number) {
                CopyType {
                    for_open_numbers: Some(Step::Hint(Hint::Prefers(ty))),
                    ..CopyType::default()
                }
            } else {
                CopyType { is_confirmed, ..CopyType::named(ty) }
            }
        })
        .collect_vec()
}

/// For `Gain::of(3 << 30)`, `kib!(4)` and the like, which are more than a number.
fn of_open_value(checker: &mut Checker<'_>, part: &Part<'_>, copy: CopyType) -> CopyType {
    let plan = part.plan;
    if matches!(copy.witness, Some(Witness { whole: WitnessOf::Type(_), .. })) {
        return copy;
    }
    // Nothing stands around the whole subject of an assertion, so its copy has its very type.
    let is_alone = part.way.is_empty() && checker.call.is_assertion();
    let is_in_doubt = !is_alone && any_untyped(checker, plan, guess::may_depend_on_type);
    let is_confirmed = can_confirm(checker) && (is_in_doubt || is_computed_with(plan));
    // The second evaluation waits for `cargo build`, so `1 << BITS` is told at once to name its type.
    let is_tested = plan.demands.reads.iter().any(|it| matches!(it, Read::Test(..)));
    let asks_for_type = is_tested
        && !any_check(plan, &ValueTarget::is_guard)
        && any_untyped(checker, plan, guess::plainly_depends_on_type);
    let step = if is_in_doubt && (asks_for_type || !is_confirmed) {
        Step::Settled
    } else {
        // To compare, any type that holds the number will do. To compute takes the one that it gets.
        let preferred = if is_computed_with(plan) && !is_confirmed { "i32" } else { "i128" };
        Step::Hint(Hint::Prefers(Type::primitive(
            Known::Integer(preferred),
            plan.node.at,
            checker.ids,
        )))
    };
    CopyType { for_open_numbers: Some(step), is_confirmed, ..copy }
}

/// Only code that runs and keeps its value has an original to take a type from.
fn can_confirm(checker: &Checker<'_>) -> bool {
    matches!(checker.call.job, Job::Expression(View::Keep, ..))
}

//! A negative on an item with parameters, which says that no choice of them has the trait.
//!
//! Each choice must fit some member of a union, and not all of them the same. So the target is
//! first rewritten as a join of clauses: `Send + !Copy | !Debug` is `(Send | !Debug) & (!Copy | !Debug)`.

use super::{Check, Checker, Mode};
use crate::ids::Ids;
use crate::lists::CollectVec;
use crate::plan::step::{Access, NoChoice, Search, Step};
use crate::plan::union::search;
use crate::resolve::{Kind, Requirement, Scope, Subject, Target, Type};
use crate::tokens::SpanRange;

const MOST_CLAUSES: usize = 256;

/// It holds if the type fits one of `members`, or else no choice meets all of `negated`.
#[derive(Clone, Default)]
struct Clause {
    members: Vec<Target>,
    negated: Vec<Requirement>,
}

/// Whether `target` has a negative, and the item a parameter that could decide it.
pub fn needs_choices(scope: &Scope, target: &Target) -> bool {
    scope.generics.types_and_constants().next().is_some()
        && target.has_negative()
        && !target.has_mistake()
}

pub fn check_every_choice(checker: &mut Checker<'_>, check: &mut Check, subject: &Subject) {
    let target = check.target.clone();
    let Some(clauses) = clauses(&target, checker.ids) else {
        let message = "this union has too many bounds to try on each choice of the parameters; \
                       check each type that you use";
        return check.refuse(target.at, message.to_owned());
    };
    for Clause { members, negated } in clauses {
        if negated.is_empty() {
            let kind = if let [only] = &members[..] {
                Kind::clone(&only.kind)
            } else {
                Kind::union(&members)
            };
            let positive = target.with_kind(kind, checker.ids);
            check.include(&checker.check(subject, &positive, Mode::TypeOnly));
            continue;
        }
        let Some(otherwise) = search_of(checker, subject, &members) else {
            let message =
                "beside a negative, a union on a generic item takes only types and bounds";
            return check.refuse(target.at, message.to_owned());
        };
        check.ask(Step::NoChoice(Box::new(NoChoice {
            whole: None,
            way: Vec::new(),
            union: (negated.len() + members.len() > 1).then(|| target.to_string()),
            reason: checker.reason(),
            otherwise,
            negated,
        })));
    }
}

/// Tells each [`NoChoice`] among `steps` how its type is reached, since it goes that way a second
/// time with the parameters left open. Returns whether there is any.
pub fn note_ways(steps: &mut [Step]) -> bool {
    note_ways_from(None, &[], steps)
}

fn note_ways_from(whole: Option<&Type>, way: &[(Access, SpanRange)], steps: &mut [Step]) -> bool {
    let mut is_found = false;
    for step in steps {
        is_found |= match step {
            Step::OnType(ty, inner) => note_ways_from(Some(ty), &[], inner),
            Step::Part(access, at, inner) => {
                note_ways_from(whole, &[way, &[(access.clone(), *at)]].concat(), inner)
            }
            Step::NoChoice(choice) => {
                choice.whole = whole.cloned();
                choice.way = way.to_vec();
                true
            }
            _ => false,
        };
    }
    is_found
}

/// `None` if there are too many.
fn clauses(target: &Target, ids: &mut Ids) -> Option<Vec<Clause>> {
    let of_member = |member: Target| Clause { members: vec![member], negated: Vec::new() };
    let mut all = Vec::new();
    match &*target.kind {
        _ if !target.has_negative() => all.push(of_member(target.clone())),
        Kind::Bounds { required, negated } => {
            let positive = Kind::Bounds { required: required.clone(), negated: Vec::new() };
            all.extend(required.is_some().then(|| of_member(target.with_kind(positive, ids))));
            all.extend(
                negated.iter().map(|it| Clause { members: Vec::new(), negated: vec![it.clone()] }),
            );
        }
        Kind::Union(members) => {
            all.push(Clause::default());
            for member in members {
                let own = clauses(member, ids).filter(|it| it.len() * all.len() <= MOST_CLAUSES)?;
                all = all
                    .iter()
                    .flat_map(|one| own.iter().map(|other| one.or(other)).collect_vec())
                    .collect_vec();
            }
        }
        _ => {
            for operand in target.operands() {
                all.append(&mut clauses(operand, ids)?);
            }
        }
    }
    Some(all)
}

impl Clause {
    fn or(&self, other: &Self) -> Self {
        Self {
            members: [&self.members[..], &other.members].concat(),
            negated: [&self.negated[..], &other.negated].concat(),
        }
    }
}

/// Whether the type fits one of `members`, for every choice. `None` if that cannot be asked.
fn search_of(checker: &mut Checker<'_>, subject: &Subject, members: &[Target]) -> Option<Search> {
    let subject = Subject::unseen(subject.node.at, checker.ids);
    let members = members.iter().flat_map(Target::members);
    let checks = members.map(|it| checker.check(&subject, it, Mode::TypeOnly)).collect_vec();
    let asked = checks
        .iter()
        .filter_map(|it| search::is_askable(it, Mode::TypeOnly).then_some(&**it))
        .collect_vec();
    search::of_members(checker, &subject, &asked)
}

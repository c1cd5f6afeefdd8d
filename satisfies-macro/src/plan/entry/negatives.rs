//! A negative under the attribute, which says that no choice of the parameters has the trait.
//!
//! Each choice must fit some member of a union, and not all of them the same. So the target is
//! first rewritten as a join of clauses: `Send + !Copy | !Debug` is `(Send | !Debug) & (!Copy | !Debug)`.

use crate::error::Error;
use crate::ids::Ids;
use crate::mapping::Mapping;
use crate::plan::check::{Checker, Mode};
use crate::plan::union::search;
use crate::plan::{NoChoice, Obligation, Search};
use crate::resolve::{Kind, Requirement, Scope, Subject, Target, Type};
use crate::syntax::{Bounds, Generics, guess};
use crate::tokens::{Token, any_token, mentions, split_outside_angles};
use proc_macro2::TokenTree;
use syn::GenericParam;

const MOST_CLAUSES: usize = 256;

/// It holds if the type fits one of `members`, or else no choice meets all of `negated`.
#[derive(Clone, Default)]
struct Clause {
    members: Vec<Target>,
    negated: Vec<Requirement>,
}

/// Whether `target` has a negative, and the type a parameter that could decide it.
pub fn needs_choices(scope: &Scope, target: &Target) -> bool {
    target.has_negative()
        && !target.has_mistake()
        && scope.generics.types_and_constants().next().is_some()
}

/// Adds an obligation for each clause with a negative. Returns the other clauses, as targets.
pub fn plan(
    checker: &mut Checker<'_>,
    ty: &Type,
    target: &Target,
    obligations: &mut Vec<Obligation>,
    errors: &mut Vec<Error>,
) -> Vec<Target> {
    let Some(clauses) = clauses(target, checker.ids) else {
        errors.push(Error::new(target.at, "this union has too many bounds to try on each choice of the parameters; check each type that you use"));
        return Vec::new();
    };
    let mut others = Vec::new();
    for Clause { members, negated } in clauses {
        if negated.is_empty() {
            let kind = if let [only] = &members[..] {
                Kind::clone(&only.kind)
            } else {
                Kind::union(&members)
            };
            others.push(target.with_kind(kind, checker.ids));
            continue;
        }
        let Some(otherwise) = search_of(checker, ty, &members) else {
            errors.push(Error::new(
                target.at,
                "beside a negative, a union on a generic type takes only types and bounds",
            ));
            break;
        };
        obligations.push(Obligation::NoChoice(Box::new(NoChoice {
            ty: ty.clone(),
            kept: kept_parameters(&checker.scope.generics, &negated),
            // A member such as `Send` must hold with nothing assumed.
            assumed: members.is_empty().then(|| negated.filtered(can_be_assumed)),
            union: (negated.len() + members.len() > 1).then(|| target.to_string()),
            reason: checker.call.reason_with(&target.reason),
            otherwise,
            negated,
        })));
    }
    others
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
                negated.mapped(|it| Clause { members: Vec::new(), negated: vec![it.clone()] }),
            );
        }
        Kind::Union(members) => {
            all.push(Clause::default());
            for member in members {
                let own = clauses(member, ids).filter(|it| it.len() * all.len() <= MOST_CLAUSES)?;
                all = all.iter().flat_map(|one| own.mapped(|other| one.or(other))).collect();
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
fn search_of(checker: &mut Checker<'_>, ty: &Type, members: &[Target]) -> Option<Search> {
    let subject = Subject::unseen(ty.at, checker.ids);
    let members = members.iter().flat_map(Target::members);
    let checks: Vec<_> = members.map(|it| checker.check(&subject, it, Mode::TypeOnly)).collect();
    let asked = checks.filter_mapped(|it| search::is_askable(it, Mode::TypeOnly).then_some(&**it));
    search::of_members(checker, &subject, &asked)
}

/// Left open, `T` could be any type in `!From<T>`, even one for which the standard library has that
/// of all types. And `I: Iterator<Item = u16>` would seem able to be an `Iterator<Item = u8>` too.
fn kept_parameters(generics: &Generics, negated: &[Requirement]) -> Vec<GenericParam> {
    generics.parameters.filtered(|parameter| {
        let [name] = &Generics::name(parameter)[..] else { return false };
        let name = name.to_string();
        is_pinned(generics, &name)
            || negated.iter().any(|it| {
                it.origin.owner.is_none() && mentions(&it.bounds.written, &[&name])
                    || guess::contradicts_own_bounds(generics, &name, &it.bounds)
            })
    })
}

/// Whether it is in a clause such as `where Vec<T>: Clone`, from which rustc infers the real `T`.
fn is_pinned(generics: &Generics, name: &str) -> bool {
    split_outside_angles(&generics.predicates, ',').iter().any(|predicate| {
        let starts_with_parameter = |it: &GenericParam| {
            predicate.first().is_some_and(|first| first.is_word(&Generics::name(it)[0].to_string()))
        };
        mentions(predicate, &[name]) && !generics.parameters.iter().any(starts_with_parameter)
    })
}

/// Whether it means the same in a `where` clause, and can contradict no bound that is there.
fn can_be_assumed(requirement: &Requirement) -> bool {
    let Bounds { written, declared, .. } = &*requirement.bounds;
    let is_unfit = &mut |level: &[TokenTree], index: usize| {
        level[index].is_any_of("=&-") || level[index].is_word("_")
    };
    requirement.origin.owner.is_none() && declared.is_empty() && !any_token(written, is_unfit)
}

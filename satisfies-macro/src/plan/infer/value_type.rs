//! Which of the types that checks name for one value wins.

use crate::ids::Ids;
use crate::plan::{Demands, Read, Step};
use crate::resolve::Type;

/// How firmly something gives a value a type, from the weakest to the strongest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Claim {
    /// The value would do as this type, and may be any other that fits.
    Wanted,
    /// The check fails for any other type.
    Exact,
    /// The value spells it, as `5u8` does, or it is declared with it.
    Spelled,
    /// `T is` coerces the value to it.
    Imposed,
}

/// Whether a type such as `Vec<_>` will do.
#[derive(Clone, Copy, PartialEq)]
pub enum Holes {
    Allowed,
    Refused,
}

pub fn claim_of(step: &Step) -> Option<(Claim, &Type)> {
    match step {
        Step::Is(ty) => Some((Claim::Imposed, ty)),
        Step::Literal(ty) | Step::Exact(ty) => Some((Claim::Exact, ty)),
        Step::Fits(ty) | Step::Mistyped(ty) => Some((Claim::Wanted, ty)),
        _ => None,
    }
}

/// Of claims that are as strong, the first wins.
pub fn strongest(
    demands: &Demands,
    spelled: Option<&Type>,
    holes: Holes,
    ids: &mut Ids,
) -> Option<(Claim, Type)> {
    // `"a" | "b"` names `&str`.
    let of_literals = demands.reads.iter().find_map(|read| match read {
        Read::Test(test, blame) if test.by_type.is_empty() => {
            test.values.type_of_literals(blame.sites[0].at, ids)
        }
        _ => None,
    });
    let hints = demands.suggested_type.iter().chain(&of_literals).map(|ty| (Claim::Wanted, ty));
    let mut strongest = spelled.map(|ty| (Claim::Spelled, ty));
    for (claim, ty) in demands.steps.iter().filter_map(claim_of).chain(hints) {
        if (holes == Holes::Allowed || !ty.has_holes) && strongest.is_none_or(|it| it.0 < claim) {
            strongest = Some((claim, ty));
        }
    }
    strongest.map(|(claim, ty)| (claim, ty.clone()))
}

/// The type that a value's checks name for it.
pub fn named_by(demands: &Demands, ids: &mut Ids) -> Option<Type> {
    Some(strongest(demands, None, Holes::Refused, ids)?.1)
}

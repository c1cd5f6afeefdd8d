//! `None` and `Some(Target)`. Each is `Option<..>` and a test of which of the two the value is.

use crate::resolve::{Kind, Predicate, Resolver, Target, ValueTarget};
use crate::syntax::Wrapper;

/// What an option may be.
#[derive(Default)]
pub struct Choices {
    pub takes_none: bool,
    /// What a `Some` holds must fit one of these.
    pub contents: Vec<Target>,
}

impl Resolver<'_> {
    /// `whole` has the words and the place of the target.
    pub fn option(&mut self, whole: &Target, choices: Choices) -> Kind {
        let ids = &mut self.ids;
        let inner = match &choices.contents[..] {
            [] => whole.with_kind(Kind::Any, ids),
            [only] => only.clone(),
            several => Target::union_of(several, ids),
        };
        let option = Kind::Wrapped { wrapper: Wrapper::Option, inner, outer: None, plain: None };
        if choices.takes_none && !choices.contents.is_empty() {
            return option;
        }
        let test = Kind::Value(ValueTarget::untyped(Predicate::IsSome(!choices.takes_none)));
        Kind::All(vec![whole.with_kind(option, ids), whole.with_kind(test, ids)])
    }

    /// The members of a union, with its options as one. No member then has to be picked for an
    /// option, so the value need not be a literal.
    pub fn with_one_option(&mut self, whole: &Target, written: &[Target]) -> Vec<Target> {
        let has_variant = |it: &Target| it.members().iter().any(|it| variant(it).is_some());
        if !written.iter().any(has_variant) {
            return written.to_vec();
        }
        let mut members = Vec::new();
        let mut choices = Choices::default();
        for target in written {
            for member in target.members().iter().map(|it| it.or_reason(&target.reason)) {
                let is_some = variant(&member);
                let option = if is_some.is_some() { &member.operands()[0] } else { &member };
                let Kind::Wrapped { wrapper: Wrapper::Option, inner, plain: None, .. } =
                    &*option.kind
                else {
                    members.push(member);
                    continue;
                };
                choices.takes_none |= is_some != Some(true);
                choices
                    .contents
                    .extend((is_some != Some(false)).then(|| inner.or_reason(&member.reason)));
            }
        }
        let option = self.option(whole, choices);
        members.push(whole.with_kind(option, &mut self.ids));
        members
    }
}

/// Whether it is `Some(..)` and not `None`, if it is one of them.
fn variant(target: &Target) -> Option<bool> {
    let [_, test] = target.operands() else { return None };
    match test.value_target()?.predicate {
        Predicate::IsSome(is_some) => Some(is_some),
        _ => None,
    }
}

//! The default of a key: `cached: bool = false`.

use crate::error::{Result, refuse};
use crate::resolve::model::source::TargetSource;
use crate::resolve::model::subject::Surroundings;
use crate::resolve::{Fragment, Resolver, Subject, Target, Type};
use crate::syntax::{self, Form, Key, Node, Spelled, Wrapper};

/// A default in the call itself, which is checked even if no literal takes it.
pub struct Declared {
    pub value: Subject,
    pub target: Target,
    /// The type that a named target stores it as.
    pub ty: Option<Type>,
}

impl Resolver<'_> {
    /// The part that a literal gets if it leaves `key` out.
    pub fn default(
        &mut self,
        key: &Key,
        written: &syntax::Subject,
        target: &Target,
        source: &mut TargetSource<'_>,
    ) -> Result<Subject> {
        let is_stored = source.is_named() && !means_the_same_anywhere(written);
        let mut value = self.subject(
            written.clone(),
            source,
            Surroundings { attributes: &[], needs_types: !is_stored },
        );
        let mut ty = None;
        let at = source.blame(written.node.at);
        let declared = value.clone();
        if is_stored {
            let (Some(whole), Some(stored)) =
                (&written.node.whole, self.type_to_store(written, target, source))
            else {
                let message = format!(
                    "this default needs a type, and `{target}` names none; name it, as in \
                     `u16 is 1..`, or write the default as `value as Type`"
                );
                return refuse(at, message);
            };
            let origin = source.add(Fragment::Default(whole.clone(), stored.clone()));
            value = Subject::unseen(at, &mut self.ids);
            value.stored = Some((origin, target.id));
            value.spelled = Some(stored.clone());
            ty = Some(stored);
        }
        if source.used.is_none() {
            self.defaults.push(Declared {
                value: Subject { id: value.id, ..declared },
                target: target.clone(),
                ty,
            });
        }
        let node = Node { key: Some(key.clone()), at, is_default: true, ..(*value.node).clone() };
        Ok(Subject { node: node.into(), ..value })
    }

    /// As in a constant: that of `T is`, or the one that the value spells, or the target's.
    fn type_to_store(
        &mut self,
        written: &syntax::Subject,
        target: &Target,
        source: &mut TargetSource<'_>,
    ) -> Option<Type> {
        let spelled = written.node.whole.as_ref()?.spelled_type().map(|spelled| match spelled {
            Spelled::Written(ty) => source.ty(&ty, &mut self.ids),
            other => source.spelled_type(other, written.node.at, &mut self.ids),
        });
        let named = target.named_type(&mut self.ids);
        if target.value_target().is_some() { named.or(spelled) } else { spelled.or(named) }
    }
}

/// Whether it is made of literals alone, and so can be repeated wherever its target is used.
fn means_the_same_anywhere(subject: &syntax::Subject) -> bool {
    let is_plain = match &subject.node.form {
        Form::Value => subject.node.value().is_some_and(|it| it.literal.is_some()),
        Form::Repeat(length) => length.literal.is_some(),
        Form::Struct(_) | Form::Wrapped(Wrapper::Vec, _) => false,
        Form::Object { .. } | Form::Array | Form::Tuple | Form::Wrapped(..) => true,
    };
    is_plain
        && subject.own_check.is_none()
        && subject.node.attributes.is_empty()
        && subject.parts.iter().all(means_the_same_anywhere)
}

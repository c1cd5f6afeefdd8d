//! What is checked, once `cfg` has been applied.

use super::source::TargetSource;
use crate::ids::{Id, Ids};
use crate::lists::CollectVec;
use crate::resolve::{Origin, Resolver, Target, Type};
use crate::syntax::{self, Form, Key, Node, Spelled, Value};
use crate::tokens::{SpanRange, Tokens, is_doc};
use std::rc::Rc;

#[derive(Clone)]
pub struct Subject {
    pub id: Id,
    pub node: Rc<Node>,
    pub parts: Rc<[Subject]>,
    /// `key: value satisfies Target`
    pub own_check: Option<Target>,
    /// In a constant, the type that the value spells.
    pub spelled: Option<Type>,
    /// The struct that an object literal is built as, once planning has said so.
    pub built: Option<Type>,
    /// For a default that a named target stores: where, and the target that it is known to fit.
    pub stored: Option<(Origin, Id)>,
}

impl Subject {
    pub fn new(node: Node, parts: Vec<Self>, ids: &mut Ids) -> Self {
        Self {
            id: ids.fresh(),
            node: Rc::new(node),
            parts: parts.into(),
            own_check: None,
            spelled: None,
            built: None,
            stored: None,
        }
    }

    /// Stands for something that has a type and no tokens, such as what a function returns.
    pub fn unseen(at: SpanRange, ids: &mut Ids) -> Self {
        Self::new(Node::new(Form::Value, at, None), Vec::new(), ids)
    }

    pub fn with_parts(&self, parts: Vec<Self>, ids: &mut Ids) -> Self {
        Self { id: ids.fresh(), parts: parts.into(), ..self.clone() }
    }

    /// The expression, if it is plain Rust and no list.
    pub fn value(&self) -> Option<&Value> {
        self.node.expression().filter(|_| !self.holds_built())
    }

    /// What follows `..` among its fields.
    pub fn base(&self) -> Option<&Self> {
        let has_fields = matches!(self.node.form, Form::Object { .. } | Form::Struct(_));
        self.parts.last().filter(|it| has_fields && it.node.key.is_none())
    }

    pub fn holds_built(&self) -> bool {
        self.built.is_some() || self.parts.iter().any(Self::holds_built)
    }

    /// Whether it is of a struct that exists, whose fields give its values their types.
    pub fn is_existing_struct(&self) -> bool {
        self.built.is_some() || self.base().is_some() || matches!(self.node.form, Form::Struct(_))
    }

    pub fn keys(&self) -> Vec<Key> {
        self.parts.iter().filter_map(|part| part.node.key.clone()).collect_vec()
    }
}

/// What a subject takes from the one around it.
#[derive(Clone, Copy, Default)]
pub struct Surroundings<'a> {
    /// For a literal that has none of its own: a derive needs its fields' types to have it too.
    pub attributes: &'a [Tokens],
    pub needs_types: bool,
}

impl Resolver<'_> {
    pub fn subject(
        &mut self,
        subject: syntax::Subject,
        source: &mut TargetSource<'_>,
        around: Surroundings<'_>,
    ) -> Subject {
        let syntax::Subject { mut node, parts: mut written, own_check } = subject;
        let mut attributes = around.attributes;
        if let Form::Object { attributes: own, .. } = &mut node.form {
            if own.is_empty() {
                *own = around.attributes.iter().filter(|it| !is_doc(it)).cloned().collect_vec();
            }
            attributes = own;
        }
        let mut parts = Vec::new();
        let mut seen = Ids::default();
        written.retain_mut(|part| self.apply_cfg(&mut part.node.attributes));
        Key::mark_clashes(
            &mut written.iter_mut().filter_map(|it| it.node.key.as_mut()).collect_vec(),
        );
        for part in written {
            if part.node.key.as_ref().is_none_or(|it| self.is_new_key(it, &mut seen)) {
                parts.push(self.subject(part, source, Surroundings { attributes, ..around }));
            }
        }
        let spelled = match (&node.form, &node.whole) {
            _ if !around.needs_types => None,
            (Form::Struct(path), _) => Spelled::of_struct(path),
            _ => node.value().and_then(Value::spelled_type),
        };
        Subject {
            spelled: spelled.map(|it| source.spelled_type(it, node.at, &mut self.ids)),
            own_check: own_check.map(|own| self.target(&own, source)),
            ..Subject::new(node, parts, &mut self.ids)
        }
    }
}

//! Where targets are written, and the numbers that their fragments get there.

use crate::ids::Ids;
use crate::resolve::{
    Endpoint, Fragment, GuardInput, Length, Matcher, Mentions, Origin, Requirement, Role, Type,
};
use crate::syntax::{self, Literal, Value};
use crate::tokens::{SpanRange, stream};
use proc_macro2::TokenTree;
use std::rc::Rc;

/// The call itself, or the source of one named target.
pub struct TargetSource<'a> {
    pub mentions: &'a Mentions,
    pub block: Rc<str>,
    /// Its place among the owners, and where it is used. `None` for the call itself.
    pub used: Option<(usize, SpanRange)>,
    pub is_declaration: bool,
    pub fragments: Vec<Fragment>,
    numbers: Ids,
}

impl<'a> TargetSource<'a> {
    pub fn of_call(mentions: &'a Mentions) -> Self {
        let fragments = Vec::new();
        let numbers = Ids::default();
        Self { mentions, block: "".into(), used: None, is_declaration: false, fragments, numbers }
    }

    /// Whether it is a named target, where that is declared or where it is used.
    pub fn is_named(&self) -> bool {
        self.is_declaration || self.used.is_some()
    }

    /// Inside a named target, errors go to where it is used: its source may be in another crate.
    pub fn blame(&self, at: SpanRange) -> SpanRange {
        self.used.map_or(at, |(_, site)| site)
    }

    /// Numbers a fragment, which is then given to [`Self::keep`]. In one source, fragments of one
    /// `kind` that are spelled alike mean the same, unless `$crate` hides a difference.
    pub fn origin(&mut self, kind: &str, spelling: &[TokenTree]) -> Origin {
        let spelling = match spelling {
            [TokenTree::Ident(name)] => name.to_string(),
            _ => stream(spelling).to_string(),
        };
        let number = if spelling.contains('$') || spelling.is_empty() {
            self.numbers.fresh()
        } else {
            self.numbers.id(format!("{kind} {spelling}"))
        };
        Origin { owner: self.used.map(|(owner, _)| owner), number }
    }

    pub fn keep(&mut self, origin: Origin, fragment: Fragment) {
        if origin.number == self.fragments.len() {
            self.fragments.push(fragment);
        }
    }

    /// Numbers and keeps a fragment that shares its number with no other.
    pub fn add(&mut self, fragment: Fragment) -> Origin {
        let origin = self.origin("", &[]);
        self.keep(origin, fragment);
        origin
    }

    pub fn requirement(&mut self, bounds: Rc<syntax::Bounds>, role: Role) -> Requirement {
        let may_lend = role == Role::Required && bounds.may_lend();
        let lending = may_lend.then(|| Rc::new(self.requirement(bounds.clone(), Role::Lending)));
        let spelling = if bounds.declared.is_empty() { &bounds.written[..] } else { &[] };
        let origin = self.origin(&format!("{role:?}"), spelling);
        let at = self.blame(bounds.written[..].into());
        let block = self.block.clone();
        let requirement = Requirement { bounds, role, origin, at, block, lending };
        self.keep(origin, Fragment::Bounds(requirement.clone()));
        requirement
    }

    pub fn endpoint(&mut self, value: &Value, ty: Option<&Type>) -> Endpoint {
        let kind = format!("end {:?}", ty.and_then(|ty| ty.known.primitive()));
        self.numbered(
            &kind,
            Endpoint { value: value.clone(), ty: ty.cloned(), origin: None, is_part: false },
        )
    }

    /// The argument of a rule such as `starts_with`.
    pub fn part(&mut self, value: &Value) -> Endpoint {
        self.numbered(
            "part",
            Endpoint { value: value.clone(), ty: None, origin: None, is_part: true },
        )
    }

    fn numbered(&mut self, kind: &str, mut endpoint: Endpoint) -> Endpoint {
        endpoint.value.at = self.blame(endpoint.value.at);
        if endpoint.value.literal.is_none() {
            let origin = self.origin(kind, &endpoint.value.tokens);
            endpoint.origin = Some(origin);
            self.keep(origin, Fragment::Endpoint(endpoint.clone()));
        }
        endpoint
    }

    pub fn matcher(&mut self, pattern: &Rc<syntax::Pattern>, input: Option<GuardInput>) -> Matcher {
        let matcher = Matcher { pattern: pattern.clone(), input, origin: self.origin("", &[]) };
        self.keep(matcher.origin, Fragment::Matcher(matcher.clone()));
        matcher
    }

    pub fn length(&mut self, length: &Value) -> Length {
        match (&length.literal, &length.tokens[..]) {
            (
                Some(Literal::Integer { negative: false, magnitude, suffix: None | Some("usize") }),
                _,
            ) => Length::Count(*magnitude),
            (_, [TokenTree::Ident(name)]) if name == "_" => Length::Any,
            _ => {
                let origin = self.origin("length", &length.tokens);
                self.keep(origin, Fragment::Length(length.clone()));
                Length::Expression(length.clone(), origin)
            }
        }
    }
}

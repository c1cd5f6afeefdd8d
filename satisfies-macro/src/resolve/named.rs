//! Following `Name!` to its source.

pub mod answers;
pub mod cycles;
pub mod tree;

use super::lower::Nesting;
use super::model::source::TargetSource;
use super::{Fragment, Kind, Mentions, Origin, Resolver, Target, Tree};
use crate::error::Result;
use crate::syntax::{self, DEPTH_LIMIT};
use crate::tokens::{SpanRange, Tokens, contents, print_type};

/// How to reach what a named target stores.
pub struct Owner {
    /// The fragment that mentions it, in the call or in another named target.
    pub origin: Origin,
    pub path: Tokens,
    pub tree: Tree,
    pub at: SpanRange,
    /// Whether its declaration has had an error.
    pub has_mistake: bool,
}

/// Each named target is resolved once, however often it is mentioned.
#[derive(Default)]
pub(super) struct Cache {
    pub owners: Vec<Owner>,
    /// For each definition that is resolved, its target and how many levels deep that is.
    targets: Vec<Option<(Target, usize)>>,
    /// The most levels so far.
    deepest: usize,
}

impl Cache {
    pub fn reach(&mut self, levels: usize, at: SpanRange) -> Result<()> {
        self.deepest = self.deepest.max(levels);
        if levels > DEPTH_LIMIT { syntax::too_deep(at) } else { Ok(()) }
    }
}

impl Resolver<'_> {
    pub(super) fn named_target(
        &mut self,
        path: &Tokens,
        mention: &syntax::Target,
        source: &mut TargetSource<'_>,
        nesting: Nesting,
    ) -> Result<Target> {
        let at = source.blame(mention.written[..].into());
        let origin = source.origin("target", path);
        let place = self.answers.find(source.mentions, &print_type(path));
        let tree = place.map(|it| self.answers.definitions[it].tree).unwrap_or_default();
        source.keep(origin, Fragment::Target { path: path.clone(), tree });
        if place.is_none() {
            self.queries.names.push(path.clone());
        }
        // A declaration only stores the path. Expanding it here would make a chain of n names
        // O(n²).
        let Some(place) = place.filter(|_| !source.is_declaration || nesting.is_operand) else {
            return Ok(Target::new(Kind::Invalid, mention.written.clone(), at, &mut self.ids));
        };
        self.named.targets.resize(self.answers.definitions.len(), None);
        let (target, levels) = match self.named.targets[place].clone() {
            Some(known) => known,
            None => {
                let has_mistake = self.answers.definitions[place].source.stream().is_empty();
                let owner = Owner { origin, path: path.clone(), tree, at, has_mistake };
                self.definition(place, owner, nesting)?
            }
        };
        self.named.reach(nesting.levels + levels, at)?;
        Ok(Target { at, name: Some(mention.written.clone()), ..target })
    }

    fn definition(
        &mut self,
        place: usize,
        owner: Owner,
        nesting: Nesting,
    ) -> Result<(Target, usize)> {
        let definition = &self.answers.definitions[place];
        let mentions = Mentions::read(&definition.mentions);
        let mut source = TargetSource::of_call(&mentions);
        source.block = definition.block.as_str().into();
        source.used = Some((self.named.owners.len(), owner.at));
        self.named.owners.push(owner);

        let deepest = std::mem::replace(&mut self.named.deepest, nesting.levels);
        let written = syntax::Target::of_source(&contents(&definition.source));
        let target = self.lower(&written, &mut source, nesting)?;
        let target = target.or_reason(&definition.reason);
        let levels = std::mem::replace(&mut self.named.deepest, deepest) - nesting.levels;
        self.named.targets[place] = Some((target.clone(), levels));
        Ok((target, levels))
    }
}

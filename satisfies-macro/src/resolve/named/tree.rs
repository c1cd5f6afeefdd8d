//! What a use of a named target must know about its alias, which is a tree of its types.

use crate::error::{Result, refuse};
use crate::resolve::Fragment;
use crate::syntax::guess;
use crate::tokens::{Token, any_token};
use proc_macro2::Span;

const LINK_LIMIT: usize = 128;

#[derive(Clone, Copy, Default)]
pub struct Tree {
    /// The alias takes a lifetime only if it must: used without its `!`, it would also get the
    /// error "missing lifetime specifier".
    pub has_lifetime: bool,
    /// How many trees it is made of, with those of the targets that it mentions.
    pub weight: usize,
    /// The longest chain of names that starts with it.
    pub links: usize,
}

impl Tree {
    pub fn of(fragments: &[Fragment]) -> Self {
        let weight_of = |fragment: &Fragment| match fragment {
            Fragment::Target { tree, .. } if !tree.is_cut_off() => tree.weight,
            _ => 0,
        };
        let links_of = |fragment: &Fragment| match fragment {
            Fragment::Target { tree, .. } => tree.links,
            _ => 0,
        };
        Self {
            links: 1 + fragments.iter().map(links_of).max().unwrap_or(0),
            has_lifetime: fragments.iter().any(Fragment::may_have_lifetime),
            weight: 1 + fragments.iter().map(weight_of).sum::<usize>(),
        }
    }

    /// Each name in a chain answers with the sources of all after it, and is a level of recursion.
    pub fn is_too_long(self) -> bool {
        self.links > LINK_LIMIT
    }

    /// The error for the first name of a chain that is too long. Those that lead to it need none.
    pub fn refuse_chain(self, at: Span) -> Result<()> {
        if self.links != LINK_LIMIT + 1 {
            return Ok(());
        }
        refuse(
            at,
            format!(
                "this leads through more than {LINK_LIMIT} named targets; write some of them out"
            ),
        )
    }

    /// Whether other trees leave it out. With `type B = (A!, A!); type C = (B!, B!);` and so on,
    /// the trees would double at each level.
    pub fn is_cut_off(self) -> bool {
        self.weight > 256
    }
}

impl Fragment {
    pub fn may_have_lifetime(&self) -> bool {
        match self {
            Self::Target { tree, .. } => tree.has_lifetime,

            Self::Type(ty) if !ty.has_holes => ty.syntax().is_some_and(|it| {
                guess::may_hide_lifetime(it)
                    || any_token(&it.written, &mut |level, index| level[index].is_any_of("&'"))
            }),
            _ => false,
        }
    }
}

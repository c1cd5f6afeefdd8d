//! An error of the macro's own: where it is, and what to do about it.

use crate::ids::{Id, Ids};
use crate::lists::CollectVec;
use crate::tokens::SpanRange;
use std::rc::Rc;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone)]
pub struct Error {
    pub at: SpanRange,
    pub message: String,
    pub cause: Cause,
    /// Why the check that failed is there, from the innermost doc comment.
    pub key_reason: Option<Rc<str>>,
    /// The same, from the string at the end of the call.
    pub call_reason: Option<Rc<str>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    Mistake,
    /// The input is past the limit on nesting, so no other way to parse it is tried.
    TooDeep,
    /// The target with this id is for another kind of value, and so fails on every row.
    WrongKind(Id),
}

impl Error {
    pub fn new(at: impl Into<SpanRange>, message: impl Into<String>) -> Self {
        Self {
            at: at.into(),
            message: message.into(),
            cause: Cause::Mistake,
            key_reason: None,
            call_reason: None,
        }
    }
}

pub fn refuse<T>(at: impl Into<SpanRange>, message: impl Into<String>) -> Result<T> {
    Err(Error::new(at, message))
}

/// One slip in a target would give an error for each row. This keeps the first, which counts the others.
pub fn without_repeats(errors: Vec<Error>) -> Vec<Error> {
    let mut slips = Ids::default();
    let mut counted: Vec<(Error, usize)> = Vec::new();
    for error in errors {
        let slip = match error.cause {
            Cause::WrongKind(target) => target.to_string(),
            Cause::Mistake | Cause::TooDeep => error.message.clone(),
        };
        match counted.get_mut(slips.id(slip)) {
            Some((_, repeats)) => *repeats += 1,
            None => counted.push((error, 0)),
        }
    }
    let with_count = |(mut error, repeats): (Error, usize)| {
        error.message += &match repeats {
            0 => String::new(),
            1 => "\nthe same goes for one more place".to_owned(),
            _ => format!("\nthe same goes for {repeats} more places"),
        };
        error
    };
    counted.into_iter().map(with_count).collect_vec()
}

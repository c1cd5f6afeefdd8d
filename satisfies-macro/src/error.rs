//! An error of the macro's own: where it is, and what to do about it.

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

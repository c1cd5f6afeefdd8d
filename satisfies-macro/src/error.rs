//! An error of the macro's own: where it is, and what to do about it.

use crate::tokens::SpanRange;
use std::rc::Rc;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone)]
pub struct Error {
    pub at: SpanRange,
    pub message: String,
    /// Why the check that failed is there: the innermost doc comment, and the call's string.
    pub reasons: [Option<Rc<str>>; 2],
}

impl Error {
    pub fn new(at: impl Into<SpanRange>, message: impl Into<String>) -> Self {
        Self { at: at.into(), message: message.into(), reasons: [None, None] }
    }
}

pub fn refuse<T>(at: impl Into<SpanRange>, message: impl Into<String>) -> Result<T> {
    Err(Error::new(at, message))
}

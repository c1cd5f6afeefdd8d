//! Every guess at what a name means, made from how it is spelled.
//!
//! A macro cannot look a name up, so it must guess. Each guess here says what it looks at, and what
//! a wrong guess costs: time, a worse message, or an error that says what to write. It never costs a
//! check. Nothing outside this module looks at the case or the length of a name.

mod case;
mod generics;
mod inference;
mod names;
mod outlook;
mod traits;
mod types;
mod values;

pub use generics::*;
pub use inference::*;
pub use names::*;
pub use outlook::Outlook;
pub use traits::*;
pub use types::*;
pub use values::*;

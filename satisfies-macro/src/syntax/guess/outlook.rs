//! Whether a value looks as if it fits a target.

/// It may order the members of a union, or word an error. Whether a check is made never depends on it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outlook {
    Unlikely,
    Unsure,
    Likely,
}

impl Outlook {
    pub fn likely_if(holds: bool) -> Self {
        if holds { Self::Likely } else { Self::Unlikely }
    }

    pub fn unsure_if(may_hold: bool) -> Self {
        if may_hold { Self::Unsure } else { Self::Unlikely }
    }
}

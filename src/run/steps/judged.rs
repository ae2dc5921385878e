//! What a step has found.

use crate::record::Check;

pub struct Judged {
    pub check: Check,
    /// Something in what came shows that the unit takes input.
    pub shows_a_reaction: bool,
}

impl From<Check> for Judged {
    fn from(check: Check) -> Self {
        Self {
            shows_a_reaction: check.fields.iter().any(|field| field.matches),
            check,
        }
    }
}

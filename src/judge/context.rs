//! What a judge that needs the reference model is given with each event.

use super::ledger::Ledger;
use super::ruling::Weight;
use crate::bench::Profile;
use crate::standard::model::Model;

pub struct Context<'a> {
    pub model: &'a mut Model,
    pub ledger: &'a mut Ledger,
    pub profile: &'a Profile,
    pub mmsi: u32,
}

impl Context<'_> {
    /// Of a breach that a lost line or a late port could explain, which only a real bench has.
    pub fn slip(&self) -> Weight {
        if self.profile.hardware {
            Weight::Share
        } else {
            Weight::Firm
        }
    }
}

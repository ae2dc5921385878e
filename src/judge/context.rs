//! What a judge that needs the reference model is given with each event.

use crate::bench::Profile;
use crate::model::Model;
use crate::standard::RequirementId;
use crate::time::Millis;
use crate::verdict::{Breach, Ledger, Pool, Weight};

pub struct Context<'a> {
    pub model: &'a mut Model,
    pub ledger: &'a mut Ledger,
    pub profile: &'a Profile,
    pub mmsi: u32,
    /// A transmission may go unseen, and leave no trace.
    pub may_miss_transmissions: bool,
    /// The same of a position report, which only the monitor sees if every VDO has a channel letter.
    pub may_miss_positions: bool,
    /// How late the monitor has been, where it gives the position reports their times.
    pub report_delay: Millis,
}

impl Context<'_> {
    /// One observation, with what breaches the rule if anything does.
    pub fn rule(&mut self, rule: RequirementId, pool: Pool, breach: Option<Breach>) {
        self.ledger.rule(rule, pool, breach);
    }

    /// Of a breach that a lost line or a late port could explain, which only a real bench has.
    pub fn slip(&self) -> Weight {
        if self.profile.is_ideal() {
            Weight::Firm
        } else {
            Weight::Share
        }
    }

    /// A breach that a line would explain that was lost without a trace.
    pub fn rule_unless_lost(&mut self, rule: RequirementId, pool: Pool, breach: Breach) {
        if !self.ledger.suspect(rule, &breach.what) {
            self.rule(rule, pool, Some(breach));
        }
    }

    /// A breach that a gap in the sensors' data would explain. Nothing then says which source the unit has in use.
    pub fn rule_unless_starved(&mut self, rule: RequirementId, pool: Pool, breach: Breach) {
        if self.ledger.suspect(rule, &breach.what) {
            self.model.doubt_sensors(breach.at);
        } else {
            self.rule(rule, pool, Some(breach));
        }
    }
}

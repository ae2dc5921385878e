//! Who follows a run as it goes.

use crate::record::CaseRecord;
use crate::suite::Case;
use crate::time::Millis;

/// An error breaks the run off: a full disk, or a failure after which the user wants no more.
pub(crate) trait Listener {
    fn case_started(&mut self, _case: &Case) {}

    fn waiting(&mut self, _what: &str, _at_most: Millis) {}

    /// The harness itself did not run for this long.
    fn held_up(&mut self, _length: Millis) {}

    /// Something about the bench that the user should know now.
    fn notice(&mut self, _text: &str) {}

    /// After each case. `findings` gives a record for each rule that the traffic has breached so far.
    fn traffic_judged(&mut self, _findings: &dyn Fn() -> Vec<CaseRecord>) -> Result<(), String> {
        Ok(())
    }

    fn case_finished(&mut self, _record: &CaseRecord) -> Result<(), String> {
        Ok(())
    }

    /// The tests are over, because they broke off or reached their end, and the unit's settings are now sent back.
    fn restoring(&mut self, _has_broken_off: bool) {}

    /// The sentences that would put the unit's settings back, before anything is written to it.
    fn settings_read(&mut self, _sentences: &[String]) -> Result<(), String> {
        Ok(())
    }
}

pub(crate) struct Nobody;

impl Listener for Nobody {}

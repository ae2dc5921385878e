//! Who follows a run as it goes.

use crate::record::{CaseRecord, Record};
use crate::suite::Case;
use crate::time::Millis;
use crate::verdict::Results;

/// Works out the results of the cases that have ended. A retest gives it the earlier record, and its own id.
pub(crate) type ResultsSoFar<'a> = &'a dyn Fn(Option<(&Record, &str)>) -> Results;

/// An error breaks the run off: a full disk, or a failure after which the user wants no more.
pub(crate) trait Listener {
    fn case_started(&mut self, _case: &Case) {}

    fn waiting(&mut self, _what: &str, _at_most: Millis) {}

    /// The run waits for the operator from now on.
    fn asking(&mut self, _question: &str) {}

    fn answered(&mut self) {}

    /// When a case has begun, and after the last one.
    fn progressed(&mut self, _results: ResultsSoFar<'_>) {}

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

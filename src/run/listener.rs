//! Who follows a run as it goes.

use crate::record::CaseRecord;
use crate::suite::Case;
use crate::time::Millis;

/// An error, such as a full disk, breaks the run off.
pub(crate) trait Listener {
    fn case_started(&mut self, _case: &Case) {}

    fn waiting(&mut self, _what: &str, _at_most: Millis) {}

    fn case_finished(&mut self, _record: &CaseRecord) -> Result<(), String> {
        Ok(())
    }

    /// The sentences that would put the unit's settings back, before anything is written to it.
    fn settings_read(&mut self, _sentences: &[String]) -> Result<(), String> {
        Ok(())
    }
}

pub(crate) struct Nobody;

impl Listener for Nobody {}

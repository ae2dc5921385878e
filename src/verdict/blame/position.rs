//! The requirement that a position report breaches which differs from the sensors' data.

use crate::model::Model;
use crate::standard::{RequirementId, req};
use crate::time::{Millis, SECOND};
use crate::verdict::ledger::Ledger;

/// A report may carry a sensor sentence of this age.
const DATA_AGE: Millis = 15 * SECOND;

pub fn requirement(now: Millis, model: &Model, ledger: &Ledger) -> RequirementId {
    let follows_a_bad_sentence = model
        .last_wrong_sensor()
        .is_some_and(|at| now - at <= DATA_AGE);
    let was_right_before = ledger.of_run(req::POSITION_REPORT).breaches() == 0;
    if follows_a_bad_sentence && was_right_before {
        req::BAD_CHECKSUM
    } else if model.navigation().is_fed_by_rmc() {
        req::POSITION_REPORT
    } else {
        req::SENSOR_SENTENCES
    }
}

//! The requirement that a position report breaches which differs from the sensors' data.

use crate::ais::Message;
use crate::model::Model;
use crate::standard::{RequirementId, req};
use crate::time::{Millis, SECOND};
use crate::verdict::ledger::Ledger;

/// A report may carry a sensor sentence of this age.
const DATA_AGE: Millis = 15 * SECOND;

/// For position, speed, course and heading.
pub fn requirement(
    now: Millis,
    message: &Message,
    model: &Model,
    ledger: &Ledger,
) -> RequirementId {
    let rule = if model.navigation().is_fed_by_rmc() {
        req::POSITION_REPORT
    } else {
        req::SENSOR_SENTENCES
    };
    // A unit that takes a wrong sentence shows that in its position reports, and not first in a rare message.
    let may_be_misled =
        message.is_position_report() || ledger.of_run(req::BAD_CHECKSUM).breaches() > 0;
    match ledger.of_run(req::POSITION_REPORT).breaches() {
        0 if may_be_misled => unless_misled(rule, now, model, ledger),
        _ => rule,
    }
}

/// The rule of a field, unless that was right until a sensor sentence came with a wrong checksum.
pub fn unless_misled(
    rule: RequirementId,
    now: Millis,
    model: &Model,
    ledger: &Ledger,
) -> RequirementId {
    let follows_a_bad_sentence = model
        .last_wrong_sensor()
        .is_some_and(|at| now - at <= DATA_AGE);
    if follows_a_bad_sentence && ledger.of_run(rule).breaches() == 0 {
        req::BAD_CHECKSUM
    } else {
        rule
    }
}

//! From the judgements on the stations to those on each requirement and on the whole.

use super::station::{RATE_UNKNOWN, vessel_rules};
use crate::record::{Audit, Log, RequirementResult, Station, Status, Verdict};
use crate::standard::{Catalogue, Requirement, RequirementId, req};
use crate::text::{count, join};
use crate::verdict::MESSAGE_RULES;

/// An audit that judged no station or was interrupted is blocked, and one that could not read all of its logs is not a clean pass.
pub(crate) fn verdict(audit: &Audit) -> Verdict {
    // Only the end of a log that broke off is unread without a line number.
    let is_incomplete =
        |log: &Log| log.messages == 0 || log.unread.iter().any(|it| it.lines.is_empty());
    match audit.stations.iter().map(|it| it.verdict).max() {
        None => Verdict::Blocked,
        Some(worst) if audit.is_interrupted() => worst.max(Verdict::Blocked),
        Some(worst) if audit.logs.iter().any(is_incomplete) => worst.max(Verdict::Warn),
        Some(worst) => worst.max(Verdict::Pass),
    }
}

/// The whole catalogue.
pub(crate) fn requirement_results(audit: &Audit) -> Vec<RequirementResult> {
    Catalogue::builtin()
        .requirements
        .iter()
        .map(|requirement| result(requirement, &audit.stations))
        .collect()
}

fn result(requirement: &Requirement, stations: &[Station]) -> RequirementResult {
    let id = requirement.id.as_str();
    let [failed, warned] = [Verdict::Fail, Verdict::Warn].map(|verdict| {
        let findings = stations.iter().flat_map(|it| it.findings_with(verdict));
        findings.filter(|found| found.requirement == id).count()
    });
    let met = stations.iter().flat_map(|station| &station.met);
    let met = met.filter(|met| *met == id).count();
    let open = stations.iter().flat_map(|station| &station.not_judged);
    let open = open.filter(|entry| entry.name == id).count();
    let status = match (failed, warned, met, open) {
        (0, 0, 0, _) => Status::NotTested,
        (0, 0, _, 0) => Status::Pass,
        (0, 0, ..) => Status::Partial,
        (0, ..) => Status::Warn,
        _ => Status::Fail,
    };
    let numbers = [failed, warned, met, open];
    let parts = numbers
        .iter()
        .zip(["failed", "warned", "met it", "not judged"])
        .filter(|(number, _)| **number > 0)
        .map(|(number, what)| format!("{number} {what}"));
    let all = count(failed + warned + met + open, "station");
    let note = match status {
        Status::NotTested => why_not(requirement.id).to_owned(),
        _ => format!("{all}: {}", join(parts, ", ")),
    };
    RequirementResult::new(Catalogue::builtin(), requirement, status, note, Vec::new())
}

fn why_not(id: RequirementId) -> &'static str {
    match id {
        req::SENTENCE_FORMAT => {
            "the sentences in a log are written by the receiver and the logger, not by the station"
        }
        req::MESSAGE_HEADER => {
            "a log does not show whether a message header is the station's own, or was changed \
             by a repeater or a reception error"
        }
        req::AUTONOMOUS_RATE => RATE_UNKNOWN,
        _ if MESSAGE_RULES.contains(&id) || vessel_rules().any(|rule| rule == id) => {
            "no inland station sent enough messages to judge this requirement"
        }
        _ => "a log does not show the unit's input; test this with `iais run`",
    }
}

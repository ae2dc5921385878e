//! From the judgements on the stations to those on each requirement and on the whole.

use super::station::{RATE_UNKNOWN, vessel_rules};
use crate::record::{Audit, RequirementResult, Station, Status, Verdict};
use crate::standard::{Catalogue, Requirement, RequirementId, req};
use crate::text::count;
use crate::verdict::MESSAGE_RULES;

/// An audit that judged no station is blocked, and one that could not read all of its logs is not a clean pass.
pub(crate) fn verdict(audit: &Audit) -> Verdict {
    // Only the end of a log that broke off is unread without a line number.
    let incomplete = audit
        .logs
        .iter()
        .any(|log| log.messages == 0 || log.unread.iter().any(|it| it.lines.is_empty()));
    let stations = audit
        .stations
        .iter()
        .map(|station| station.verdict)
        .max()
        .unwrap_or(Verdict::Blocked);
    stations.max(if incomplete {
        Verdict::Warn
    } else {
        Verdict::Pass
    })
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
    let (catalogue, id) = (Catalogue::builtin(), requirement.id.as_str());
    let findings = || {
        stations
            .iter()
            .flat_map(|station| &station.findings)
            .filter(|found| found.requirement == id)
    };
    let [failed, warned] = [Verdict::Fail, Verdict::Warn]
        .map(|verdict| findings().filter(|found| found.verdict == verdict).count());
    let met = stations
        .iter()
        .filter(|station| station.met.iter().any(|met| met == id))
        .count();
    let open = stations
        .iter()
        .filter(|station| station.not_judged.iter().any(|entry| entry.name == id))
        .count();
    let status = match (failed, warned, met, open) {
        (0, 0, 0, _) => {
            return RequirementResult::new(
                catalogue,
                requirement,
                Status::NotTested,
                why_not(requirement.id).to_owned(),
                Vec::new(),
            );
        }
        (0, 0, _, 0) => Status::Pass,
        (0, 0, ..) => Status::Partial,
        (0, ..) => Status::Warn,
        _ => Status::Fail,
    };
    let parts = [
        (failed, "failed"),
        (warned, "warned"),
        (met, "met it"),
        (open, "not judged"),
    ];
    let parts = parts
        .into_iter()
        .filter(|(number, _)| *number > 0)
        .map(|(number, what)| format!("{number} {what}"));
    let note = format!(
        "{}: {}",
        count(failed + warned + met + open, "station"),
        parts.collect::<Vec<_>>().join(", ")
    );
    RequirementResult::new(catalogue, requirement, status, note, Vec::new())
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

//! The verdict in words.

use super::requirements::STATUSES;
use crate::record::{Audit, Record, RequirementResult, Run, Status, Verdict};
use crate::text::{count, join};

pub fn with_status(record: &Record, status: Status) -> Vec<&RequirementResult> {
    record
        .requirements
        .iter()
        .filter(|requirement| requirement.status == status)
        .collect()
}

pub fn run_statement(record: &Record, run: &Run) -> String {
    let [failed, warned, partial, untested, passed] =
        STATUSES.map(|status| with_status(record, status).len());
    let cases = |verdict| {
        run.cases
            .iter()
            .filter(|case| case.verdict == verdict)
            .count()
    };
    let conforms = match passed {
        0 => "No requirement was both tested in full and met.".to_owned(),
        _ => format!(
            "The unit conforms to the {} marked as pass below.",
            count(passed, "requirement")
        ),
    };
    let mut sentences = vec![match record.verdict {
        Verdict::Pass => conforms,
        Verdict::Warn => format!(
            "{conforms} It has warnings on {}.",
            count(warned, "requirement")
        ),
        Verdict::Fail if failed == 0 => {
            format!("The unit failed {}.", count(cases(Verdict::Fail), "case"))
        }
        Verdict::Fail => {
            format!(
                "The unit failed {}, in {}.",
                count(failed, "requirement"),
                count(cases(Verdict::Fail), "case")
            )
        }
        Verdict::Blocked => {
            "The test is incomplete, so this report makes no statement of conformity.".to_owned()
        }
        Verdict::Skipped => {
            "No case could run, so this report makes no statement of conformity.".to_owned()
        }
    }];
    if cases(Verdict::Blocked) > 0 {
        sentences.push(format!(
            "{} could not be judged.",
            count(cases(Verdict::Blocked), "case")
        ));
    }
    let gaps = [(partial, "only partly tested"), (untested, "not tested")]
        .into_iter()
        .filter(|(number, _)| *number > 0);
    let gaps = gaps.map(|(number, what)| {
        format!(
            "{number} {} {what}",
            if number == 1 { "was" } else { "were" }
        )
    });
    let (gaps, all) = (
        join(gaps, " and "),
        count(record.requirements.len(), "requirement"),
    );
    if !gaps.is_empty() {
        sentences.push(format!("Of the {all}, {gaps}."));
    }
    sentences.join(" ")
}

pub fn audit_statement(record: &Record, audit: &Audit) -> String {
    let stations = |verdict| {
        audit
            .stations
            .iter()
            .filter(|station| station.verdict == verdict)
            .count()
    };
    let all = count(audit.stations.len(), "station");
    match (
        stations(Verdict::Fail),
        stations(Verdict::Warn),
        stations(Verdict::Pass),
    ) {
        (0, 0, 0) => "The logs show no inland station that could be judged.".to_owned(),
        (0, 0, _) if record.verdict != Verdict::Pass => {
            format!(
                "No breach was found in the messages of {all}, but not every log could be read in full."
            )
        }
        (0, 0, _) => format!("No breach was found in the messages of {all}."),
        (0, warned, _) => format!("Of {all}, none failed a requirement and {warned} had warnings."),
        (failed, 0, _) => format!("Of {all}, {failed} failed at least one requirement."),
        (failed, warned, _) => {
            format!(
                "Of {all}, {failed} failed at least one requirement and {warned} more had warnings."
            )
        }
    }
}

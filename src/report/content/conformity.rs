//! The statement of conformity, and what stands in its way. It counts in steps alone, and names no case and no requirement.

use super::parts::grouped;
use super::{particulars, runs};
use crate::record::{Assessment, Conformity, Record, Run, Status, Step};
use crate::report::document::{Block, Ink, plain};
use crate::text::{count, join};
use std::collections::BTreeSet;

pub struct Statement {
    pub conformity: Conformity,
    /// One sentence.
    pub finding: String,
    /// Whole sentences: why the test is incomplete, and what the result rests on.
    pub remarks: Vec<String>,
}

impl Statement {
    pub fn of(record: &Record, run: &Run) -> Self {
        let assessment = Assessment::new(record, run);
        let conformity = assessment.conformity();
        let mut remarks = Vec::from_iter(absent(&assessment));
        remarks.extend(open_steps(&assessment));
        if run.widened_limits {
            remarks.push(
                "The limits were wider than those of the method, so a pass shows no conformity."
                    .to_owned(),
            );
        } else if assessment.has_unknown_limits() {
            remarks.push("The laboratory has deviated from the method. A record this old does not say whether that widened a limit, so a pass shows no conformity.".to_owned());
        } else if !record.deviations.is_empty() {
            remarks.push("The laboratory has deviated from the method.".to_owned());
        }
        if run.interruption.is_some() {
            remarks.push("The run did not reach its end.".to_owned());
        } else if conformity == Conformity::Incomplete
            && assessment.blocked_cases().next().is_some()
        {
            remarks.push("Further tests were begun and could not be judged.".to_owned());
        }
        let attested = assessment
            .steps()
            .iter()
            .filter(|step| step.attestation.is_some())
            .count();
        if attested > 0 {
            remarks.push(format!(
                "The laboratory attests the result of {}.",
                count(attested, "step")
            ));
        }
        remarks.extend(runs::reliance(run, &assessment));
        remarks.extend(runs::overcome(run).map(str::to_owned));
        if !particulars::overdue_instruments(record).is_empty() {
            remarks.push("The calibration of an instrument was overdue.".to_owned());
        }
        Self {
            conformity,
            finding: finding(&assessment, run),
            remarks,
        }
    }

    pub fn title(&self) -> String {
        format!("Conformity: {}", self.conformity)
    }

    pub fn notice(&self) -> Block {
        let text = [self.finding.clone(), self.remarks.join(" ")].join("\n");
        Block::Notice(
            ink(self.conformity),
            plain(self.title()),
            plain(text.trim_end()),
        )
    }
}

pub fn ink(conformity: Conformity) -> Ink {
    match conformity {
        Conformity::Conforms => Ink::Pass,
        Conformity::DoesNotConform => Ink::Fail,
        Conformity::Incomplete => Ink::Muted,
    }
}

fn finding(assessment: &Assessment<'_>, run: &Run) -> String {
    let all = assessment.applying();
    let [passed, failed] = [Status::Pass, Status::Fail].map(|it| assessment.count(it));
    let edition = run.edition().map(|name| format!(", edition {name}"));
    match assessment.conformity() {
        Conformity::Conforms => format!(
            "The item conforms to the test steps of the Test Standard{}: all {all} that apply to it passed, and nothing else failed.",
            edition.unwrap_or_default()
        ),
        Conformity::DoesNotConform if failed == 0 => {
            "The item does not conform: it failed a requirement outside the test steps.".to_owned()
        }
        Conformity::DoesNotConform => format!(
            "The item does not conform: it failed {failed} of the {all} test steps that apply to it, and passed {passed}."
        ),
        Conformity::Incomplete if all == 0 => {
            "The item is not shown to conform: nothing failed, but no test step applies to it."
                .to_owned()
        }
        Conformity::Incomplete => format!(
            "The item is not shown to conform: it passed {passed} of the {all} test steps that apply to it, and failed none."
        ),
    }
}

fn absent(assessment: &Assessment<'_>) -> Option<String> {
    let functions = assessment.absent().into_iter();
    let named = join(
        functions.map(|it| format!("{} ({})", it.name, it.value)),
        "; ",
    );
    (!named.is_empty()).then(|| {
        format!("The item cannot conform, since it is declared to lack what the Test Standard demands: {named}.")
    })
}

fn open_steps(assessment: &Assessment<'_>) -> Option<String> {
    let by_reason = open_by_reason(assessment);
    let number: usize = by_reason.iter().map(|(_, steps)| steps.len()).sum();
    let reasons = by_reason
        .iter()
        .map(|(reason, steps)| format!("{reason} ({})", steps.len()));
    let verb = if number == 1 { "is" } else { "are" };
    (number > 0).then(|| {
        format!(
            "{} {verb} open: {}.",
            count(number, "step"),
            join(reasons, "; ")
        )
    })
}

/// Each open step once, under all its reasons together. The commonest reason comes first.
pub fn open_by_reason<'r>(assessment: &Assessment<'r>) -> Vec<(String, Vec<Step<'r>>)> {
    let reason = |step: &Step<'_>| match (step.measured.status, &step.measured.reasons[..]) {
        (Status::Warn, _) => "the result is a warning".to_owned(),
        (_, []) => "not tested in full".to_owned(),
        (_, reasons) => {
            let each = reasons.iter().flat_map(|reason| reason.split("; "));
            join(BTreeSet::from_iter(each), ", and ")
        }
    };
    let open = assessment.steps().iter().filter(|step| step.is_open());
    let mut groups = grouped(open.map(|step| (reason(step), *step)));
    groups.sort_by_key(|(_, steps)| std::cmp::Reverse(steps.len()));
    groups
}

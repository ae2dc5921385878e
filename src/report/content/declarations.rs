//! What the laboratory answers for beside the results: where it left the method, what it left out, and its remarks.

use super::conformity::open_by_reason;
use super::parts::{facts, filled, links, paragraph, part};
use crate::record::{Assessment, Record, Run};
use crate::report::document::{Block, Text, muted, plain};
use crate::text::join;

pub const TITLE: &str = "Declarations of the laboratory";

pub fn of_run(record: &Record, run: &Run, assessment: &Assessment<'_>) -> Vec<Block> {
    let open = open_by_reason(assessment)
        .into_iter()
        .map(|(reason, steps)| {
            links("step", steps.iter().map(|step| &step.measured.id)) + muted(format!(": {reason}"))
        });
    let open = Text::join(open, "\n");
    let absent = assessment
        .absent()
        .into_iter()
        .map(|it| format!("{} (Test Standard, {})", it.name, it.value));
    let mut blocks = vec![
        part("Exclusions from the method"),
        facts([
            ("Cases selected", plain(&run.selection)),
            ("Steps left open", open.or(plain("none"))),
            ("The item lacks", plain(join(absent, "\n"))),
            (
                "The run broke off",
                plain(run.interruption.as_deref().unwrap_or_default()),
            ),
            (
                "Cases not judged",
                plain(join(
                    assessment
                        .blocked_cases()
                        .filter(|it| it.ended_ms > 0)
                        .map(|it| &it.id),
                    ", ",
                )),
            ),
        ]),
    ];
    blocks.extend(of_audit(record));
    blocks
}

/// A run has these too.
pub fn of_audit(record: &Record) -> Vec<Block> {
    let deviations = match record.deviations.is_empty() {
        true => "No tolerance and no basis was changed.".to_owned(),
        false => record.deviations.join("\n"),
    };
    let mut blocks = vec![part("Deviations from the method"), paragraph(deviations)];
    let remarks = remarks(record);
    if !remarks.is_empty() {
        blocks.extend([part("The laboratory's remarks"), paragraph(remarks)]);
    }
    blocks
}

/// In a retest, those of each run.
fn remarks(record: &Record) -> String {
    let runs = record.runs();
    if runs.len() < 2 {
        return filled(&record.details.remarks)
            .unwrap_or_default()
            .to_owned();
    }
    let of_run = (1..).zip(&runs).filter_map(|(number, run)| {
        let remarks = filled(&run.particulars.as_ref()?.details.remarks)?;
        Some(format!("Run {number}: {remarks}"))
    });
    join(of_run, "\n")
}

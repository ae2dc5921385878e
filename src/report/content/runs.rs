//! For a retest: the runs that its results come from, and their firmware.

use super::parts::{date, filled, grid, grid_if_any, link, with_code};
use crate::record::{CaseRecord, Run, RunSummary, Superseded};
use crate::report::document::{Block, Row, bold, mono, muted, plain};
use crate::text::{count, join};
use crate::time::span;

pub const TITLE: &str = "Runs and firmware";
pub const EARLIER_FAILURES: &str = "Failures of earlier runs";

/// What the bench file stated, and what the unit reported.
pub fn firmware(run: &RunSummary) -> String {
    match (filled(&run.firmware), filled(&run.unit.software)) {
        (Some(stated), Some(reported)) if stated != reported => {
            format!("{stated} (the unit reports {reported})")
        }
        (Some(version), _) | (None, Some(version)) => version.to_owned(),
        (None, None) => "not known".to_owned(),
    }
}

/// "run 2, firmware 1.5", for each run that gave one of these results. It is empty unless this is a retest.
pub fn origin<'a>(run: &Run, cases: impl Iterator<Item = &'a CaseRecord> + Clone) -> String {
    let gave_one = |(_, it): &(usize, &RunSummary)| {
        cases.clone().any(|case| case.run.as_ref() == Some(&it.id))
    };
    let sources = (1..).zip(&run.runs).filter(gave_one);
    let origins = sources.map(|(number, it)| format!("run {number}, firmware {}", firmware(it)));
    join(origins, "; ")
}

fn verdicts_from(run: &Run, source: &RunSummary) -> usize {
    let from_it = run
        .cases
        .iter()
        .filter(|case| case.run.as_ref() == Some(&source.id));
    from_it.filter(|case| case.verdict.is_judged()).count()
}

/// `None` if some run does not have the fact.
fn is_the_same<'a>(
    runs: &'a [RunSummary],
    fact: impl Fn(&'a RunSummary) -> Option<String>,
) -> Option<bool> {
    let known: Vec<_> = runs.iter().filter_map(fact).collect();
    let agree = known.iter().all(|value| *value == known[0]);
    (!agree || known.len() == runs.len()).then_some(agree)
}

/// The title and the text of what the first page must say of a retest.
pub fn notice(run: &Run) -> Option<(&'static str, String)> {
    let runs = Some(&run.runs).filter(|runs| !runs.is_empty())?;
    let firmware_is_the_same = [
        is_the_same(runs, |it| it.firmware.clone()),
        is_the_same(runs, |it| it.unit.software.clone()),
    ];
    let unit_is_the_same = [
        is_the_same(runs, |it| it.serial.clone()),
        is_the_same(runs, |it| it.unit.serial.clone()),
        is_the_same(runs, |it| it.unit.model.clone()),
        is_the_same(runs, |it| it.unit.hardware.clone()),
        is_the_same(runs, |it| it.unit.mmsi.map(|mmsi| mmsi.to_string())),
    ];
    let firmware_differs = firmware_is_the_same.contains(&Some(false));
    let title = match (unit_is_the_same.contains(&Some(false)), firmware_differs) {
        (true, true) => "Retest: the unit and its firmware differ between the runs",
        (true, false) => "Retest: the unit differs between the runs",
        (false, true) => "Retest: the firmware differs between the runs",
        _ if firmware_is_the_same.contains(&Some(true)) => "Retest with the same firmware version",
        _ => "Retest: it is not known whether the firmware differs",
    };
    let share = |(number, source): (usize, &RunSummary)| {
        format!(
            "Run {number}, with firmware {}, supplies {}.",
            firmware(source),
            count(verdicts_from(run, source), "case verdict")
        )
    };
    let mut sentences: Vec<_> = (1..).zip(runs).map(share).collect();
    sentences.push("Cases whose verdict comes from an earlier run were not run again.".to_owned());
    if !run.superseded.is_empty() {
        sentences.push(format!(
            "{} failed in an earlier run and did not fail when retested.",
            count(run.superseded.len(), "case")
        ));
    }
    Some((title, sentences.join(" ")))
}

pub fn section(run: &Run) -> Vec<Block> {
    if run.runs.is_empty() {
        return Vec::new();
    }
    let row = |(number, source): (usize, &RunSummary)| {
        let serial = filled(&source.serial).or(filled(&source.unit.serial));
        let unit = [
            serial.map(|serial| format!("serial number {serial}")),
            source.unit.mmsi.map(|mmsi| format!("MMSI {mmsi:09}")),
        ];
        Row::new([
            bold(number.to_string()),
            plain(&source.id)
                + muted(format!(
                    "\n{}, for {}, by iais {}",
                    date(&source.started),
                    span(source.bench_time_ms),
                    source.tool_version
                )),
            plain(firmware(source)),
            plain(join(unit.iter().flatten(), ", ")) + "\n" + mono(&source.device),
            plain(verdicts_from(run, source).to_string()),
        ])
    };
    let columns = &[
        ("Run", 6),
        ("Id", 31),
        ("Firmware", 22),
        ("Unit and device", 32),
        ("Results", 9),
    ];
    let mut blocks = vec![grid(columns, (1..).zip(&run.runs).map(row))];
    if !run.superseded.is_empty() {
        let ids = join(run.superseded.iter().map(|failure| &failure.case), ", ");
        let text = plain(format!(
            "These cases failed in an earlier run and did not fail when retested: {ids}. See "
        ));
        blocks.push(Block::Paragraph(
            text + link("section", EARLIER_FAILURES) + ".",
        ));
    }
    blocks
}

pub fn earlier_failures(run: &Run) -> Vec<Block> {
    let columns = &[
        ("Case", 30),
        ("Failed in", 10),
        ("Retested in", 12),
        ("What was wrong", 48),
    ];
    grid_if_any(columns, run.superseded.iter().map(|it| superseded(run, it)))
}

fn superseded(run: &Run, failure: &Superseded) -> Row {
    let numbered = |id: &String| {
        let index = run.runs.iter().position(|source| source.id == *id);
        plain(index.map_or(id.clone(), |index| format!("run {}", index + 1)))
    };
    // A breach in the traffic has no case once it is gone.
    let is_listed = run.cases.iter().any(|case| case.id == failure.case);
    Row::new([
        if is_listed {
            link("case", &failure.case)
        } else {
            plain(&failure.case)
        },
        numbered(&failure.failed_in),
        numbered(&failure.retested_in),
        with_code(&failure.what, plain),
    ])
}

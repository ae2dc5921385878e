//! For a retest: the runs that its results come from, and their firmware.

use super::parts::{anchor, date, filled, grid, grid_if_any, link, paragraph, reported, with_code};
use crate::record::{Assessment, CaseRecord, Run, RunSummary, Status, Step, Superseded};
use crate::report::document::{Block, Row, Text, mono, muted, plain};
use crate::text::{count, join};
use crate::time::span;

pub const TITLE: &str = "Runs and firmware";
pub const EARLIER_FAILURES: &str = "Failures of earlier runs";

/// What the bench file stated, and what the unit reported.
pub fn firmware(run: &RunSummary) -> String {
    match (filled(&run.firmware), reported(&run.unit.software)) {
        (Some(stated), Some(reported)) if stated != reported => {
            format!("{stated} (the unit reports {reported})")
        }
        (Some(version), _) | (None, Some(version)) => version.to_owned(),
        (None, None) => "not known".to_owned(),
    }
}

/// Of the particulars of the run with this number.
pub fn anchor_of(number: usize) -> String {
    anchor("run", &number.to_string())
}

/// "run 2, firmware 1.5", which leads to that run's particulars. It is empty unless this is a retest.
pub fn named(run: &Run, id: &str) -> Text {
    let found = (1..).zip(&run.runs).find(|(_, it)| it.id == id);
    found.map_or_else(Text::default, |(number, it)| {
        plain(format!("run {number}")).link(&anchor_of(number))
            + muted(format!(", firmware {}", firmware(it)))
    })
}

/// Each run that gave one of these results.
pub fn origin<'a>(run: &Run, cases: impl Iterator<Item = &'a CaseRecord> + Clone) -> Text {
    let gave_one = |it: &&RunSummary| cases.clone().any(|case| case.run.as_ref() == Some(&it.id));
    Text::join(
        run.runs
            .iter()
            .filter(gave_one)
            .map(|it| named(run, &it.id)),
        "; ",
    )
}

fn verdicts_from(run: &Run, source: &RunSummary) -> usize {
    let from_it = run
        .cases
        .iter()
        .filter(|case| case.run.as_ref() == Some(&source.id));
    from_it.filter(|case| case.verdict.is_judged()).count()
}

/// `None` if some run does not have the fact.
fn is_the_same(runs: &[&RunSummary], fact: fn(&RunSummary) -> Option<&str>) -> Option<bool> {
    let known: Vec<_> = runs.iter().filter_map(|run| fact(run)).collect();
    let agree = known.iter().all(|value| *value == known[0]);
    (!agree || known.len() == runs.len()).then_some(agree)
}

/// `None` if that is not known.
fn have_one_firmware(runs: &[&RunSummary]) -> Option<bool> {
    let answers = [
        is_the_same(runs, |it| filled(&it.firmware)),
        is_the_same(runs, |it| reported(&it.unit.software)),
    ];
    answers.into_iter().flatten().min()
}

fn are_of_other_units(runs: &[&RunSummary]) -> bool {
    let facts = [
        is_the_same(runs, |it| filled(&it.serial)),
        is_the_same(runs, |it| {
            filled(&it.particulars.as_ref()?.details.item.model)
        }),
        is_the_same(runs, |it| reported(&it.unit.serial)),
        is_the_same(runs, |it| reported(&it.unit.model)),
        is_the_same(runs, |it| reported(&it.unit.hardware)),
    ];
    let mut mmsis = Vec::from_iter(runs.iter().filter_map(|it| it.unit.mmsi));
    mmsis.dedup();
    facts.contains(&Some(false)) || mmsis.len() > 1
}

/// How many steps of a retest rest on what the last run has not shown, as a sentence.
pub fn reliance(run: &Run, assessment: &Assessment<'_>) -> Option<String> {
    let (last, earlier) = run.runs.split_last()?;
    let rests_on = |step: &Step<'_>, source: &RunSummary| match step.attestation {
        Some(attestation) => attestation.run == source.id,
        None => run.cases.iter().any(|case| {
            case.verdict.is_judged()
                && case.run.as_ref() == Some(&source.id)
                && step.measured.cases.contains(&case.id)
        }),
    };
    let (mut other_unit, mut other, mut unknown, mut same) = (0, 0, 0, 0);
    let has_a_result = |step: &&Step<'_>| step.status().is_some_and(|it| it != Status::NotTested);
    for step in assessment.steps().iter().filter(has_a_result) {
        let sources = earlier.iter().filter(|source| rests_on(step, source));
        let is_of_another_unit = sources
            .clone()
            .any(|source| are_of_other_units(&[source, last]));
        let answers = Vec::from_iter(sources.map(|source| have_one_firmware(&[source, last])));
        match answers.len() {
            0 => {}
            _ if is_of_another_unit => other_unit += 1,

            _ if answers.contains(&Some(false)) => other += 1,
            _ if answers.contains(&None) => unknown += 1,
            _ => same += 1,
        }
    }
    let parts = [
        (other_unit, "another unit than that of the last run"),
        (other, "other firmware than that of the last run"),
        (
            unknown,
            "an earlier run whose firmware may have been another",
        ),
        (same, "an earlier run with the same firmware version"),
    ];
    let sentences =
        parts
            .into_iter()
            .filter(|(number, _)| *number > 0)
            .map(|(number, ground): (usize, _)| {
                format!(
                    "{} {} on {ground}.",
                    count(number, "step"),
                    if number == 1 { "rests" } else { "rest" }
                )
            });
    let text = join(sentences, " ");
    Some(if text.is_empty() {
        "No step rests on an earlier run.".to_owned()
    } else {
        text
    })
}

/// That a retest has cleared failures, as a sentence. Where nothing was changed, the fault may come and go.
pub fn overcome(run: &Run) -> Option<&'static str> {
    let with_id = |id: &String| run.runs.iter().find(|it| it.id == *id);
    let has_no_known_cure = |failure: &Superseded| {
        let both = with_id(&failure.failed_in).zip(with_id(&failure.retested_in));
        both.is_none_or(|(failed, retested)| have_one_firmware(&[failed, retested]) != Some(false))
    };
    if run.superseded.iter().any(has_no_known_cure) {
        Some(
            "A failure of an earlier run did not come back in a retest, although no change of firmware is recorded.",
        )
    } else {
        (!run.superseded.is_empty())
            .then_some("The failures that a retest has cleared were those of other firmware.")
    }
}

/// What differs between the runs of a retest.
pub fn difference(run: &Run) -> Option<&'static str> {
    let runs = Some(Vec::from_iter(&run.runs)).filter(|runs| !runs.is_empty())?;
    Some(
        match (are_of_other_units(&runs), have_one_firmware(&runs)) {
            (true, Some(false)) => "the unit and its firmware differ between the runs",
            (true, _) => "the unit differs between the runs",
            (false, Some(false)) => "the firmware differs between the runs",
            (false, Some(true)) => "all runs had the same firmware version",
            (false, None) => "it is not known whether the firmware differs",
        },
    )
}

/// What each run of a retest has given.
pub fn shares(run: &Run) -> String {
    let share = |(number, source): (usize, &RunSummary)| {
        format!(
            "Run {number}, with firmware {}, supplies {}.",
            firmware(source),
            count(verdicts_from(run, source), "case verdict")
        )
    };
    let mut sentences: Vec<_> = (1..).zip(&run.runs).map(share).collect();
    sentences.push("Cases whose verdict comes from an earlier run were not run again.".to_owned());
    if !run.superseded.is_empty() {
        sentences.push(format!(
            "{} failed in an earlier run and did not fail when retested.",
            count(run.superseded.len(), "case")
        ));
    }
    sentences.join(" ")
}

pub fn section(run: &Run) -> Vec<Block> {
    if run.runs.is_empty() {
        return Vec::new();
    }
    let row = |(number, source): (usize, &RunSummary)| {
        let serial = filled(&source.serial).or(reported(&source.unit.serial));
        let unit = [
            serial.map(|serial| format!("serial number {serial}")),
            source.unit.mmsi.map(|mmsi| format!("MMSI {mmsi:09}")),
        ];
        Row::new([
            plain(number.to_string()).link(&anchor_of(number)),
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
    let mut blocks = vec![
        paragraph(shares(run)),
        grid(columns, (1..).zip(&run.runs).map(row)),
    ];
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

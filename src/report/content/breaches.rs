//! Failures and warnings, each with all that is needed to find its cause.

use super::parts::{anchor, badge, caption, facts, grid, grouped, link, links, listing, with_code};
use super::{bits, runs};
use crate::record::{CaseRecord, Check, Exchange, FieldCheck, Run, Verdict};
use crate::report::document::{Block, Ink, Level, Medium, Row, Text, bold, mono, muted, plain};
use crate::text::{bit_range, count};
use crate::time::clock;
use std::cmp::Reverse;
use std::collections::HashSet;

pub fn is_breach(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::Fail | Verdict::Warn)
}

pub const TITLE: &str = "Failures and warnings";

/// Failures before warnings.
pub fn gravest_first(run: &Run) -> Vec<(&CaseRecord, &Check, usize)> {
    let mut breaches: Vec<_> = run.cases.iter().flat_map(distinct).collect();
    breaches.sort_by_key(|(_, check, _)| Reverse(check.verdict));
    breaches
}

pub fn section(run: &Run, medium: Medium) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut anchored = HashSet::new();
    for (case, check, repeats) in gravest_first(run) {
        let title = badge(check.verdict) + "  " + plain(format!("{}: {}", case.id, check.subject));
        let is_first = anchored.insert(&case.id);
        let anchor = is_first.then(|| anchor("breach", &case.id));
        blocks.push(Block::Heading(Level::Part, title, anchor));
        let mut text = plain(&case.title) + ". ";
        if repeats > 0 {
            text += plain(format!(
                "The same fields were wrong in this step {}. ",
                count(repeats, "more time")
            ));
        }
        let origin = runs::origin(run, [case].into_iter());
        if !origin.is_empty() {
            text += plain("From ") + origin + ". ";
        }
        text += match medium {
            Medium::Screen => plain("All values are under ") + link("case", &case.id) + ".",
            Medium::Paper => plain("report.html has all values."),
        };
        let mut evidence = breach(check);
        // After what was wrong, which comes first.
        evidence.insert(1, Block::Caption(text));
        blocks.extend(evidence);
    }
    blocks
}

/// Each way in which a case went wrong, and how often it came again. One fault can spoil every row of a long table.
fn distinct(case: &CaseRecord) -> impl Iterator<Item = (&CaseRecord, &Check, usize)> {
    let breaches = case.checks.iter().filter(|check| is_breach(check.verdict));
    let keyed = breaches.map(|check| {
        let step = check.source.as_ref().map(|at| (&at.file, at.line));
        let fields: Vec<_> = check.wrong_fields().map(|field| &field.name).collect();
        let fault = (check.verdict, &check.requirements, fields);
        ((step, &check.subject, fault), check)
    });
    grouped(keyed)
        .into_iter()
        .map(move |(_, checks)| (case, checks[0], checks.len() - 1))
}

/// The first breach with the case's verdict, in one line, or else why it has no verdict.
pub fn cause_of_verdict(case: &CaseRecord) -> Option<String> {
    let first = case
        .checks_with(case.verdict)
        .find(|it| is_breach(it.verdict));
    first.map(breach_in_short).or_else(|| case.reason.clone())
}

/// One line: "message 5: draught is 0.2 m, expected 2.1 m".
pub fn breach_in_short(check: &Check) -> String {
    let text = format!("{}: {}", check.subject, difference(check));
    match &check.row {
        Some(row) => text + &format!(" (row {row})"),
        None => text,
    }
}

pub fn difference(check: &Check) -> String {
    let mut fields = check.wrong_fields();
    match (fields.next(), fields.count()) {
        (None, _) if check.is_of_traffic() => check.hints[0].clone(),
        (None, _) => format!("{}, expected {}", check.measured, check.expected),
        (Some(field), more) => {
            let (name, measured, expected) = (&field.name, &field.measured, &field.expected);
            let more = match more {
                0 => String::new(),
                _ => format!(", and {}", count(more, "more field")),
            };
            format!("{name} is {measured}, expected {expected}{more}")
        }
    }
}

fn opening(check: &Check) -> String {
    format!(
        "What was wrong: {}.",
        difference(check).trim_end_matches('.')
    )
}

/// Its first block says what was wrong.
pub fn breach(check: &Check) -> Vec<Block> {
    let step = check
        .source
        .as_ref()
        .map(|at| plain(format!("{}:{}\n", at.file, at.line)) + mono(at.text.trim()));
    let has_wrong_field = check.wrong_fields().next().is_some();
    // Where a field was wrong, the time limit was kept, and would read as a pass.
    let (expected, measured) = if has_wrong_field && !check.is_of_traffic() {
        ("", "")
    } else {
        (&check.expected[..], &check.measured[..])
    };
    let hints = if check.is_of_traffic() {
        "Breaches"
    } else {
        "Likely cause"
    };

    let about = facts([
        (hints, with_code(&check.hints.join("\n"), plain)),
        ("Measured", plain(measured)),
        ("Expected", plain(expected)),
        ("Requirement", links("requirement", &check.requirements)),
        ("Suite line", step.unwrap_or_default()),
        ("Table row", plain(check.row.as_deref().unwrap_or_default())),
    ]);
    let mut blocks = vec![Block::Paragraph(with_code(&opening(check), bold)), about];
    if has_wrong_field {
        let columns = &[
            ("Field", 21),
            ("Place", 15),
            ("Expected", 32),
            ("Measured", 32),
        ];
        blocks.push(grid(columns, check.wrong_fields().map(field_row)));
    }
    if let Some(picture) = &check.picture {
        let names = check.wrong_fields().map(|field| field.name.as_str());
        blocks.extend(bits::comparison(picture, &names.collect()));
    }
    let line = |line: &Exchange| {
        Row::new([
            muted(format!("{}  {}", clock(line.at_ms), line.direction)),
            mono(&line.text),
        ])
    };
    if let Some(lines) = listing(check.evidence.iter().map(line).collect()) {
        let legend = "From the transcript; > is to the unit and < from it.";
        blocks.extend([caption(legend), lines]);
    }
    blocks
}

fn field_row(field: &FieldCheck) -> Row {
    let (mut expected, mut measured) =
        (plain(&field.expected), bold(&field.measured).ink(Ink::Fail));
    let mut place = Text::default();
    if let Some(bits) = &field.bits {
        let raw = |raw: &str| match raw {
            "" => Text::default(),
            _ => muted(format!(" (raw {raw})")),
        };
        place = plain(bit_range(bits.offset, bits.width));
        expected += raw(&bits.expected_raw);
        measured += raw(&bits.measured_raw);
    }
    Row::new([bold(&field.name), place, expected, measured])
}

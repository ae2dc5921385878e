//! Failures and warnings, each with all that is needed to find its cause.

use super::{anchor, badge, bits, facts, grid, link, links, listing};
use crate::record::{CaseRecord, Check, FieldCheck, Run, Verdict};
use crate::report::document::{Block, Ink, Level, Row, Text, bold, mono, muted, plain};
use crate::text::{bit_range, count, join};
use crate::time::clock;
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

pub fn is_breach(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::Fail | Verdict::Warn)
}

pub fn section(run: &Run) -> Vec<Block> {
    let mut breaches: Vec<_> = run.cases.iter().flat_map(distinct).collect();
    breaches.sort_by_key(|(_, check, _)| Reverse(check.verdict));
    let mut blocks = Vec::new();
    let mut anchored = HashSet::new();
    for (case, check, repeats) in breaches {
        let title = badge(check.verdict) + "  " + plain(format!("{}: {}", case.id, check.subject));
        blocks.push(Block::Heading(Level::Part, title, anchored.insert(&case.id).then(|| anchor("breach", &case.id))));
        let mut text = plain(&case.title) + ". ";
        if repeats > 0 {
            text += plain(format!("The step went wrong in the same fields {}. ", count(repeats, "more time")));
        }
        blocks.push(Block::Paragraph(text + "All values are under " + link("case", &case.id) + "."));
        blocks.extend(breach(check));
    }
    blocks
}

/// Each way in which a case went wrong, and how often it came again. One fault can spoil every row of a long table.
fn distinct(case: &CaseRecord) -> Vec<(&CaseRecord, &Check, usize)> {
    let mut places = BTreeMap::new();
    let mut found: Vec<(_, _, usize)> = Vec::new();
    for check in case.checks.iter().filter(|check| is_breach(check.verdict)) {
        let step = check.source.as_ref().map(|source| (&source.file, source.line));
        let fields: Vec<&String> = differing(check).map(|field| &field.name).collect();
        let place =
            *places.entry((step, &check.subject, check.verdict, &check.requirements, fields)).or_insert(found.len());
        match found.get_mut(place) {
            Some((_, _, repeats)) => *repeats += 1,
            None => found.push((case, check, 0)),
        }
    }
    found
}

fn differing(check: &Check) -> impl Iterator<Item = &FieldCheck> {
    check.fields.iter().filter(|field| !field.matches)
}

/// One line: "message 5: draught is 0.2 m, expected 2.1 m".
pub fn breach_in_short(check: &Check) -> String {
    let fields =
        differing(check).map(|field| format!("{} is {}, expected {}", field.name, field.measured, field.expected));
    let what = Some(join(fields, "; ")).filter(|fields| !fields.is_empty());
    let what = what.unwrap_or_else(|| format!("{}, expected {}", check.measured, check.expected));
    let row = check.row.as_ref().map(|row| format!(" ({row})")).unwrap_or_default();
    format!("{}{row}: {what}", check.subject)
}

pub fn breach(check: &Check) -> Vec<Block> {
    let step = check.source.as_ref().map(|at| plain(format!("{}:{}\n", at.file, at.line)) + mono(at.text.trim()));
    let mut blocks = vec![facts([
        ("Requirement", links("requirement", &check.requirements)),
        ("Suite line", step.unwrap_or_default()),
        ("Table row", plain(check.row.as_deref().unwrap_or_default())),
        ("Expected", plain(&check.expected)),
        ("Measured", plain(&check.measured)),
        ("Likely cause", bold(check.hints.join("\n"))),
    ])];
    if differing(check).next().is_some() {
        let columns = &[("Field", 21), ("Place", 15), ("Expected", 32), ("Measured", 32)];
        blocks.push(grid(columns, differing(check).map(field_row)));
    }
    if let Some(picture) = &check.picture {
        blocks.extend(bits::comparison(picture, &differing(check).map(|field| field.name.as_str()).collect()));
    }
    let lines =
        check.evidence.iter().map(|line| (format!("{}  {}", clock(line.at_ms), line.direction), mono(&line.text)));
    if let Some(lines) = listing(lines) {
        blocks.extend([Block::Caption(muted("From the transcript; > is to the unit and < from it.")), lines]);
    }
    blocks
}

fn field_row(field: &FieldCheck) -> Row {
    let (mut expected, mut measured) = (plain(&field.expected), bold(&field.measured).ink(Ink::Fail));
    let mut place = Text::default();
    if let Some(bits) = &field.bits {
        let raw = |raw: &str| if raw.is_empty() { Text::default() } else { muted(format!(" (raw {raw})")) };
        place = plain(bit_range(bits.offset, bits.width));
        expected += raw(&bits.expected_raw);
        measured += raw(&bits.measured_raw);
    }
    Row::new([bold(&field.name), place, expected, measured])
}

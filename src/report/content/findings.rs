//! Each breached requirement once, with what was wrong.

use super::breaches::{self, difference, gravest_first};
use super::parts::{anchor, badge, grid, grouped, link, links, paragraph, with_code};
use super::{attested, runs};
use crate::record::{CaseRecord, Check, Record, Run, RunFinding, Verdict};
use crate::report::document::{Block, Columns, Ink, Row, Text, muted, plain};
use crate::text::count;

pub const TITLE: &str = "Findings";
const COLUMNS: Columns = &[("Requirement", 19), ("Result", 8), ("What was wrong", 73)];

pub fn section(record: &Record, run: &Run) -> Vec<Block> {
    let rows = rows(record, run);
    let mut blocks = if rows.is_empty() {
        vec![paragraph(match run.superseded.is_empty() {
            true => "None: no breach was found in what was tested.",
            false => "None that still stands.",
        })]
    } else {
        let legend =
            muted("Each breached requirement, with its first breach. The evidence is under ");
        vec![
            Block::Caption(legend + link("section", breaches::TITLE) + "."),
            grid(COLUMNS, rows),
        ]
    };
    blocks.extend(runs::overcome(run).map(|sentence| {
        Block::Paragraph(plain(sentence) + " See " + link("section", runs::EARLIER_FAILURES) + ".")
    }));
    let known = run
        .known_failures
        .as_ref()
        .map_or(0, |known| known.cases.len());
    if known > 0 && record.verdict > Verdict::Warn {
        blocks.push(paragraph(format!(
            "A list of known failures was given, and it covers {}. It has no effect on any result in this report.",
            count(known, "case")
        )));
    }
    blocks
}

fn rows(record: &Record, run: &Run) -> Vec<Row> {
    // A case that names no requirement has no finding, and neither has a record from before there were any.
    let has_others = gravest_first(run)
        .iter()
        .any(|(_, check, _)| check.requirements.is_empty());
    if run.findings.is_empty() || has_others {
        first_breaches(run)
    } else {
        run.findings
            .iter()
            .map(|it| finding(record, run, it))
            .collect()
    }
}

fn finding(record: &Record, run: &Run, finding: &RunFinding) -> Row {
    let first = finding.cases.first();
    let case = first.map_or_else(Text::default, |id| plain(id).link(&anchor("breach", id)));
    let showing = run.cases.iter().filter(|it| finding.cases.contains(&it.id));
    let origin = runs::origin(run, showing);
    let extent = Text::join([case, muted(finding.extent()), origin], " · ");
    let id = &finding.requirement;
    let requirement = record.requirements.iter().find(|it| it.id == *id);
    let rule = requirement.map(|it| muted(format!("The unit must {}.", it.statement)));
    let lines = [
        with_code(&finding.what, plain),
        rule.unwrap_or_default(),
        extent,
        attested::reference(record, id),
    ];
    Row::new([
        link("requirement", &finding.requirement),
        badge(finding.verdict),
        Text::join(lines, "\n"),
    ])
}

fn first_breaches(run: &Run) -> Vec<Row> {
    let breaches = gravest_first(run)
        .into_iter()
        .map(|(case, check, _)| (&check.requirements, (case, check)));
    let row = |(ids, breaches): (_, Vec<(&CaseRecord, &Check)>)| {
        let (case, check) = breaches[0];
        let what =
            plain(&case.id).link(&anchor("breach", &case.id)) + ": " + plain(difference(check));
        let cause = check
            .hints
            .first()
            .map(|hint| with_code(&format!(" ({hint})"), plain))
            .unwrap_or_default();
        Row::new([
            links("requirement", ids),
            badge(check.verdict),
            what + cause.ink(Ink::Muted),
        ])
    };
    grouped(breaches).into_iter().map(row).collect()
}

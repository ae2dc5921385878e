//! Every case, with what was measured and the limits, for passes too.

use super::{anchor, badge, grid, grouped, ink, is_breach, links, part};
use crate::record::{CaseRecord, Check, FieldCheck, Run, Verdict};
use crate::report::document::{Block, Ink, Row, Text, bold, muted, plain};
use crate::time::clock;

pub fn section(run: &Run) -> Vec<Block> {
    if run.cases.is_empty() {
        return Vec::new();
    }
    let mut blocks = vec![Block::Caption(muted(
        "One row is one check. Each value is the measured one, with its limit after it in square brackets; a field \
         with no brackets had to have exactly that value. Times of cases are those of the transcript.",
    ))];
    let suites = grouped(run.cases.iter().map(|case| (case.id.split('/').next().unwrap_or_default(), case)));
    for (suite, cases) in suites {
        let rows = cases.into_iter().flat_map(|case| [lead(case)].into_iter().chain(case.checks.iter().map(row)));
        blocks.extend([part(suite), grid(&[("Check", 29), ("Measured [limit]", 63), ("Result", 8)], rows)]);
    }
    blocks
}

fn lead(case: &CaseRecord) -> Row {
    let times = format!("{} to {}", clock(case.started_ms), clock(case.ended_ms));
    let breached = case.checks.iter().any(|check| is_breach(check.verdict));
    let notes = [
        links("requirement", &case.requirements),
        if case.ended_ms > case.started_ms { muted(times) } else { Text::default() },
        plain(if breached { "evidence" } else { "" }).link(&anchor("breach", &case.id)),
    ];
    let lines = [
        bold(&case.id) + "  " + plain(&case.title),
        Text::join(notes, " · "),
        plain(case.reason.as_deref().unwrap_or_default()).ink(ink(case.verdict)),
    ];
    let cells = [Text::join(lines, "\n"), badge(case.verdict)];
    Row { leads: true, anchor: Some(anchor("case", &case.id)), ..Row::new(cells) }
}

fn row(check: &Check) -> Row {
    let subject = Text::join([plain(&check.subject), muted(check.row.as_deref().unwrap_or_default())], " · ");
    let step = plain(&check.measured) + limit(&check.expected);
    let values = Text::join(check.fields.iter().map(field).chain([step]), "; ");
    let hints = muted(check.hints.join("\n"));
    let result = match check.verdict {
        Verdict::Pass => plain(Verdict::Pass.to_string()).ink(Ink::Pass),
        verdict => badge(verdict),
    };
    Row::new([subject, Text::join([values, hints], "\n"), result])
}

fn field(field: &FieldCheck) -> Text {
    let value = format!("{} {}", field.name, field.measured);
    match field.matches {
        true if field.expected == field.measured => plain(value),
        true => plain(value) + limit(&field.expected),
        false => bold(format!("{value} [{}]", field.expected)).ink(Ink::Fail),
    }
}

fn limit(expected: &str) -> Text {
    if expected.is_empty() { Text::default() } else { muted(format!(" [{expected}]")) }
}

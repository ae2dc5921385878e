//! Every case, with what was measured and the limits, for passes too.

use super::breaches::is_breach;
use super::parts::{
    anchor, badge, caption, grid, grouped, ink, links, marked_part, tally, with_code,
};
use super::runs;
use crate::record::{CaseRecord, Check, FieldCheck, Run, Verdict};
use crate::report::document::{Block, Ink, Row, Text, bold, muted, plain};
use crate::time::clock;

pub fn with_verdict(verdict: Verdict, run: &Run) -> Vec<Block> {
    let meaning = plain(
        ". That is the gravest verdict of these cases, and says nothing of what was not run: ",
    );
    let sum = bold(format!("Verdict: {verdict}"))
        + meaning
        + tally(run.cases.iter().map(|case| case.verdict))
        + ".";
    [Block::Paragraph(sum)]
        .into_iter()
        .chain(section(run))
        .collect()
}

pub fn section(run: &Run) -> Vec<Block> {
    if run.cases.is_empty() {
        return Vec::new();
    }
    let mut blocks = vec![caption(
        "Each line is one check. Each value is the measured one, with its limit after it in square brackets; a field \
         with no brackets had to have exactly that value. Grey text gives the row of the case's table. Times are those of the \
         transcript.",
    )];
    for (suite, cases) in grouped(run.cases.iter().map(|case| (suite_of(case), case))) {
        let verdicts = cases.iter().map(|case| case.verdict);
        let rows = cases.iter().flat_map(|case| {
            let checks = case.checks.chunk_by(|a, b| a.row == b.row).flat_map(rows);
            let spoilt = case
                .spoilt_attempts
                .iter()
                .map(|attempt| Row::new([muted(attempt.describe())]));
            [lead(run, case)].into_iter().chain(spoilt).chain(checks)
        });
        let columns = &[("Check", 29), ("Measured [limit]", 63), ("Result", 8)];
        let title = marked_part(plain(suite), anchor("suite", suite));
        let body = vec![title, grid(columns, rows)];
        if verdicts.clone().all(|verdict| verdict <= Verdict::Pass) {
            let summary = plain(format!("{suite}: ")) + tally(verdicts);
            blocks.push(Block::Fold(summary, body));
        } else {
            blocks.extend(body);
        }
    }
    blocks
}

fn suite_of(case: &CaseRecord) -> &str {
    case.id.split('/').next().unwrap_or_default()
}

fn lead(run: &Run, case: &CaseRecord) -> Row {
    let times = format!("{} to {}", clock(case.started_ms), clock(case.ended_ms));
    let took_time = case.ended_ms > case.started_ms;
    let breached = case.checks.iter().any(|check| is_breach(check.verdict));
    let notes = [
        links("requirement", &case.requirements),
        muted(if took_time { &times } else { "" }),
        runs::origin(run, [case].into_iter()),
        plain(if breached { "evidence" } else { "" }).link(&anchor("breach", &case.id)),
    ];
    let lines = [
        bold(&case.id) + "  " + plain(&case.title),
        Text::join(notes, " · "),
        plain(case.reason.as_deref().unwrap_or_default()).ink(ink(case.verdict)),
    ];
    let cells = [Text::join(lines, "\n"), badge(case.verdict)];
    Row {
        leads: true,
        folds: case.verdict <= Verdict::Pass,
        anchor: Some(anchor("case", &case.id)),
        ..Row::new(cells)
    }
}

/// The checks that one row of a case's table gave. A long row stands once above them, and a short one beside each.
fn rows(checks: &[Check]) -> impl Iterator<Item = Row> {
    let input = checks[0].row.as_deref().unwrap_or_default();
    let (above, beside) = if input.len() > 24 {
        (Some(Row::new([muted(input)])), "")
    } else {
        (None, input)
    };
    let rows = checks.iter().map(move |check| row(check, beside));
    above.into_iter().chain(rows)
}

fn row(check: &Check, input: &str) -> Row {
    let subject = Text::join([plain(&check.subject), muted(input)], " · ");
    // A step that names no field still compares the message with what earlier steps gave.
    let bits = check
        .compared_bits
        .as_ref()
        .filter(|_| check.fields.is_empty());
    let bits = bits.map(|bits| plain(format!("bits {bits} compared")));
    let step = plain(&check.measured) + limit(&check.expected);
    let (right, wrong): (Vec<_>, Vec<_>) = check.fields.iter().partition(|field| field.matches);
    let fields = wrong.into_iter().chain(right).map(field);
    let values = Text::join(fields.chain(bits).chain([step]), "; ");
    let hints = with_code(&check.hints.join("\n"), plain).ink(Ink::Muted);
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
    if expected.is_empty() {
        Text::default()
    } else {
        muted(format!(" [{expected}]"))
    }
}

//! What rests on a person's word: the laboratory's attestations, and what the operator saw.

use super::parts::{anchor, badge, caption, date, filled, grid, grid_if_any, link};
use super::runs;
use crate::record::{Attestation, CaseRecord, Observation, Record, Run};
use crate::report::document::{Block, Row, Text, bold, mono, muted, plain};
use crate::standard::heading;
use crate::time::clock;

pub const TITLE: &str = "Attested by the laboratory";
pub const OBSERVATIONS: &str = "What the operator saw";

/// "pass  attested by Test engineer".
pub fn result(attestation: &Attestation) -> Text {
    let by = plain("attested").link(&anchor("section", TITLE))
        + muted(format!(" by {}", attestation.by));
    Text::join(
        [attestation.result.map(badge).unwrap_or_default(), by],
        "  ",
    )
}

/// The `measured` result of what has this id, under the attestation that decides it, or beside the way to its remarks.
pub fn over(measured: Text, decisive: Option<&Attestation>, record: &Record, id: &str) -> Text {
    match decisive {
        Some(attestation) => result(attestation) + muted("\nBy iais: ") + measured,
        None => Text::join([measured, reference(record, id)], "\n"),
    }
}

/// Empty unless something is attested of it.
pub fn reference(record: &Record, id: &str) -> Text {
    match record.attestations.iter().any(|it| it.clause == id) {
        true => muted("See also ") + link("section", TITLE),
        false => Text::default(),
    }
}

pub fn section(record: &Record, run: &Run) -> Vec<Block> {
    if record.attestations.is_empty() {
        return Vec::new();
    }
    let legend = "iais has measured none of this. An attested result can complete a step that was not tested, and never overrules a \
                  measured failure. Of two results for one clause, the later counts. The files are in the run directory.";
    let columns = &[
        ("Clause", 19),
        ("Result", 10),
        ("Attested by", 21),
        ("Remark and files", 50),
    ];
    let rows = record.attestations.iter().map(|it| row(record, run, it));
    vec![caption(legend), grid(columns, rows)]
}

fn row(record: &Record, run: &Run, attestation: &Attestation) -> Row {
    let id = &attestation.clause;
    let step = record.clauses.iter().find(|it| it.id == *id);
    let subject = step.map(|it| it.title.as_str()).or(heading(id));
    let is_replaced = attestation.result.is_some() && record.attested(id) != Some(attestation);
    let replaced = muted(if is_replaced { "replaced" } else { "" });
    let result = attestation.result.map_or_else(|| muted("none"), badge);
    let by = [
        plain(&attestation.by),
        muted(date(&attestation.at)),
        runs::named(run, &attestation.run),
    ];
    let files = attestation
        .evidence
        .iter()
        .map(|it| plain(&it.name) + muted("\nSHA-256 ") + mono(&it.sha256));
    let note = plain(filled(&attestation.note).unwrap_or_default());
    Row::new([
        Text::join([bold(id), muted(subject.unwrap_or_default())], "\n"),
        Text::join([result, replaced], "\n"),
        Text::join(by, "\n"),
        Text::join([note].into_iter().chain(files), "\n"),
    ])
}

pub fn observations(record: &Record, run: &Run) -> Vec<Block> {
    let row = |case: &CaseRecord, observation: &Observation| {
        let step = record.clauses.iter().find(|it| it.cases.contains(&case.id));
        let place = step.map_or_else(|| plain(&case.id), |it| link("step", &it.id));
        let photo = filled(&observation.photo).map(|name| muted("Photo: ") + plain(name));
        let seen = plain(filled(&observation.seen).unwrap_or_default());
        Row::new([
            Text::join(
                [
                    place,
                    muted(clock(observation.at_ms)),
                    runs::origin(run, [case].into_iter()),
                ],
                "\n",
            ),
            plain(&observation.question),
            bold(&observation.answer),
            Text::join([seen, photo.unwrap_or_default()], "\n"),
        ])
    };
    let rows = run
        .cases
        .iter()
        .flat_map(|case| case.observations.iter().map(move |it| row(case, it)));
    let columns = &[
        ("Step", 16),
        ("Question or instruction", 42),
        ("Answer", 9),
        ("Seen", 33),
    ];
    grid_if_any(columns, rows)
}

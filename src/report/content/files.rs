//! The files that the results rest on, and what became of the unit's settings.

use super::parts::{facts, grid, grid_if_any, part};
use crate::record::{Audit, Record, Run};
use crate::report::document::{Block, Ink, Medium, Row, mono, plain};

pub const TITLE: &str = "Files and settings";

pub fn section(record: &Record, run: &Run, medium: Medium) -> Vec<Block> {
    let transcripts = record.runs().into_iter().map(|run| {
        Row::new([
            plain(format!("Transcript of {}", run.id)),
            mono(&run.transcript_sha256),
        ])
    });
    let suites = run
        .suites
        .iter()
        .filter(|_| medium == Medium::Screen)
        .map(|suite| Row::new([plain(&suite.name), mono(&suite.sha256)]));
    let settings = &run.restoration;
    let warning = |names: &[String]| plain(names.join(", ")).ink(Ink::Warn);
    vec![
        part("What the results rest on"),
        grid(&[("File", 36), ("SHA-256", 64)], transcripts.chain(suites)),
        part("The unit's own settings"),
        facts([
            ("Outcome", plain(&settings.summary)),
            ("Put back", plain(settings.restored.join(", "))),
            ("Not confirmed afterwards", warning(&settings.unconfirmed)),
            ("Could not be read", warning(&settings.unread)),
        ]),
    ]
}

pub fn logs(audit: &Audit) -> Vec<Block> {
    let hashed = audit.logs.iter().filter_map(|log| {
        let sha256 = log.sha256.as_ref()?;
        Some(Row::new([plain(&log.name), mono(sha256)]))
    });
    grid_if_any(&[("Log", 36), ("SHA-256", 64)], hashed)
}

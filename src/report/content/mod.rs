//! What a report says. Each sentence is written here once, for every form that the report takes.

mod audit;
mod bits;
mod breaches;
mod cases;
mod clauses;
mod files;
mod findings;
mod intervals;
mod issue;
mod laboratory;
mod particulars;
mod parts;
mod requirements;
mod runs;
mod signal;
mod standards;
mod summary;
mod values;

pub use audit::{finding, finding_in_short, station_name};
pub use breaches::{breach, breach_in_short, cause_of_verdict, is_breach};
pub use particulars::identity;
pub use parts::VERDICTS;
pub use runs::{firmware, notice as retest_notice};

use super::document::{Block, Document, Level, muted, plain};
use crate::record::{Audit, Body, Record, Run};
use crate::text::printable;
use parts::{anchor, folded, part};

pub const DIGEST_LABEL: &str = "SHA-256 of report.json: ";

/// Its name, and its blocks. One that has none is left out.
type Section = (&'static str, Vec<Block>);

struct Outline {
    title: &'static str,
    first_page: Vec<Block>,
    /// The part that is signed.
    sections: Vec<Section>,
    annexes: Vec<Section>,
}

pub fn document(record: &Record) -> Document {
    let Outline {
        title,
        first_page,
        sections,
        annexes,
    } = match &record.body {
        Body::Run(run) => of_run(record, run),
        Body::Audit(audit) => of_audit(record, audit),
    };
    let name = issue::name(record);
    let mut blocks = vec![Block::Heading(
        Level::Title,
        plain(title),
        Some("top".to_owned()),
    )];
    blocks.extend(first_page);
    blocks.extend([Block::FirstPageEnd, part("Contents"), Block::Contents]);
    let numbers = (1..).map(|number| format!("{number}."));
    add_sections(&mut blocks, sections, numbers);
    blocks.push(Block::End(muted(
        "End of the part that is signed. The annexes hold its evidence.",
    )));
    blocks.push(Block::NewPage);
    let letters = ('A'..).map(|letter| format!("Annex {letter}."));
    add_sections(&mut blocks, annexes, letters);
    blocks.push(Block::End(muted(format!("End of report {name}"))));
    let simulated = record.run().is_some_and(|run| run.simulated);
    let footer = format!(
        "Report {}{}",
        printable(&name),
        if simulated { " · simulated unit" } else { "" }
    );
    Document {
        title: title.to_owned(),
        footer,
        blocks,
    }
}

fn add_sections(
    blocks: &mut Vec<Block>,
    sections: Vec<Section>,
    labels: impl Iterator<Item = String>,
) {
    let filled = sections.into_iter().filter(|(_, body)| !body.is_empty());
    for (label, (name, body)) in labels.zip(filled) {
        let (title, anchor) = (plain(format!("{label} {name}")), anchor("section", name));
        blocks.push(Block::Heading(Level::Section, title, Some(anchor)));
        blocks.extend(body);
    }
}

fn of_run(record: &Record, run: &Run) -> Outline {
    Outline {
        title: "Inland AIS conformance test report",
        first_page: summary::of_run(record, run),
        sections: vec![
            (standards::TITLE, standards::section(record)),
            (particulars::TITLE, particulars::of_run(record, run)),
            (runs::TITLE, runs::section(run)),
            (clauses::TITLE, clauses::section(record)),
            (laboratory::TITLE, laboratory::section(record)),
            (findings::TITLE, findings::section(record, run)),
            (issue::TITLE, issue::section(record)),
        ],
        annexes: vec![
            (breaches::TITLE, breaches::section(run)),
            (runs::EARLIER_FAILURES, runs::earlier_failures(run)),
            ("Requirements", requirements::section(record)),
            (requirements::CLASS_A, requirements::class_a_section(record)),
            (
                "Cases of each step",
                folded("Show the cases", clauses::cases(record)),
            ),
            (signal::TITLE, signal::section(&run.signal)),
            ("Verified values", values::section(&run.values)),
            ("Cases", cases::section(run)),
            (
                "Reporting intervals",
                folded("Show the measured intervals", intervals::section(run)),
            ),
            (
                "Bit coverage",
                folded("Show the bits", bits::coverage(&run.coverage)),
            ),
            (
                files::TITLE,
                folded(
                    "Show the hashes and the settings",
                    files::section(record, run),
                ),
            ),
        ],
    }
}

fn of_audit(record: &Record, audit: &Audit) -> Outline {
    Outline {
        title: "Inland AIS traffic audit report",
        first_page: summary::of_audit(record, audit),
        sections: vec![
            (standards::TITLE, standards::section(record)),
            (particulars::TITLE, particulars::of_audit(record, audit)),
            ("Logs", audit::logs(audit)),
            (audit::FINDINGS, audit::overview(audit)),
            (issue::TITLE, issue::section(record)),
        ],
        annexes: vec![
            ("Stations with findings", audit::with_findings(audit)),
            (
                "Stations without findings",
                folded("Show the stations", audit::without_findings(audit)),
            ),
            ("Requirements", requirements::section(record)),
            (requirements::CLASS_A, requirements::class_a_section(record)),
            ("Files", folded("Show the hashes", files::logs(audit))),
        ],
    }
}

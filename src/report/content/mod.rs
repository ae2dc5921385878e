//! What a report says. Each sentence is written here once, for every form that the report takes.

mod attested;
mod audit;
mod bits;
mod breaches;
mod cases;
mod clauses;
mod conformity;
mod decision;
mod declarations;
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
pub use conformity::Statement;
pub use particulars::identity;
pub use parts::{VERDICTS, grouped};
pub use runs::{difference as retest_difference, firmware, shares as retest_shares};

use super::document::{Block, Document, Ink, Level, Medium, muted, plain};
use crate::record::{Assessment, Audit, Body, Record, Run};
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

pub fn document(record: &Record, medium: Medium) -> Document {
    let Outline {
        title,
        first_page,
        sections,
        annexes,
    } = match &record.body {
        Body::Run(run) => of_run(record, run, medium),
        Body::Audit(audit) => of_audit(record, audit, medium),
    };
    let name = issue::name(record);
    let logo = record
        .details
        .laboratory
        .logo
        .as_ref()
        .and_then(|it| it.image());
    let mut blocks = Vec::from_iter(logo.map(|(format, bytes)| Block::Logo(format, bytes)));
    blocks.push(Block::Heading(
        Level::Title,
        plain(title),
        Some("top".to_owned()),
    ));
    blocks.extend(first_page);
    blocks.extend([Block::FirstPageEnd, part("Contents"), Block::Contents]);
    let numbers = (1..).map(|number| format!("{number}."));
    add_sections(&mut blocks, sections, numbers);
    let more = match medium {
        Medium::Paper if record.run().is_some() => ", and report.html also every check that passed",
        Medium::Paper | Medium::Screen => "",
    };
    blocks.push(Block::End(muted(format!(
        "End of the part that is signed. The annexes hold its evidence{more}."
    ))));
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

/// The results so far of a run that is going on. `extent` says how far it is.
pub fn interim(record: &Record, extent: &str) -> Document {
    let title = "Interim results";
    let text = format!(
        "{extent} This is no test report. It was written at {}.",
        parts::date(&record.finished)
    );
    let mut blocks = vec![
        Block::Heading(Level::Title, plain(title), None),
        Block::Notice(Ink::Muted, plain("The run is going on"), plain(text)),
    ];
    if let Some(run) = record.run() {
        let assessment = Assessment::new(record, run);
        let sections = vec![
            (findings::TITLE, findings::section(record, run)),
            (
                "Results by clause",
                vec![clauses::overview(record, &assessment)],
            ),
            (clauses::TITLE, clauses::section(record, &assessment)),
            (breaches::TITLE, breaches::section(run, Medium::Screen)),
            ("Cases", cases::section(run)),
            (
                "Requirements",
                requirements::section(record, Medium::Screen),
            ),
            (
                requirements::CLASS_A,
                requirements::class_a_section(record, Medium::Screen),
            ),
        ];
        add_sections(
            &mut blocks,
            sections,
            (1..).map(|number| format!("{number}.")),
        );
    }
    Document {
        title: title.to_owned(),
        footer: format!("Run {}", printable(&record.id)),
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

fn of_run(record: &Record, run: &Run, medium: Medium) -> Outline {
    let assessment = Assessment::new(record, run);
    let on_screen = |section: &dyn Fn() -> Vec<Block>| match medium {
        Medium::Screen => section(),
        Medium::Paper => Vec::new(),
    };
    Outline {
        title: "Inland AIS conformance test report",
        first_page: summary::of_run(record, run, &assessment),
        sections: vec![
            (findings::TITLE, findings::section(record, run)),
            (clauses::TITLE, clauses::section(record, &assessment)),
            (attested::TITLE, attested::section(record, run)),
            (attested::OBSERVATIONS, attested::observations(record, run)),
            (laboratory::TITLE, laboratory::section(record)),
            (runs::TITLE, runs::section(run)),
            (particulars::TITLE, particulars::of_run(record, run)),
            (
                declarations::TITLE,
                declarations::of_run(record, run, &assessment),
            ),
            (standards::TITLE, standards::section(record)),
            (decision::TITLE, decision::section(record)),
            (issue::TITLE, issue::section(record)),
        ],
        annexes: vec![
            (breaches::TITLE, breaches::section(run, medium)),
            (runs::EARLIER_FAILURES, runs::earlier_failures(run)),
            ("Requirements", requirements::section(record, medium)),
            (
                requirements::CLASS_A,
                requirements::class_a_section(record, medium),
            ),
            (
                "Cases of each step",
                on_screen(&|| folded("Show the cases", clauses::cases(record))),
            ),
            (signal::TITLE, signal::section(record)),
            ("Verified values", values::section(&run.values)),
            (
                "Cases",
                on_screen(&|| cases::with_verdict(record.verdict, run)),
            ),
            (
                "Reporting intervals",
                folded(
                    "Show the measured intervals",
                    intervals::section(run, medium),
                ),
            ),
            (
                "Bit coverage",
                on_screen(&|| folded("Show the bits", bits::coverage(&run.coverage))),
            ),
            (
                files::TITLE,
                folded(
                    "Show the hashes and the settings",
                    files::section(record, run, medium),
                ),
            ),
        ],
    }
}

fn of_audit(record: &Record, audit: &Audit, medium: Medium) -> Outline {
    Outline {
        title: "Inland AIS traffic audit report",
        first_page: summary::of_audit(record, audit),
        sections: vec![
            (particulars::TITLE, particulars::of_audit(record, audit)),
            ("Logs", audit::logs(audit)),
            (audit::FINDINGS, audit::overview(audit)),
            (declarations::TITLE, declarations::of_audit(record)),
            (standards::TITLE, standards::section(record)),
            (decision::TITLE, decision::section(record)),
            (issue::TITLE, issue::section(record)),
        ],
        annexes: vec![
            ("Stations with findings", audit::with_findings(audit)),
            (
                "Stations without findings",
                folded("Show the stations", audit::without_findings(audit)),
            ),
            ("Requirements", requirements::section(record, medium)),
            (
                requirements::CLASS_A,
                requirements::class_a_section(record, medium),
            ),
            ("Files", folded("Show the hashes", files::logs(audit))),
        ],
    }
}

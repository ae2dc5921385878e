//! What a report says. Each sentence is written here once, for every form that the report takes.

mod audit;
mod bits;
mod breaches;
mod cases;
mod clauses;
mod intervals;
mod particulars;
mod parts;
mod requirements;
mod statement;
mod summary;
mod values;

pub use audit::{finding, finding_in_short, station_name};
pub use breaches::{breach, breach_in_short, is_breach};
pub use particulars::identity;

use super::document::{Block, Document, Level, muted, plain};
use crate::record::{Body, Record};
use crate::text::printable;
use parts::{anchor, part};

pub fn document(record: &Record) -> Document {
    let (title, first_page, particulars, results) = match &record.body {
        Body::Run(run) => (
            "Inland AIS conformance test report",
            summary::of_run(record, run),
            particulars::of_run(record, run),
            vec![
                (clauses::TITLE, clauses::section(record)),
                ("Requirements", requirements::section(record)),
                (requirements::CLASS_A, requirements::class_a_section(record)),
                (breaches::TITLE, breaches::section(run)),
                ("Verified values", values::section(&run.values)),
                ("Cases", cases::section(run)),
                ("Reporting intervals", intervals::section(run)),
                ("Bit coverage", bits::coverage(&run.coverage)),
            ],
        ),
        Body::Audit(audit) => (
            "Inland AIS traffic audit report",
            summary::of_audit(record, audit),
            particulars::of_audit(record, audit),
            vec![
                ("Logs", audit::logs(audit)),
                (audit::FINDINGS, audit::overview(audit)),
                ("Requirements", requirements::section(record)),
                (requirements::CLASS_A, requirements::class_a_section(record)),
                ("Stations with findings", audit::with_findings(audit)),
                ("Stations without findings", audit::without_findings(audit)),
            ],
        ),
    };
    let mut blocks = vec![Block::Heading(Level::Title, plain(title), None)];
    blocks.extend(first_page);
    blocks.extend([part("Contents"), Block::Contents, Block::FirstPageEnd]);
    let sections = [(particulars::TITLE, particulars)]
        .into_iter()
        .chain(results)
        .filter(|(_, body)| !body.is_empty());
    for (number, (name, body)) in (1..).zip(sections) {
        blocks.push(Block::Heading(
            Level::Section,
            plain(format!("{number}. {name}")),
            Some(anchor("section", name)),
        ));
        blocks.extend(body);
    }
    blocks.push(Block::End(muted(format!("End of report {}", record.id))));
    let simulated = matches!(&record.body, Body::Run(run) if run.simulated);
    let footer = format!(
        "Report {}{}",
        printable(&record.id),
        if simulated { " · simulated unit" } else { "" }
    );
    Document {
        title: title.to_owned(),
        footer,
        blocks,
    }
}

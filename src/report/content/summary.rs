//! The first page: the verdict, and how far it reaches.

use super::particulars::{self, item_in_short};
use super::parts::{date, facts, filled, given, grid, grouped, ink, link, links, part, tally};
use super::requirements::{CLASS_A, NO_CLASS_A_REPORT, STATUSES, status_badge};
use super::statement::{audit_statement, run_statement, with_status};
use super::{audit, clauses, findings, issue, runs, standards};
use crate::record::{Audit, Record, RequirementResult, Run, Status};
use crate::report::document::{Block, Ink, Row, Text, bold, mono, muted, plain};

use crate::text::count;
use crate::time::span;

pub fn of_run(record: &Record, run: &Run) -> Vec<Block> {
    let mut blocks = vec![verdict(record, run_statement(record, run))];
    if run.simulated {
        let text = plain(
            "No physical transponder was tested. The device is a simulator, or firmware running on a computer, and \
             the results hold for that software only.",
        );
        blocks.push(Block::Notice(Ink::Accent, plain("Simulated unit"), text));
    }
    if let Some((title, text)) = runs::notice(run) {
        let text = plain(text) + " See " + link("section", runs::TITLE) + ".";
        blocks.push(Block::Notice(Ink::Warn, plain(title), text));
    }
    blocks.extend(issue::notice(record));
    if let Some(cause) = &run.interruption {
        blocks.push(Block::Notice(
            Ink::Blocked,
            plain("The run did not reach its end"),
            plain(format!("Cause: {cause}")),
        ));
    }
    let cases = tally(run.cases.iter().map(|case| case.verdict));
    blocks.push(head(
        record,
        [
            ("Item", item_in_short(record, run)),
            ("Device", mono(&run.device)),
            ("Tested", tested(record)),
            ("Selection", plain(&run.selection)),
            ("Cases", cases),
            ("Test Standard steps", clauses::tally(record)),
            ("Class A", class_a(record)),
        ],
    ));
    // Before the tables, which may run on to the next page.
    blocks.push(Block::Caption(muted(
        "This report is not a type approval. It covers the data that the unit takes and sends, and only as far as the \
         table below shows. Radio performance, slot selection and environmental conditions were not tested.",
    )));
    blocks.extend(findings::main_findings(run));
    blocks.extend(scope(record));
    blocks
}

pub fn of_audit(record: &Record, audit: &Audit) -> Vec<Block> {
    let messages = audit
        .logs
        .iter()
        .fold(0u64, |sum, log| sum.saturating_add(log.messages));
    let unread = audit
        .logs
        .iter()
        .flat_map(|log| &log.unread)
        .fold(0u64, |sum, lines| sum.saturating_add(lines.count));
    let logs = match audit.logs.as_slice() {
        [only] => only.name.clone(),
        logs => count(logs.len(), "log"),
    };
    let others = match audit.other_stations {
        0 => String::new(),
        others => format!(
            "{}, which nothing shows to be inland",
            count(others, "other station")
        ),
    };
    let rows = [
        (
            "Traffic",
            plain(format!(
                "{logs}: {} read, {} not read",
                count(messages, "message"),
                count(unread, "line")
            )),
        ),
        ("Audited", plain(date(&record.started))),
        (
            "Selection",
            plain(
                audit
                    .only_mmsi
                    .map(|mmsi| format!("MMSI {mmsi:09} only"))
                    .unwrap_or_default(),
            ),
        ),
        (
            "Stations judged",
            tally(audit.stations.iter().map(|station| station.verdict)),
        ),
        ("Not judged", plain(others)),
    ];
    let mut blocks = vec![verdict(record, audit_statement(record, audit))];
    blocks.extend(issue::notice(record));
    blocks.push(head(record, rows));
    blocks.extend(scope(record));
    blocks.push(Block::Caption(muted(
        "This report is not a type approval. It judges recorded messages only: no station was given any input, and a \
         finding can come from a station's settings as well as from its equipment.",
    )));
    blocks.extend(audit::main_findings(audit));
    blocks
}

fn tested(record: &Record) -> Text {
    let runs = record.runs().into_iter();
    let each = runs.map(|run| {
        plain(format!(
            "{}, for {} of bench time",
            date(&run.started),
            span(run.bench_time_ms)
        ))
    });
    Text::join(each, "\n")
}

fn verdict(record: &Record, statement: String) -> Block {
    Block::Notice(
        ink(record.verdict),
        plain(format!("Verdict: {}", record.verdict)),
        plain(statement),
    )
}

fn head<const N: usize>(record: &Record, rows: [(&'static str, Text); N]) -> Block {
    let deviations = match record.deviations.len() {
        0 => Text::default(),
        number => {
            bold(number.to_string()) + ", listed under " + link("section", particulars::TITLE)
        }
    };
    let parties = [
        (
            "Report number",
            bold(filled(&record.details.report_number).unwrap_or_default()),
        ),
        ("Report id", bold(&record.id)),
        ("Laboratory", given(&record.details.laboratory.name)),
        ("Customer", given(&record.details.customer.name)),
    ];
    facts(parties.into_iter().chain(rows).chain([
        ("Standards", standards::in_short(record)),
        ("Deviations", deviations),
    ]))
}

/// "28 pass, 2 not tested", of the requirements.
fn class_a(record: &Record) -> Text {
    let number = |status| {
        with_status(record, status)
            .into_iter()
            .filter(|it| it.class_a)
            .count()
    };
    let counts = STATUSES
        .map(|status| (number(status), status))
        .into_iter()
        .filter(|(number, _)| *number > 0);
    let tally = Text::join(
        counts.map(|(number, status)| plain(format!("{number} ")) + status_badge(status)),
        ", ",
    );
    if tally.is_empty() {
        return tally;
    }
    tally + ", under " + link("section", CLASS_A) + muted(format!(". {NO_CLASS_A_REPORT}"))
}

/// Every requirement under its result. Those with the same reason share a line, to keep it short.
fn scope(record: &Record) -> [Block; 2] {
    let row = |status| {
        let members = with_status(record, status);
        let ids = |members: Vec<&RequirementResult>| {
            links("requirement", members.into_iter().map(|member| &member.id))
        };
        let number = members.len();
        let list = if matches!(status, Status::Partial | Status::NotTested) {
            let reasons = grouped(
                members
                    .into_iter()
                    .map(|member| (member.note.as_str(), member)),
            );
            Text::join(
                reasons
                    .into_iter()
                    .map(|(reason, members)| ids(members) + muted(format!(": {reason}"))),
                "\n",
            )
        } else {
            ids(members)
        };
        Row::new([
            status_badge(status),
            plain(number.to_string()),
            if number == 0 { muted("none") } else { list },
        ])
    };
    [
        part("What the verdict covers"),
        grid(
            &[("Result", 14), ("Count", 7), ("Requirements", 79)],
            STATUSES.map(row),
        ),
    ]
}

//! The first page: the verdict, and how far it reaches.

use super::particulars::{self, item_in_short};
use super::parts::{
    caption, counted, date, facts, filled, given, grid, grouped, ink, link, links, part, tally,
};
use super::requirements::{CLASS_A, NO_CLASS_A_REPORT, STATUSES, status_badge};
use super::{audit, clauses, findings, issue, runs, standards};
use crate::record::{Audit, Record, Run, Status, Verdict};
use crate::report::document::{Block, Ink, Row, Text, bold, mono, muted, plain};
use crate::text::{count, join};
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
        let title = plain("The run did not reach its end");
        let text = plain(format!("Cause: {cause}"));
        blocks.push(Block::Notice(Ink::Blocked, title, text));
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
    blocks.push(caption(
        "This report is not a type approval. It covers the data that the unit takes and sends, and only as far as the \
         table below shows. Radio performance, slot selection and environmental conditions were not tested.",
    ));
    blocks.extend(findings::main_findings(run));
    blocks.extend(scope(record));
    blocks
}

pub fn of_audit(record: &Record, audit: &Audit) -> Vec<Block> {
    let messages = audit.logs.iter().map(|log| log.messages);
    let messages = messages.fold(0, u64::saturating_add);
    let unread = audit.logs.iter().flat_map(|log| &log.unread);
    let unread = unread.map(|it| it.count).fold(0, u64::saturating_add);
    let logs = match audit.logs.as_slice() {
        [only] => only.name.clone(),
        logs => count(logs.len(), "log"),
    };
    let others = match audit.other_stations {
        0 => String::new(),
        others => format!(
            "{}, with no sign of being inland",
            count(others, "other station")
        ),
    };
    let traffic = format!(
        "{logs}: {} read, {} not read",
        count(messages, "message"),
        count(unread, "line")
    );
    let selection = audit.only_mmsi.map(|mmsi| format!("MMSI {mmsi:09} only"));
    let stations = tally(audit.stations.iter().map(|station| station.verdict));
    let rows = [
        ("Traffic", plain(traffic)),
        ("Audited", plain(date(&record.started))),
        ("Selection", plain(selection.unwrap_or_default())),
        ("Stations judged", stations),
        ("Not judged", plain(others)),
    ];
    let mut blocks = vec![verdict(record, audit_statement(record, audit))];
    blocks.extend(issue::notice(record));
    blocks.push(head(record, rows));
    blocks.extend(scope(record));
    blocks.push(caption(
        "This report is not a type approval. It judges recorded messages only: no station was given any input, and a \
         finding can come from a station's settings as well as from its equipment.",
    ));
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
    let title = plain(format!("Verdict: {}", record.verdict));
    Block::Notice(ink(record.verdict), title, plain(statement))
}

fn head<const N: usize>(record: &Record, rows: [(&'static str, Text); N]) -> Block {
    let deviations = match record.deviations.len() {
        0 => Text::default(),
        number => {
            bold(number.to_string()) + ", listed under " + link("section", particulars::TITLE)
        }
    };
    let number = filled(&record.details.report_number).unwrap_or_default();
    let parties = [
        ("Report number", bold(number)),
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
    let counts = STATUSES.map(|status| {
        let members = record.requirements_with(status).filter(|it| it.class_a);
        counted(members.count(), status_badge(status))
    });
    let tally = Text::join(counts, ", ");
    if tally.is_empty() {
        return tally;
    }
    tally + ", under " + link("section", CLASS_A) + muted(format!(". {NO_CLASS_A_REPORT}"))
}

/// Every requirement under its result. Those with the same reason share a line, to keep it short.
fn scope(record: &Record) -> [Block; 2] {
    let row = |status| {
        let members = || record.requirements_with(status);
        let number = members().count();
        let list = if matches!(status, Status::Partial | Status::NotTested) {
            let reasons = grouped(members().map(|it| (&it.note, &it.id)));
            let line = |(reason, ids)| links("requirement", ids) + muted(format!(": {reason}"));
            Text::join(reasons.into_iter().map(line), "\n")
        } else {
            links("requirement", members().map(|it| &it.id))
        };
        Row::new([
            status_badge(status),
            plain(number.to_string()),
            if number == 0 { muted("none") } else { list },
        ])
    };
    let columns = &[("Result", 14), ("Count", 7), ("Requirements", 79)];
    [
        part("What the verdict covers"),
        grid(columns, STATUSES.map(row)),
    ]
}

fn run_statement(record: &Record, run: &Run) -> String {
    let [failed, warned, partial, untested, passed] =
        STATUSES.map(|status| record.requirements_with(status).count());
    let cases = |verdict| count(run.cases_with(verdict).count(), "case");
    let conforms = match passed {
        0 => "No requirement was both tested in full and met.".to_owned(),
        _ => format!(
            "The unit conforms to the {} marked as pass below.",
            count(passed, "requirement")
        ),
    };
    let mut sentences = vec![match record.verdict {
        Verdict::Pass => conforms,
        Verdict::Warn => format!(
            "{conforms} It has warnings on {}.",
            count(warned, "requirement")
        ),
        Verdict::Fail if failed == 0 => {
            format!("The unit failed {}.", cases(Verdict::Fail))
        }
        Verdict::Fail => format!(
            "The unit failed {}, in {}.",
            count(failed, "requirement"),
            cases(Verdict::Fail)
        ),
        Verdict::Blocked => {
            "The test is incomplete, so this report makes no statement of conformity.".to_owned()
        }
        Verdict::Skipped => {
            "No case could run, so this report makes no statement of conformity.".to_owned()
        }
    }];
    if run.cases_with(Verdict::Blocked).next().is_some() {
        sentences.push(format!("{} could not be judged.", cases(Verdict::Blocked)));
    }
    let gaps = [(partial, "only partly tested"), (untested, "not tested")]
        .into_iter()
        .filter(|(number, _)| *number > 0);
    let gaps = gaps.map(|(number, what)| {
        let verb = if number == 1 { "was" } else { "were" };
        format!("{number} {verb} {what}")
    });
    let gaps = join(gaps, " and ");
    let all = count(record.requirements.len(), "requirement");
    if !gaps.is_empty() {
        sentences.push(format!("Of the {all}, {gaps}."));
    }
    sentences.join(" ")
}

fn audit_statement(record: &Record, audit: &Audit) -> String {
    let all = count(audit.stations.len(), "station");
    let [failed, warned, passed] =
        [Verdict::Fail, Verdict::Warn, Verdict::Pass].map(|it| audit.count_stations(it));
    match (failed, warned, passed) {
        (0, 0, 0) => "The logs show no inland station that could be judged.".to_owned(),
        (0, 0, _) if record.verdict != Verdict::Pass => {
            format!(
                "No breach was found in the messages of {all}, but not every log could be read in full."
            )
        }
        (0, 0, _) => format!("No breach was found in the messages of {all}."),
        (0, warned, _) => format!("Of {all}, none failed a requirement and {warned} had warnings."),
        (failed, 0, _) => format!("Of {all}, {failed} failed at least one requirement."),
        (failed, warned, _) => {
            format!(
                "Of {all}, {failed} failed at least one requirement and {warned} more had warnings."
            )
        }
    }
}

//! The first page: what was tested, by which standard, and with what result.

use super::conformity::Statement;
use super::parts::{
    caption, date, day, facts, filled, given, grid, grouped, ink, link, links, part, tally,
};
use super::requirements::{STATUSES, status_badge};
use super::{audit, clauses, declarations, issue, particulars, runs, standards};
use crate::record::{Assessment, Audit, Record, Run, Status, Verdict};
use crate::report::document::{Block, Ink, Row, Text, bold, muted, plain};
use crate::text::count;

/// It is for a reader who knows the Test Standard, and nothing of iais.
pub fn of_run(record: &Record, run: &Run, assessment: &Assessment<'_>) -> Vec<Block> {
    let mut blocks = vec![
        facts([
            ("Item", particulars::item_in_short(record, run)),
            ("Variants", particulars::variants_in_short(&record.details)),
            ("Standard", standards::in_short(record)),
        ]),
        Statement::of(record, run).notice(),
    ];
    if run.simulated {
        let text = plain(
            "No physical transponder was tested. The results hold for a simulator, or for firmware on a computer.",
        );
        blocks.push(Block::Notice(Ink::Accent, plain("Simulated unit"), text));
    }
    let retest = runs::difference(run).map(|difference| {
        plain(format!("{} runs: {difference}. See ", run.runs.len()))
            + link("section", runs::TITLE)
            + "."
    });
    let overdue = particulars::overdue_instruments(record).join("; ");
    blocks.extend([
        part("Results by clause"),
        clauses::overview(record, assessment),
        head(record, [
            ("Tested", tested(record)),
            ("Retest", retest.unwrap_or_default()),
            ("Calibration overdue", plain(overdue).ink(Ink::Warn)),
        ]),
        Block::Caption(
            muted("This report is not a type approval, and the editions that were applied are not those now in force. See ")
                + link("section", standards::TITLE) + muted("."),
        ),
    ]);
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
        ("Standards", standards::in_short(record)),
    ];
    let mut blocks = vec![verdict(record, audit_statement(record, audit))];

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
    let first = record.runs().first().map(|run| day(&run.started));
    match (first.unwrap_or_default(), day(&record.finished)) {
        (first, last) if first == last => plain(first),
        (first, last) => plain(format!("{first} to {last}")),
    }
}

fn verdict(record: &Record, statement: String) -> Block {
    let title = plain(format!("Verdict: {}", record.verdict));
    Block::Notice(ink(record.verdict), title, plain(statement))
}

fn head<const N: usize>(record: &Record, rows: [(&'static str, Text); N]) -> Block {
    let deviations = match record.deviations.len() {
        0 => Text::default(),
        number => {
            bold(number.to_string()) + ", listed under " + link("section", declarations::TITLE)
        }
    };
    let (details, laboratory) = (&record.details, &record.details.laboratory);
    let accreditation =
        filled(&laboratory.accreditation).map(|it| plain(format!("accreditation: {it}")));
    let parties = [
        (
            "Report number",
            bold(filled(&details.report_number).unwrap_or_default()),
        ),
        ("Revision", issue::revision(record)),
        ("Date of issue", issue::date_of_issue(record)),
        (
            "Laboratory",
            Text::join(
                [given(&laboratory.name), accreditation.unwrap_or_default()],
                "; ",
            ),
        ),
        ("Customer", given(&details.customer.name)),
    ];
    facts(
        parties
            .into_iter()
            .chain(rows)
            .chain([("Deviations", deviations)]),
    )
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
            status_badge(Some(status)),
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

fn audit_statement(record: &Record, audit: &Audit) -> String {
    let all = count(audit.stations.len(), "station");
    let [failed, warned, passed] =
        [Verdict::Fail, Verdict::Warn, Verdict::Pass].map(|it| audit.count_stations(it));
    match (failed, warned, passed) {
        (0, 0, 0) if !audit.is_interrupted() => {
            "The logs show no inland station that could be judged.".to_owned()
        }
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

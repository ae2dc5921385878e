//! What ISO/IEC 17025 clause 7.8 asks of a test report besides its results.

use super::parts::{date, facts, grid, part};
use crate::record::{Audit, Details, Party, Record, Run};
use crate::report::document::{Block, Ink, Row, Text, mono, muted, plain};
use crate::text::{count, join};
use crate::time::span;

pub const TITLE: &str = "Particulars";

pub fn of_run(record: &Record, run: &Run) -> Vec<Block> {
    let (item, unit) = (&record.details.item, &run.unit);
    let mut blocks = vec![
        part("Laboratory and customer"),
        parties(&record.details),
        part("Item"),
        facts([
            ("Manufacturer", either(&item.manufacturer, &unit.vendor)),
            ("Model", either(&item.model, &unit.model)),
            ("Serial number", either(&item.serial, &unit.serial)),
            ("Firmware", either(&item.firmware, &unit.software)),
            ("Hardware", either(&None, &unit.hardware)),
            ("MMSI", either(&None, &mmsi(run))),
            ("Received", given(&item.received)),
            ("Condition", given(&item.condition)),
        ]),
        part("Method"),
    ];
    let resumed = if run.resumptions > 0 {
        count(run.resumptions, "time")
    } else {
        String::new()
    };
    blocks.push(method(
        record,
        "Test suites give the unit its input and compare what it sends with the values that they state.",
        [
            ("Bench time", plain(span(run.bench_time_ms))),
            ("Resumed", plain(resumed)),
            ("Selection", plain(&run.selection)),
            ("Transcript SHA-256", mono(&run.transcript_sha256)),
        ],
    ));
    if !run.suites.is_empty() {
        let rows = run
            .suites
            .iter()
            .map(|suite| Row::new([plain(&suite.name), mono(&suite.sha256)]));
        blocks.push(grid(&[("Suite file", 36), ("SHA-256", 64)], rows));
    }
    let device = mono(&run.device) + if run.simulated { " (simulated)" } else { "" };
    let roles = run
        .bench
        .iter()
        .map(|entry| (entry.name.as_str(), plain(&entry.value)));
    blocks.extend([
        part("Bench"),
        facts([("Device", device)].into_iter().chain(roles)),
    ]);
    let settings = &run.restoration;
    blocks.extend([
        part("The unit's earlier settings"),
        facts([
            ("Outcome", given(&Some(settings.summary.clone()))),
            ("Restored", plain(settings.restored.join(", "))),
            (
                "Not seen to hold",
                plain(settings.unconfirmed.join(", ")).ink(Ink::Warn),
            ),
            (
                "Could not be read",
                plain(settings.unread.join(", ")).ink(Ink::Warn),
            ),
        ]),
    ]);
    let rule = "A skipped or blocked case never counts as a pass. Conformity is stated only for a requirement or a \
                step whose cases all ran and passed. Where a text allows two answers, both pass.";
    blocks.extend(closing(
        record,
        rule,
        "The results concern only the item tested, with the firmware that it had then.",
    ));
    blocks
}

pub fn of_audit(record: &Record, audit: &Audit) -> Vec<Block> {
    let selection = audit.only_mmsi.map_or_else(
        || "every inland station".to_owned(),
        |mmsi| format!("MMSI {mmsi:09}"),
    );
    let procedure = "Recorded messages are judged, station by station, by the requirements that hold for any traffic.";
    let mut blocks = vec![
        part("Laboratory and customer"),
        parties(&record.details),
        part("Method"),
        method(record, procedure, [("Selection", plain(selection))]),
    ];
    let rule = "In a log, a breach that is slight or rests on little evidence is a warning at most. A station gets the \
                gravest verdict of its findings. What the logs say too little about is not judged, and never counts \
                as a pass.";
    blocks.extend(closing(
        record,
        rule,
        "The results concern only the messages in the logs named in this report.",
    ));
    blocks
}

/// What tells one unit, and one firmware version, from another.
pub fn identity(record: &Record, run: &Run) -> [(&'static str, String); 6] {
    let (item, unit) = (&record.details.item, &run.unit);
    let known = |stated, reported| {
        if filled(stated).is_some() {
            either(stated, reported)
        } else {
            given(reported)
        }
    };
    [
        ("manufacturer", known(&item.manufacturer, &unit.vendor)),
        ("model", known(&item.model, &unit.model)),
        ("serial number", known(&item.serial, &unit.serial)),
        ("firmware", known(&item.firmware, &unit.software)),
        ("hardware", given(&unit.hardware)),
        ("MMSI", given(&mmsi(run))),
    ]
    .map(|(name, value)| (name, value.unstyled()))
}

/// "Maker Model, serial number 7, firmware 1.2".
pub fn item_in_short(record: &Record, run: &Run) -> Text {
    let (item, unit) = (&record.details.item, &run.unit);
    let first = |stated: &Option<String>, reported: &Option<String>| {
        filled(stated).or(filled(reported)).map(str::to_owned)
    };
    let name = join(
        [
            first(&item.manufacturer, &unit.vendor),
            first(&item.model, &unit.model),
        ]
        .iter()
        .flatten(),
        " ",
    );
    let parts = [
        Some(name).filter(|name| !name.is_empty()),
        first(&item.serial, &unit.serial).map(|serial| format!("serial number {serial}")),
        first(&item.firmware, &unit.software).map(|firmware| format!("firmware {firmware}")),
        mmsi(run).map(|mmsi| format!("MMSI {mmsi}")),
    ];
    given(&Some(join(parts.iter().flatten(), ", ")))
}

/// A detail, or the word that it is missing.
pub fn given(detail: &Option<String>) -> Text {
    filled(detail).map_or_else(|| plain("missing").ink(Ink::Warn), plain)
}

/// What the bench file states, else what the unit reports, and both where they disagree.
fn either(stated: &Option<String>, reported: &Option<String>) -> Text {
    match (filled(stated), filled(reported)) {
        (Some(stated), Some(reported)) if stated != reported => {
            plain(stated) + muted(format!(" (the unit reports {reported})"))
        }
        (None, Some(reported)) => plain(reported) + muted(" (as the unit reports)"),
        _ => given(stated),
    }
}

fn filled(detail: &Option<String>) -> Option<&str> {
    detail
        .as_deref()
        .map(str::trim)
        .filter(|text| !text.is_empty())
}

fn mmsi(run: &Run) -> Option<String> {
    run.unit.mmsi.map(|mmsi| format!("{mmsi:09}"))
}

fn parties(details: &Details) -> Block {
    let Details {
        laboratory: Party { name, address },
        customer,
        location,
        ..
    } = details;
    facts([
        ("Laboratory", given(name)),
        ("Laboratory's address", given(address)),
        ("Place of the work", given(location)),
        ("Customer", given(&customer.name)),
        ("Customer's address", given(&customer.address)),
    ])
}

fn method<const N: usize>(
    record: &Record,
    procedure: &str,
    rows: [(&'static str, Text); N],
) -> Block {
    let common = [
        ("Procedure", plain(procedure)),
        ("Tool", plain(format!("iais {}", record.tool_version))),
        ("Started", plain(date(&record.started))),
        ("Finished", plain(date(&record.finished))),
    ];
    facts(common.into_iter().chain(rows))
}

fn closing(record: &Record, rule: &str, reach: &str) -> Vec<Block> {
    let breach = if record.strict {
        "Strict: a breach of a requirement is a failure whatever its basis, an unconfirmed one included."
    } else {
        "A breach of a requirement whose basis is text or corroborated is a failure. A breach of an unconfirmed one is \
         a warning, unless a deviation raises its basis."
    };
    let limits = "Values are held against their limits as stated, with no allowance for measurement uncertainty.";
    let deviations = if record.deviations.is_empty() {
        "None.".to_owned()
    } else {
        record.deviations.join("\n")
    };
    vec![
        part("Deviations from the method"),
        Block::Paragraph(plain(deviations)),
        part("Decision rule"),
        Block::Paragraph(plain(format!("{breach} {limits} {rule}"))),
        part("Authorisation"),
        Block::Caption(plain(reach)),
        facts([
            ("Carried out by", given(&record.details.tested_by)),
            ("Authorised by", given(&record.details.authorised_by)),
        ]),
        Block::Blanks(vec![muted("Date of issue"), muted("Signature")]),
    ]
}

//! What ISO/IEC 17025 clause 7.8 asks of a test report besides its results.

use super::parts::{date, facts, filled, given, grid, paragraph, part};
use crate::record::{Audit, Details, Equipment, Record, Run};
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
        part(if run.runs.is_empty() {
            "Method"
        } else {
            "Method of the last run"
        }),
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
            ("The unit's own settings", given(&Some(run.restoration.summary.clone()))),
        ],
    ));
    let device = mono(&run.device) + if run.simulated { " (simulated)" } else { "" };
    let roles = run
        .bench
        .iter()
        .map(|entry| (entry.name.as_str(), plain(&entry.value)));
    blocks.extend([
        part("Bench"),
        facts([("Device", device)].into_iter().chain(roles)),
    ]);
    if let Some(quality) = &run.bench_quality {
        let entries = [quality.check.clone(), quality.describe()].concat();
        let rows = entries
            .iter()
            .map(|entry| (entry.name.as_str(), plain(&entry.value)));
        blocks.extend([part("Quality of the bench"), facts(rows)]);
    }
    blocks.extend(equipment(record));
    blocks.extend(deviations(record));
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
    blocks.extend(equipment(record));
    blocks.extend(deviations(record));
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
    let name = [
        first(&item.manufacturer, &unit.vendor),
        first(&item.model, &unit.model),
    ];
    let name = join(name.iter().flatten(), " ");
    let parts = [
        Some(name).filter(|name| !name.is_empty()),
        first(&item.serial, &unit.serial).map(|serial| format!("serial number {serial}")),
        first(&item.firmware, &unit.software).map(|firmware| format!("firmware {firmware}")),
        mmsi(run).map(|mmsi| format!("MMSI {mmsi}")),
    ];
    given(&Some(join(parts.iter().flatten(), ", ")))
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

fn mmsi(run: &Run) -> Option<String> {
    run.unit.mmsi.map(|mmsi| format!("{mmsi:09}"))
}

fn parties(details: &Details) -> Block {
    let (laboratory, customer) = (&details.laboratory, &details.customer);
    facts([
        ("Laboratory", given(&laboratory.name)),
        ("Laboratory's address", given(&laboratory.address)),
        ("Place of the test", given(&details.location)),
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

fn equipment(record: &Record) -> Vec<Block> {
    let instruments = &record.details.equipment;
    if instruments.is_empty() {
        return Vec::new();
    }
    // ISO 8601 dates sort as text.
    let last_day = record.finished.split('T').next().unwrap_or_default();
    let text = |value: &Option<String>| plain(filled(value).unwrap_or_default());
    let row = |instrument: &Equipment| {
        let mut due = text(&instrument.due);
        if instrument.due.as_deref().is_some_and(|due| due < last_day) {
            due = Text::join([due, plain("overdue during the test").ink(Ink::Warn)], "\n");
        }
        Row::new([
            plain(&instrument.name),
            text(&instrument.serial),
            text(&instrument.calibrated),
            due,
            text(&instrument.certificate),
        ])
    };
    let columns = &[
        ("Instrument", 34),
        ("Serial number", 16),
        ("Calibrated", 14),
        ("Next due", 20),
        ("Certificate", 16),
    ];
    vec![
        part("Equipment"),
        grid(columns, instruments.iter().map(row)),
    ]
}

fn deviations(record: &Record) -> [Block; 2] {
    let text = if record.deviations.is_empty() {
        "None.".to_owned()
    } else {
        record.deviations.join("\n")
    };
    [part("Deviations from the method"), paragraph(text)]
}

//! What ISO/IEC 17025 clause 7.8 asks of a test report besides its results.

use super::parts::{
    date, facts, filled, given, grid, link, marked_part, paragraph, part, reported,
};
use super::runs;
use crate::record::{Audit, Details, Entry, Equipment, Record, Run, RunParticulars, RunSummary};
use crate::report::document::{Block, Ink, Row, Text, mono, muted, plain};
use crate::text::{count, join};
use crate::time::span;

pub const TITLE: &str = "Particulars";
const NOT_TESTED: &str = " (declared by the customer, and not tested)";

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
            ("Hardware", either(&item.hardware, &unit.hardware)),
            ("MMSI", either(&None, &mmsi(run))),
            ("Variants", variants(&record.details)),
            ("Received", given(&item.received)),
            ("Condition", given(&item.condition)),
        ]),
    ];
    let all = record.runs();
    for (number, summary) in (1..).zip(&all) {
        let of_it = (all.len() > 1).then(|| format!(" of run {number}"));
        let of_it = of_it.unwrap_or_default();
        blocks.push(marked_part(
            plain(format!("Method{of_it}")),
            runs::anchor_of(number),
        ));
        match &summary.particulars {
            Some(particulars) => blocks.extend(of_one_run(summary, particulars, &of_it)),
            None => blocks.push(paragraph(format!(
                "This record does not have the particulars of run {}. They are in that run's own report, in the folder \"earlier\".",
                summary.id
            ))),
        }
    }
    blocks
}

/// `of_it` follows each heading in a retest, and is empty otherwise.
fn of_one_run(run: &RunSummary, particulars: &RunParticulars, of_it: &str) -> Vec<Block> {
    let RunParticulars {
        finished,
        resumptions,
        bench,
        bench_quality,
        restoration,
        details,
        ..
    } = particulars;
    let had_operator = bench
        .iter()
        .any(|it| it.name == "Operator" && it.value != "none");
    let only_if = |is_shown: bool, text: Text| if is_shown { text } else { Text::default() };
    let in_a_retest = |text| only_if(!of_it.is_empty(), text);
    let procedure = "Test suites give the unit its input and compare what it sends with the values that they state.";
    let method = facts([
        ("Procedure", plain(procedure)),
        ("Tool", plain(format!("iais {}", run.tool_version))),
        ("Laboratory", in_a_retest(given(&details.laboratory.name))),
        (
            "Serial number",
            in_a_retest(either(&run.serial, &run.unit.serial)),
        ),
        (
            "Firmware",
            in_a_retest(either(&run.firmware, &run.unit.software)),
        ),
        (
            "Hardware",
            in_a_retest(either(&details.item.hardware, &run.unit.hardware)),
        ),
        ("Place of the test", given(&details.location)),
        ("Ambient conditions", given(&details.ambient)),
        ("Carried out by", given(&details.tested_by)),
        ("Operator", only_if(had_operator, given(&details.operator))),
        ("Started", plain(date(&run.started))),
        ("Finished", plain(date(finished))),
        ("Bench time", plain(span(run.bench_time_ms))),
        (
            "Resumed",
            only_if(*resumptions > 0, plain(count(*resumptions, "time"))),
        ),
        ("The unit's own settings", given(&Some(restoration.clone()))),
    ]);
    let device = [("Device", mono(&run.device))].into_iter();
    let mut blocks = vec![
        method,
        part(&format!("Bench{of_it}")),
        facts(device.chain(rows_of(bench))),
    ];
    if let Some(quality) = bench_quality {
        let entries = [quality.check.clone(), quality.describe()].concat();
        blocks.extend([
            part(&format!("Quality of the bench{of_it}")),
            facts(rows_of(&entries)),
        ]);
    }
    blocks.extend(equipment(&details.equipment, finished, of_it));
    blocks
}

fn rows_of(entries: &[Entry]) -> impl Iterator<Item = (&str, Text)> {
    entries
        .iter()
        .map(|entry| (entry.name.as_str(), plain(&entry.value)))
}

pub fn of_audit(record: &Record, audit: &Audit) -> Vec<Block> {
    let selection = audit.only_mmsi.map_or_else(
        || "every inland station".to_owned(),
        |mmsi| format!("MMSI {mmsi:09}"),
    );
    let edition = audit.edition.map_or("not named", |it| it.provisions().name);
    let procedure = "Recorded messages are judged, station by station, by the requirements that hold for any traffic.";
    let mut blocks = vec![
        part("Laboratory and customer"),
        parties(&record.details),
        part("Method"),
        facts([
            ("Procedure", plain(procedure)),
            ("Tool", plain(format!("iais {}", record.tool_version))),
            ("Place of the test", given(&record.details.location)),
            ("Started", plain(date(&record.started))),
            ("Finished", plain(date(&record.finished))),
            ("Selection", plain(selection)),
            ("The stations' edition", plain(edition)),
        ]),
    ];
    blocks.extend(equipment(&record.details.equipment, &record.finished, ""));
    blocks
}

pub fn variants(details: &Details) -> Text {
    match &details.item.variants[..] {
        [] => Text::default(),
        variants => plain(variants.join("; ")) + muted(NOT_TESTED),
    }
}

/// For the first page, which has room for few.
pub fn variants_in_short(details: &Details) -> Text {
    const LONGEST: usize = 120;
    let all = &details.item.variants;
    if all.concat().chars().count() <= LONGEST {
        return variants(details);
    }
    plain(format!("{}, listed under ", all.len())) + link("section", TITLE) + muted(NOT_TESTED)
}

/// Those whose calibration had run out, in whichever run.
pub fn overdue_instruments(record: &Record) -> Vec<String> {
    let runs = record.runs();
    let of_run = (1..).zip(&runs).flat_map(|(number, run)| {
        let place = if runs.len() > 1 {
            format!(" in run {number}")
        } else {
            String::new()
        };
        let instruments = run.particulars.iter().flat_map(|it| {
            it.details
                .equipment
                .iter()
                .filter(|instrument| instrument.is_overdue_at(&it.finished))
        });
        instruments.map(move |instrument| format!("{}{place}", instrument.name))
    });
    of_run.collect()
}

/// What tells one unit, and one firmware version, from another.
pub fn identity(record: &Record, run: &Run) -> [(&'static str, String); 6] {
    let (item, unit) = (&record.details.item, &run.unit);
    let known = |stated, said| {
        if filled(stated).is_some() {
            either(stated, said)
        } else {
            given(&reported(said).map(str::to_owned))
        }
    };
    [
        ("manufacturer", known(&item.manufacturer, &unit.vendor)),
        ("model", known(&item.model, &unit.model)),
        ("serial number", known(&item.serial, &unit.serial)),
        ("firmware", known(&item.firmware, &unit.software)),
        ("hardware", known(&item.hardware, &unit.hardware)),
        ("MMSI", given(&mmsi(run))),
    ]
    .map(|(name, value)| (name, value.unstyled()))
}

/// "Maker Model, serial number 7, firmware 1.2".
pub fn item_in_short(record: &Record, run: &Run) -> Text {
    let (item, unit) = (&record.details.item, &run.unit);
    let first = |stated: &Option<String>, said: &Option<String>| {
        filled(stated).or(reported(said)).map(str::to_owned)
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
        first(&item.hardware, &unit.hardware).map(|hardware| format!("hardware {hardware}")),
    ];
    given(&Some(join(parts.iter().flatten(), ", ")))
}

/// What the bench file states, else what the unit reports, and both where they disagree.
fn either(stated: &Option<String>, said: &Option<String>) -> Text {
    match (filled(stated), reported(said)) {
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
    let optional = |detail| plain(filled(detail).unwrap_or_default());
    facts([
        ("Laboratory", given(&laboratory.name)),
        ("Laboratory's address", given(&laboratory.address)),
        ("Laboratory's contact", optional(&laboratory.contact)),
        ("Accreditation", optional(&laboratory.accreditation)),
        ("Customer", given(&customer.name)),
        ("Customer's address", given(&customer.address)),
        ("Customer's contact", given(&customer.contact)),
    ])
}

fn equipment(instruments: &[Equipment], finished: &str, of_it: &str) -> Vec<Block> {
    if instruments.is_empty() {
        return Vec::new();
    }
    let text = |value: &Option<String>| plain(filled(value).unwrap_or_default());
    let row = |instrument: &Equipment| {
        let mut due = text(&instrument.due);
        if instrument.is_overdue_at(finished) {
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
        part(&format!("Equipment{of_it}")),
        grid(columns, instruments.iter().map(row)),
    ]
}

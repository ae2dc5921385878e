//! The particulars that a bench file gives for the report.

use crate::bench::grammar::{EQUIPMENT, ITEM, PARTY};
use crate::record::{Details, Equipment, Item, Party};
use crate::yaml::{Keys, Mistake, Node};
use jiff::civil::Date;

pub fn read(keys: Keys<'_>) -> Result<Details, Mistake> {
    Ok(Details {
        report_number: keys.text("report_number")?,
        laboratory: keys.read("laboratory", party)?.unwrap_or_default(),
        customer: keys.read("customer", party)?.unwrap_or_default(),
        item: keys.read("item", item)?.unwrap_or_default(),
        location: keys.text("location")?,
        equipment: keys.each("equipment", equipment)?,
        remarks: keys.text("remarks")?,
        tested_by: keys.text("tested_by")?,
        authorised_by: keys.text("authorised_by")?,
        revision: None,
    })
}

fn party(node: &Node) -> Result<Party, Mistake> {
    let keys = node.keys(PARTY)?;
    Ok(Party {
        name: keys.text("name")?,
        address: keys.text("address")?,
    })
}

fn item(node: &Node) -> Result<Item, Mistake> {
    let keys = node.keys(ITEM)?;
    Ok(Item {
        manufacturer: keys.text("manufacturer")?,
        model: keys.text("model")?,
        serial: keys.text("serial")?,
        firmware: keys.text("firmware")?,
        received: keys.text("received")?,
        condition: keys.text("condition")?,
    })
}

fn equipment(node: &Node) -> Result<Equipment, Mistake> {
    let keys = node.keys(EQUIPMENT)?;
    let calibrated = keys.read("calibrated", date)?;
    let due = keys.read("due", date)?;
    if calibrated.zip(due).is_some_and(|(done, due)| due < done) {
        return Err(keys
            .require("due")?
            .mistake("the next calibration is due before the last one was done"));
    }
    Ok(Equipment {
        name: keys.require("name")?.text()?.to_owned(),
        serial: keys.text("serial")?,
        calibrated: calibrated.map(|date| date.to_string()),
        due: due.map(|date| date.to_string()),
        certificate: keys.text("certificate")?,
    })
}

fn date(node: &Node) -> Result<Date, Mistake> {
    let text = node.text()?;
    text.parse().map_err(|_| {
        node.mistake(format!("`{text}` is not a date"))
            .help("write year, month and day, as in 2026-03-31")
    })
}

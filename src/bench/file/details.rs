//! The particulars that a bench file gives for the report.

use crate::bench::grammar::{CUSTOMER, EQUIPMENT, ITEM, LABORATORY, OPERATOR};
use crate::files::cannot;
use crate::record::{Details, Equipment, Item, Logo, Party};
use crate::yaml::{Keys, Mistake, Node};
use jiff::civil::Date;
use std::fs;
use std::path::Path;

/// It is stored twice with each run, and once more with each revision.
const LARGEST_LOGO: u64 = 500_000;

/// `folder` is that of the bench file.
pub fn read(keys: Keys<'_>, folder: &Path) -> Result<Details, Mistake> {
    let party = |name, grammar| keys.read(name, |node| party(node.keys(grammar)?, folder));
    let operator = keys.get("operator").filter(|node| node.is_map());
    let operator = operator.map(|node| node.keys(OPERATOR)?.text("name"));
    Ok(Details {
        report_number: keys.text("report_number")?,
        laboratory: party("laboratory", LABORATORY)?.unwrap_or_default(),
        customer: party("customer", CUSTOMER)?.unwrap_or_default(),
        item: keys.read("item", item)?.unwrap_or_default(),
        location: keys.text("location")?,
        date_of_issue: keys
            .read("date_of_issue", date)?
            .map(|date| date.to_string()),
        ambient: keys.text("ambient")?,
        operator: operator.transpose()?.flatten(),
        equipment: keys.each("equipment", equipment)?,
        remarks: keys.text("remarks")?,
        tested_by: keys.text("tested_by")?,
        authorised_by: keys.text("authorised_by")?,
        revision: None,
    })
}

fn party(keys: Keys<'_>, folder: &Path) -> Result<Party, Mistake> {
    Ok(Party {
        name: keys.text("name")?,
        address: keys.text("address")?,
        contact: keys.text("contact")?,
        accreditation: keys.text("accreditation")?,
        logo: keys.read("logo", |node| node.read(|name| logo(&folder.join(name))))?,
    })
}

fn logo(path: &Path) -> Result<Logo, String> {
    let file = fs::metadata(path).map_err(cannot("read", path))?;
    if !file.is_file() || file.len() > LARGEST_LOGO {
        return Err(format!("{} is not a file of up to 500 kB", path.display()));
    }
    let bytes = fs::read(path).map_err(cannot("read", path))?;
    Logo::new(&bytes).ok_or_else(|| format!("{} is neither a PNG nor a JPEG", path.display()))
}

fn item(node: &Node) -> Result<Item, Mistake> {
    let keys = node.keys(ITEM)?;
    Ok(Item {
        manufacturer: keys.text("manufacturer")?,
        model: keys.text("model")?,
        serial: keys.text("serial")?,
        firmware: keys.text("firmware")?,
        hardware: keys.text("hardware")?,
        variants: keys.each("variants", |node| node.text().map(str::to_owned))?,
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

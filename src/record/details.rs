//! The particulars of a report, and their corrections.

use crate::text::join;
use serde::{Deserialize, Serialize};

/// What the bench file says for the report. A detail that is `None` shows as missing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Details {
    /// The laboratory's own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub report_number: Option<String>,
    pub laboratory: Party,
    pub customer: Party,
    pub item: Item,
    /// Where the test was done.
    pub location: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub equipment: Vec<Equipment>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remarks: Option<String>,
    pub tested_by: Option<String>,
    pub authorised_by: Option<String>,
    /// Set by `iais report --bench`, and never by the bench file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revision: Option<Revision>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Party {
    pub name: Option<String>,
    pub address: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Item {
    pub manufacturer: Option<String>,
    pub model: Option<String>,
    pub serial: Option<String>,
    pub firmware: Option<String>,
    /// The date on which the laboratory got it.
    pub received: Option<String>,
    pub condition: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Equipment {
    pub name: String,
    pub serial: Option<String>,
    /// ISO 8601 dates.
    pub calibrated: Option<String>,
    pub due: Option<String>,
    pub certificate: Option<String>,
}

/// A report that replaces an earlier one of the same run. The first report is revision 1, and has none of this.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Revision {
    pub number: u32,
    pub issued: String,
    pub replaces: Replaced,
    pub changes: Vec<Change>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Replaced {
    pub revision: u32,
    pub report_number: Option<String>,
    pub issued: String,
    /// Of its `report.json`.
    pub sha256: String,
    /// Of its `SHA256SUMS`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sums_sha256: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Change {
    pub name: String,
    pub was: Option<String>,
    pub now: Option<String>,
}

impl Change {
    /// What a revision lists when a run goes on after its report was corrected.
    pub fn of_resumption() -> Self {
        Self {
            name: "Results".to_owned(),
            was: Some("those of a run that had broken off".to_owned()),
            now: Some("those after it was resumed".to_owned()),
        }
    }
}

impl Details {
    /// With the corrections that led from `issued` to `corrected`, where this still says what was issued.
    pub fn with_corrections(mut self, issued: &Self, corrected: &Self) -> Self {
        macro_rules! correct {
            ($($($field:ident).+),+) => {$(
                if self.$($field).+ == issued.$($field).+ {
                    self.$($field).+.clone_from(&corrected.$($field).+);
                }
            )+};
        }
        correct!(
            report_number,
            laboratory.name,
            laboratory.address,
            location,
            customer.name,
            customer.address,
            item.manufacturer,
            item.model,
            item.serial,
            item.firmware,
            item.received,
            item.condition,
            equipment,
            remarks,
            tested_by,
            authorised_by
        );
        self
    }

    pub fn changes_to(&self, new: &Self) -> Vec<Change> {
        let pairs = self.named().into_iter().zip(new.named());
        pairs
            .filter(|(was, now)| was != now)
            .map(|((name, was), (_, now))| Change {
                name: name.to_owned(),
                was,
                now,
            })
            .collect()
    }

    /// Taken apart in full, so that a new detail cannot be forgotten here.
    fn named(&self) -> [(&'static str, Option<String>); 16] {
        let Self {
            report_number,
            laboratory,
            customer,
            item,
            location,
            equipment,
            remarks,
            tested_by,
            authorised_by,
            revision: _,
        } = self.clone();
        let Item {
            manufacturer,
            model,
            serial,
            firmware,
            received,
            condition,
        } = item;
        let instruments =
            (!equipment.is_empty()).then(|| join(equipment.iter().map(Equipment::describe), "; "));
        [
            ("Report number", report_number),
            ("Laboratory", laboratory.name),
            ("Laboratory's address", laboratory.address),
            ("Place of the test", location),
            ("Customer", customer.name),
            ("Customer's address", customer.address),
            ("Manufacturer", manufacturer),
            ("Model", model),
            ("Serial number", serial),
            ("Firmware", firmware),
            ("Received", received),
            ("Condition", condition),
            ("Equipment", instruments),
            ("Remarks", remarks),
            ("Carried out by", tested_by),
            ("Authorised by", authorised_by),
        ]
    }
}

impl Equipment {
    fn describe(&self) -> String {
        let facts = [
            ("serial number", &self.serial),
            ("calibrated", &self.calibrated),
            ("due", &self.due),
            ("certificate", &self.certificate),
        ];
        let stated = facts
            .into_iter()
            .filter_map(|(name, value)| Some(format!("{name} {}", value.as_ref()?)));
        join([self.name.clone()].into_iter().chain(stated), ", ")
    }
}

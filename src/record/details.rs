//! The particulars of a report, and their corrections.

use crate::text::join;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// What the bench file says for the report. A detail that is `None` shows as missing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Details {
    /// The laboratory's own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub report_number: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_of_issue: Option<String>,
    pub laboratory: Party,
    pub customer: Party,
    pub item: Item,
    /// Where the test was done.
    pub location: Option<String>,
    /// Temperature, humidity and the like.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ambient: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub equipment: Vec<Equipment>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remarks: Option<String>,
    pub tested_by: Option<String>,
    /// Who followed the guided cases.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub operator: Option<String>,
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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub contact: Option<String>,
    /// Only a laboratory has these two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accreditation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub logo: Option<Logo>,
}

/// It is in the record, since every report is made from that alone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Logo {
    base64: String,
}

impl Logo {
    /// `None` unless it begins as a PNG or a JPEG does.
    pub fn new(bytes: &[u8]) -> Option<Self> {
        ImageFormat::of(bytes)?;
        Some(Self {
            base64: STANDARD.encode(bytes),
        })
    }

    /// `None` in a damaged record.
    pub fn image(&self) -> Option<(ImageFormat, Vec<u8>)> {
        let bytes = STANDARD.decode(&self.base64).ok()?;
        Some((ImageFormat::of(&bytes)?, bytes))
    }

    fn describe(&self) -> String {
        let bytes = self.image().map(|(_, bytes)| bytes).unwrap_or_default();
        format!("an image with the SHA-256 {:x}", Sha256::digest(bytes))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ImageFormat {
    Png,
    Jpeg,
}

impl ImageFormat {
    fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x89, b'P', b'N', b'G', ..] => Some(Self::Png),
            [0xff, 0xd8, 0xff, ..] => Some(Self::Jpeg),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Item {
    pub manufacturer: Option<String>,
    pub model: Option<String>,
    pub serial: Option<String>,
    pub firmware: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hardware: Option<String>,
    /// The other forms of the product, for which the customer declares that the item stands.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub variants: Vec<String>,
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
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
            date_of_issue,
            laboratory.name,
            laboratory.address,
            laboratory.contact,
            laboratory.accreditation,
            laboratory.logo,
            location,
            ambient,
            customer.name,
            customer.address,
            customer.contact,
            item.manufacturer,
            item.model,
            item.serial,
            item.firmware,
            item.hardware,
            item.variants,
            item.received,
            item.condition,
            equipment,
            remarks,
            tested_by,
            operator,
            authorised_by
        );
        self
    }

    /// Those that belong to one run, and not to the report that it is part of.
    pub fn of_the_test(&self) -> Self {
        Self {
            report_number: None,
            date_of_issue: None,
            laboratory: Party {
                logo: None,
                ..self.laboratory.clone()
            },
            customer: Party::default(),
            authorised_by: None,
            revision: None,
            ..self.clone()
        }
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
    fn named(&self) -> [(&'static str, Option<String>); 25] {
        let Self {
            report_number,
            date_of_issue,
            ambient,
            operator,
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
            hardware,
            variants,
            received,
            condition,
        } = item;
        let variants = (!variants.is_empty()).then(|| variants.join("; "));
        let instruments =
            (!equipment.is_empty()).then(|| join(equipment.iter().map(Equipment::describe), "; "));
        [
            ("Report number", report_number),
            ("Date of issue", date_of_issue),
            ("Laboratory", laboratory.name),
            ("Laboratory's address", laboratory.address),
            ("Laboratory's contact", laboratory.contact),
            ("Accreditation", laboratory.accreditation),
            ("Logo", laboratory.logo.as_ref().map(Logo::describe)),
            ("Place of the test", location),
            ("Ambient conditions", ambient),
            ("Customer", customer.name),
            ("Customer's address", customer.address),
            ("Customer's contact", customer.contact),
            ("Manufacturer", manufacturer),
            ("Model", model),
            ("Serial number", serial),
            ("Firmware", firmware),
            ("Hardware", hardware),
            ("Variants", variants),
            ("Received", received),
            ("Condition", condition),
            ("Equipment", instruments),
            ("Remarks", remarks),
            ("Carried out by", tested_by),
            ("Operator", operator),
            ("Authorised by", authorised_by),
        ]
    }
}

impl Equipment {
    /// Whether its calibration was due before the day of this time.
    pub fn is_overdue_at(&self, time: &str) -> bool {
        // ISO 8601 dates sort as text.
        let day = time.split('T').next().unwrap_or_default();
        self.due.as_deref().is_some_and(|due| due < day)
    }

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

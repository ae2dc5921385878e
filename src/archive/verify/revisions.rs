//! Holds the record, and each that it has replaced, against the one that the other files give.

use super::stored::Stored;
use super::verification::Verification;
use super::{fields, renderings};
use crate::archive::version::Version;
use crate::archive::{self, RECORD};
use crate::files::cannot;
use crate::record::{Attestation, Change, Record, Revision};

const MOST_SHOWN: usize = 20;

pub struct Revisions<'s> {
    /// The oldest first.
    replaced: Vec<Stored>,
    latest: &'s Stored,
}

impl<'s> Revisions<'s> {
    /// `None` if one is missing.
    pub fn read(
        latest: &'s Stored,
        verification: &mut Verification,
    ) -> Result<Option<Self>, String> {
        let mut replaced = Vec::new();
        let last = latest.record.revision_number();
        for number in 1..last {
            let place = archive::place_of_revision(&latest.dir, number);
            if !place.join(RECORD).is_file() {
                verification.differ(format!(
                    "{RECORD} is revision {last}, and revision {number} is not kept"
                ));
                return Ok(None);
            }
            replaced.push(Stored::read(&place)?);
        }
        Ok(Some(Self { replaced, latest }))
    }

    pub fn first(&self) -> &Record {
        &self.replaced.first().unwrap_or(self.latest).record
    }

    /// `expected` has the latest results, and the particulars of revision 1.
    pub fn check(
        &self,
        mut expected: Record,
        version: &Version,
        verification: &mut Verification,
    ) -> Result<(), String> {
        // No file has this time but the record, whose digest the reports hold.
        expected.finished.clone_from(&self.latest.record.finished);
        expected.settle();
        let following = self.replaced.iter().skip(1).chain([self.latest]);
        for (number, (old, new)) in (1..).zip(self.replaced.iter().zip(following)) {
            let mut of_old = Verification::default();
            self.check_replaced(old, &expected, version, &mut of_old);
            verification.add_part(&format!("revision {number}"), of_old);
            let revision = revision(number + 1, old, &new.record)?;
            let attestations = [&expected.attestations, added(&old.record, &new.record)].concat();
            expected.revise(new.record.details.clone(), attestations, revision);
        }
        if !self.replaced.is_empty() {
            verification
                .agree("each revision with the next, which has its hash and lists the changes");
        }
        compare(self.latest, &expected, version, verification);
        Ok(())
    }

    fn check_replaced(
        &self,
        old: &Stored,
        expected: &Record,
        version: &Version,
        verification: &mut Verification,
    ) {
        if resumptions(&old.record) < resumptions(&self.latest.record) {
            verification.skip("the results, which date from before the run was resumed");
            let expected = Record {
                id: expected.id.clone(),
                details: expected.details.clone(),
                attestations: expected.attestations.clone(),
                ..old.record.clone()
            };
            compare(old, &expected, version, verification);
        } else {
            compare(old, expected, version, verification);
        }
    }

    /// The reports of the revisions that were replaced.
    pub fn check_renderings(&self, version: &Version, verification: &mut Verification) {
        for (number, old) in (1..).zip(&self.replaced) {
            let mut of_old = Verification::default();
            renderings::check(old, version, &[], &mut of_old);
            verification.add_part(&format!("revision {number}"), of_old);
        }
    }
}

/// What `new` must say of its step from `old`.
fn revision(number: u32, old: &Stored, new: &Record) -> Result<Revision, String> {
    let replaces = archive::replaced(&old.record, &old.dir).map_err(cannot("read", &old.dir))?;
    let mut changes = old.record.details.changes_to(&new.details);
    changes.extend(added(&old.record, new).iter().map(Attestation::change));
    if resumptions(&old.record) < resumptions(new) {
        changes.push(Change::of_resumption());
    }
    Ok(Revision {
        number,
        issued: new.issued().to_owned(),
        replaces,
        changes,
        reason: new
            .details
            .revision
            .as_ref()
            .and_then(|it| it.reason.clone()),
    })
}

/// A revision may add to what is attested, and takes nothing away.
fn added<'r>(old: &Record, new: &'r Record) -> &'r [Attestation] {
    new.attestations
        .get(old.attestations.len()..)
        .unwrap_or_default()
}

fn resumptions(record: &Record) -> u32 {
    record.run().map_or(0, |run| run.resumptions)
}

fn compare(stored: &Stored, expected: &Record, version: &Version, verification: &mut Verification) {
    let expected = serde_json::to_value(expected).unwrap_or_default();
    let changed = fields::differences(&stored.fields(version.age()), &expected);
    for difference in changed.iter().take(MOST_SHOWN) {
        verification.differ(format!("{RECORD}: {difference}"));
    }
    if changed.len() > MOST_SHOWN {
        let more = changed.len() - MOST_SHOWN;
        verification.differ(format!("{RECORD}: and {more} more of its fields"));
    }
}

//! Holds the record, and each that it has replaced, against the one that was rebuilt.

use super::fields;
use super::findings::Findings;
use super::maker::Maker;
use super::renderings;
use super::stored::Stored;
use crate::record::{Change, Record, Revision};
use crate::results::{self, RECORD};
use crate::text::join;
use std::collections::BTreeSet;

const MOST_SHOWN: usize = 20;

pub struct Revisions<'s> {
    /// The oldest first.
    replaced: Vec<Stored>,
    latest: &'s Stored,
}

impl<'s> Revisions<'s> {
    /// `None` if one is missing.
    pub fn read(latest: &'s Stored, findings: &mut Findings) -> Result<Option<Self>, String> {
        let mut replaced = Vec::new();
        let last = latest.record.revision_number();
        for number in 1..last {
            let place = results::place_of_revision(&latest.dir, number);
            if !place.join(RECORD).is_file() {
                findings.differ(format!(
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

    /// `rebuilt` has the latest results, and the particulars of revision 1.
    pub fn check(
        &self,
        mut rebuilt: Record,
        maker: &Maker,
        findings: &mut Findings,
    ) -> Result<(), String> {
        let following = self.replaced.iter().skip(1).chain([self.latest]);
        for (number, (old, new)) in (1..).zip(self.replaced.iter().zip(following)) {
            let mut of_old = Findings::default();
            self.check_replaced(old, &rebuilt, maker, &mut of_old);
            findings.add_part(&format!("revision {number}"), of_old);
            let revision = revision(number + 1, old, &new.record)?;
            rebuilt.revise(new.record.details.clone(), revision);
        }
        if !self.replaced.is_empty() {
            findings.agree("each revision with the next, which has its hash and lists the changes");
        }
        compare(self.latest, &rebuilt, maker, findings);
        Ok(())
    }

    fn check_replaced(
        &self,
        old: &Stored,
        rebuilt: &Record,
        maker: &Maker,
        findings: &mut Findings,
    ) {
        if resumptions(&old.record) < resumptions(&self.latest.record) {
            findings.skip("the results, which date from before the run was resumed");
            let expected = Record {
                id: rebuilt.id.clone(),
                details: rebuilt.details.clone(),
                ..old.record.clone()
            };
            compare(old, &expected, maker, findings);
        } else {
            compare(old, rebuilt, maker, findings);
        }
        if findings.differences().is_empty() {
            renderings::check(old, maker, &[], findings);
        }
    }
}

/// What `new` must say of its step from `old`.
fn revision(number: u32, old: &Stored, new: &Record) -> Result<Revision, String> {
    let replaces = results::replaced(&old.record, &old.dir)
        .map_err(|error| format!("cannot read {}: {error}", old.dir.display()))?;
    let mut changes = old.record.details.changes_to(&new.details);
    if resumptions(&old.record) < resumptions(new) {
        changes.push(Change::of_resumption());
    }
    Ok(Revision {
        number,
        issued: new.issued().to_owned(),
        replaces,
        changes,
    })
}

fn resumptions(record: &Record) -> u32 {
    record.run().map_or(0, |run| run.resumptions)
}

fn compare(stored: &Stored, rebuilt: &Record, maker: &Maker, findings: &mut Findings) {
    let rebuilt = serde_json::to_value(rebuilt).unwrap_or_default();
    let found = fields::differences(&stored.json, &rebuilt, !maker.is_this_iais());
    let excused = BTreeSet::from_iter(found.iter().filter_map(|it| maker.excuse(it)));
    if !excused.is_empty() {
        findings.skip(format!(
            "these parts of {RECORD}, which {} may have written otherwise: {}",
            maker.name(),
            join(excused, ", ")
        ));
    }
    let changed = Vec::from_iter(found.iter().filter(|it| maker.excuse(it).is_none()));
    for difference in changed.iter().take(MOST_SHOWN) {
        findings.differ(format!("{RECORD}: {difference}"));
    }
    if changed.len() > MOST_SHOWN {
        let more = changed.len() - MOST_SHOWN;
        findings.differ(format!("{RECORD}: and {more} more of its fields"));
    }
}

//! The directory of a run or an audit: its manifest, journal, transcript, reports and their sums.

mod alteration;
mod audit_manifest;
mod clock;
mod contents;
mod directory;
mod earlier;
mod evidence;
mod journal;
mod manifest;
mod names;
mod outline;
mod progress;
mod reports;
mod revision;
mod store;
mod sums;
mod transcript;
mod verify;
mod version;

pub(crate) use alteration::altered_file;
pub(crate) use audit_manifest::AuditManifest;
pub(crate) use clock::{new_id, now, now_after};
pub(crate) use contents::covered_names;
pub(crate) use directory::{
    UNRESTORED, claim, claim_to_overwrite, clear, copy_earlier, has_only_copy_of_settings,
};
pub(crate) use earlier::Earlier;
pub(crate) use evidence::{check_evidence, keep_evidence};
pub(crate) use journal::Journal;
pub(crate) use manifest::{Manifest, hashes};
pub(crate) use names::{
    AUDIT_MANIFEST, EARLIER, INTERIM, JOURNAL, LOCK, MANIFEST, RECORD, REPRODUCER, SETTINGS,
    STDERR, SUMS,
};
pub(crate) use outline::{Outline, heading};
pub(crate) use progress::Progress;
pub(crate) use reports::{write_renderings, write_reports, write_revision};
pub(crate) use revision::{next_revision, place_of_revision, replaced};
pub(crate) use store::{read_record, read_unchecked_record, write_whole};
pub(crate) use sums::{Sums, hash, hash_of_file, hash_of_start};
pub(crate) use transcript::{Transcript, is_going_on};
pub(crate) use verify::{Examiner, Purpose, Verification, is_signed_pdf};
pub(crate) use version::{VERSION, Version};

//! The directory of a run or an audit: its manifest, journal, transcript and reports.

mod directory;
mod journal;
mod manifest;
mod names;
mod revision;
mod store;
mod transcript;

pub(crate) use directory::{
    UNRESTORED, claim, claim_to_overwrite, clear, copy_earlier, has_only_copy_of_settings,
};
pub(crate) use journal::Journal;
pub(crate) use manifest::{Manifest, hashes};
pub(crate) use names::{EARLIER, MANIFEST, RECORD, REPRODUCER, STDERR};
pub(crate) use revision::{next_revision, place_of_revision};
pub(crate) use store::{
    new_id, now, read_record, read_unchecked_record, write_renderings, write_reports, write_whole,
};
pub(crate) use transcript::{Transcript, is_going_on};

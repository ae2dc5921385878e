//! The directory of a run or an audit: its manifest, journal, transcript and reports.

mod journal;
mod manifest;
mod names;
mod store;
mod transcript;

pub(crate) use journal::Journal;
pub(crate) use manifest::{Manifest, hashes};
pub(crate) use names::{MANIFEST, RECORD};
pub(crate) use store::{
    claim, new_id, now, read_record, read_unchecked_record, write_renderings, write_reports,
    write_whole,
};
pub(crate) use transcript::{create_transcript, reopen_transcript, transcript_hash};

//! The first level: `SHA256SUMS`, and every hash that one file states of another.

use super::stored::Stored;
use super::verification::Verification;
use crate::archive::names::TRANSCRIPT;
use crate::archive::version::Version;
use crate::archive::{self, MANIFEST, Manifest, Outline, RECORD, SUMS, Sums};
use crate::text::count;
use std::io::ErrorKind;

/// Each line but those of the `excused` files. A copy lacks the files that the laboratory has added lines for.
pub fn check_sums(
    stored: &Stored,
    listed: &Sums,
    excused: &[&str],
    is_copy: bool,
    verification: &mut Verification,
) {
    for line in listed.bad_lines() {
        verification.differ(format!(
            "line {line} of {SUMS} is not the one hash of a file in this directory"
        ));
    }
    let mut agreeing = 0_usize;
    for (name, hash) in listed.entries().filter(|(name, _)| !excused.contains(name)) {
        match archive::hash_of_file(&stored.dir.join(name)) {
            Ok(now) if now == hash => agreeing += 1,
            Ok(_) => verification.differ(format!("{name} is not the file that {SUMS} lists")),
            // The other checks miss each file of ours.
            Err(error) if error.kind() == ErrorKind::NotFound && is_copy => {
                verification.skip(format!("{name}, which was not copied"));
            }
            Err(error) => verification.differ(format!("{SUMS} lists {name}: {error}")),
        }
    }
    verification.agree(format!("{} with {SUMS}", count(agreeing, "file")));
    if !is_copy {
        verification.skip(format!(
            "who made these files: only a signature on {SUMS} shows that"
        ));
    }
}

/// That `SHA256SUMS` is there and lists every file of ours, if that version wrote one.
pub fn check_presence(
    stored: &Stored,
    listed: Option<&Sums>,
    version: &Version,
    verification: &mut Verification,
) {
    match listed {
        None if version.has_sums() => verification.differ(format!("{SUMS} is missing")),
        None => verification.skip(format!("{SUMS}, since {} wrote none", version.name())),
        Some(listed) if version.has_sums() => {
            let covered = archive::covered_names(&stored.dir, &stored.record);
            for name in covered.iter().filter(|name| listed.get(name).is_none()) {
                verification.differ(format!("{SUMS} does not list {name}"));
            }
        }
        Some(_) => {}
    }
    if !version.has_sums() {
        verification.skip("the time at which it finished, and at which a last revision was issued");
    }
}

/// The hashes in the record, in `run.json` and in the transcript.
pub fn check_hashes(
    stored: &Stored,
    run: Option<(&Manifest, &Outline)>,
    verification: &mut Verification,
) {
    let dir = &stored.dir;
    let has = |path: &std::path::Path, hash: &str| {
        archive::hash_of_file(path).is_ok_and(|now| now == hash)
    };
    let attested = stored
        .record
        .attestations
        .iter()
        .flat_map(|it| &it.evidence);
    for file in stored.record.files.iter().chain(attested) {
        if !has(&dir.join(&file.name), &file.sha256) {
            verification.differ(format!("{} is not the file that {RECORD} lists", file.name));
        }
    }
    let Some((manifest, outline)) = run else {
        return;
    };
    let stated = stored.record.run().map(|run| &run.transcript_sha256);
    if !stated.is_some_and(|hash| has(&dir.join(TRANSCRIPT), hash)) {
        verification.differ("the transcript's hash is not the one in the record");
    }
    let mut suites = manifest.suites.iter().zip(manifest.stored_suites(dir));
    if !suites.all(|(file, path)| has(&path, &file.sha256)) {
        verification.differ(format!(
            "the hashes of the stored suites are not those in {MANIFEST}"
        ));
    }
    // The version decides how much is checked, so the manifest's word is not enough.
    if let Some(objection) = outline.objection_to(manifest) {
        verification.differ(objection);
    }
    verification.agree("the transcript and the stored suites with their hashes");
}

//! Holds the HTML, the PDF and the JUnit file against their record.

use super::before_sums;
use super::stored::Stored;
use super::verification::Verification;
use crate::archive::version::{Age, Version};
use crate::archive::{self, RECORD, SUMS, Sums};
use crate::files::bytes_of;
use crate::report::claims::{DIGEST, claims, names_the_record};
use crate::report::{RENDERINGS, Renderer, soundness};
use crate::text::join;
use std::fs;

/// All but the `excused` ones.
pub fn check(
    stored: &Stored,
    version: &Version,
    excused: &[&str],
    verification: &mut Verification,
) {
    if let Err(contradiction) = soundness::check(&stored.record) {
        return verification.differ(format!("{RECORD} is damaged: {contradiction}"));
    }
    for (name, render) in RENDERINGS
        .iter()
        .filter(|(name, _)| !excused.contains(name))
    {
        let path = stored.dir.join(name);
        if path.is_file() {
            match fs::read(path) {
                Ok(bytes) => check_one(name, &bytes, *render, stored, version, verification),
                Err(error) => verification.differ(format!("{name} cannot be read: {error}")),
            }
        } else if version.has_sums() {
            verification.differ(format!("{name} is missing"));
        } else {
            verification.skip(format!("{name}, which is not there"));
        }
    }
}

fn check_one(
    name: &str,
    bytes: &[u8],
    render: Renderer,
    stored: &Stored,
    version: &Version,
    verification: &mut Verification,
) {
    let is_drawn_alike =
        || render(&stored.record, &stored.digest).is_ok_and(|drawn| drawn == bytes);
    if version.age() == Age::Current && is_drawn_alike() {
        return verification.agree(format!("{name} with one drawn again, byte for byte"));
    }
    let claims = claims(name, bytes, &stored.record, &stored.digest);
    let untrue: Vec<_> = claims.iter().filter(|claim| !claim.is_true).collect();
    let lacks_digest = claims.iter().all(|claim| claim.about != DIGEST);
    if !untrue.is_empty() {
        let what = join(untrue.iter().map(|claim| claim.about), ", ");
        verification.differ(format!("{name} does not state this record's {what}"));
    } else if version.has_sums() && lacks_digest {
        verification.differ(format!("{name} does not state this record's {DIGEST}"));
    } else if version.age() == Age::Current {
        verification.differ(format!(
            "{name} is not what {RECORD} gives{}",
            advice(bytes)
        ));
    } else if claims.is_empty() {
        verification.skip(format!("{name}, which another iais has drawn"));
    } else {
        let what = join(claims.iter().map(|claim| claim.about), ", ");
        verification.agree(format!("{name} with the record in its {what}"));
        verification.skip(format!("the rest of {name}, which another iais has drawn"));
        if lacks_digest && name == "report.html" {
            let html = String::from_utf8_lossy(bytes);
            before_sums::check_html(&stored.record, &html, verification);
        }
    }
}

fn advice(bytes: &[u8]) -> &'static str {
    if is_signed_pdf(bytes) {
        ". It holds a signature: rename it, and `iais report` writes the unsigned one again"
    } else {
        ""
    }
}

/// A signature names the bytes that it covers.
pub fn is_signed_pdf(bytes: &[u8]) -> bool {
    let has = |key: &str| memchr::memmem::find(bytes, key.as_bytes()).is_some();
    bytes.starts_with(b"%PDF") && (has("/ByteRange [") || has("/ByteRange["))
}

/// The renderings that are gone or changed, although the sums still list them. Without sums, those that are not of
/// this record.
pub fn damaged(stored: &Stored, listed: Option<&Sums>) -> Vec<&'static str> {
    let is_damaged = |name: &&str| {
        let bytes = bytes_of(&stored.dir.join(name)).unwrap_or_default();
        match listed {
            Some(sums) => sums
                .get(name)
                .is_some_and(|hash| archive::hash(&bytes) != hash),
            None => !names_the_record(name, &bytes, &stored.record),
        }
    };
    let names = RENDERINGS.iter().map(|(name, _)| *name);
    names.filter(is_damaged).collect()
}

/// A rendering holds the record's digest. Where it is lost, its hash in the sums must do so in its place.
pub fn check_restorable(
    stored: &Stored,
    version: &Version,
    listed: Option<&Sums>,
    lost: &[&str],
    verification: &mut Verification,
) {
    if version.age() != Age::Current || !verification.differences().is_empty() {
        return;
    }
    for (name, render) in RENDERINGS.iter().filter(|(name, _)| lost.contains(name)) {
        let drawn = render(&stored.record, &stored.digest).map(|bytes| archive::hash(&bytes));
        if drawn.ok().as_deref() != listed.and_then(|sums| sums.get(name)) {
            verification.differ(format!(
                "{RECORD} does not give the {name} that {SUMS} lists"
            ));
        }
    }
}

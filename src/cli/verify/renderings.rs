//! Holds the HTML, the PDF and the JUnit file against their record.

use super::findings::Findings;
use super::maker::Maker;
use super::stored::Stored;
use crate::report::claims::{DIGEST, claims};
use crate::report::{RENDERINGS, Renderer, soundness};
use crate::results::{self, RECORD, SUMS, Sums};
use crate::text::join;
use std::fs;
use std::path::Path;

/// All but the `excused` ones.
pub fn check(stored: &Stored, maker: &Maker, excused: &[&str], findings: &mut Findings) {
    if let Err(contradiction) = soundness::check(&stored.record) {
        return findings.differ(format!("{RECORD} is damaged: {contradiction}"));
    }
    for (name, render) in RENDERINGS
        .iter()
        .filter(|(name, _)| !excused.contains(name))
    {
        let path = stored.dir.join(name);
        if path.is_file() {
            match fs::read(path) {
                Ok(bytes) => check_one(name, &bytes, *render, stored, maker, findings),
                Err(error) => findings.differ(format!("{name} cannot be read: {error}")),
            }
        } else if maker.has_sums() {
            findings.differ(format!("{name} is missing"));
        } else {
            findings.skip(format!("{name}, which is not there"));
        }
    }
}

fn check_one(
    name: &str,
    bytes: &[u8],
    render: Renderer,
    stored: &Stored,
    maker: &Maker,
    findings: &mut Findings,
) {
    let drawn = render(&stored.record, &stored.digest);
    if drawn.is_ok_and(|drawn| drawn == bytes) {
        return findings.agree(format!("{name} with one drawn again, byte for byte"));
    }
    let claims = claims(name, bytes, &stored.record, &stored.digest);
    let untrue: Vec<_> = claims.iter().filter(|claim| !claim.is_true).collect();
    let lacks_digest = claims.iter().all(|claim| claim.about != DIGEST);
    if !untrue.is_empty() {
        let what = join(untrue.iter().map(|claim| claim.about), ", ");
        findings.differ(format!("{name} does not state this record's {what}"));
    } else if maker.has_sums() && lacks_digest {
        findings.differ(format!("{name} does not state this record's {DIGEST}"));
    } else if maker.is_this_iais() {
        findings.differ(format!(
            "{name} is not what {RECORD} gives{}",
            advice(bytes)
        ));
    } else if claims.is_empty() {
        findings.skip(format!("{name}, which another iais has drawn"));
    } else {
        let what = join(claims.iter().map(|claim| claim.about), ", ");
        findings.agree(format!("{name} with the record in its {what}"));
        findings.skip(format!("the rest of {name}, which another iais has drawn"));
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

/// The renderings that are gone or changed, although the sums still list them.
pub fn damaged(dir: &Path, listed: &Sums) -> Vec<&'static str> {
    let is_damaged = |name: &&str| {
        let now = results::hash_of_file(&dir.join(name)).ok();
        listed
            .get(name)
            .is_some_and(|hash| now.as_deref() != Some(hash))
    };
    let names = RENDERINGS.iter().map(|(name, _)| *name);
    names.filter(is_damaged).collect()
}

/// A rendering holds the record's digest. Where it is lost, its hash in the sums must do so in its place.
pub fn check_restorable(
    stored: &Stored,
    maker: &Maker,
    listed: Option<&Sums>,
    lost: &[&str],
    findings: &mut Findings,
) {
    if !maker.is_this_iais() || !findings.differences().is_empty() {
        return;
    }
    for (name, render) in RENDERINGS.iter().filter(|(name, _)| lost.contains(name)) {
        let drawn = render(&stored.record, &stored.digest).map(|bytes| results::hash(&bytes));
        if drawn.ok().as_deref() != listed.and_then(|sums| sums.get(name)) {
            findings.differ(format!(
                "{RECORD} does not give the {name} that {SUMS} lists"
            ));
        }
    }
}

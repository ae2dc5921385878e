//! Holds the files against `SHA256SUMS`, and finds those that it does not list.

use super::findings::Findings;
use super::maker::Maker;
use super::stored::Stored;
use crate::results::{self, LOCK, SUMS, Sums};
use crate::text::count;
use std::collections::BTreeSet;
use std::fs;
use std::io::ErrorKind;
use std::path::Path;

/// Each line but those of the `excused` files. A copy lacks the files that the laboratory has added lines for.
pub fn check(
    stored: &Stored,
    listed: &Sums,
    excused: &[&str],
    is_copy: bool,
    findings: &mut Findings,
) {
    for line in listed.bad_lines() {
        findings.differ(format!(
            "line {line} of {SUMS} is not the one hash of a file in this directory"
        ));
    }
    let mut agreeing = 0_usize;
    for (name, hash) in listed.entries().filter(|(name, _)| !excused.contains(name)) {
        match results::hash_of_file(&stored.dir.join(name)) {
            Ok(now) if now == hash => agreeing += 1,
            Ok(_) => findings.differ(format!("{name} is not the file that {SUMS} lists")),
            // The other checks miss each file of ours.
            Err(error) if error.kind() == ErrorKind::NotFound && is_copy => {
                findings.skip(format!("{name}, which was not copied"));
            }
            Err(error) => findings.differ(format!("{SUMS} lists {name}: {error}")),
        }
    }
    findings.agree(format!("{} with {SUMS}", count(agreeing, "file")));
    if !is_copy {
        findings.skip(format!(
            "who made these files: only a signature on {SUMS} shows that"
        ));
    }
}

/// That `SHA256SUMS` is there and lists every file of ours, if the maker wrote one.
pub fn check_presence(
    stored: &Stored,
    listed: Option<&Sums>,
    maker: &Maker,
    findings: &mut Findings,
) {
    match listed {
        None if maker.has_sums() => findings.differ(format!("{SUMS} is missing")),
        None => findings.skip(format!("{SUMS}, since {} wrote none", maker.name())),
        Some(listed) if maker.has_sums() => {
            let covered = results::covered_names(&stored.dir, &stored.record);
            for name in covered.iter().filter(|name| listed.get(name).is_none()) {
                findings.differ(format!("{SUMS} does not list {name}"));
            }
        }
        Some(_) => {}
    }
    if !maker.has_sums() {
        findings.skip("the time at which it finished, and at which a last revision was issued");
    }
}

/// The names of the user's own files. A folder with nothing else in it stands for all its files.
pub fn uncovered(stored: &Stored) -> Vec<String> {
    let dir = &stored.dir;
    let mut known = BTreeSet::from([SUMS.to_owned(), LOCK.to_owned()]);
    known.extend(results::covered_names(dir, &stored.record));
    let listed = Sums::read(dir).ok().flatten().unwrap_or_default();
    known.extend(listed.entries().map(|(name, _)| name.to_owned()));
    let mut found = Vec::new();
    add_unknown(dir, "", &known, &mut found);
    found.sort();
    found
}

fn add_unknown(dir: &Path, prefix: &str, known: &BTreeSet<String>, found: &mut Vec<String>) {
    for entry in fs::read_dir(dir).into_iter().flatten().flatten() {
        let name = format!("{prefix}{}", entry.file_name().display());
        let folder = format!("{name}/");
        if known.iter().any(|known| known.starts_with(&folder)) {
            add_unknown(&entry.path(), &folder, known, found);
        } else if entry.path().is_dir() {
            found.push(folder);
        } else if !known.contains(&name) {
            found.push(name);
        }
    }
}

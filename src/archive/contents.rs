//! Which files of a directory the record and `SHA256SUMS` answer for.

use super::directory::our_files;
use super::manifest::Manifest;
use super::names::{
    AUDIT_MANIFEST, EARLIER, JOURNAL, MANIFEST, RECORD, REPRODUCER, SETTINGS, STDERR, SUMS,
};
use super::revision::place_of_revision;
use super::sums::hash_of_file;
use crate::files::cannot;
use crate::record::{HashedFile, Record};
use crate::text::join;
use std::path::Path;

/// For a record's `files`. The transcript and the suites have fields of their own.
pub fn source_files(dir: &Path) -> Result<Vec<HashedFile>, String> {
    let hashed = |name: String| {
        let path = dir.join(&name);
        let sha256 = hash_of_file(&path).map_err(cannot("read", &path))?;
        Ok(HashedFile { name, sha256 })
    };
    source_names(dir).into_iter().map(hashed).collect()
}

pub(super) fn source_names(dir: &Path) -> Vec<String> {
    let mut names = vec![AUDIT_MANIFEST.to_owned()];
    if let Ok(manifest) = Manifest::read(dir) {
        names.extend([MANIFEST, JOURNAL, SETTINGS].map(str::to_owned));
        // Beside another device, a file of this name is the user's.
        let has_firmware = manifest.device.starts_with("exec:");
        names.extend(has_firmware.then(|| STDERR.to_owned()));
        names.extend(manifest.exploration.map(|_| REPRODUCER.to_owned()));
        if manifest.retest.is_some() {
            names.extend([RECORD, SUMS].map(|name| format!("{EARLIER}/{name}")));
        }
    }
    names.retain(|name| dir.join(name).is_file());
    names
}

/// The files that are there, and that `SHA256SUMS` must list for this record.
pub fn covered_names(dir: &Path, record: &Record) -> Vec<String> {
    // Left by a revision that could not be written.
    let unissued = place_of_revision(dir, record.revision_number());
    let mut paths = our_files(dir);
    paths.retain(|path| !path.starts_with(&unissued));
    let name = |path: &Path| {
        let parts = path.strip_prefix(dir).ok()?.iter();
        Some(join(parts.map(|part| part.to_string_lossy()), "/"))
    };
    let mut names: Vec<_> = paths.iter().filter_map(|path| name(path)).collect();
    names.retain(|name| name != SUMS && !came_later(name, record));
    names
}

/// Whether it is a file that can turn up once the record is written, and did.
pub fn came_later(name: &str, record: &Record) -> bool {
    [STDERR, REPRODUCER].contains(&name) && record.files.iter().all(|file| file.name != name)
}

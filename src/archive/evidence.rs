//! The files that a laboratory attests: copied into the run directory, and hashed.

use super::names::{ATTESTED, RECORD};
use super::store::without_byte_order_mark;
use super::sums::{hash_of_file, is_within};
use crate::files::{bytes_of, cannot};
use crate::record::{Attestation, HashedFile};
use serde::Deserialize;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// Refuses what could not be copied, before anything is.
pub fn check_evidence(files: &[PathBuf]) -> Result<(), String> {
    for (index, path) in files.iter().enumerate() {
        hash_of_file(path).map_err(cannot("read", path))?;
        // Some file systems tell no capitals apart.
        let has_its_name =
            |other: &PathBuf| name_of(other).to_lowercase() == name_of(path).to_lowercase();
        if files[..index].iter().any(has_its_name) {
            return Err(format!(
                "two files have the name {}: rename one",
                name_of(path)
            ));
        }
    }
    Ok(())
}

/// Each revision has a folder of its own, so that a name may come again.
pub fn keep_evidence(
    dir: &Path,
    revision: u32,
    files: &[PathBuf],
) -> Result<Vec<HashedFile>, String> {
    let keep = |path: &PathBuf| {
        let name = format!("{ATTESTED}/{revision}/{}", name_of(path));
        let copy = dir.join(&name);
        let hashed = copy_whole(path, &copy).and_then(|()| hash_of_file(&copy));
        Ok(HashedFile {
            name,
            sha256: hashed.map_err(cannot("write", &copy))?,
        })
    };
    files.iter().map(keep).collect()
}

/// By way of a draft, since the original may lie in the copy's place.
fn copy_whole(original: &Path, copy: &Path) -> io::Result<()> {
    copy.parent().map(fs::create_dir_all).transpose()?;
    let draft = copy.with_added_extension("part");
    let copied = io::copy(&mut File::open(original)?, &mut File::create(&draft)?);
    let placed = copied.and_then(|_| fs::rename(&draft, copy));
    placed.inspect_err(|_| drop(fs::remove_file(&draft)))
}

/// One that every system can hold, since the directory is handed on.
fn name_of(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.replace(|c: char| c.is_control() || r#"\:*?"<>|"#.contains(c), "_")
}

/// Those that the record in `dir` lists, apart from the earlier run's.
pub(super) fn evidence_files(dir: &Path) -> Vec<PathBuf> {
    #[derive(Deserialize)]
    struct Listed {
        attestations: Vec<Attestation>,
    }
    let bytes = dir
        .join(ATTESTED)
        .is_dir()
        .then(|| bytes_of(&dir.join(RECORD)))
        .flatten();
    let listed = bytes
        .and_then(|bytes| serde_json::from_slice::<Listed>(without_byte_order_mark(&bytes)).ok());
    let attestations = listed.into_iter().flat_map(|it| it.attestations);
    let names = attestations
        .flat_map(|it| it.evidence)
        .map(|file| file.name);
    let own = names.filter(|name| Path::new(name).starts_with(ATTESTED) && is_within(name));
    own.map(|name| dir.join(name)).collect()
}

//! Reading a suite or a bench file, from the disk or from the binary.

use crate::suite::BUILTIN;
use crate::text::join;
use crate::yaml::{LARGEST_FILE, Mistake};
use include_dir::{Dir, include_dir};
use std::fmt::Display;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

pub static SUITES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/suites");
pub static VECTORS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/vectors");

/// A file on the disk, or `builtin:NAME`.
pub fn read(name: &str) -> Result<Vec<u8>, String> {
    if let Some(inner) = name.strip_prefix(BUILTIN) {
        let missing =
            || format!("no file `{inner}` is built in: `iais export` writes out those that are");
        return SUITES
            .get_file(inner)
            .map(|file| file.contents().to_vec())
            .ok_or_else(missing);
    }
    let cannot = |error| format!("cannot read {name}: {error}");
    // A device or a pipe might never end.
    if !fs::metadata(name).map_err(cannot)?.is_file() {
        return Err(format!("{name} is not a regular file"));
    }
    let mut bytes = Vec::new();
    File::open(name)
        .and_then(|file| file.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes))
        .map_err(cannot)?;
    if bytes.len() > LARGEST_FILE {
        Err(format!(
            "{name} is larger than {} MiB: split it",
            LARGEST_FILE >> 20
        ))
    } else {
        Ok(bytes)
    }
}

pub fn mistakes(all: &[Mistake]) -> String {
    join(all, "\n\nerror: ")
}

/// For `map_err`: "cannot read DIR/run.json: No such file or directory".
pub fn cannot<E: Display>(verb: &str, path: &Path) -> impl Fn(E) -> String {
    move |error| format!("cannot {verb} {}: {error}", path.display())
}

/// `None` unless it is a regular file that can be read: a device or a pipe might never end.
pub fn bytes_of(path: &Path) -> Option<Vec<u8>> {
    path.is_file().then(|| fs::read(path).ok())?
}

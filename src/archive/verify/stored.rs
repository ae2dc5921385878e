//! A record as its file has it.

use super::fields;
use crate::archive::store::without_byte_order_mark;
use crate::archive::version::Age;
use crate::archive::{self, LOCK, RECORD, SUMS, Sums};
use crate::files::cannot;
use crate::record::Record;
use serde_json::Value;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

pub struct Stored {
    /// Where its renderings are too.
    pub dir: PathBuf,
    pub record: Record,
    /// With the fields that `record` does not know.
    json: Value,
    pub digest: String,
}

impl Stored {
    pub fn read(dir: &Path) -> Result<Self, String> {
        if dir.is_file() {
            return Err(format!(
                "{} is a file: give the directory that holds {RECORD}",
                dir.display()
            ));
        }
        let record = archive::read_unchecked_record(dir)?;
        let path = dir.join(RECORD);
        let bytes = fs::read(&path).map_err(cannot("read", &path))?;
        let text = without_byte_order_mark(&bytes);
        Ok(Self {
            dir: dir.to_owned(),
            record,
            json: serde_json::from_slice(text).map_err(cannot("read", &path))?,
            digest: archive::hash(&bytes),
        })
    }

    /// Those to compare. An earlier version lacks the fields that came after it, and a later one has more.
    pub(super) fn fields(&self, age: Age) -> Value {
        let known = || serde_json::to_value(&self.record).unwrap_or_default();
        match age {
            Age::Current => self.json.clone(),
            Age::Later => known(),
            Age::BeforeSums | Age::Earlier => {
                let mut json = self.json.clone();
                fields::fill_in(&mut json, &known());
                json
            }
        }
    }

    /// The names of the user's own files. A folder with nothing else in it stands for all its files.
    pub fn uncovered(&self) -> Vec<String> {
        let dir = &self.dir;
        let mut known = BTreeSet::from([SUMS.to_owned(), LOCK.to_owned()]);
        known.extend(archive::covered_names(dir, &self.record));
        let listed = Sums::read(dir).ok().flatten().unwrap_or_default();
        known.extend(listed.entries().map(|(name, _)| name.to_owned()));
        let mut found = Vec::new();
        add_unknown(dir, "", &known, &mut found);
        found.sort();
        found
    }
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

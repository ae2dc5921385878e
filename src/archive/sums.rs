//! `SHA256SUMS`, in the format of `sha256sum`, and the hashes of files.

use super::names::SUMS;
use super::store::write_whole;
use crate::files::cannot;
use sha2::{Digest, Sha256};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

pub fn hash(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

pub fn hash_of_file(path: &Path) -> io::Result<String> {
    hash_of_start(path, u64::MAX)
}

/// Of the file's first bytes.
pub fn hash_of_start(path: &Path, length: u64) -> io::Result<String> {
    // A device or a pipe might never end.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    let mut hasher = Sha256::new();
    io::copy(&mut File::open(path)?.take(length), &mut hasher)?;
    Ok(format!("{:x}", hasher.finalize()))
}

/// Hashes by the name of their file, which has forward slashes on every system.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sums {
    hashes: BTreeMap<String, String>,
    bad_lines: Vec<usize>,
}

impl Sums {
    /// `None` if `dir` has none.
    pub fn read(dir: &Path) -> Result<Option<Self>, String> {
        let path = dir.join(SUMS);
        if !path.is_file() {
            return Ok(None);
        }
        let bytes = fs::read(&path).map_err(cannot("read", &path))?;
        Ok(Some(Self::parse(&String::from_utf8_lossy(&bytes))))
    }

    fn parse(text: &str) -> Self {
        let mut sums = Self::default();
        let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines());
        for (number, line) in lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')) {
            match entry(line) {
                // `sha256sum *` lists the file that it is writing.
                Some((name, _)) if name == SUMS => {}
                Some((name, hash)) if sums.get(&name).is_none_or(|other| other == hash) => {
                    sums.insert(name, hash);
                }
                _ => sums.bad_lines.push(number),
            }
        }
        sums
    }

    /// The numbers of those that are no hash of a file within the directory, or contradict an earlier line.
    pub fn bad_lines(&self) -> &[usize] {
        &self.bad_lines
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.hashes.get(name).map(String::as_str)
    }

    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        self.hashes.iter().map(|(name, hash)| (&**name, &**hash))
    }

    pub(super) fn insert(&mut self, name: String, hash: String) {
        self.hashes.insert(name, hash);
    }

    pub(super) fn write(&self, dir: &Path) -> io::Result<()> {
        write_whole(&dir.join(SUMS), self.text().as_bytes())
    }

    fn text(&self) -> String {
        let line = |(name, hash): (&str, &str)| {
            let escaped = name
                .replace('\\', "\\\\")
                .replace('\n', "\\n")
                .replace('\r', "\\r");
            let mark = if escaped == name { "" } else { "\\" };
            format!("{mark}{hash}  {escaped}\n")
        };
        self.entries().map(line).collect()
    }
}

/// The name and the hash.
fn entry(line: &str) -> Option<(String, String)> {
    let escaped = line.strip_prefix('\\');
    let (hash, rest) = escaped.unwrap_or(line).split_once(' ')?;
    let written = rest.strip_prefix([' ', '*'])?.trim_start_matches("./");
    let name = match escaped {
        Some(_) => unescape(written),
        None => written.to_owned(),
    };
    let is_hash = hash.len() == 64 && hash.bytes().all(|digit| digit.is_ascii_hexdigit());
    (is_hash && is_within(&name)).then(|| (name, hash.to_ascii_lowercase()))
}

fn unescape(name: &str) -> String {
    let pieces = name.split("\\\\");
    let pieces = pieces.map(|piece| piece.replace("\\n", "\n").replace("\\r", "\r"));
    crate::text::join(pieces, "\\")
}

pub(super) fn is_within(name: &str) -> bool {
    let mut parts = Path::new(name).components();
    !name.is_empty() && parts.all(|part| matches!(part, std::path::Component::Normal(_)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    /// Of "abc", from FIPS 180.
    const ABC: &str = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    #[rstest]
    #[case("@  a b/c\n", Some("a b/c"))]
    #[case("\u{feff}@ *./a\r\n", Some("a"))]
    #[case("\\@  a\\nb\\\\n\n", Some("a\nb\\n"))]
    #[case("@  ../a\n", None)]
    #[case("@  /a\n", None)]
    #[case("@0  a\n", None)]
    #[case("@\n", None)]
    fn a_line_is_read_as_sha256sum_writes_it(#[case] line: &str, #[case] name: Option<&str>) {
        let sums = Sums::parse(&line.replace('@', &hash(b"abc")));
        assert_eq!(sums.entries().next(), name.map(|name| (name, ABC)));
        assert_eq!(sums.bad_lines().is_empty(), name.is_some());
        assert_eq!(Sums::parse(&sums.text()).hashes, sums.hashes);
    }

    #[test]
    fn a_second_line_cannot_overrule_the_first() {
        let sums = Sums::parse(&format!("{ABC}  a\n{}  a\n", hash(b"")));
        assert_eq!((sums.get("a"), sums.bad_lines()), (Some(ABC), &[2][..]));
    }
}

//! Folders of recorded traffic.

use crate::support::files_under;
use anyhow::{Context, Result};
use inland_ais_conformance::{Decoder, Message, Problem};
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

/// Every file under `dir` but for notes and another decoder's answers.
pub fn files(dir: &Path) -> Result<Vec<PathBuf>> {
    let mut found = files_under(dir)?;
    found.retain(|path| {
        path.extension()
            .is_none_or(|extension| extension != "md" && extension != "jsonl")
    });
    Ok(found)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    if !bytes.starts_with(b"\x1f\x8b") {
        return Ok(bytes);
    }
    let mut plain = Vec::new();
    let unpacked = flate2::read::MultiGzDecoder::new(&bytes[..]).read_to_end(&mut plain);
    unpacked
        .map(|_| plain)
        .with_context(|| format!("cannot unpack {}", path.display()))
}

pub fn decode(bytes: &[u8]) -> (Vec<Message>, Vec<Problem>) {
    let (mut decoder, mut found) = (Decoder::new(), Vec::new());
    decoder.push(bytes, |item| found.push(item));
    decoder.finish(|item| found.push(item));
    let problems = found.iter().filter_map(|item| item.clone().err()).collect();
    (
        found
            .into_iter()
            .flatten()
            .map(|received| received.message)
            .collect(),
        problems,
    )
}

/// The VDM and VDO sentences, sound or not, without what a logger put around them. The decoder has no part in this.
pub fn bare_sentences(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| {
            let sentence = &line[line.find('!')?..];
            let sentence = sentence.get(..sentence.find('*')? + 3)?;
            matches!(sentence.get(3..7)?, "VDM," | "VDO,").then_some(sentence)
        })
}

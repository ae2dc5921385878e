//! `cargo xtask crosscheck`: our decoding beside that of gpsdecode, pyais and aiscat.

use crate::decoders::Witness;
use crate::differences::Comparison;
use crate::logs;
use crate::support::{output, root};
use crate::vocabulary::{self, Object, look_up};
use anyhow::{Result, ensure};
use inland_ais_conformance::unstable::{breached_rules, layout_id, sentences};
use inland_ais_conformance::{Message, SignBit};
use std::collections::HashSet;
use std::fs;
use std::path::Path;

/// A message from this sender goes after each of ours, so that the answers line up whatever a decoder drops.
const DIVIDER: u64 = 987_654_321;

/// Compares the valid vectors, and the messages in a folder of logs if there is one.
pub fn run(folder: Option<&Path>) -> Result<()> {
    let messages = distinct_messages(folder)?;
    let divider = Message::from_json(&format!(r#"{{"type":10,"mmsi":{DIVIDER}}}"#), SignBit::Last)?;
    let lines: Vec<_> = messages
        .iter()
        .flat_map(|message| [message, &divider])
        .flat_map(sentences)
        .collect();
    let log = tempfile::NamedTempFile::new()?;
    fs::write(log.path(), lines.join("\r\n") + "\r\n")?;

    let mut all_explained = true;
    for witness in [Witness::Gpsd, Witness::Pyais, Witness::Aiscat] {
        let objects: Vec<_> = output(&mut witness.command(log.path())?)?
            .lines()
            .filter_map(vocabulary::parse)
            .collect();
        let divides = |object: &Object| look_up(object, "mmsi").is_some_and(|mmsi| mmsi == DIVIDER);
        let answers: Vec<_> = objects.split(divides).collect();
        ensure!(
            answers.len() == messages.len() + 1,
            "the answers of {} do not line up",
            witness.name()
        );
        let mut comparison = Comparison::new(witness);
        for (ours, answer) in messages.iter().zip(answers) {
            match answer.first() {
                Some(theirs) => comparison.add(ours, theirs),
                None if ours.mmsi() == Some(0) => {
                    comparison.differ(ours, "message-from-0", "they give nothing")
                }
                None => comparison.differ(ours, "message", "they give nothing"),
            }
        }
        all_explained &= comparison.report();
    }
    ensure!(
        all_explained,
        "mend each unexplained difference, or list it with its reason in xtask/src/differences.rs"
    );
    Ok(())
}

/// What a decoder makes of an undefined type, a wrong length or a value past its range is its own choice, so those are left out.
fn distinct_messages(folder: Option<&Path>) -> Result<Vec<Message>> {
    let mut files = logs::files(&root().join("vectors/valid"))?;
    files.extend(folder.map(logs::files).transpose()?.unwrap_or_default());
    let mut messages = Vec::new();
    for file in files {
        messages.extend(logs::decode(&logs::read(&file)?).0);
    }
    let mut seen = HashSet::new();
    messages.retain(|message| {
        !breached_rules(message)
            .iter()
            .any(|rule| matches!(*rule, "message-length" | "value-range"))
            && layout_id(message) != "undefined"
            && seen.insert(message.bits().clone())
    });
    Ok(messages)
}

//! `cargo xtask corpus DIR`: every message in a folder of logs goes through `decode --json` and `encode` unchanged.

use crate::decoders::Witness;
use crate::differences::Comparison;
use crate::logs;
use crate::support::binary;
use crate::vocabulary::{self, look_up};
use anyhow::{Context, Result, bail, ensure};
use inland_ais_conformance::{Bits, Message};
use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

/// Where a log has a `NAME.unscaled.jsonl` beside it, from `gpsdecode -u`, the raw values must agree with it too.
pub fn run(dir: &Path) -> Result<()> {
    let (files, iais, mut total) = (logs::files(dir)?, binary("dev")?, 0);
    for file in files {
        total += check(&iais, &file).with_context(|| format!("in {}", file.display()))?;
    }
    ensure!(total > 0, "{} holds no message", dir.display());
    println!("{total} messages came back bit for bit");
    Ok(())
}

fn check(iais: &Path, file: &Path) -> Result<usize> {
    let bytes = logs::read(file)?;
    let (messages, problems) = logs::decode(&bytes);
    println!("{}: {} messages", file.display(), messages.len());
    let mut by_reason = BTreeMap::<_, u64>::new();
    problems
        .iter()
        .for_each(|problem| *by_reason.entry(problem.reason).or_default() += 1);
    by_reason
        .iter()
        .for_each(|(reason, count)| println!("  {count} unread: {reason}"));

    check_none_is_missed(&String::from_utf8_lossy(&bytes), &messages)?;
    if !messages.is_empty() {
        check_round_trip(iais, file, &messages)?;
    }
    let answers = file.with_extension("unscaled.jsonl");
    if answers.exists() {
        check_raw_values(&fs::read_to_string(answers)?, &messages)?;
    }
    Ok(messages.len())
}

/// A decoder that dropped messages would pass the round trip, so the whole ones are looked for without it.
fn check_none_is_missed(text: &str, messages: &[Message]) -> Result<()> {
    let decoded: HashSet<&Bits> = messages.iter().map(Message::bits).collect();
    for sentence in logs::bare_sentences(text) {
        let Some((body, checksum)) = sentence[1..].split_once('*') else {
            continue;
        };
        let sound =
            u8::from_str_radix(checksum, 16) == Ok(body.bytes().fold(0, |sum, byte| sum ^ byte));
        if let (true, [_, "1", "1", _, _, payload, fill]) =
            (sound, &body.split(',').collect::<Vec<_>>()[..])
        {
            let bits = fill
                .parse()
                .ok()
                .and_then(|fill| Bits::from_payload(payload, fill));
            ensure!(
                bits.is_none_or(|bits| bits.is_empty() || decoded.contains(&bits)),
                "{sentence} was not decoded"
            );
        }
    }
    Ok(())
}

fn check_round_trip(iais: &Path, file: &Path, messages: &[Message]) -> Result<()> {
    let mut decode = Command::new(iais);
    let mut decode = decode
        .args(["decode", "--json"])
        .arg(file)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let encoded = Command::new(iais)
        .arg("encode")
        .stdin(decode.stdout.take().context("no pipe")?)
        .output()?;
    ensure!(decode.wait()?.success(), "iais decode failed");
    ensure!(
        encoded.status.success(),
        "iais encode failed:\n{}",
        String::from_utf8_lossy(&encoded.stderr)
    );
    let back = logs::decode(&encoded.stdout).0;
    if let Some((before, after)) = messages
        .iter()
        .zip(&back)
        .find(|(before, after)| before != after)
    {
        bail!("{before:?} came back as {after:?}");
    }
    ensure!(
        back.len() == messages.len(),
        "{} messages came back as {}",
        messages.len(),
        back.len()
    );
    Ok(())
}

/// gpsd drops some messages and joins others, so each answer goes with the likest message of its type and sender.
fn check_raw_values(answers: &str, messages: &[Message]) -> Result<()> {
    let mut comparison = Comparison::new(Witness::Gpsd);
    for line in answers.lines().filter(|line| !line.trim().is_empty()) {
        let theirs =
            vocabulary::parse(line).with_context(|| format!("not a JSON object: {line}"))?;
        let same = |ours: &Message, name| {
            ours.raw(name) == look_up(&theirs, name).and_then(|value| value.as_u64())
        };
        let likeness = |ours: &&Message| -> i64 {
            comparison
                .fields(ours, &theirs)
                .iter()
                .map(|(.., same)| if *same { 1 } else { -1 })
                .sum()
        };
        let ours = messages
            .iter()
            .filter(|ours| same(ours, "type") && same(ours, "mmsi"))
            .max_by_key(likeness);
        comparison.add(
            ours.with_context(|| format!("we have no message for {line}"))?,
            &theirs,
        );
    }
    ensure!(comparison.report(), "the raw values differ from gpsd's");
    Ok(())
}

//! The sample report: a short run on a simulator with a few faults, with its id and its dates made constant.

use crate::support::{binary, files_under, output, root};
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const DIR: &str = "reports/sample";

const BENCH: &str = "\
laboratory: { name: Example Laboratory, address: 'Not a real place' }
customer: { name: Example Maker }
item: { model: The built-in simulator with three faults }
";
const RUN: &str = "run voyage-data message-5 position reporting-rate --bench bench.yaml \
    --device sim:msg5-draught-tenfold,load-swapped,blue-sign-latched \
    --only */all-fields --only */floating-point --only */draught --only */ship-type --only position/* --only */set-under-way";
const DATE: &str = "2026-01-01T00:00:00Z";

pub fn files() -> Result<Vec<(PathBuf, Vec<u8>)>> {
    let (iais, scratch) = (binary("dev")?, tempfile::tempdir()?);
    let command = || {
        let mut command = Command::new(&iais);
        command.current_dir(scratch.path());
        command
    };
    fs::write(scratch.path().join("bench.yaml"), BENCH)?;
    let run = command()
        .args(RUN.split_whitespace())
        .args(["--out", DIR])
        .output()?;
    ensure!(
        run.status.code() == Some(1),
        "the sample run should fail: {}",
        String::from_utf8_lossy(&run.stderr)
    );

    let dir = scratch.path().join(DIR);
    let transcript = fs::read_to_string(dir.join("transcript.log"))?;
    let (heading, rest) = transcript
        .split_once('\n')
        .and_then(|(first, rest)| Some((first.rsplit_once(' ')?.0, rest)))
        .context("no heading")?;
    let transcript = format!("{heading} {DATE}\n{rest}");
    fs::write(dir.join("transcript.log"), &transcript)?;
    let hash = format!("{:x}", Sha256::digest(transcript));
    overwrite(
        &dir.join("run.json"),
        &[
            ("id", "sample"),
            ("started", DATE),
            ("working_directory", "."),
        ],
    )?;
    overwrite(
        &dir.join("report.json"),
        &[
            ("id", "sample"),
            ("started", DATE),
            ("finished", DATE),
            ("transcript_sha256", &hash),
        ],
    )?;
    output(command().args(["report", DIR]))?;
    output(command().args(["verify", DIR]))?;
    files_under(&dir)?
        .into_iter()
        .map(|path| {
            Ok((
                root().join(path.strip_prefix(scratch.path())?),
                fs::read(path)?,
            ))
        })
        .collect()
}

fn overwrite(path: &Path, members: &[(&str, &str)]) -> Result<()> {
    let mut json: Value = serde_json::from_slice(&fs::read(path)?)?;
    members
        .iter()
        .for_each(|(name, value)| json[name] = (*value).into());
    Ok(fs::write(path, format!("{json:#}\n"))?)
}

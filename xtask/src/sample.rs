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
    make_constant(&dir)?;
    // Beside the other files, `iais report` refuses an edited record.
    let alone = scratch.path().join("alone");
    fs::create_dir(&alone)?;
    fs::copy(dir.join("report.json"), alone.join("report.json"))?;
    output(command().arg("report").arg(&alone))?;
    for path in files_under(&alone)? {
        fs::copy(&path, dir.join(path.strip_prefix(&alone)?))?;
    }
    renew_sums(&dir)?;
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

fn make_constant(dir: &Path) -> Result<()> {
    let [manifest, transcript, record] =
        ["run.json", "transcript.log", "report.json"].map(|name| dir.join(name));
    let old_hash = hash(&manifest)?;
    overwrite(
        &manifest,
        &[
            ("id", "sample"),
            ("started", DATE),
            ("working_directory", "."),
        ],
    )?;
    let new_hash = hash(&manifest)?;
    for path in [&transcript, &record] {
        let text = fs::read_to_string(path)?;
        fs::write(path, text.replace(&old_hash, &new_hash))?;
    }

    let text = fs::read_to_string(&transcript)?;
    let (start, rest) = text.split_once(" at ").context("no heading")?;
    let (_, rest) = rest.split_once(' ').context("no date in the heading")?;
    fs::write(&transcript, format!("{start} at {DATE} {rest}"))?;
    overwrite(
        &record,
        &[
            ("id", "sample"),
            ("started", DATE),
            ("finished", DATE),
            ("transcript_sha256", &hash(&transcript)?),
        ],
    )
}

fn renew_sums(dir: &Path) -> Result<()> {
    let path = dir.join("SHA256SUMS");
    let mut sums = String::new();
    for line in fs::read_to_string(&path)?.lines() {
        let (_, name) = line.split_once("  ").context("no name in SHA256SUMS")?;
        sums += &format!("{}  {name}\n", hash(&dir.join(name))?);
    }
    Ok(fs::write(path, sums)?)
}

fn hash(path: &Path) -> Result<String> {
    Ok(format!("{:x}", Sha256::digest(fs::read(path)?)))
}

fn overwrite(path: &Path, members: &[(&str, &str)]) -> Result<()> {
    let mut json: Value = serde_json::from_slice(&fs::read(path)?)?;
    members
        .iter()
        .for_each(|(name, value)| json[name] = (*value).into());
    Ok(fs::write(path, format!("{json:#}\n"))?)
}

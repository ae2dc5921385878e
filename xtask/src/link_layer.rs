//! The rules of the link layer on real ships. One that many of them break is misread, or may only warn.

use crate::logs;
use crate::support::binary;
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

/// Each with whether it only warns.
const RULES: [(&str, bool); 5] = [
    ("position-channels", false),
    ("reports-at-rest", false),
    ("time-stamp", false),
    ("communication-state", false),
    ("slot-reservation", true),
];

/// Audits the logs, and fails if more than one ship in ten breaks a rule that can fail a unit.
pub fn run(dir: &Path) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let out = scratch.path().join("audit");
    // Real ships fail an audit, so its exit status says nothing here.
    Command::new(binary("dev")?)
        .arg("audit")
        .args(logs::files(dir)?)
        .arg("--out")
        .arg(&out)
        .stdout(Stdio::null())
        .status()?;
    let record = fs::read(out.join("report.json")).context("the audit wrote no report")?;
    let record: serde_json::Value = serde_json::from_slice(&record)?;
    let stations = record["stations"]
        .as_array()
        .context("the audit has no stations")?;
    println!("\n| Rule | Ships judged | Breaking it |\n|---|---|---|");
    for (rule, only_warns) in RULES {
        let having = |list: &str, is_it: &dyn Fn(&serde_json::Value) -> bool| {
            let has_it = |station: &&serde_json::Value| {
                station[list]
                    .as_array()
                    .is_some_and(|items| items.iter().any(is_it))
            };
            stations.iter().filter(has_it).count()
        };
        let breaking = having("findings", &|finding| finding["requirement"] == rule);
        let judged = breaking + having("met", &|id| id == rule);
        println!("| `{rule}` | {judged} | {breaking} |");
        ensure!(
            only_warns || 10 * breaking <= judged,
            "more than one ship in ten breaks {rule}"
        );
    }
    Ok(())
}

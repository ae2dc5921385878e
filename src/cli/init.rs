//! `iais init`: files to start from.

use super::outcome::{Exit, Outcome};
use super::schema::Kind;
use super::terminal::say;
use std::path::PathBuf;

/// Write a commented bench file, an example suite, and their schemas for editors
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais init
  iais init my-lab")]
pub struct Args {
    /// Where to write them. No file is overwritten
    #[arg(default_value = ".")]
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    let files = [
        ("bench.yaml", include_str!("templates/bench.yaml")),
        ("example.yaml", include_str!("templates/example.yaml")),
        ("schema/bench.json", &Kind::Bench.text()),
        ("schema/suite.json", &Kind::Suite.text()),
    ];
    let files = files.map(|(name, text)| (PathBuf::from(name), text.as_bytes().to_vec()));
    super::files::write_new(&dir, &files)?;
    let paths = files.map(|(name, _)| dir.join(name));
    let shown = paths
        .each_ref()
        .map(|it| it.strip_prefix(".").unwrap_or(it).display());
    for path in &shown {
        say(format!("wrote {path}"));
    }
    let [bench, suite, ..] = shown;
    say(format!(
        "Try: iais run {suite} --bench {bench} --device sim"
    ));
    Ok(Exit::Success)
}

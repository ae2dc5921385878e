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
        (
            "bench.yaml",
            include_str!("templates/bench.yaml").to_owned(),
        ),
        (
            "example.yaml",
            include_str!("templates/example.yaml").to_owned(),
        ),
        ("schema/bench.json", Kind::Bench.text()),
        ("schema/suite.json", Kind::Suite.text()),
    ];
    let files = files.map(|(name, text)| (PathBuf::from(name), text.into_bytes()));
    super::files::write_new(&dir, &files)?;
    let shown = |name: &PathBuf| {
        let path = dir.join(name);
        path.strip_prefix(".")
            .unwrap_or(&path)
            .display()
            .to_string()
    };
    files
        .iter()
        .for_each(|(name, _)| say(format_args!("wrote {}", shown(name))));
    say(format_args!(
        "Try: iais run {} --bench {} --device sim",
        shown(&files[1].0),
        shown(&files[0].0)
    ));
    Ok(Exit::Success)
}

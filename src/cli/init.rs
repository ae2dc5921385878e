//! `iais init`: files to start from.

use super::outcome::{Exit, Outcome};
use super::schema::Kind;
use super::terminal::say;
use std::path::PathBuf;

/// Write a commented bench file, an example suite, and their schemas for editors
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais init
  iais init my-lab
  iais init --recipe radios")]
pub struct Args {
    /// Where to write them. No file is overwritten
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// The bench that the file describes
    #[arg(long, default_value = "cable")]
    recipe: Recipe,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Recipe {
    /// Nothing but the unit's port
    Cable,
    /// Two software radios
    Radios,
    /// A base station as the transmitter
    BaseStation,
}

impl Recipe {
    fn bench_file(self) -> String {
        let roles = match self {
            Self::Cable => include_str!("templates/recipes/cable.yaml"),
            Self::Radios => include_str!("templates/recipes/radios.yaml"),
            Self::BaseStation => include_str!("templates/recipes/base-station.yaml"),
        };
        include_str!("templates/bench.yaml").replace("# RECIPE", roles.trim_end())
    }
}

pub fn run(Args { dir, recipe }: Args) -> Outcome {
    let bench_file = recipe.bench_file();
    let files = [
        ("bench.yaml", bench_file.as_str()),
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
    if recipe == Recipe::Cable {
        say(
            "This bench is a cable alone. `--recipe radios` and `--recipe base-station` write the others.",
        );
    }
    let [bench, suite, ..] = shown;
    say(format!(
        "Try: iais run {suite} --bench {bench} --device sim"
    ));
    Ok(Exit::Success)
}

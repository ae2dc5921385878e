//! `iais schema`: the JSON Schemas of suites and bench files.

use super::outcome::{Exit, Outcome};

/// Print the JSON Schema of suites or of bench files
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais schema suite > schema/suite.json")]
pub struct Args {
    kind: Kind,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Kind {
    Suite,
    Bench,
}

impl Kind {
    pub fn text(self) -> String {
        match self {
            Self::Suite => format!("{:#}\n", crate::suite::schema()),
            Self::Bench => format!("{:#}\n", crate::bench::schema()),
        }
    }
}

pub fn run(args: Args) -> Outcome {
    super::terminal::say(args.kind.text().trim_end());
    Ok(Exit::Success)
}

//! The command line: one file a command.

mod outcome;
mod store;
mod terminal;

use crate::text::printable;
use clap::{Parser, Subcommand};
use outcome::Outcome;
use std::process::ExitCode;

/// Conformance tests, a reference codec and log audits for Inland AIS equipment.
#[derive(Debug, Parser)]
#[command(name = "iais", version, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {}

impl Command {
    fn execute(self) -> Outcome {
        match self {}
    }
}

/// Runs `iais` with the arguments of this process.
pub fn main() -> ExitCode {
    let exit = Cli::parse().command.execute().unwrap_or_else(|failure| {
        let style = anstyle::AnsiColor::Red.on_default().bold();
        terminal::note(format_args!("{style}error{style:#}: {}", printable(&failure.message)));
        failure.exit
    });
    ExitCode::from(exit as u8)
}

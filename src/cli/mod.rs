//! The command line: one file a command.

mod attest;
mod audit;
mod check;
mod completions;
mod decode;
mod diff;
mod display;
mod durations;
mod encode;
mod execution;
mod explore;
mod export;
pub(crate) mod files;
mod init;
mod input;
mod interruption;
mod list;
mod listening;
mod monitor;
mod operator;
mod outcome;
mod output;
mod plain_text;
mod port_advice;
mod ports;
mod probe;
mod progress;
mod recordings;
mod report;
mod resume;
mod revising;
mod run;
mod schema;
mod send;
mod sim;
mod status;
mod target;
mod terminal;
mod verify;

use clap::{CommandFactory, Parser, Subcommand};
use outcome::Outcome;
use std::process::ExitCode;

/// Conformance tests, a reference codec and log audits for Inland AIS equipment.
#[derive(Debug, Parser)]
#[command(name = "iais", version, max_term_width = 100)]
#[command(after_help = "Examples:
  iais run --device sim               all built-in suites on the simulated unit
  iais probe --device /dev/ttyUSB0    a first look at a real one
  iais monitor --device /dev/ttyUSB0  what it sends, live
  iais audit capture.log              judge recorded traffic
  iais help run                       more on one command")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    Run(run::Args),
    Explore(explore::Args),
    List(list::Args),
    Check(check::Args),
    Init(init::Args),
    Ports(ports::Args),
    Probe(probe::Args),
    Monitor(monitor::Args),
    Send(send::Args),
    Sim(sim::Args),
    Decode(decode::Args),
    Encode(encode::Args),
    Audit(audit::Args),
    Status(status::Args),
    Report(report::Args),
    Attest(attest::Args),
    Verify(verify::Args),
    Diff(diff::Args),
    Export(export::Args),
    Schema(schema::Args),
    Completions(completions::Args),
}

impl Command {
    fn execute(self) -> Outcome {
        match self {
            Self::Run(args) => match &args.resume {
                Some(dir) => resume::resume(dir, &args),
                None => run::run(args),
            },
            Self::Explore(args) => explore::run(args),
            Self::List(args) => list::run(args),
            Self::Check(args) => check::run(args),
            Self::Init(args) => init::run(args),
            Self::Ports(args) => ports::run(args),
            Self::Probe(args) => probe::run(args),
            Self::Monitor(args) => monitor::run(args),
            Self::Send(args) => send::run(args),
            Self::Sim(args) => sim::run(args),
            Self::Decode(args) => decode::run(args),
            Self::Encode(args) => encode::run(args),
            Self::Audit(args) => audit::run(args),
            Self::Status(args) => status::run(args),
            Self::Report(args) => report::run(args),
            Self::Attest(args) => attest::run(args),
            Self::Verify(args) => verify::run(args),
            Self::Diff(args) => diff::run(args),
            Self::Export(args) => export::run(args),
            Self::Schema(args) => schema::run(args),
            Self::Completions(args) => completions::run(args, Cli::command()),
        }
    }
}

/// Runs `iais` with the arguments of this process.
pub fn main() -> ExitCode {
    let exit = Cli::parse().command.execute().unwrap_or_else(|failure| {
        terminal::error(&failure.message);
        failure.exit
    });
    ExitCode::from(exit as u8)
}

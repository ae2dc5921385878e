//! Development tasks: `cargo xtask help`.

mod bench_campaign;
mod bench_decoding;
mod bench_first_failure;
mod bench_time;
mod corpus;
mod crosscheck;
mod decoders;
mod differences;
mod generate;
mod link_layer;
mod logs;
mod manual;
mod package;
mod radio;
mod rough;
mod sample;
mod slot_unit;
mod support;
mod vocabulary;
mod windows;

use anyhow::{Result, ensure};
use clap::Parser;
use std::path::PathBuf;
use std::process::Command;

/// Development tasks for iais
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run all checks, as .ci/run does
    Ci,
    /// Write the generated parts of the manual and the sample report
    Generate {
        /// Write nothing, and fail if one is not current
        #[arg(long)]
        check: bool,
    },
    /// Measure bench time, the time to the first failure, the campaign on the simulator, and decoding and auditing on a folder of real logs
    Bench {
        /// Without it, decoding and auditing are measured on the simulator's traffic
        logs: Option<PathBuf>,
    },
    /// Measure how many packets the modem loses in noise, and its speed and memory
    RadioBench,
    /// Have Dire Wolf read what the modem sends, and the modem read a real recording
    RadioPeers,
    /// Run good and faulty units on benches that lose, delay and damage
    Rough {
        /// For each bench
        #[arg(long, default_value_t = 30)]
        seeds: u64,
    },
    /// Run campaigns and explorations on the independent unit that keeps true slots, with random legal choices
    SlotUnit {
        #[arg(long, default_value_t = 100)]
        campaigns: u64,
        #[arg(long, default_value_t = 50)]
        explorations: u64,
    },
    /// Compare our decoding with that of gpsdecode, pyais and aiscat
    Crosscheck {
        /// Real logs, beside the vectors
        logs: Option<PathBuf>,
    },
    /// Decode and encode every message in a folder of logs, and try the rules of the link layer on its ships
    Corpus { dir: PathBuf },
    /// Make the folder of a release archive: a binary, the manual and the licence notices
    Package {
        binary: PathBuf,
        /// A new folder
        out: PathBuf,
        /// The platform that the binary was built for [default: this one]
        #[arg(long)]
        target: Option<String>,
    },
    /// Build iais.exe on Linux, and try it under Wine
    Windows {
        /// Optimised, as it is shipped
        #[arg(long)]
        release: bool,
    },
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Ci => {
            let status = support::without_cargo_variables(Command::new("bash"))
                .arg(support::root().join(".ci/run"))
                .status()?;
            ensure!(status.success(), "the checks failed");
            Ok(())
        }
        Task::Generate { check } => generate::run(check),
        Task::Bench { logs } => {
            let traffic = tempfile::tempdir()?;
            // A missed target must not hide the figures after it.
            let time = bench_time::run();
            let first_failure = bench_first_failure::run();
            let campaign = bench_campaign::run(traffic.path());
            println!();
            let decoding = bench_decoding::run(logs.as_deref().unwrap_or(traffic.path()));
            let results = [time, first_failure, campaign, decoding];
            let errors = results.into_iter().filter_map(Result::err);
            let errors = Vec::from_iter(errors.map(|error| format!("{error:#}")));
            anyhow::ensure!(errors.is_empty(), "{}", errors.join("; "));
            Ok(())
        }
        Task::RadioBench => radio::bench::run(),
        Task::RadioPeers => radio::peers::run(),
        Task::Rough { seeds } => rough::run(seeds),
        Task::SlotUnit {
            campaigns,
            explorations,
        } => slot_unit::run(campaigns, explorations),
        Task::Crosscheck { logs } => crosscheck::run(logs.as_deref()),
        Task::Corpus { dir } => corpus::run(&dir).and_then(|()| link_layer::run(&dir)),
        Task::Package {
            binary,
            out,
            target,
        } => package::run(&binary, target.as_deref(), &out),
        Task::Windows { release } => windows::run(release),
    }
}

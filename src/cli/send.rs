//! `iais send`: one sentence, and what it changed.

use super::outcome::{Exit, Failure, Outcome};
use super::progress::Progress;
use super::send_words;
use super::target::TargetArgs;
use super::terminal::say;
use crate::bench::{BenchFile, Profile};
use crate::inspect::send::{Effect, send_sentence, text};

/// Send a unit one sentence, and show what it changed. The change stays
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais send --device sim PIWWIVD draught=2.5
  iais send --device /dev/ttyUSB0 VSD destination=NLRTM eta_time=14:30
  iais send --bench bench.yaml SSD 'name=RIVER QUEEN'
  iais send --device sim PIWWIVD 'draught={ raw: 25 }'
  iais send --device sim BBM message=14 text=TEST
  iais send --device sim '$PIWWIVD,,,,2.5,,,,,,,,,'

A sentence without fields lists those that it has. Lengths are in metres.

Exit status: 0 the unit took it; 1 it refused it, ignored it or holds another value;
2 bad usage, and nothing was written; 3 it could not be sent, or nothing shows whether it was taken.")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// PIWWSSD, PIWWIVD, PIWWVSD, SSD, VSD, AIR, BBM or ABM; or a whole sentence, which gets its checksum
    #[arg(value_name = "SENTENCE")]
    sentence: String,
    /// Named as in suites. Fields that are left out go empty, and stay as they are
    #[arg(value_name = "FIELD=VALUE")]
    fields: Vec<String>,
    /// Agree that the unit's settings are changed and that it may transmit them
    #[arg(long, short)]
    yes: bool,
}

pub fn run(args: Args) -> Outcome {
    let mut target = args.target.resolve()?;
    let profile = Profile {
        monitor: None,
        ..target.device.profile(&target.bench)
    };
    let send = send_words::parse(&args.sentence, &args.fields, profile.long_sentences)?;
    // The other ports stay free, so that `iais monitor` can watch the receiver meanwhile.
    target.bench = BenchFile::default();

    let mut progress = Progress::new(profile.hardware);
    let asks_consent = profile.hardware && !args.yes;
    let report = target
        .connect(progress.operator(false))
        .map(|mut link| send_sentence(&mut *link, &profile, &mut progress, &send, asks_consent));
    progress.end();
    let report = report?;

    for line in text::lines(&report) {
        say(line);
    }
    let exit = match report.effect() {
        Effect::Taken | Effect::AlreadyHeld | Effect::NotRefused => Exit::Success,
        Effect::Refused | Effect::NotTaken => Exit::Failed,
        Effect::Unconfirmed | Effect::BrokenOff => Exit::Blocked,
    };
    let message = text::conclusion(&report, &profile);
    if exit != Exit::Success {
        return Err(Failure { exit, message });
    }
    say(message);
    Ok(exit)
}

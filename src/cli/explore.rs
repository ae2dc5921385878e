//! `iais explore`: drives a unit with generated input, and lets the reference model judge.

use super::execution::{Connection, OutArgs, SessionArgs, new_manifest};
use super::outcome::{Failure, Outcome};
use super::run::known;
use super::target::{Target, TargetArgs};
use super::terminal::{note, say};
use crate::archive::{self, Manifest};
use crate::bench::Question;
use crate::explore::{Script, Trials, reproducer, shrink};
use crate::files::cannot;
use crate::record::{Exploration, RunFinding, Verdict};
use crate::run::{Campaign, Nobody};
use crate::standard::UnitKind;
use crate::suite::Plan;
use crate::text::count;
use crate::time::{HOUR, MINUTE, Millis, parse_duration_up_to};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

const ON_VIRTUAL_TIME: Millis = 10 * HOUR;
const ON_HARDWARE: Millis = HOUR;
const LONGEST: Millis = 168 * HOUR;
/// On virtual time, shrinking gets this long by the wall clock, or as much as some explorations if that is more.
const SHRINKING: Duration = Duration::from_secs(30);
/// On hardware, no trial begins with less of the bench time left.
const SHORTEST_TRIAL: Millis = 5 * MINUTE;

/// Drive a unit with random legal input, and judge all that it sends
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais explore --device sim:draught-13-37 --sweep
  iais explore --device 'exec:build/firmware --lockstep' --seed 7
  iais explore --device 'exec:build/firmware --lockstep' --for 25h
  iais explore --device /dev/ttyUSB0 --bench bench.yaml --for 8h

It ends at the first failure, and writes a few steps that show it to DIR/reproducer.yaml.

Exit status: 0 nothing failed; 1 a requirement failed; 2 bad usage or a bad file;
3 nothing failed, but something was blocked or the run broke off.")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// The same seed gives the same input [default: a new one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Bench time, such as 90min or 25h [default: 10h on virtual time, 1h on a real port, no limit for a sweep]
    #[arg(long = "for", value_name = "DURATION", value_parser = duration)]
    duration: Option<Millis>,
    /// Put every legal value of PIWWSSD and PIWWIVD through the unit
    #[arg(long)]
    sweep: bool,
    /// Let a breach of an unconfirmed requirement fail, not warn
    #[arg(long)]
    strict: bool,
    /// Requirements whose failure must neither end it nor affect the exit status: one id or glob a line
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,
    /// Agree that the unit's settings are overwritten and that it transmits made-up data
    #[arg(long, short)]
    yes: bool,
    /// Show all traffic on standard error, decoded
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    out: OutArgs,
}

fn duration(text: &str) -> Result<Millis, String> {
    match parse_duration_up_to(text, LONGEST)? {
        0 => Err("the duration must be more than 0".to_owned()),
        duration => Ok(duration),
    }
}

pub fn run(args: Args) -> Outcome {
    let started = Instant::now();
    let target = args.target.resolve()?;
    let profile = target.device.profile(&target.bench);
    if profile.kind == UnitKind::Shore {
        return Err(Failure::usage(
            "the reference model is that of a ship's unit, so a shore station cannot be explored",
        ));
    }
    let usual = match profile.hardware {
        true => ON_HARDWARE,
        false => ON_VIRTUAL_TIME,
    };
    let exploration = Exploration {
        seed: args.seed.unwrap_or_else(|| fastrand::u64(..1_000_000)),
        duration_ms: args.duration.or((!args.sweep).then_some(usual)),
        sweep: args.sweep,
    };
    let script = Script::new(exploration, &profile);
    let (roots, plan) = script.plan()?;
    let manifest = Manifest {
        exploration: Some(exploration),
        known_failures: known::read(args.known_failures.as_deref(), &plan)?,
        ..new_manifest(&args.target, &target, roots, &plan, args.strict)?
    };
    let mut campaign = manifest.campaign(&plan)?;
    let (dir, connection) = Connection::begin(&target, &manifest, &plan, &args.out, args.yes)?;
    say(format!("iais {}", exploration.describe()));
    let session = SessionArgs {
        trace: args.trace,
        fail_fast: false,
    };
    let ended = connection.run(&mut campaign, &manifest, &dir, session);
    let conclusion = ended.conclude(&campaign, false);

    let left = exploration.duration_ms.map(|all| all - campaign.now());
    let mut trials = FreshRuns {
        target: &target,
        manifest: &manifest,
        until: Instant::now() + SHRINKING.max(4 * started.elapsed()),
        bench_time: left.unwrap_or(ON_HARDWARE),
        is_stopped: !campaign.is_complete(),
    };
    if let Err(error) = write_reproducer(&script, &campaign, &mut trials, &dir) {
        note(&error);
    }
    Ok(conclusion.finish())
}

fn write_reproducer(
    script: &Script,
    campaign: &Campaign<'_>,
    trials: &mut FreshRuns<'_>,
    dir: &Path,
) -> Result<(), String> {
    let findings = campaign.results().run.findings;
    let known = trials.manifest.expected_failures();
    let is_new = |it: &&RunFinding| it.verdict == Verdict::Fail && !known.names(&it.requirement);
    let Some(finding) = findings.iter().find(is_new) else {
        return Ok(());
    };
    note(format!(
        "Looking for fewer steps that breach `{}`.",
        finding.requirement
    ));
    let shrunk = shrink(script, campaign.rows(), campaign.now(), finding, trials);
    let path = dir.join(archive::REPRODUCER);
    let suite = reproducer(&shrunk.moves, finding);
    archive::write_whole(&path, suite.as_bytes()).map_err(cannot("write", &path))?;
    let standing = if shrunk.is_confirmed {
        "which failed again when run alone"
    } else {
        "NOT confirmed to fail when run alone"
    };
    say(format!(
        "Reproducer: {} ({}, {standing})",
        path.display(),
        count(shrunk.moves.len(), "step")
    ));
    cover_reproducer(dir)
}

/// The reports were written before the search, which can take hours. Now they get the reproducer's hash.
fn cover_reproducer(dir: &Path) -> Result<(), String> {
    match archive::altered_file(dir)? {
        Some(altered) => Err(format!(
            "cannot add the reproducer to SHA256SUMS: {altered}"
        )),
        None => archive::write_reports(dir, &archive::read_record(dir)?),
    }
}

/// Each trial is a run of its own, which saves and restores the unit's settings, and is not stored.
struct FreshRuns<'a> {
    target: &'a Target,
    manifest: &'a Manifest,
    until: Instant,
    /// What is left of `--for`.
    bench_time: Millis,
    is_stopped: bool,
}

impl Trials for FreshRuns<'_> {
    fn fails(&mut self, plan: &Plan, requirement: &str) -> Option<bool> {
        let (profile, rulebook) = (&self.manifest.profile, &self.manifest.rulebook);
        let is_out_of_time = if profile.hardware {
            self.bench_time < SHORTEST_TRIAL
        } else {
            Instant::now() > self.until
        };
        if is_out_of_time || self.is_stopped {
            return None;
        }
        // The operator has agreed once, and is not asked to switch the power for a trial.
        let agree = |question, _: &str| (question == Question::Consent).then(|| "y".to_owned());
        let mut link = self.target.connect(Arc::new(agree)).ok()?;
        let duration_ms = profile.hardware.then_some(self.bench_time);
        let exploration = self.manifest.exploration.map(|it| Exploration {
            duration_ms,
            sweep: false,
            ..it
        });
        let mut campaign =
            Campaign::new(&plan.cases, plan.cases.iter().collect(), profile, rulebook)
                .exploring(exploration, &self.manifest.expected_failures());
        campaign.run(&mut *link, &mut Nobody, 0);
        self.bench_time -= campaign.now();
        let run = campaign.results().run;
        if profile.hardware && !(campaign.is_complete() && run.restoration.unconfirmed.is_empty()) {
            self.is_stopped = true;
            note(format!("A trial broke off. {}", run.restoration.summary));
        }
        let mut failures = run.findings.iter().filter(|it| it.verdict == Verdict::Fail);
        Some(failures.any(|it| it.requirement == requirement))
    }
}

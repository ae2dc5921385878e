//! `iais probe`: what a unit is, and whether it is ready, without changing anything.

mod bench;

use super::outcome::{Exit, Failure, Outcome};
use super::progress::Progress;
use super::target::{Target, TargetArgs};
use super::terminal::say;
use crate::bench::{Device, Method, Profile};
use crate::inspect::{Probe, ProbeOptions, Stage, hears_sentences, probe};
use crate::record::describe_foreign_stations;
use crate::run::unit::access::Access;
use crate::text::join;
use crate::time::{MINUTE, Millis, SECOND, parse_duration};

/// In the order of their likelihood.
const RATES: [u32; 6] = [38_400, 4800, 9600, 19_200, 57_600, 115_200];

/// Listen to a unit and query it: baud rate, identity, alarms and readiness. Changes nothing without --try-eni or --try-bench
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais probe --device /dev/ttyUSB0
  iais probe --device tcp://localhost:4001 --wait 7min
  iais probe --bench bench.yaml --try-eni
  iais probe --bench bench.yaml --try-bench

Exit status: 0 nothing was found that would block a run; 3 something was.")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// How long to wait for the unit to speak, and then for a transmission and for its inland data [default: 15s; on `sim` and `exec:`, 7min]
    #[arg(long, value_name = "TIME", value_parser = parse_duration)]
    wait: Option<Millis>,
    /// Give the unit another ENI and then its own again, to see whether it takes one. It may transmit that ENI
    #[arg(long)]
    try_eni: bool,
    /// Try each role of the bench, and say what it can test. This radiates, feeds sensor data and switches the power
    #[arg(long)]
    try_bench: bool,
    /// Agree in advance that the radio path of a software radio is closed
    #[arg(long, short, requires = "try_bench")]
    yes: bool,
}

pub fn run(args: Args) -> Outcome {
    let mut target = args.target.resolve()?;
    if args.try_bench {
        // The check is that of a real bench, on whatever device.
        target.bench.ideal = Some(false);
        target.device = target.device.into_declared(&target.bench);
    }
    let mut profile = target.device.profile(&target.bench);
    if !args.try_bench {
        profile = profile.without_software_radios();
        target.bench = target.bench.without_software_radios();
    }
    // On virtual time, waiting costs nothing and nothing is radiated.
    let is_virtual = !profile.hardware;
    let usual_wait = if is_virtual { 7 * MINUTE } else { 15 * SECOND };
    let options = ProbeOptions {
        patience: args.wait.unwrap_or(usual_wait),
        wants_fi10: is_virtual || args.wait.is_some(),
        tries_eni: is_virtual || args.try_eni,
        tries_bench: args.try_bench,
    };
    let mut progress = Progress::brief();
    let found = find_rate(&mut target, &mut progress).and_then(|rate| {
        let mut link = target.connect(progress.operator(args.yes))?;
        Ok((rate, probe(&mut *link, &profile, &mut progress, options)))
    });
    progress.end();
    let (rate, found) = found?;
    if found.identity.mmsi.is_some() {
        say(describe(&found, rate));
        say(suggest_bench(&found, &target, &profile, rate));
    }
    if !found.roles.is_empty() {
        say(bench::describe(&found, &profile)?);
    }
    if found.troubles.is_empty() {
        Ok(Exit::Success)
    } else {
        Err(Failure::blocked(found.troubles.join("\n")))
    }
}

/// Sets the device to the first rate at which sentences come. A line with no bytes at all is silent at any rate.
fn find_rate(target: &mut Target, progress: &mut Progress) -> Result<Option<u32>, Failure> {
    let Device::Port(endpoint) = target.device.clone() else {
        return Ok(None);
    };
    if !endpoint.is_serial() {
        return Ok(None);
    }
    let others = RATES.into_iter().filter(|rate| *rate != endpoint.baud);
    for baud in [endpoint.baud].into_iter().chain(others) {
        progress.begin(&format!("{baud} baud"));
        target.device = Device::Port(crate::bench::Endpoint {
            baud,
            ..endpoint.clone()
        });
        let mut link = target.connect(progress.operator(false))?;
        match hears_sentences(&mut *link, progress, 2500).map_err(Failure::blocked)? {
            (true, _) => return Ok(Some(baud)),
            (false, false) if baud == endpoint.baud => return Ok(Some(baud)),
            (false, _) => {}
        }
    }
    let tried = join(RATES, ", ");
    Err(Failure::blocked(format!(
        "bytes arrive, but no sentence at any baud rate of {tried}. The A and B wires may be swapped"
    )))
}

fn describe(found: &Probe, rate: Option<u32>) -> String {
    let unit = &found.identity;
    let version = [
        ("", &unit.vendor),
        ("", &unit.model),
        ("serial ", &unit.serial),
        ("software ", &unit.software),
        ("hardware ", &unit.hardware),
    ];
    let stated =
        |(label, text): &(&str, &Option<String>)| Some(format!("{label}{}", text.as_ref()?));
    let version = join(version.iter().filter_map(stated), ", ");
    let alarms = found
        .alarms
        .iter()
        .map(|(id, text)| format!("{id:03} {text}"));
    let or = |text: String, otherwise: &str| match text.as_str() {
        "" => otherwise.to_owned(),
        _ => text,
    };
    let seen = |is_seen: bool, advice: &str| match is_seen {
        true => "yes".to_owned(),
        false if found.stage < Stage::AwaitedTransmission => "not waited for".to_owned(),
        false => format!("not seen: {advice}"),
    };
    let queries = if found.answers_queries {
        "answered"
    } else {
        "not answered"
    };
    let transmits = seen(
        found.transmits,
        "it may be starting, moored, or in silent mode; try --wait 4min",
    );
    let is_inland = seen(found.is_inland, "FI 10 comes every 6 min; try --wait 7min");
    let mut rows = Vec::from_iter(rate.map(|rate| ("Baud rate", rate.to_string())));
    let after = |stage, text| {
        if found.stage >= stage {
            text
        } else {
            "not tried".to_owned()
        }
    };
    rows.extend([
        ("MMSI", format!("{:09}", unit.mmsi.unwrap_or_default())),
        (
            "Version",
            after(Stage::AskedForVersion, or(version, "not given")),
        ),
        ("Alarms", or(join(alarms, "; "), "none seen")),
        ("Queries", after(Stage::Queried, queries.to_owned())),
        ("Transmits", transmits),
        ("Inland mode", is_inland),
        (
            "Password",
            after(Stage::TriedPassword, describe_access(found.access)),
        ),
    ]);
    if found.echoes {
        let remark = "the unit repeats each line that it is given; a run copes with that";
        rows.push(("Echo", remark.to_owned()));
    }
    if found.has_channel_on_every_vdo {
        let remark = "always has a channel, transmitted or not: to time its reports, add a second receiver as `monitor`";
        rows.push(("VDO", remark.to_owned()));
    }
    if !found.foreign_stations.is_empty() {
        rows.push((
            "Foreign",
            describe_foreign_stations(&found.foreign_stations),
        ));
    }
    for sentence in &found.settings {
        rows.push((sentence.kind.name, sentence.filled_fields()));
    }
    let lines = rows
        .iter()
        .map(|(name, value)| format!("{name:12} {value}"));
    join(lines, "\n")
}

fn describe_access(access: Access) -> String {
    match access {
        Access::Unknown => "not seen: --try-eni shows whether it takes an ENI".to_owned(),
        Access::Granted(None) => "none needed: it took an ENI".to_owned(),
        Access::Granted(Some(level)) => {
            format!("it took an ENI with the password at level {level}")
        }
        Access::NotRefused(level) => {
            format!("not refused at level {level}; --try-eni shows whether it unlocks the ENI")
        }
        Access::PasswordRefused(_) | Access::Refused => "it refused access".to_owned(),
        Access::Ignored => "it ignored an ENI".to_owned(),
    }
}

fn suggest_bench(found: &Probe, target: &Target, profile: &Profile, rate: Option<u32>) -> String {
    let mut lines = vec!["\nFor the bench file:\n\nunit:".to_owned()];
    lines.extend(
        matches!(target.device, Device::Port(_)).then(|| format!("  port: {}", target.shown)),
    );
    lines.extend(rate.map(|rate| format!("  baud: {rate}")));
    let mmsi = found.identity.mmsi.filter(|mmsi| *mmsi > 0);
    lines.extend(mmsi.map(|mmsi| format!("  mmsi: {mmsi:09}")));
    lines.push(match found.long_sentences {
        Some(true) => "  sentences: long".to_owned(),
        Some(false) => "  sentences: short".to_owned(),
        None => "  # sentences: short    # if its manual ends PIWWSSD at field 7".to_owned(),
    });
    if found.stage >= Stage::Queried {
        lines.push(format!("  queries: {}", found.answers_queries));
    }
    let answered = match found.access {
        Access::PasswordRefused(method) => Some(method),
        _ => None,
    };
    lines.push(match profile.unlock.or(answered) {
        Some(Method::Spw) => "  unlock: spw".to_owned(),
        Some(Method::Piwwspw) => "  unlock: piwwspw".to_owned(),
        None => "  # unlock: spw         # or piwwspw, if it has a password".to_owned(),
    });
    if let Access::Granted(Some(level)) = found.access {
        lines.push(format!("  password_level: {level}"));
    }
    lines.join("\n")
}

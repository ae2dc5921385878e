//! `iais sim`: the simulator as a unit on a port, in real time.

use super::outcome::{Exit, Failure, Outcome};
use super::terminal::{note, say};
use crate::bench::{Listener, Port, Socket, SoftwareRadios, serve, serve_lockstep, signals};
use crate::sim::BENCH_TROUBLES;
use crate::sim::{
    FAULTS, Lock, ODDITIES, Options, Quirk, RARE_FAULTS, SimulatedBench, TROUBLES, VARIANTS,
};
use crate::text::join;
use std::fmt::Write;
use std::io;
use std::net::{IpAddr, SocketAddr};
use std::path::{Path, PathBuf};

/// Run the simulated unit on a pseudo-terminal or a TCP port, and print where
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais sim
  iais sim --list
  iais sim --fault msg5-draught-tenfold --fault echo
  iais sim --listen 4001
  iais sim --write-bench bench.yaml
  iais sim --listen --write-bench bench.yaml
  iais sim --fault radio --write-bench bench.yaml

With `--fault spw` or `--fault piwwspw` its password is that in IAIS_PASSWORD.")]
pub struct Args {
    /// How it differs from a plain conforming unit: a name from --list. May be repeated
    #[arg(
        long,
        visible_alias = "oddity",
        value_name = "NAME",
        value_delimiter = ','
    )]
    fault: Vec<String>,
    /// Describe the faults, oddities, troubles and variants
    #[arg(long)]
    list: bool,
    /// Serve TCP. A port number alone, or nothing for any free port, listens on loopback
    #[arg(long, value_name = "ADDR", num_args = 0..=1, default_missing_value = "0")]
    listen: Option<String>,
    /// Speak the lockstep protocol on standard input and output, as firmware behind `exec:` does
    #[arg(long, conflicts_with_all = ["listen", "baud", "write_bench"])]
    lockstep: bool,
    /// Act as a unit at this baud rate: a client at any other gets unreadable bytes
    #[arg(long, value_name = "RATE", conflicts_with = "listen")]
    baud: Option<u32>,
    /// Also play monitor, transmitter, sensor input and power switch, each on a port of its own, and write a new bench file for them
    #[arg(long, value_name = "FILE")]
    write_bench: Option<PathBuf>,
}

pub fn run(args: Args) -> Outcome {
    if args.list {
        say(list());
        return Ok(Exit::Success);
    }
    let mut options = Options::parse(args.fault.iter().map(String::as_str))?;
    if options.lock().is_some() {
        let missing = |_| {
            Failure::usage(
                "a simulator with a password takes it from the environment variable IAIS_PASSWORD",
            )
        };
        options.password = std::env::var("IAIS_PASSWORD").map_err(missing)?;
    }
    if options.has_radios() && args.write_bench.is_none() {
        return Err(Failure::usage(
            "a simulated radio or base station needs ports of its own: give --write-bench",
        ));
    }
    options.has_real_radios = true;
    if args.lockstep {
        let output = io::BufWriter::new(io::stdout().lock());
        serve_lockstep(SimulatedBench::new(options), io::stdin().lock(), output)
            .map_err(|error| format!("the lockstep broke: {error}"))?;
        return Ok(Exit::Success);
    }
    signals::catch().map_err(Failure::blocked)?;
    let mut tcp_host = None;
    let (unit, place) = match &args.listen {
        Some(address) => {
            let (listener, bound) = listen(address)?;
            tcp_host = Some(bound.ip());
            (listener, format!("tcp://{bound}"))
        }
        None => pty(args.baud)?,
    };
    let mut sockets = vec![(Port::Unit, unit)];
    if args.write_bench.is_some() {
        options.add(Quirk::Monitor);
        options.close_the_radio_path();
    }
    let bench = SimulatedBench::new(options.clone());
    let mut radios = None;
    if let Some(path) = &args.write_bench {
        radios = bench
            .ether()
            .map(|ether| SoftwareRadios::open(path, ether))
            .transpose()?;
        sockets.extend(open_roles(
            path,
            &place,
            tcp_host,
            &options,
            radios.as_ref(),
        )?);
    }
    say(&place);
    note("The simulated unit runs until Ctrl-C.");
    serve(bench, sockets, |unit| {
        radios.iter_mut().for_each(|it| it.exchange(unit))
    });
    Ok(Exit::Success)
}

fn listen(address: &str) -> Result<(Box<dyn Socket>, SocketAddr), Failure> {
    let (listener, bound) = Listener::bind(address)
        .map_err(|error| Failure::usage(format!("cannot listen on {address}: {error}")))?;
    Ok((Box::new(listener), bound))
}

/// Any free TCP port beside the unit's, or else a pty.
fn open_role(tcp_host: Option<IpAddr>) -> Result<(Box<dyn Socket>, String), Failure> {
    let Some(host) = tcp_host else {
        return pty(None);
    };
    let (listener, bound) = listen(&SocketAddr::new(host, 0).to_string())?;
    Ok((listener, format!("tcp://{bound}")))
}

#[cfg(unix)]
fn pty(baud: Option<u32>) -> Result<(Box<dyn Socket>, String), Failure> {
    let (pty, path) = crate::bench::Pty::open(baud)
        .map_err(|error| Failure::blocked(format!("cannot open a pty: {error}")))?;
    Ok((Box::new(pty), path))
}

#[cfg(not(unix))]
fn pty(_: Option<u32>) -> Result<(Box<dyn Socket>, String), Failure> {
    Err(Failure::usage(
        "this system has no pseudo-terminals: use --listen",
    ))
}

type Sockets = Vec<(Port, Box<dyn Socket>)>;

fn open_roles(
    bench_file: &Path,
    unit: &str,
    tcp_host: Option<IpAddr>,
    options: &Options,
    radios: Option<&SoftwareRadios>,
) -> Result<Sockets, Failure> {
    let unlock = match options.lock() {
        None => "none",
        Some(Lock::Spw) => "spw",
        Some(_) => "piwwspw",
    };
    let declare = |quirk, with, without| if options.has(quirk) { with } else { without };
    let sentences = declare(Quirk::ShortSentences, "short", "long");
    let queries = declare(Quirk::NoQueries, "false", "true");
    let kind = declare(Quirk::Shore, "shore", "mobile");
    let edition = declare(Quirk::FirstEdition, "1.01", "2.0");
    let unit = yaml_text(unit);
    let mut text = format!(
        "unit: {{ port: {unit}, kind: {kind}, edition: {edition}, sentences: {sentences}, queries: {queries}, unlock: {unlock} }}\n"
    );
    let mut sockets = Vec::new();
    for (port, role) in [
        (Port::Monitor, "monitor"),
        (Port::Air, "transmitter"),
        (Port::Sensors, "sensors"),
    ] {
        if let Some(iq) = radios.and_then(|it| it.entry(port)) {
            let _ = writeln!(text, "{role}:\n  iq: {iq}");
            continue;
        }
        let (socket, place) = open_role(tcp_host)?;
        let _ = match port == Port::Air && options.has(Quirk::BaseStation) {
            true => writeln!(
                text,
                "{role}: {{ port: {}, protocol: tsa }}",
                yaml_text(&place)
            ),
            false => writeln!(text, "{role}: {place}"),
        };
        sockets.push((port, socket));
    }
    let (socket, place) = open_role(tcp_host)?;
    let _ = match tcp_host {
        Some(_) => writeln!(text, "power:\n  port: {place}\n  on: 'on'\n  off: 'off'"),
        None => writeln!(
            text,
            "power:\n  on: sh -c 'echo on > {place}'\n  off: sh -c 'echo off > {place}'"
        ),
    };
    sockets.push((Port::Power, socket));
    super::files::write_new(Path::new(""), &[(bench_file.to_owned(), text.into_bytes())])?;
    Ok(sockets)
}

/// The brackets of an IPv6 address would end a YAML map.
fn yaml_text(place: &str) -> String {
    if place.contains('[') {
        format!("\"{place}\"")
    } else {
        place.to_owned()
    }
}

fn list() -> String {
    let mut text = String::new();
    let sections = [
        ("Faults, and the requirements that they breach", FAULTS),
        ("Rare faults, which only `iais explore` finds", RARE_FAULTS),
        ("Oddities, which are legal and fail no case", ODDITIES),
        ("Troubles, which interrupt or block a run", TROUBLES),
        ("Variants, which change the cases that apply", VARIANTS),
    ];
    for (heading, quirks) in sections {
        let _ = writeln!(text, "{heading}:");
        for quirk in quirks {
            let _ = write!(text, "  {:29} {}", quirk.name(), quirk.description());
            if !quirk.breaches().is_empty() {
                let _ = write!(text, " [{}]", join(quirk.breaches(), ", "));
            }
            text.push('\n');
        }
        text.push('\n');
    }
    let _ = writeln!(
        text,
        "Troubles of the bench, with which the rules for real ports apply:"
    );
    for (form, description) in BENCH_TROUBLES {
        let _ = writeln!(text, "  {form:29} {description}");
    }
    text + "\nAlso: stuck-msg5-OFFSET-VALUE, stuck-fi10-OFFSET-VALUE and stuck-fi55-OFFSET-VALUE hold one bit at 0 or 1,\n\
            and seed-N changes the jitter, the chatter, the bench's troubles and what `scrambled` draws."
}

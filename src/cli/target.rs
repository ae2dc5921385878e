//! The options that say which unit, on which bench.

use super::files;
use super::interruption::catch_signals;
use super::outcome::Failure;
use crate::archive::Manifest;
use crate::bench::{self, Ask, BenchFile, Device, Link, PASSWORD};
use crate::time::MINUTE;
use crate::time::parse_duration;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub const NO_DEVICE: &str =
    "no device: give --device (`sim` needs no hardware), or `unit.port` in a bench file";

#[derive(Clone, Debug, Default, clap::Args)]
pub struct TargetArgs {
    /// `sim`, `sim:NAME[,NAME]`, a serial port, `tcp://HOST:PORT` or `exec:COMMAND`
    #[arg(long, short, value_name = "SPEC")]
    pub device: Option<String>,
    /// The serial port's rate [default: 38400]
    #[arg(long, value_name = "RATE", value_parser = clap::value_parser!(u32).range(300..=4_000_000))]
    pub baud: Option<u32>,
    /// The bench file: the other ports, what the unit declares, and details for the report
    #[arg(long, value_name = "FILE")]
    pub bench: Option<PathBuf>,
    /// How long an `exec:` firmware may take over one answer, in real time. `none` is for a debugger [default: 20s]
    #[arg(long, value_name = "DURATION", value_parser = patience)]
    pub answer_timeout: Option<Duration>,
}

fn patience(text: &str) -> Result<Duration, String> {
    if text == "none" {
        return Ok(Duration::MAX);
    }
    match parse_duration(text).map_err(|error| format!("{error}. For no limit, write `none`"))? {
        0 => Err("the time-out must be more than 0. For no limit, write `none`".to_owned()),
        millis => Ok(Duration::from_millis(millis.unsigned_abs())),
    }
}

pub struct Target {
    pub device: Device,
    /// The device as reports may show it.
    pub shown: String,
    pub bench: BenchFile,
    password: Option<String>,
}

impl TargetArgs {
    /// Each option that is not given is taken from a stored run.
    pub fn or_those_of(&self, manifest: &Manifest) -> Result<Self, Failure> {
        if self.device.is_none() && manifest.device.contains(PASSWORD) {
            return Err(Failure::usage(
                "the device's command held a password, which was not stored: give --device again",
            ));
        }
        let names_a_port = files::bench_file(self.bench.as_deref())?.port.is_some();
        let stored_device = (!names_a_port).then(|| manifest.device.clone());
        let in_place = |path| manifest.working_directory.join(path);
        let stored_bench = manifest.bench_file.as_ref().map(in_place);
        Ok(Self {
            device: self.device.clone().or(stored_device),
            baud: self.baud.or(manifest.baud),
            bench: self.bench.clone().or(stored_bench),
            answer_timeout: self.answer_timeout,
        })
    }

    pub fn resolve(&self) -> Result<Target, String> {
        let bench = files::bench_file(self.bench.as_deref())?;
        let spec = self
            .device
            .as_ref()
            .or(bench.port.as_ref())
            .ok_or(NO_DEVICE)?;
        let mut device = Device::parse(spec, self.baud.or(bench.baud))?.into_declared(&bench);
        if let (Device::Exec(firmware), Some(patience)) = (&mut device, self.answer_timeout) {
            firmware.patience = patience;
        }
        device.check(&bench)?;
        let password = device.password(&bench)?;
        Ok(Target {
            shown: device.shown(spec, password.as_deref()),
            device,
            bench,
            password,
        })
    }
}

impl Target {
    pub fn connect(&self, ask: Ask) -> Result<Box<dyn Link>, Failure> {
        let bench = BenchFile {
            reconnect: None,
            ..self.bench.clone()
        };
        self.connect_to(&self.device, &bench, ask)
    }

    /// A port that goes is opened again, and a firmware's standard error is added to the file `log`.
    pub fn connect_for_a_run(&self, ask: Ask, log: &Path) -> Result<Box<dyn Link>, Failure> {
        let mut device = self.device.clone();
        if let Device::Exec(firmware) = &mut device {
            firmware.log = Some(log.to_owned());
        }
        let bench = BenchFile {
            reconnect: self.bench.reconnect.or(Some(MINUTE)),
            ..self.bench.clone()
        };
        self.connect_to(&device, &bench, ask)
    }

    fn connect_to(
        &self,
        device: &Device,
        bench: &BenchFile,
        ask: Ask,
    ) -> Result<Box<dyn Link>, Failure> {
        catch_signals()?;
        bench::connect(device, bench, self.password.clone(), ask).map_err(Failure::blocked)
    }
}

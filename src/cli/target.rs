//! The options that say which unit, on which bench.

use super::files;
use super::outcome::Failure;
use crate::bench::{self, Ask, BenchFile, Device, Link};
use std::path::PathBuf;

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
}

pub struct Target {
    pub device: Device,
    /// The device as reports may show it.
    pub shown: String,
    pub bench: BenchFile,
    password: Option<String>,
}

impl TargetArgs {
    pub fn resolve(&self) -> Result<Target, Failure> {
        let bench = files::bench_file(self.bench.as_deref())?;
        let missing = || {
            Failure::usage(
                "no device: give --device (`sim` needs no hardware), or `unit.port` in a bench file",
            )
        };
        let spec = self
            .device
            .as_ref()
            .or(bench.port.as_ref())
            .ok_or_else(missing)?;
        let device = Device::parse(spec, self.baud.or(bench.baud))
            .map_err(Failure::usage)?
            .into_declared(&bench);
        let password = device.password(&bench).map_err(Failure::usage)?;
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
        bench::signals::catch()
            .map_err(|error| Failure::blocked(format!("cannot catch signals: {error}")))?;
        bench::connect(&self.device, &self.bench, self.password.clone(), ask)
            .map_err(Failure::blocked)
    }
}

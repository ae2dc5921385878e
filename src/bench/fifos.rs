//! The simulator's software radios in real time: two named pipes, which take and give samples at a radio's own pace.

use super::Port;
use crate::files::cannot;
use crate::radio::{Piece, Sampling};
use crate::sim::{Ether, SimulatedBench};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;

/// The seconds of samples that are read at once.
const PART: f64 = 0.01;
/// As libhackrf does at 2 MS/s, the transmitter holds about a quarter of a second.
const QUEUED_PARTS: usize = 26;
/// With more waiting, the monitor loses samples, as a dongle does.
const WAITING_PARTS: usize = 200;

pub(crate) struct SoftwareRadios {
    pipes: Vec<(Port, PathBuf, Sampling)>,
    to_monitor: SyncSender<Vec<u8>>,
    from_transmitter: Option<Receiver<Vec<u8>>>,
}

impl SoftwareRadios {
    /// The pipes lie beside the bench file, and go when this is dropped.
    pub fn open(bench_file: &Path, ether: &Ether) -> Result<Self, String> {
        let (to_monitor, parts) = mpsc::sync_channel(WAITING_PARTS);
        let mut radios = Self {
            pipes: Vec::new(),
            to_monitor,
            from_transmitter: None,
        };
        let path = radios.add(
            bench_file.with_extension("monitor"),
            Port::Monitor,
            ether.monitor_sampling(),
        )?;
        thread::spawn(move || give(&path, &parts));
        if let Some(sampling) = ether.transmitter_sampling() {
            let path = radios.add(
                bench_file.with_extension("transmitter"),
                Port::Air,
                sampling,
            )?;
            let (queue, queued) = mpsc::sync_channel(QUEUED_PARTS);
            let size = sampling.samples(PART) as usize * sampling.format().size();
            thread::spawn(move || take(&path, size, &queue));
            radios.from_transmitter = Some(queued);
        }
        Ok(radios)
    }

    fn add(&mut self, path: PathBuf, role: Port, sampling: Sampling) -> Result<PathBuf, String> {
        let path = std::path::absolute(&path).unwrap_or(path);
        make_pipe(&path).map_err(cannot("make the pipe", &path))?;
        self.pipes.push((role, path.clone(), sampling));
        Ok(path)
    }

    /// What a bench file has under the `iq` of this role, if a software radio plays it.
    pub fn entry(&self, role: Port) -> Option<String> {
        let (_, path, sampling) = self.pipes.iter().find(|(own, ..)| *own == role)?;
        let path = shell_words::quote(&path.to_string_lossy()).into_owned();
        let command = match role {
            Port::Monitor => format!("cat {path}"),
            _ => format!("sh -c 'exec cat >\"$0\"' {path}"),
        };
        let (rate, format, centre) = (sampling.rate(), sampling.format().name(), sampling.centre());
        let command = serde_json::Value::from(command);
        Some(format!(
            "{{ command: {command}, rate: {rate}, format: {format}, centre: {centre} }}"
        ))
    }

    /// Brings both streams up to the simulator's time.
    pub fn exchange(&mut self, unit: &mut SimulatedBench) {
        let now = unit.now();
        while let Some(queued) = &self.from_transmitter
            && unit
                .ether()
                .is_some_and(|ether| ether.shortfall(now) >= PART)
        {
            match queued.try_recv() {
                Ok(bytes) => unit.handle_samples(&Piece { skipped: 0, bytes }),
                Err(_) => unit
                    .ether_mut()
                    .into_iter()
                    .for_each(|ether| ether.run_dry(now)),
            }
        }
        if let Some(ether) = unit.ether_mut() {
            let _ = self.to_monitor.try_send(ether.monitored_stream(now));
        }
    }
}

impl Drop for SoftwareRadios {
    fn drop(&mut self) {
        for (_, path, _) in &self.pipes {
            let _ = fs::remove_file(path);
        }
    }
}

#[cfg(unix)]
fn make_pipe(path: &Path) -> io::Result<()> {
    // Not every Unix has a call for it that is safe.
    let said = std::process::Command::new("mkfifo")
        .args(["-m", "600"])
        .arg(path)
        .output()?;
    match said.status.success() {
        true => Ok(()),
        false => Err(io::Error::other(
            String::from_utf8_lossy(&said.stderr).trim().to_owned(),
        )),
    }
}

#[cfg(not(unix))]
fn make_pipe(_: &Path) -> io::Result<()> {
    Err(io::Error::other(
        "this system has no named pipes of that kind: use --device sim:radio",
    ))
}

/// To one reader after another. Opening waits for the next.
fn give(path: &Path, parts: &Receiver<Vec<u8>>) -> io::Result<()> {
    loop {
        let mut pipe = File::options().write(true).open(path)?;
        parts.try_iter().for_each(drop);
        if parts
            .iter()
            .try_for_each(|part| pipe.write_all(&part))
            .is_ok()
        {
            return Ok(());
        }
    }
}

/// From one writer after another, in parts of this many bytes.
fn take(path: &Path, size: usize, queue: &SyncSender<Vec<u8>>) -> io::Result<()> {
    loop {
        let (mut pipe, mut part) = (File::open(path)?, vec![0; size]);
        while pipe.read_exact(&mut part).is_ok() {
            queue.send(part.clone()).map_err(io::Error::other)?;
        }
    }
}

//! The samples that `decode` and `audit` read in place of a log, and the options that say what samples are.

use super::plain_text::read_some;
use crate::files::cannot;
use crate::radio::{MIDDLE, Recording, SampleFormat, Sampling, Transcriber, read_sigmf};
use std::fs;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

const METADATA: &str = "sigmf-meta";
const DATA: &str = "sigmf-data";

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Samples")]
pub struct SampleArgs {
    /// Samples of a software radio, in place of sentences
    #[arg(long)]
    iq: bool,
    /// Samples a second, from 96000 to 8000000. SigMF has its own
    #[arg(long, value_name = "N", requires = "iq", value_parser = hertz)]
    sample_rate: Option<u32>,
    /// cu8, cs8, cs16 or cf32. SigMF has its own, and so has a file that ends in one of these
    #[arg(long, value_name = "FORMAT", requires = "iq", value_parser = format)]
    sample_format: Option<SampleFormat>,
    /// The frequency at the centre of the samples, in Hz [default: 162000000]
    #[arg(long, value_name = "HZ", requires = "iq", value_parser = hertz)]
    centre: Option<u32>,
}

/// Also as the radios' own programs take it: 288k, 2.048M or 2e6.
fn hertz(text: &str) -> Result<u32, String> {
    let (number, factor) = match (text.strip_suffix(['k', 'K']), text.strip_suffix('M')) {
        (Some(number), _) => (number, 1e3),
        (_, Some(number)) => (number, 1e6),
        _ => (text, 1.0),
    };
    let hertz = number.parse::<f64>().map(|it| (it * factor).round()).ok();
    let hertz = hertz.filter(|it| (1.0..=f64::from(u32::MAX)).contains(it));
    hertz
        .map(|it| it as u32)
        .ok_or_else(|| "write a number such as 288000, 288k or 2.048M".to_owned())
}

fn format(text: &str) -> Result<SampleFormat, String> {
    SampleFormat::named(text).ok_or_else(|| "write cu8, cs8, cs16 or cf32".to_owned())
}

/// A file to read, or `-`.
#[derive(Clone, Debug)]
pub struct Source {
    pub path: PathBuf,
    /// `None` for text.
    pub recording: Option<Recording>,
}

impl Source {
    pub fn of_text(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            recording: None,
        }
    }
}

impl SampleArgs {
    pub fn is_given(&self) -> bool {
        self.iq
    }

    /// Of the samples that are to be written. `None` for sentences.
    pub fn sampling(&self) -> Result<Option<Sampling>, String> {
        self.iq.then(|| self.sampling_or(None)).transpose()
    }

    fn sampling_or(&self, format: Option<SampleFormat>) -> Result<Sampling, String> {
        let rate = self
            .sample_rate
            .ok_or("--iq needs --sample-rate, such as 288000")?;
        let format = self.sample_format.or(format).ok_or(
            "--iq needs --sample-format: cu8 for an RTL-SDR, cs8 for a HackRF, cs16 or cf32",
        )?;
        Sampling::new(rate, format, self.centre.unwrap_or(MIDDLE))
    }

    /// Both files of a SigMF recording stand for its samples, once.
    pub fn sources(&self, paths: &[PathBuf]) -> Result<Vec<Source>, String> {
        let mut sources = paths
            .iter()
            .map(|path| self.source(path))
            .collect::<Result<Vec<_>, _>>()?;
        sources
            .dedup_by(|a, b| a.path == b.path && a.path.extension().is_some_and(|it| it == DATA));
        Ok(sources)
    }

    fn source(&self, path: &Path) -> Result<Source, String> {
        let extension = path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let (format, metadata) = (
            SampleFormat::named(&extension),
            path.with_extension(METADATA),
        );
        let is_sigmf = extension == METADATA || (extension == DATA && metadata.exists());
        let name = path.display();
        let (path, recording) = match extension.as_str() {
            _ if !self.iq && (is_sigmf || format.is_some()) => {
                return Err(format!("{name} holds samples, by its name: add --iq"));
            }
            _ if !self.iq => return Ok(Source::of_text(path)),
            "sigmf" | "gz" | "zip" | "xz" | "zst" => {
                return Err(format!("{name} is an archive: unpack it first"));
            }
            _ if is_sigmf => (path.with_extension(DATA), self.sigmf(&metadata)?),
            _ => (
                path.to_owned(),
                Recording {
                    sampling: self.sampling_or(format)?,
                    start: None,
                },
            ),
        };
        Ok(Source {
            path,
            recording: Some(recording),
        })
    }

    fn sigmf(&self, metadata: &Path) -> Result<Recording, String> {
        let json = fs::read(metadata).map_err(cannot("read", metadata))?;
        let refusal = |cause| format!("cannot use {}: {cause}", metadata.display());
        let recording = read_sigmf(&json, self.sample_rate, self.centre).map_err(refusal)?;
        let own = recording.sampling.format();
        match self.sample_format.filter(|given| *given != own) {
            Some(_) => Err(refusal(format!(
                "its samples are {}: leave --sample-format out",
                own.name()
            ))),
            None => Ok(recording),
        }
    }
}

/// A recording, read as the log that a receiver would write of it.
pub struct Demodulated<F> {
    /// `None` once they have ended.
    samples: Option<Box<dyn Read>>,
    buffer: Vec<u8>,
    transcriber: Transcriber,
    lines: Cursor<String>,
    warn: F,
}

impl<F: Fn(&str)> Demodulated<F> {
    pub fn new(samples: Box<dyn Read>, recording: Recording, warn: F) -> Self {
        Self {
            samples: Some(samples),
            buffer: vec![0; 1 << 16],
            transcriber: Transcriber::new(recording),
            lines: Cursor::default(),
            warn,
        }
    }
}

impl<F: Fn(&str)> Read for Demodulated<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.lines.read(buffer)?;
            let Some(samples) = self.samples.as_mut().filter(|_| count == 0) else {
                return Ok(count);
            };
            self.lines = Cursor::new(match read_some(samples, &mut self.buffer)? {
                [] => {
                    self.samples = None;
                    self.transcriber.finish()
                }
                bytes => self.transcriber.push(bytes),
            });
            self.transcriber
                .take_warnings()
                .iter()
                .for_each(|it| (self.warn)(it));
        }
    }
}

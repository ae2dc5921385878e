//! The files and streams that a command reads.

use super::interruption::Interruption;
use super::plain_text::{plain_text, read_some};
use super::recordings::{Demodulated, Source};
use super::terminal;
use crate::nmea::{Decoder, Listener, Purpose};
use crate::text::printable;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::ops::ControlFlow;
use std::path::Path;

const CHUNK: usize = 64 * 1024;
/// After Ctrl-C: more than a stream has under way, even a compressed one.
const LAST_CHUNKS: u32 = 256;

/// One file, or standard input.
pub struct Input {
    pub name: String,
    bytes: Box<dyn Read>,
    /// Whether it has no end that is known beforehand.
    is_stream: bool,
    interruption: Option<Interruption>,
    progress: ProgressBar,
}

impl Input {
    /// Opens each path when its turn comes, but refuses a missing one before any is read. `-` is standard input.
    pub fn each(
        sources: &[Source],
        progress: bool,
    ) -> Result<impl Iterator<Item = Result<Self, String>>, String> {
        Self::each_until(sources, progress, None)
    }

    /// As [`Self::each`]. A stream ends at the interruption, also one that is silent or has no writer yet.
    pub fn each_until(
        sources: &[Source],
        progress: bool,
        interruption: Option<Interruption>,
    ) -> Result<impl Iterator<Item = Result<Self, String>>, String> {
        for path in sources
            .iter()
            .map(|it| &it.path)
            .filter(|path| !is_standard(path))
        {
            let metadata = fs::metadata(path).map_err(|error| unreadable(path.display(), error))?;
            if metadata.is_dir() {
                let cause = "it is a directory; name the files in it";
                return Err(unreadable(path.display(), cause));
            }
        }
        Ok(sources
            .iter()
            .map(move |source| Self::open(source, progress, interruption.as_ref())))
    }

    fn open(
        Source { path, recording }: &Source,
        progress: bool,
        interruption: Option<&Interruption>,
    ) -> Result<Self, String> {
        let name = if is_standard(path) {
            "standard input".to_owned()
        } else {
            path.display().to_string()
        };
        let size = size_of_file(path);
        let source = match interruption.filter(|_| size.is_none()) {
            Some(interruption) => {
                let path = path.to_owned();
                Box::new(interruption.until(move || open_source(&path)))
            }
            None => open_source(path).map_err(|error| unreadable(&name, error))?,
        };
        let typed = is_standard(path) && io::stdin().is_terminal();
        let progress = if progress && !typed {
            progress_bar(&name, size)
        } else {
            ProgressBar::hidden()
        };
        let source = Box::new(progress.wrap_read(source));
        let notes = Notes {
            name: name.clone(),
            progress: progress.clone(),
        };
        let warn = move |text: &str| notes.warn(&format!("{}: {text}", notes.name));
        let text = match recording {
            Some(recording) => {
                Ok(Box::new(Demodulated::new(source, *recording, warn)) as Box<dyn Read>)
            }
            None => plain_text(source),
        };
        let bytes = match text {
            Ok(bytes) => bytes,
            // The interruption may have cut a gzip header in two.
            Err(_) if interruption.is_some_and(Interruption::has_come) => Box::new(io::empty()),
            Err(error) => return Err(unreadable(&name, error)),
        };
        Ok(Self {
            name,
            bytes,
            is_stream: size.is_none(),
            interruption: interruption.cloned(),
            progress,
        })
    }

    /// Hands over the bytes as they come, until they end or `each` has had enough.
    pub fn read(
        &mut self,
        mut each: impl FnMut(&[u8]) -> ControlFlow<()>,
    ) -> io::Result<ControlFlow<()>> {
        let mut chunk = vec![0; CHUNK];
        loop {
            match read_some(&mut self.bytes, &mut chunk)? {
                [] => return Ok(ControlFlow::Continue(())),
                bytes if each(bytes).is_break() => return Ok(ControlFlow::Break(())),
                _ => {}
            }
        }
    }

    /// Every message and problem, for an audit. After an error, such as a gzip file that was cut off, those before it
    /// have been given. To a stream an interruption is its end, and to a file it is an error of the kind `Interrupted`.
    pub fn decode(&mut self, mut each: impl Listener) -> io::Result<()> {
        let interruption = self.interruption.clone();
        let is_interrupted = || interruption.as_ref().is_some_and(Interruption::has_come);
        let mut decoder = Decoder::for_purpose(Purpose::Auditing);
        let mut last_chunks = if self.is_stream { LAST_CHUNKS } else { 0 };
        let read = self.read(|bytes| {
            if is_interrupted() {
                let Some(fewer) = last_chunks.checked_sub(1) else {
                    return ControlFlow::Break(());
                };
                last_chunks = fewer;
            }
            decoder.push_quoting(bytes, &mut each);
            ControlFlow::Continue(())
        });
        if self.is_stream && is_interrupted() {
            decoder.stop_quoting(each);
            return Ok(());
        }
        if let Ok(ControlFlow::Break(())) = read {
            decoder.stop_quoting(each);
            return Err(io::ErrorKind::Interrupted.into());
        }
        decoder.finish_quoting(each);
        read.map(drop)
    }

    /// A way to remark on this input while it is being read.
    pub fn notes(&self) -> Notes {
        Notes {
            name: self.name.clone(),
            progress: self.progress.clone(),
        }
    }
}

/// Lines on standard error that name their place in an input, and keep clear of its progress bar.
pub struct Notes {
    name: String,
    progress: ProgressBar,
}

impl Notes {
    /// For an input without a progress bar.
    pub fn on(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            progress: ProgressBar::hidden(),
        }
    }

    pub fn warn(&self, text: &str) {
        self.write(&format!("warning: {text}"));
    }

    pub fn at(&self, level: &str, line: u64, text: impl Display) {
        self.write(&format!("{level}: {}, line {line}: {text}", self.name));
    }

    pub fn broke_off(&self, error: &io::Error) {
        self.warn(&format!("{} cannot be read to its end: {error}", self.name));
    }

    fn write(&self, text: &str) {
        self.progress.suspend(|| terminal::note(text));
    }
}

fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// `None` for a stream.
fn size_of_file(path: &Path) -> Option<u64> {
    let metadata = fs::metadata(path).ok().filter(|_| !is_standard(path))?;
    metadata.is_file().then_some(metadata.len())
}

fn open_source(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(match is_standard(path) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    })
}

fn unreadable(name: impl Display, cause: impl Display) -> String {
    format!("cannot read {name}: {cause}")
}

/// It draws only where standard error is a terminal.
fn progress_bar(name: &str, size: Option<u64>) -> ProgressBar {
    let (bar, template) = match size {
        Some(size) => (
            ProgressBar::new(size),
            "{msg} {wide_bar} {percent} %, {eta} left",
        ),
        None => (ProgressBar::no_length(), "{msg}: {decimal_bytes} read"),
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style)
        .with_message(printable(name))
        .with_finish(ProgressFinish::AndClear)
}

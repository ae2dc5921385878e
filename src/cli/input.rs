//! Files and standard input as people save them: gzipped or not, in UTF-8 or UTF-16.

use super::outcome::Failure;
use super::terminal;
use crate::nmea::{Decoder, Listener};
use crate::text::printable;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Cursor, ErrorKind, IsTerminal, Read};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

const CHUNK: usize = 64 * 1024;
/// Enough to tell the formats apart, and less than any line, so that live input is not held back.
const TELLING_BYTES: usize = 8;
const OTHER_ARCHIVES: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "zip"),
    (b"\xfd7zXZ", "xz"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
    (b"BZh91AY", "bzip2"),
    (b"7z\xbc\xaf", "7z"),
];

/// One file, or standard input.
pub struct Input {
    pub name: String,
    bytes: Box<dyn Read>,
    progress: ProgressBar,
}

impl Input {
    /// Opens each path when its turn comes, but refuses a missing one before any is read. `-` is standard input.
    pub fn each(
        paths: &[PathBuf],
        progress: bool,
    ) -> Result<impl Iterator<Item = Result<Self, Failure>>, Failure> {
        for path in paths.iter().filter(|path| !is_standard(path)) {
            if fs::metadata(path)
                .map_err(|error| unreadable(path.display(), error))?
                .is_dir()
            {
                return Err(unreadable(
                    path.display(),
                    "it is a directory; name the files in it",
                ));
            }
        }
        Ok(paths.iter().map(move |path| Self::open(path, progress)))
    }

    fn open(path: &Path, progress: bool) -> Result<Self, Failure> {
        let name = if is_standard(path) {
            "standard input".to_owned()
        } else {
            path.display().to_string()
        };
        let (source, size): (Box<dyn Read>, _) = if is_standard(path) {
            (Box::new(io::stdin()), None)
        } else {
            let file = File::open(path).map_err(|error| unreadable(&name, error))?;
            let size = file
                .metadata()
                .ok()
                .filter(fs::Metadata::is_file)
                .map(|file| file.len());
            (Box::new(file), size)
        };
        let typed = is_standard(path) && io::stdin().is_terminal();
        let progress = if progress && !typed {
            progress_bar(&name, size)
        } else {
            ProgressBar::hidden()
        };
        let bytes = plain_text(Box::new(progress.wrap_read(source)))
            .map_err(|error| unreadable(&name, error))?;
        Ok(Self {
            name,
            bytes,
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

    /// Every message and problem. After an error, such as a gzip file that was cut off, those before it have been given.
    pub fn decode(&mut self, mut each: impl Listener) -> io::Result<()> {
        let mut decoder = Decoder::new();
        let read = self.read(|bytes| {
            decoder.push_quoting(bytes, &mut each);
            ControlFlow::Continue(())
        });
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
        self.progress.suspend(|| terminal::note(printable(text)));
    }
}

fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

fn unreadable(name: impl Display, cause: impl Display) -> Failure {
    Failure::usage(format!("cannot read {name}: {cause}"))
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

fn read_some<'a>(source: &mut dyn Read, buffer: &'a mut [u8]) -> io::Result<&'a [u8]> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            count => return Ok(&buffer[..count?]),
        }
    }
}

/// The first bytes of a source, and the source with them put back.
fn peek(mut source: Box<dyn Read>) -> io::Result<(Vec<u8>, Box<dyn Read>)> {
    let (mut head, mut buffer) = (Vec::new(), [0; 512]);
    while head.len() < TELLING_BYTES {
        match read_some(&mut source, &mut buffer)? {
            [] => return Ok((head.clone(), Box::new(Cursor::new(head)))),
            bytes => head.extend_from_slice(bytes),
        }
    }
    Ok((head.clone(), Box::new(Cursor::new(head).chain(source))))
}

fn plain_text(source: Box<dyn Read>) -> io::Result<Box<dyn Read>> {
    let (mut head, mut source) = peek(source)?;
    if head.starts_with(b"\x1f\x8b\x08") {
        (head, source) = peek(Box::new(MultiGzDecoder::new(source)))?;
    }
    if let Some((_, kind)) = OTHER_ARCHIVES
        .iter()
        .find(|(magic, _)| head.starts_with(magic))
    {
        return Err(io::Error::other(format!(
            "it is a {kind} file; unpack it first, since only gzip is read as it is"
        )));
    }
    if head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff") {
        return Err(io::Error::other("it is in UTF-32; save it as UTF-8"));
    }
    Ok(match utf_16(&head) {
        Some(encoding) => Box::new(
            DecodeReaderBytesBuilder::new()
                .encoding(Some(encoding))
                .build(source),
        ),
        None => source,
    })
}

/// ASCII in UTF-16 has a zero in every other byte. A byte order mark alone is not proof: boot noise can look like one.
fn utf_16(head: &[u8]) -> Option<&'static Encoding> {
    [(UTF_16LE, 1), (UTF_16BE, 0)]
        .into_iter()
        .find_map(|(encoding, high)| {
            let ascii = head
                .chunks_exact(2)
                .filter(|unit| unit[high] == 0 && unit[1 - high] != 0)
                .count();
            let marked = Encoding::for_bom(head).is_some_and(|(marked, _)| marked == encoding);
            // In quarters of the units.
            let needed = if marked { 1 } else { 3 };
            (ascii > 0 && 4 * ascii >= needed * (head.len() / 2)).then_some(encoding)
        })
}

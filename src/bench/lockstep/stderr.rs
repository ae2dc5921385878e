//! The firmware's standard error: saved in a file, and its end kept for the message if the firmware dies.

use crate::bench::secret::Concealer;
use crate::text::{escape_bytes, join};
use std::collections::VecDeque;
use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::path::PathBuf;
use std::process::ChildStderr;
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

/// A longer line is taken in pieces.
const LONGEST_LINE: u64 = 1 << 16;
const LONGEST_QUOTE: usize = 300;
const QUOTED_LINES: usize = 3;

pub struct Stderr {
    last_lines: Arc<Mutex<VecDeque<String>>>,
    /// Closes once the pipe has ended and the file is whole.
    ended: Receiver<()>,
}

impl Stderr {
    pub fn follow(pipe: ChildStderr, path: Option<PathBuf>, password: Option<String>) -> Self {
        let last_lines = Arc::<Mutex<VecDeque<String>>>::default();
        let kept = last_lines.clone();
        let (running, ended) = mpsc::channel();
        thread::spawn(move || {
            let mut log = Log { path, file: None };
            let mut concealer = password.as_deref().map(Concealer::new);
            let mut pipe = BufReader::new(pipe);
            while let Some(line) = next_line(&mut pipe) {
                let concealed = concealer.as_mut().and_then(|it| it.conceal(&line));
                let line = concealed.unwrap_or(line);
                log.add(&line, pipe.buffer().is_empty());
                if let Ok(mut kept) = kept.lock() {
                    keep_last(&mut kept, &line);
                }
            }
            drop((log, running));
        });
        Self { last_lines, ended }
    }

    /// Waits for what is still in the pipe. A child of the firmware may hold that open, so it does not wait long.
    pub fn drain(&self) {
        self.ended.recv_timeout(Duration::from_secs(1)).ok();
    }

    pub fn last_words(&self) -> String {
        let lines = self.last_lines.lock();
        lines
            .map(|lines| join(lines.iter(), " | "))
            .unwrap_or_default()
    }
}

/// Its file is created with the first line, so that a quiet firmware leaves none.
struct Log {
    path: Option<PathBuf>,
    file: Option<BufWriter<File>>,
}

impl Log {
    /// A disk that takes no log takes no transcript either, and that stops the run.
    fn add(&mut self, line: &[u8], is_last_for_now: bool) {
        if let Some(path) = self.path.take() {
            let file = File::options().create(true).append(true).open(path);
            self.file = file.ok().map(BufWriter::new);
        }
        let Some(file) = &mut self.file else { return };
        file.write_all(line).ok();
        if is_last_for_now {
            file.flush().ok();
        }
    }
}

fn next_line(pipe: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut line = Vec::new();
    pipe.take(LONGEST_LINE).read_until(b'\n', &mut line).ok()?;
    (!line.is_empty()).then_some(line)
}

fn keep_last(kept: &mut VecDeque<String>, line: &[u8]) {
    let line = line.trim_ascii();
    if (1..=LONGEST_QUOTE).contains(&line.len()) {
        kept.push_back(escape_bytes(line));
    }
    if kept.len() > QUOTED_LINES {
        kept.pop_front();
    }
}

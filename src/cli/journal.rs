//! Brings each result of a run to the disk and to the console as soon as it is known.

use super::progress::Progress;
use super::store;
use crate::record::CaseRecord;
use crate::report::console_run;
use crate::run::Observer;
use crate::suite::Case;
use crate::time::{Millis, span};
use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

pub struct Journal<'a> {
    pub dir: &'a Path,
    pub progress: Progress,
    /// Results of hours on hardware must outlive a power cut.
    pub durable: bool,
    pub total: usize,
    /// The bench time of each case still to come: none for one that will be skipped.
    pub estimates: VecDeque<Millis>,
}

impl Journal<'_> {
    fn store(&self, name: &str, write: impl FnOnce(&Path) -> io::Result<()>) -> Result<(), String> {
        let path = self.dir.join(name);
        let sync =
            |path: &Path| if self.durable { File::options().append(true).open(path)?.sync_data() } else { Ok(()) };
        let written =
            write(&path).and_then(|()| sync(&path)).and_then(|()| sync(&self.dir.join(super::manifest::TRANSCRIPT)));
        written.map_err(|error| format!("cannot write {}: {error}. Make room on the disk", path.display()))
    }
}

impl Observer for Journal<'_> {
    fn case_started(&mut self, case: &Case) {
        let left = span(self.estimates.iter().sum());
        self.estimates.pop_front();
        let number = self.total - self.estimates.len();
        self.progress.begin(&format!("[{number}/{}, about {left} left] {}", self.total, case.id));
    }

    fn waiting(&mut self, what: &str, at_most: Millis) {
        self.progress.waiting(what, at_most);
    }

    fn case_finished(&mut self, record: &CaseRecord) -> Result<(), String> {
        self.progress.say(&console_run::case(record));
        self.store("cases.jsonl", |path| {
            let line = serde_json::to_string(record)? + "\n";
            File::options().create(true).append(true).open(path)?.write_all(line.as_bytes())
        })
    }

    fn settings_read(&mut self, sentences: &[String]) -> Result<(), String> {
        let text: String = sentences.iter().map(|sentence| format!("{sentence}\r\n")).collect();
        self.store("settings.nmea", |path| store::write_whole(path, text.as_bytes()))
    }
}

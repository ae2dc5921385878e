//! Holds `cases.jsonl` and `settings.nmea` against what a replay would have written to them.
//!
//! What is only lacking contradicts nothing: the disk may have been full. The record's `files` show a later loss.

use super::fields::{self, Difference};
use super::findings::Findings;
use super::maker::Maker;
use crate::record::CaseRecord;
use crate::results::{JOURNAL, SETTINGS};
use crate::run::Listener;
use serde_json::{Value, json};
use std::fs;
use std::io;
use std::path::Path;

/// How each case begins. A full disk can cut a line, so that the next does not begin one.
const START_OF_CASE: &str = "{\"id\":\"";

#[derive(Default)]
pub struct Replayed {
    sessions: Vec<Session>,
    /// Of the session that is being replayed.
    cases: Vec<Value>,
    /// As they were last read.
    settings: Option<String>,
}

struct Session {
    cases: Vec<Value>,
    /// The transcript of one that broke off may end before its last cases do.
    is_complete: bool,
}

impl Listener for Replayed {
    fn case_finished(&mut self, record: &CaseRecord) -> Result<(), String> {
        let case = serde_json::to_value(record).map_err(|error| error.to_string())?;
        self.cases.push(case);
        Ok(())
    }

    fn settings_read(&mut self, sentences: &[String]) -> Result<(), String> {
        let lines = sentences.iter().map(|sentence| format!("{sentence}\r\n"));
        self.settings = Some(lines.collect());
        Ok(())
    }
}

impl Replayed {
    pub fn end_session(&mut self, is_complete: bool) {
        let cases = std::mem::take(&mut self.cases);
        self.sessions.push(Session { cases, is_complete });
    }

    pub fn check(&self, dir: &Path, maker: &Maker, findings: &mut Findings) {
        match read(&dir.join(JOURNAL)) {
            Ok(text) => self.check_cases(&cases(&text.unwrap_or_default()), maker, findings),
            Err(error) => findings.differ(format!("{JOURNAL} cannot be read: {error}")),
        }
        match read(&dir.join(SETTINGS)) {
            Ok(text) => self.check_settings(text.as_ref(), findings),
            Err(error) => findings.differ(format!("{SETTINGS} cannot be read: {error}")),
        }
    }

    fn check_cases(&self, written: &[Value], maker: &Maker, findings: &mut Findings) {
        let is_same = |a: &Value, b: &Value| difference(a, b, maker).is_none();
        let mut rest = written;
        let mut is_all_compared = true;
        for (index, session) in self.sessions.iter().enumerate() {
            let pairs = rest.iter().zip(&session.cases);
            let agreeing = pairs.take_while(|(a, b)| is_same(a, b)).count();
            rest = &rest[agreeing..];
            if session.is_complete {
                let next = rest.first().zip(session.cases.get(agreeing));
                if let Some(difference) = next.and_then(|(a, b)| difference(a, b, maker)) {
                    return findings.differ(format!("{JOURNAL}: {difference}"));
                }
            }
            if agreeing < session.cases.len() {
                is_all_compared = false;
                let later = &self.sessions[index + 1..];
                let firsts = later.iter().filter_map(|session| session.cases.first());
                let begins_one = |case| firsts.clone().any(|first| is_same(case, first));
                rest = &rest[rest.iter().position(begins_one).unwrap_or(rest.len())..];
            }
        }
        if !rest.is_empty() {
            findings.differ(format!("{JOURNAL} has more than the transcript gives"));
        } else if !is_all_compared {
            findings.skip(format!(
                "the cases that {JOURNAL} lacks, or has from just before the run broke off"
            ));
        } else if !written.is_empty() {
            findings.agree(format!("{JOURNAL} with the transcript"));
        }
    }

    fn check_settings(&self, text: Option<&String>, findings: &mut Findings) {
        match (text, &self.settings) {
            (None, None) => {}
            (Some(text), Some(last)) if text == last => {
                findings.agree(format!("{SETTINGS} with the transcript"));
            }
            (None, Some(_)) => findings.skip(format!("{SETTINGS}, which is not there")),
            (Some(_), _) => findings.differ(format!("{SETTINGS} is not what the transcript gives")),
        }
    }
}

/// `None` if it is not there.
fn read(path: &Path) -> io::Result<Option<String>> {
    let bytes = path.is_file().then(|| fs::read(path)).transpose()?;
    Ok(bytes.map(|bytes| String::from_utf8_lossy(&bytes).into_owned()))
}

/// A line that is no JSON gives `null`.
fn cases(text: &str) -> Vec<Value> {
    let text = text.replace(START_OF_CASE, &format!("\n{START_OF_CASE}"));
    let lines = text.lines().filter(|line| !line.is_empty());
    let parse = |line| serde_json::from_str(line).unwrap_or_default();
    lines.map(parse).collect()
}

fn difference(written: &Value, replayed: &Value, maker: &Maker) -> Option<Difference> {
    // The fields have the names that they have in the record.
    let [written, replayed] = [written, replayed].map(|case| json!({ "cases": [case] }));
    let found = fields::differences(&written, &replayed, !maker.is_this_iais());
    found.into_iter().find(|it| maker.excuse(it).is_none())
}

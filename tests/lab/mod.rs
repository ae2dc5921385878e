//! Drives the built binary in a directory of its own.

// Each test binary uses its own part of this.
#![allow(dead_code)]

use serde_json::Value;
use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

pub const IAIS: &str = env!("CARGO_BIN_EXE_iais");

/// Two cases that take a moment each on a `quick` unit.
pub const TWO_CASES: &str = "\
cases:
  - id: first
    requirements: [voyage-data]
    steps:
      - send: { PIWWIVD: { draught: 2.01 } }
      - expect: { message: 200/10, fields: { draught: 2.01 } }
  - id: second
    requirements: [static-data]
    steps:
      - send: { PIWWSSD: { eni: 04801234 } }
      - wait: 2s
      - send: { PIWWSSD: { eni: 04801235 } }
      - expect: { message: 200/10, fields: { eni: 04801235 } }
";

pub struct Lab(tempfile::TempDir);

pub struct Ended {
    pub status: Option<i32>,
    /// Standard output, then standard error.
    pub text: String,
    length_of_output: usize,
}

impl Ended {
    /// Of standard output.
    pub fn last_line(&self) -> &str {
        self.text[..self.length_of_output]
            .lines()
            .last()
            .unwrap_or_default()
    }

    #[track_caller]
    pub fn is(self, status: i32, words: &str) -> Self {
        assert!(
            self.status == Some(status) && self.text.contains(words),
            "wanted {status} and {words:?}, got {:?}:\n{}",
            self.status,
            self.text
        );
        self
    }
}

/// A process that ends with the test.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

impl Running {
    pub fn end(mut self) -> Ended {
        let mut stderr = self.0.stderr.take().unwrap();
        let errors = std::thread::spawn(move || std::io::read_to_string(&mut stderr).unwrap());
        let mut text = String::new();
        self.0
            .stdout
            .take()
            .unwrap()
            .read_to_string(&mut text)
            .unwrap();
        Ended {
            length_of_output: text.len(),
            text: text + &errors.join().unwrap(),
            status: self.0.wait().unwrap().code(),
        }
    }

    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh")
                .args(["-c", &format!("kill -{name} {}", self.0.id())])
                .status()
                .unwrap()
                .success()
        );
    }
}

impl Lab {
    /// With [`TWO_CASES`] in `s.yaml`.
    pub fn new() -> Self {
        let lab = Self(tempfile::tempdir().unwrap());
        lab.write("s.yaml", TWO_CASES);
        lab
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::write(self.path(name), text).unwrap();
    }

    /// A file that is missing or empty fails the test, since it would meet every assertion of what it must not hold.
    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        match self.read_so_far(name) {
            Some(text) if !text.is_empty() => text,
            _ => panic!("{name} is missing or empty"),
        }
    }

    fn read_so_far(&self, name: &str) -> Option<String> {
        let bytes = fs::read(self.path(name)).ok()?;
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }

    pub fn record(&self, dir: &str) -> Value {
        serde_json::from_str(&self.read(&format!("{dir}/report.json"))).unwrap()
    }

    /// Of a requirement, as the record has it.
    pub fn status(&self, dir: &str, id: &str) -> Value {
        let record = self.record(dir);
        record["requirements"]
            .as_array()
            .unwrap()
            .iter()
            .find(|each| each["id"] == id)
            .unwrap()["status"]
            .clone()
    }

    /// Of the Test Standard, as the record has it.
    pub fn step(&self, dir: &str, id: &str) -> Value {
        let record = self.record(dir);
        let mut steps = record["clauses"].as_array().unwrap().iter();
        steps.find(|step| step["id"] == id).unwrap().clone()
    }

    /// The words of `report.html`, with a line for each row of a table.
    pub fn report(&self, dir: &str) -> String {
        let html = self
            .read(&format!("{dir}/report.html"))
            .replace("</td>", " | ");
        let (_, body) = html.split_once("<main>").unwrap();
        let pieces = body
            .split('<')
            .map(|piece| piece.split_once('>').map_or(piece, |it| it.1));
        pieces.collect::<String>().replace("&quot;", "\"")
    }

    pub fn first_page(&self, dir: &str) -> String {
        self.report(dir)
            .split("Contents")
            .next()
            .unwrap()
            .to_owned()
    }

    /// "first pass, second blocked".
    pub fn verdicts(&self, dir: &str) -> String {
        let gist = |case: &Value| {
            format!(
                "{} {}",
                case["id"].as_str().unwrap().rsplit('/').next().unwrap(),
                case["verdict"].as_str().unwrap()
            )
        };
        self.record(dir)["cases"]
            .as_array()
            .unwrap()
            .iter()
            .map(gist)
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// `line` is split like shell words. Leading `NAME=VALUE` words set the environment, and `iais` is the built binary.
    pub fn command(&self, line: &str) -> Command {
        // Only after the split, which would take the backslashes out of a path on Windows.
        let with_path = |word: &String| word.replace("exec:iais", &format!("exec:{IAIS}"));
        let words = Vec::from_iter(shell_words::split(line).unwrap().iter().map(with_path));
        let (variables, words) =
            words.split_at(words.iter().position(|word| !word.contains('=')).unwrap());
        let mut command = Command::new(if words[0] == "iais" { IAIS } else { &words[0] });
        command
            .args(&words[1..])
            .current_dir(self.0.path())
            .env_remove("IAIS_PASSWORD")
            .env_remove("CLICOLOR_FORCE");
        command.envs(variables.iter().filter_map(|word| word.split_once('=')));
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn start(&self, line: &str) -> Running {
        Running(self.command(line).spawn().unwrap())
    }

    pub fn run(&self, line: &str) -> Ended {
        self.start(line).end()
    }

    pub fn run_with_input(&self, line: &str, input: &str) -> Ended {
        self.write("input", input);
        Running(
            self.command(line)
                .stdin(fs::File::open(self.path("input")).unwrap())
                .spawn()
                .unwrap(),
        )
        .end()
    }

    /// A simulator, and the place that it prints.
    pub fn serve(&self, line: &str) -> (Running, String) {
        let mut sim = self.start(line);
        let place = BufReader::new(sim.0.stdout.as_mut().unwrap())
            .lines()
            .next();
        let place = place.unwrap_or_else(|| {
            panic!(
                "{:?}",
                std::io::read_to_string(sim.0.stderr.as_mut().unwrap())
            )
        });
        (sim, place.unwrap())
    }

    #[track_caller]
    pub fn wait_for(&self, name: &str, words: &str) {
        let started = Instant::now();
        while !self
            .read_so_far(name)
            .is_some_and(|text| text.contains(words))
        {
            assert!(
                started.elapsed() < Duration::from_secs(90),
                "{name} never had {words:?}:\n{}",
                self.read_so_far(name).unwrap_or_default()
            );
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    /// Every file under a directory, as text.
    pub fn everything_in(&self, dir: &str) -> String {
        let entries = fs::read_dir(self.path(dir))
            .unwrap()
            .map(|entry| format!("{dir}/{}", entry.unwrap().file_name().display()));
        let all: String = entries
            .map(|name| {
                if self.path(&name).is_dir() {
                    self.everything_in(&name)
                } else {
                    self.read_so_far(&name).unwrap()
                }
            })
            .collect();
        assert!(!all.is_empty(), "{dir} is empty");
        all
    }
}

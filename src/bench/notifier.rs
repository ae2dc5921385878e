//! The bench file's `notify` command. It runs beside the run, and never holds that up.

use super::{BenchFile, command};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

/// At the end, for the commands that are still running.
const PATIENCE: Duration = Duration::from_secs(20);

#[derive(Default)]
pub(crate) struct Notifier {
    /// `None` if the bench file has no such command.
    words: Option<Vec<String>>,
    /// The command has no business with the password.
    password_variable: String,
    running: Vec<Receiver<Result<(), String>>>,
}

impl Notifier {
    /// Finds a command that cannot be started now, and not at the first failure.
    pub fn new(bench: &BenchFile) -> Result<Self, String> {
        if let Some(words) = &bench.notify {
            command::check(words)
                .map_err(|error| format!("{error}. It is the bench file's `notify` command"))?;
        }
        Ok(Self {
            words: bench.notify.clone(),
            password_variable: bench.password_variable().to_owned(),
            running: Vec::new(),
        })
    }

    pub fn is_set(&self) -> bool {
        self.words.is_some()
    }

    /// Starts the command with these environment variables.
    pub fn start(&mut self, facts: Vec<(&'static str, String)>) {
        let Some(words) = self.words.clone() else {
            return;
        };
        let password_variable = self.password_variable.clone();
        let (sender, ended) = mpsc::channel();
        thread::spawn(move || {
            let outcome = command::execute(&words, |command| {
                command.env_remove(password_variable).envs(facts);
            });
            sender.send(outcome).ok();
        });
        self.running.push(ended);
    }

    /// What went wrong with the commands that have ended since this was last asked.
    pub fn take_errors(&mut self) -> Vec<String> {
        let mut errors = Vec::new();
        self.running.retain(|ended| match ended.try_recv() {
            Ok(outcome) => {
                errors.extend(outcome.err());
                false
            }
            Err(_) => true,
        });
        errors
    }

    /// Waits a while for the rest, and says what went wrong with them.
    pub fn finish(self) -> Vec<String> {
        let deadline = Instant::now() + PATIENCE;
        let error = |ended: Receiver<Result<(), String>>| {
            let left = deadline.saturating_duration_since(Instant::now());
            let late = |_| {
                Err(format!(
                    "it has not ended after {} s, and is left running",
                    PATIENCE.as_secs()
                ))
            };
            ended.recv_timeout(left).unwrap_or_else(late).err()
        };
        self.running.into_iter().filter_map(error).collect()
    }
}

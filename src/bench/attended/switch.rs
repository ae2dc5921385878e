//! Switches the unit's supply without a person.

use crate::bench::stream::{self, is_idle};
use crate::bench::{Endpoint, command};
use std::process::Stdio;
use std::time::{Duration, Instant};

/// Each has what switches off, and then what switches on.
#[derive(Clone, Debug)]
pub(crate) enum Switch {
    Commands([Vec<String>; 2]),
    Lines(Endpoint, [String; 2]),
}

impl Switch {
    /// Finds a command that cannot be started or a port that cannot be opened now, and not hours into the run.
    pub fn check(&self) -> Result<(), String> {
        match self {
            Self::Commands(commands) => commands
                .iter()
                .try_for_each(|words| command::check(words))
                .map_err(|error| format!("{error}. It is the bench file's `power` command")),
            Self::Lines(endpoint, _) => stream::open(endpoint).map(drop),
        }
    }

    pub fn set(&self, is_on: bool) -> Result<(), String> {
        let index = usize::from(is_on);
        match self {
            Self::Commands(commands) => execute(&commands[index]),
            Self::Lines(endpoint, lines) => write_line(endpoint, &lines[index]),
        }
    }
}

fn write_line(endpoint: &Endpoint, line: &str) -> Result<(), String> {
    const LINGER: Duration = Duration::from_millis(200);
    let mut port = stream::open(endpoint)?;
    port.write_whole(format!("{line}\r\n").as_bytes())
        .and_then(|()| port.flush())
        .map_err(|error| format!("cannot write to {}: {error}", endpoint.name))?;
    // Closing a socket with a greeting unread resets it, which may discard the line.
    let written = Instant::now();
    while written.elapsed() < LINGER {
        match port.read(&mut [0; 256]) {
            Ok(1..) => {}
            Err(error) if is_idle(&error) => {}
            Ok(0) | Err(_) => break,
        }
    }
    Ok(())
}

fn execute(words: &[String]) -> Result<(), String> {
    let output = command::prepare(words).stdin(Stdio::null()).output();
    let output = output.map_err(|error| format!("cannot start `{}`: {error}", words[0]))?;
    let said = String::from_utf8_lossy(&output.stderr);
    match (output.status, said.lines().last()) {
        (status, _) if status.success() => Ok(()),
        (status, Some(line)) => Err(format!("`{}` ended with {status}: {line}", words[0])),
        (status, None) => Err(format!("`{}` ended with {status}", words[0])),
    }
}

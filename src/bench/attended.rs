//! The roles that are no port: the operator, and the switch of the power.

use super::{Answer, Choice, Line, Link, LinkError, Port, signals};
use crate::bench::stream::{self, is_idle};
use crate::bench::{Endpoint, command};
use crate::time::Millis;

use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    /// Whether the unit may be written to.
    Consent,
    /// One that only a person at the bench can answer.
    Task,
    /// Whether the person has switched the unit.
    Switch,
}

/// Puts a question, and returns the answer or `None` if nobody is there.
pub(crate) type Ask = Arc<dyn Fn(Question, &str) -> Option<String> + Send + Sync>;

/// What [`Port::Operator`] says for this answer.
pub fn operator_line(answer: Option<String>) -> String {
    answer.map_or("nobody".to_owned(), |answer| format!("answer {answer}"))
}

/// The unit's output is read on while an answer is awaited.
pub struct Attended {
    link: Box<dyn Link>,
    real_time: bool,
    switch: Option<Switch>,
    ask: Ask,
    now: Millis,
    pending: Option<(Port, JoinHandle<String>)>,
}

impl Attended {
    pub fn new(link: Box<dyn Link>, real_time: bool, switch: Option<Switch>, ask: Ask) -> Self {
        Self {
            link,
            real_time,
            switch,
            ask,
            now: 0,
            pending: None,
        }
    }
}

impl Link for Attended {
    fn send(&mut self, port: Port, line: &[u8]) {
        let question = match port {
            Port::Consent => Question::Consent,
            Port::Operator => Question::Task,
            Port::Power if self.real_time => Question::Switch,
            _ => return self.link.send(port, line),
        };
        let (text, ask) = (String::from_utf8_lossy(line).into_owned(), self.ask.clone());
        let switch = self.switch.clone();
        let answer = thread::spawn(move || match (port, switch) {
            (Port::Operator | Port::Consent, _) => operator_line(ask(question, &text)),
            (_, Some(switch)) => switch
                .set(text == "on")
                .err()
                .unwrap_or_else(|| "done".to_owned()),
            (_, None) => have_it_switched(&ask, &text),
        });
        self.pending = Some((port, answer));
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        loop {
            if let Some((port, answer)) = self.pending.take_if(|(_, answer)| answer.is_finished()) {
                let answer = answer.join().unwrap_or_default();
                return Ok(Some(Line::new(self.now, port, answer)));
            }
            if self.pending.is_some() && !self.real_time {
                // Virtual time stands still for the operator.
                thread::sleep(signals::POLL);
                signals::check().inspect_err(|_| self.pending = None)?;
                continue;
            }
            let until = if self.pending.is_some() {
                deadline.min(self.now + signals::POLL.as_millis() as Millis)
            } else {
                deadline
            };
            let line = self
                .link
                .next_line(until)
                .inspect_err(|_| self.pending = None)?;
            self.now = line.as_ref().map_or(until, |line| line.at);
            if line.is_some() || until == deadline {
                return Ok(line);
            }
        }
    }

    fn waiting_line(&mut self) -> Option<Line> {
        self.link.waiting_line()
    }

    fn time_of_sending(&mut self) -> Option<Millis> {
        self.link.time_of_sending()
    }
}

/// "done", or the reason why not.
fn have_it_switched(ask: &Ask, state: &str) -> String {
    let request = format!("Switch the unit {state}, then press Enter. If you cannot, type `no`.");
    loop {
        let Some(line) = ask(Question::Switch, &request) else {
            return "nobody answered the request to switch it".to_owned();
        };
        match Answer::parse(&line).map(|answer| answer.choice) {
            Some(Choice::Done | Choice::Yes) => return "done".to_owned(),
            Some(Choice::No | Choice::Skip) => return "the operator did not switch it".to_owned(),
            Some(Choice::Back) | None => {}
        }
    }
}

/// Switches the unit's supply without a person. Each has what switches off, and then what switches on.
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
            Self::Commands(commands) => command::execute(&commands[index], |_| {}),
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

//! The roles that are no port: the operator, and the switch of the power.

mod switch;

pub(crate) use switch::Switch;

use super::{Line, Link, LinkError, Port, signals};
use crate::time::Millis;

use std::sync::Arc;
use std::thread::{self, JoinHandle};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    /// Whether the unit may be written to.
    Consent,
    /// One that only a person at the bench can answer.
    Task,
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
            Port::Power if self.real_time => Question::Task,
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
            (_, None) => match ask(
                question,
                &format!("Switch the unit {text}, then press Enter."),
            ) {
                Some(_) => "done".to_owned(),
                None => "nobody answered the request to switch it".to_owned(),
            },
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

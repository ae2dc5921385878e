//! Keeps the password below the runner, which only ever sees a placeholder. So no record can hold it.

mod concealer;
mod placeholders;
mod regions;
mod rewriting;
mod search;
#[cfg(test)]
mod tests;

use crate::suite::WrongPassword;
pub(crate) use concealer::Concealer;
pub(crate) use placeholders::PASSWORD;

use super::Choice;
use super::{Line, Link, LinkError, Port};
use crate::nmea::{escape, sentence};
use crate::time::Millis;
use std::collections::HashMap;

pub struct Secret {
    link: Box<dyn Link>,
    password: Option<String>,
    /// By the mark of the port, since a password may go on in that port's next line.
    concealers: HashMap<&'static str, Concealer>,
}

impl Secret {
    pub fn new(link: Box<dyn Link>, password: Option<String>) -> Self {
        Self {
            link,
            password,
            concealers: HashMap::new(),
        }
    }

    fn conceal_in(&mut self, mut line: Line) -> Line {
        let Some(password) = &self.password else {
            return line;
        };
        let concealer = self
            .concealers
            .entry(line.port.marks().1)
            .or_insert_with(|| Concealer::new(password));
        let own_words = match line.port {
            Port::Unit | Port::Monitor | Port::Air | Port::Sensors => 0,
            Port::Harness | Port::Radio => line.bytes.len(),
            Port::Power | Port::Operator | Port::Consent => words_of_the_bench(&line.bytes),
        };
        if let Some(concealed) = concealer.conceal(&line.bytes[own_words..]) {
            line.bytes.truncate(own_words);
            line.bytes.extend(concealed);
        }
        line
    }
}

/// How much of an answer is made of words that the runner acts on. A person may type the password after them.
fn words_of_the_bench(answer: &[u8]) -> usize {
    let typed = answer.strip_prefix(b"answer ");
    let Some(typed) = typed else {
        let is_ours = [&b"done"[..], b"nobody"].contains(&answer);
        return if is_ours { answer.len() } else { 0 };
    };
    let rest = typed.trim_ascii_start();
    let word = rest
        .split(u8::is_ascii_whitespace)
        .next()
        .unwrap_or_default();
    match Choice::of(&String::from_utf8_lossy(word)) {
        Some(_) => answer.len() - rest.len() + word.len(),
        None => answer.len() - typed.len(),
    }
}

impl Link for Secret {
    fn send(&mut self, port: Port, line: &[u8]) {
        let password = self.password.as_deref().filter(|_| port == Port::Unit);
        match password.and_then(|password| reveal(line, password)) {
            Some(line) => self.link.send(port, line.as_bytes()),
            None => self.link.send(port, line),
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let password = self.password.as_deref();
        let line = self.link.next_line(deadline).map_err(|error| match error {
            LinkError::Stopped(message) => LinkError::Stopped(conceal(&message, password)),
            LinkError::Lost(message) => LinkError::Lost(conceal(&message, password)),
        })?;
        Ok(line.map(|line| self.conceal_in(line)))
    }

    fn waiting_line(&mut self) -> Option<Line> {
        let line = self.link.waiting_line()?;
        Some(self.conceal_in(line))
    }

    fn time_of_sending(&mut self) -> Option<Millis> {
        self.link.time_of_sending()
    }
}

fn reveal(line: &[u8], password: &str) -> Option<String> {
    let (body, _) = str::from_utf8(line)
        .ok()?
        .rsplit_once('*')
        .filter(|(body, _)| body.contains("SPW,"))?;
    let wrong = WrongPassword::SECRET
        .into_iter()
        .find(|it| body.contains(it.placeholder()));
    let revealed = match wrong {
        Some(wrong) => body.replace(wrong.placeholder(), &escape(&wrong.made_from(password))),
        None => body.replace(PASSWORD, &escape(password)),
    };
    Some(sentence(&revealed))
}

/// A message with the placeholder for the password.
pub(crate) fn conceal(text: &str, password: Option<&str>) -> String {
    let concealed = password.and_then(|it| Concealer::new(it).conceal(text.as_bytes()));
    concealed.map_or_else(
        || text.to_owned(),
        |bytes| String::from_utf8_lossy(&bytes).into_owned(),
    )
}

//! Keeps the password below the runner, which only ever sees a placeholder. So no record can hold it.

use super::{Line, Link, LinkError, Port};
use crate::nmea::{Checksum, SENTENCES, escape, frames, sentence};
use crate::text::{escape_bytes, unescape_bytes};
use crate::time::Millis;

pub(crate) const PASSWORD: &str = "<password>";
pub(crate) const WRONG_PASSWORD: &str = "<wrong password>";

pub struct Secret {
    link: Box<dyn Link>,
    password: Option<String>,
}

impl Secret {
    pub fn new(link: Box<dyn Link>, password: Option<String>) -> Self {
        Self { link, password }
    }
}

impl Link for Secret {
    fn send(&mut self, port: Port, line: &[u8]) {
        match self
            .password
            .as_deref()
            .filter(|_| port == Port::Unit)
            .and_then(|password| reveal(line, password))
        {
            Some(line) => self.link.send(port, line.as_bytes()),
            None => self.link.send(port, line),
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        let password = self.password.as_deref();
        let mut line = self.link.next_line(deadline).map_err(|error| match error {
            LinkError::Stopped(message) => LinkError::Stopped(conceal(&message, password)),
            LinkError::Lost(message) => LinkError::Lost(conceal(&message, password)),
        })?;
        if let (Some(line), Some(password)) = (
            line.as_mut()
                .filter(|line| matches!(line.port, Port::Unit | Port::Monitor)),
            password,
        ) {
            line.bytes = conceal_in_line(std::mem::take(&mut line.bytes), password);
        }
        Ok(line)
    }

    fn waiting_line(&mut self) -> Option<Line> {
        self.link.waiting_line()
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
    // Of the same length and kind, and different in every character.
    let wrong: String = password
        .chars()
        .map(|character| if character == '7' { '3' } else { '7' })
        .collect();
    Some(sentence(
        &body
            .replace(WRONG_PASSWORD, &wrong)
            .replace(PASSWORD, &escape(password)),
    ))
}

/// Text with the placeholder for the password.
pub(crate) fn conceal(text: &str, password: Option<&str>) -> String {
    let Some(password) = password else {
        return text.to_owned();
    };
    // A sentence carries reserved characters escaped, and may bring the password back in capitals.
    let mut forms = vec![
        escape(password),
        password.to_owned(),
        password.to_uppercase(),
    ];
    forms.dedup();
    forms
        .iter()
        .fold(text.to_owned(), |text, form| text.replace(form, "\u{1}"))
        .replace('\u{1}', PASSWORD)
}

/// A password such as `0000` also occurs in honest data, so only echoes and free text are touched.
fn conceal_in_line(line: Vec<u8>, password: &str) -> Vec<u8> {
    let frame = frames(&line)
        .next()
        .filter(|frame| frame.before.is_empty() && frame.after.trim_ascii().is_empty());
    let known = frame.and_then(|frame| {
        SENTENCES
            .iter()
            .find(|kind| kind.name.as_bytes() == frame.formatter())
    });
    let kept_fields = match (frame, known) {
        (Some(frame), _) if frame.is_ais() => return line,
        (_, Some(kind)) if kind.columns.last().is_some_and(|last| last.name == "text") => {
            kind.columns.len()
        }
        (Some(frame), _) if frame.formatter().ends_with(b"SPW") => 1,
        (_, Some(_)) => return line,
        _ if frames(&line).any(|frame| frame.is_ais() && frame.checksum == Checksum::Sound) => {
            return frames(&line)
                .filter(|frame| frame.is_ais())
                .flat_map(|frame| frame.text.to_vec())
                .collect();
        }
        _ => 0,
    };
    let text = escape_bytes(&line);
    let start: usize = text
        .split_inclusive(',')
        .take(kept_fields)
        .map(str::len)
        .sum();
    let concealed = format!(
        "{}{}",
        &text[..start],
        conceal(&text[start..], Some(password))
    );
    // The checksum of the real sentence would tell something of the password.
    match (concealed.rsplit_once('*'), frame) {
        _ if concealed == text => line,
        (Some((body, _)), Some(_)) => unescape_bytes(&sentence(body)),
        _ => unescape_bytes(&concealed),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("$AISPW,SSD,,1,0000", "$AISPW,SSD,,1,<password>")]
    #[case(
        "$AITXT,01,01,99,password 0000 taken",
        "$AITXT,01,01,99,password <password> taken"
    )]
    #[case(
        "$AIVSD,79,2.1,3,,000000.00,01,01,0,0",
        "$AIVSD,79,2.1,3,,000000.00,01,01,0,0"
    )]
    #[case("!AIVDO,1,1,,A,10000000,0", "!AIVDO,1,1,,A,10000000,0")]
    fn a_password_is_concealed_and_data_that_looks_like_it_is_not(
        #[case] body: &str,
        #[case] concealed: &str,
    ) {
        assert_eq!(
            conceal_in_line(sentence(body).into_bytes(), "0000"),
            sentence(concealed).into_bytes()
        );
    }

    #[test]
    fn an_echo_in_a_debug_line_is_concealed_with_its_escapes() {
        assert_eq!(
            conceal_in_line(b"rx: SPW,SSD,,1,a^2Cb".to_vec(), "a,b"),
            b"rx: SPW,SSD,,1,<password>"
        );
    }
}

//! What the runner sees of a bench.

use crate::radio::News;
use crate::time::Millis;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Port {
    Unit,
    Monitor,
    /// The transmitter.
    Air,
    /// The software radios. They take orders, and give a line for each burst that the monitor hears.
    Radio,
    Sensors,
    /// Takes `on` or `off`, and answers `done` or the reason why not.
    Power,
    /// Takes a question, and answers with what was typed.
    Operator,
    /// The operator, asked whether the unit may be written to. A transcript does not tell it from other questions.
    Consent,
    /// Takes nothing, and says when the harness itself was held up, or a port has gone or is back.
    Harness,
}

impl Port {
    pub const ALL: [Self; 8] = [
        Self::Unit,
        Self::Monitor,
        Self::Air,
        Self::Radio,
        Self::Sensors,
        Self::Power,
        Self::Operator,
        Self::Harness,
    ];

    /// How the transcript marks a line to it, and one from it.
    pub fn marks(self) -> (&'static str, &'static str) {
        match self {
            Self::Unit => (">", "<"),
            Self::Monitor => ("monitor>", "monitor<"),
            Self::Air => ("air>", "air<"),
            Self::Radio => ("radio>", "radio<"),
            Self::Sensors => ("sensors>", "sensors<"),
            Self::Power => ("power>", "power<"),
            Self::Operator | Self::Consent => ("operator>", "operator<"),
            Self::Harness => ("harness>", "harness<"),
        }
    }
}

/// A line that arrived, without its end.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub at: Millis,
    pub port: Port,
    pub bytes: Vec<u8>,
}

const HELD_UP: &str = "held up for ";
const GONE: &str = "gone: ";
const BACK: &str = "back: ";
const BROKEN: &str = "samples: ";

/// What becomes of a port.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PortNews {
    /// With its name.
    Gone(String),
    Back(String),
    /// Samples of a software radio are missing, with the words for how that has shown.
    Broken(String),
}

impl Line {
    pub fn new(at: Millis, port: Port, bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        Self { at, port, bytes }
    }

    /// It has the time at which the hold-up began.
    pub fn of_hold_up(hold_up: Range<Millis>) -> Self {
        let text = format!("{HELD_UP}{} ms", hold_up.end - hold_up.start);
        Self::new(hold_up.start, Port::Harness, text)
    }

    pub fn of_port(at: Millis, news: &PortNews) -> Self {
        let text = match news {
            PortNews::Gone(name) => format!("{GONE}{name}"),
            PortNews::Back(name) => format!("{BACK}{name}"),
            PortNews::Broken(how) => format!("{BROKEN}{how}"),
        };
        Self::new(at, Port::Harness, text)
    }

    pub fn of_radio(at: Millis, news: News) -> Self {
        match news {
            News::Heard(hearing) => Self::new(at, Port::Radio, hearing.to_string()),
            News::Broken(how) => Self::of_port(at, &PortNews::Broken(how)),
        }
    }

    pub fn port_news(&self) -> Option<PortNews> {
        if self.port != Port::Harness {
            return None;
        }
        let text = str::from_utf8(&self.bytes).ok()?;
        let after = |start| text.strip_prefix(start).map(str::to_owned);
        after(GONE)
            .map(PortNews::Gone)
            .or(after(BACK).map(PortNews::Back))
            .or(after(BROKEN).map(PortNews::Broken))
    }

    /// For how long the harness was held up, if that is what the line says.
    pub fn hold_up(&self) -> Option<Millis> {
        if self.port != Port::Harness {
            return None;
        }
        let text = str::from_utf8(&self.bytes).ok()?;
        let length = text.strip_prefix(HELD_UP)?.strip_suffix(" ms")?;
        // Forty bits are 34 years, and leave room for any sum of times.
        let length = length.parse::<u64>().ok()?.min(1 << 40);
        Some(length.cast_signed())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LinkError {
    /// The link still works, so the unit's settings can be put back.
    #[error("{0}")]
    Stopped(String),
    #[error("{0}")]
    Lost(String),
}

pub(crate) trait Link {
    /// A line that cannot be sent shows as an error of [`Self::next_line`].
    fn send(&mut self, port: Port, line: &[u8]);

    /// The next line up to the deadline. `None` means that the deadline has come.
    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError>;

    /// A line that has arrived while the runner was busy. Virtual time stands still meanwhile, and so has none.
    fn waiting_line(&mut self) -> Option<Line> {
        None
    }

    /// The time of a line that is sent next. `None` on virtual time.
    fn time_of_sending(&mut self) -> Option<Millis> {
        None
    }

    /// A remark for the transcript, which also brings it to the disk.
    fn note(&mut self, _text: &str) {}

    /// Makes trouble from outside the link its next error, so that the transcript has it too.
    fn stop(&mut self, _reason: String) {}
}

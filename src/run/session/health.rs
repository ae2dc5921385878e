//! Whether the unit is in a state to be tested, as its messages and sentences show it.

use crate::ais::Message;
use crate::nmea::Sentence;
use crate::observe::Pause;
use crate::observe::{AMONG, MOST_DAMAGED, Unfit};
use crate::time::{Millis, span};
use std::collections::BTreeMap;

/// What has made the run pointless.
#[derive(Clone, Debug)]
pub enum Trouble {
    Rebooted(Pause),
    AccessRefused,
    TransmitterOff { alarm: i64, text: String },
    ForeignCommand { kind: u64, station: u32 },
    UnfitPort(Unfit),
}

impl Trouble {
    pub fn explain(&self) -> String {
        match self {
            Self::Rebooted(pause) if !pause.has_banner => format!("the unit's output paused for {}", span(pause.length)),
            Self::Rebooted(pause) => {
                let length = span(pause.length);
                format!("the unit rebooted: it was silent for {length} and wrote start-up text. \
                     Check its power supply")
            }
            Self::AccessRefused => "the unit refused access: the password is wrong or missing. Check `unlock`, \
                `password_level` and `protected` in the bench file, and the password in the environment"
                .to_owned(),
            Self::ForeignCommand { kind, station } => format!(
                "base station {station:09}, which is not the bench's, has sent a message {kind} that applies to the unit. \
                 Close the radio path, and wait 8 min for the command to lapse"
            ),
            Self::UnfitPort(Unfit::Late) => "the unit's output comes in bunches, over a second late, so nothing can be timed. Shorten the \
                 latency of the adapter or the device server".to_owned(),
            Self::UnfitPort(Unfit::Damaged) => format!(
                "the unit's port is too noisy: {MOST_DAMAGED} of the last {AMONG} lines were damaged. Check the \
                 cable and its ground, and that no other program reads the port"
            ),
            Self::TransmitterOff { alarm, text } => format!(
                "alarm {alarm:03} is active (\"{text}\"), so the transmitter is off. Check the dummy load and its \
                 cable, then restart the unit"
            ),
        }
    }
}

#[derive(Default)]
pub struct UnitHealth {
    last_pause: Option<Pause>,
    last_transmission: Option<Millis>,
    last_under_way: Option<Millis>,
    last_other_transmission: Option<Millis>,
    /// Of message 2.
    last_assigned_report: Option<Millis>,
    first_static_report: Option<Millis>,
    sends_long_range: bool,
    is_inland: bool,
    has_reacted: bool,
    refusals: u32,
    /// A refusal is what a case asks for until then, or until anything has been written.
    refusal_expected_until: Millis,
    alarms: BTreeMap<i64, String>,
    mode_text: Option<String>,
    trouble: Option<Trouble>,
}

impl UnitHealth {
    pub fn new() -> Self {
        Self {
            refusal_expected_until: Millis::MAX,
            ..Self::default()
        }
    }

    pub fn last_pause(&self) -> Option<Pause> {
        self.last_pause
    }

    pub fn last_transmission(&self) -> Option<Millis> {
        self.last_transmission
    }

    /// The last that was no position report.
    pub fn last_other_transmission(&self) -> Option<Millis> {
        self.last_other_transmission
    }

    /// When it last reported a speed at which a moored ship no longer counts as at rest.
    pub fn last_under_way(&self) -> Option<Millis> {
        self.last_under_way
    }

    pub fn first_static_report(&self) -> Option<Millis> {
        self.first_static_report
    }

    pub fn sends_long_range(&self) -> bool {
        self.sends_long_range
    }

    /// It has sent FI 10, or something that may be a mangled one.
    pub fn is_inland(&self) -> bool {
        self.is_inland
    }

    /// It has sent message 5 or FI 10.
    pub fn shows_its_mode(&self) -> bool {
        self.is_inland || self.first_static_report.is_some()
    }

    /// Something has shown that it takes input.
    pub fn has_reacted(&self) -> bool {
        self.has_reacted
    }

    /// How often it has refused access.
    pub fn refusals(&self) -> u32 {
        self.refusals
    }

    /// The active ones, by number.
    pub fn alarms(&self) -> &BTreeMap<i64, String> {
        &self.alarms
    }

    /// The last TXT that speaks of a mode.
    pub fn mode_text(&self) -> Option<&str> {
        self.mode_text.as_deref()
    }

    pub fn note_trouble(&mut self, trouble: Trouble) {
        self.trouble = Some(trouble);
    }

    pub fn take_trouble(&mut self) -> Option<Trouble> {
        self.trouble.take()
    }

    /// The operator may have restarted it.
    pub fn excuse_reboot(&mut self) {
        self.trouble
            .take_if(|trouble| matches!(trouble, Trouble::Rebooted(_)));
    }

    pub fn expect_refusals_until(&mut self, until: Millis) {
        self.refusal_expected_until = until;
    }

    /// The FI 10 after its first message 5 may have gone unheard.
    pub fn note_hold_up(&mut self) {
        if !self.is_inland {
            self.first_static_report = None;
        }
    }

    pub fn note_reaction(&mut self) {
        self.has_reacted = true;
    }

    pub fn note_pause(&mut self, pause: Pause) {
        self.last_pause = Some(pause);
        self.trouble = Some(Trouble::Rebooted(pause));
    }

    pub fn note_position(&mut self, at: Millis, report: &Message) {
        // The speed, by its place: finding it by name each second would slow a run down.
        if matches!(report.bits().get(50, 10), Some(31..1023)) {
            self.last_under_way = Some(at);
        }
    }

    pub fn note_transmission(&mut self, at: Millis, message: &Message, was_handed_in: bool) {
        self.last_transmission = Some(at);
        if message.is_static_report() {
            self.first_static_report.get_or_insert(at);
        }
        if !message.is_position_report() {
            self.last_other_transmission = Some(at);
        }
        if message.kind() == 2 {
            self.last_assigned_report = Some(at);
        }
        self.sends_long_range |= message.kind() == 27;
        self.is_inland |=
            !is_usual_in_class_a(message) && !was_handed_in && !message.is_static_report();
    }

    pub fn last_assigned_report(&self) -> Option<Millis> {
        self.last_assigned_report
    }

    pub fn note_sentence(&mut self, at: Millis, sentence: &Sentence) {
        let is_refusal = match sentence.kind.name {
            "ALR" => return self.note_alarm(sentence),
            "TXT" => return self.note_text(sentence.trailing_text()),
            "NAK" => sentence.number("reason") == Some(5),
            "PIWWSPR" => sentence.number("result").is_some_and(|result| result != 0),
            _ => false,
        };
        self.has_reacted = true;
        self.refusals += u32::from(is_refusal);
        if is_refusal && at > self.refusal_expected_until {
            self.trouble = Some(Trouble::AccessRefused);
        }
    }

    fn note_text(&mut self, text: String) {
        let lower_case = text.to_lowercase();
        if ["silent", "class a", "mode", "tx off"]
            .iter()
            .any(|word| lower_case.contains(word))
        {
            self.mode_text = Some(text);
        }
    }

    fn note_alarm(&mut self, alarm: &Sentence) {
        let Some(id) = alarm.number("id").filter(|id| (0..1000).contains(id)) else {
            return;
        };
        if alarm.get("condition") != "A" {
            self.alarms.remove(&id);
            return;
        }
        let text = alarm.trailing_text();
        if matches!(id, 1 | 6) {
            self.trouble = Some(Trouble::TransmitterOff {
                alarm: id,
                text: text.clone(),
            });
        }
        self.alarms.insert(id, text);
    }
}

fn is_usual_in_class_a(message: &Message) -> bool {
    let has_inland_bits = message.bits().padded(40, 16) == 200 << 6 | 10;
    let is_class_a = match message.kind() {
        1..=3 | 5 | 6 | 7 | 10 | 11 | 13..=15 => true,
        12 | 24..=27 => !has_inland_bits,
        _ => false,
    };
    is_class_a && message.layout().lengths.allow(message.bits().len())
}

//! Signs that the unit is alive and in a state to be tested.

use crate::ais::Message;
use crate::nmea::Sentence;
use crate::standard::Procedure;
use crate::time::{Millis, SECOND, span};
use std::collections::{BTreeMap, BTreeSet};

/// A unit that writes its position every second has paused after this, and has gone after that.
const PAUSE: Millis = 3500;
const GONE: Millis = 10 * SECOND;
/// Any unit transmits at least once in this time.
pub const LONGEST_QUIET: Millis = 400 * SECOND;

#[derive(Default)]
pub struct Vitals {
    procedure: Procedure,
    /// `None` while it is off or starting.
    pub last_beat: Option<Millis>,
    quick_beats: u32,
    /// It writes its position every second.
    pub has_heartbeat: bool,
    shows_untransmitted: bool,
    pub last_sentence: Option<Millis>,
    pub last_junk: Option<Millis>,
    /// The seconds in which junk came, before any sentence did.
    pub junk_seconds: BTreeSet<Millis>,
    /// The end and the length of the last pause.
    pub pause: Option<(Millis, Millis)>,
    pub last_transmission: Option<Millis>,
    /// The last that was no position report.
    pub last_other_transmission: Option<Millis>,
    /// What it is, if it is no Class A unit.
    pub other_class: Option<&'static str>,
    pub sends_long_range: bool,
    /// How often it has refused access.
    pub refusals: u32,
    pub first_static_report: Option<Millis>,
    /// It has sent FI 10, or something that may be a mangled one.
    pub is_inland: bool,
    pub has_answered: bool,
    pub has_changed: bool,
    /// Active alarms by number.
    pub alarms: BTreeMap<i64, String>,
    /// The last TXT that speaks of a mode.
    pub mode_text: Option<String>,
    /// A refusal is what a case asks for until then, or until anything has been written.
    pub refusal_expected_until: Millis,
    /// What has made the run pointless.
    pub trouble: Option<String>,
}

impl Vitals {
    pub fn new(procedure: Procedure) -> Self {
        Self { procedure, refusal_expected_until: Millis::MAX, ..Self::default() }
    }

    pub fn junk(&mut self, at: Millis) {
        self.last_junk = Some(at);
        if self.last_sentence.is_none() {
            self.junk_seconds.insert(at / SECOND);
        }
    }

    /// Its own position, on its own port.
    pub fn beat(&mut self, at: Millis, lettered: bool) {
        self.shows_untransmitted |= !lettered;
        let Some(last) = self.last_beat.replace(at) else { return };
        // Two in one instant are the report of the second and a transmission.
        match at - last {
            ..300 => {}
            300..1400 => self.quick_beats += 1,
            _ => self.quick_beats = 0,
        }
        self.has_heartbeat |= self.quick_beats >= 3;
        if self.has_heartbeat && at - last >= PAUSE {
            self.pause = Some((at, at - last));
            if self.last_junk.is_some_and(|junk| junk > last) {
                let pause = span(at - last);
                self.trouble =
                    Some(format!("the unit rebooted: it was silent for {pause} and wrote a banner. Check its supply"));
            }
        }
    }

    /// Its VDO does not tell which positions were transmitted.
    pub fn letters_everything(&self) -> bool {
        self.has_heartbeat && !self.shows_untransmitted
    }

    /// When it must have spoken again, and for how long it will then have been silent.
    pub fn silence_limit(&self) -> Option<(Millis, Millis)> {
        match self.has_heartbeat {
            true => self.last_beat.map(|last| (last + GONE, GONE)),
            false => self.last_beat.and(self.last_sentence).map(|last| (last + LONGEST_QUIET, LONGEST_QUIET)),
        }
    }

    pub fn transmission(&mut self, at: Millis, message: &Message, handed_in: bool) {
        self.last_transmission = Some(at);
        if message.is_static_report() {
            self.first_static_report.get_or_insert(at);
        }
        if !message.is_position_report() {
            self.last_other_transmission = Some(at);
        }
        self.sends_long_range |= message.kind() == 27;
        let has_inland_bits = message.bits().padded(40, 16) == 200 << 6 | 10;
        let is_class_a = match message.kind() {
            1..=3 | 5 | 6 | 7 | 10 | 11 | 13..=15 => true,
            12 => self.procedure.is_first() || !has_inland_bits,
            24..=27 => !self.procedure.is_first() && !has_inland_bits,
            _ => false,
        };
        let usual = is_class_a && message.layout().lengths.allow(message.bits().len());
        self.is_inland |= !usual && !handed_in && !message.is_static_report();
    }

    pub fn sentence(&mut self, at: Millis, sentence: &Sentence) {
        let refused = match sentence.kind.name {
            "ALR" => return self.alarm(sentence),
            "TXT" => {
                let text = sentence.trailing_text();
                let about_mode =
                    ["silent", "class a", "mode", "tx off"].iter().any(|word| text.to_lowercase().contains(word));
                return self.mode_text = about_mode.then_some(text).or(self.mode_text.take());
            }
            "NAK" => sentence.number("reason") == Some(5),
            "PIWWSPR" => sentence.number("result").is_some_and(|result| result != 0),
            _ => false,
        };
        self.has_answered = true;
        self.refusals += u32::from(refused);
        if refused && at > self.refusal_expected_until {
            let remedy = "Check `unlock`, `password_level` and `protected` in the bench file, and the password in the environment";
            self.trouble = Some(format!("the unit refused access: the password is wrong or missing. {remedy}"));
        }
    }

    fn alarm(&mut self, alarm: &Sentence) {
        let Some(id) = alarm.number("id").filter(|id| (0..1000).contains(id)) else { return };
        if alarm.get("condition") != "A" {
            self.alarms.remove(&id);
            return;
        }
        let text = alarm.trailing_text();
        if matches!(id, 1 | 6) {
            let remedy = "Check the dummy load and its cable, then restart the unit";
            self.trouble = Some(format!("alarm {id:03} is active (\"{text}\"), so the transmitter is off. {remedy}"));
        }
        self.alarms.insert(id, text);
    }
}

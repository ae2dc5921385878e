//! The blue sign that VSD gives, and that lapses 2 s after it (Test Standard 2.0, 6.1.1.1).

use super::entry::Entry;
use super::legal::{Legal, Number};
use crate::nmea::Sentence;
use crate::time::{Millis, SECOND};
use std::collections::VecDeque;

/// It is sure to hold for this long. With the port's second it has lapsed, or been taken up, after that.
const HELD: Millis = 1900;
const SHOWN: Millis = 3 * SECOND;

#[derive(Default)]
pub struct BlueSign {
    /// Each recent VSD, and what it may have made of the sign.
    given: VecDeque<(Millis, Legal)>,
    /// A switch may be connected, which overrules VSD.
    is_unknown: bool,
    has_been_unavailable: bool,
}

impl BlueSign {
    /// A sentence `is_certain` if no unit may refuse it.
    pub fn take_sentence(&mut self, now: Millis, sentence: &Sentence, is_certain: bool) {
        let flags = Entry::in_column(sentence, "regional_flags");
        match sentence.kind.name {
            "VSD" if !flags.is_doubtful() => self.take_vsd(now, flags.value(), is_certain),
            "VSD" | "PIWWVSD" => self.forget(),
            _ => {}
        }
    }

    /// `flags` is `None` for a VSD without them, which may renew the sign, clear it or leave it.
    fn take_vsd(&mut self, now: Millis, flags: Option<Number>, is_certain: bool) {
        let sign = flags.map_or(Legal::One(0), |flags| Legal::One((flags >> 2) % 3));
        let sign = if flags.is_some() && is_certain {
            sign
        } else {
            sign.or(&self.legal(now))
        };
        self.given.retain(|(at, _)| now - at <= 2 * SHOWN);
        self.given.push_back((now, sign));
    }

    pub fn forget(&mut self) {
        self.is_unknown = true;
    }

    pub fn lose_power(&mut self) {
        self.given
            .iter_mut()
            .for_each(|(_, sign)| *sign = sign.or(&Legal::One(0)));
    }

    /// A sign that no VSD explains, before the unit has ever been without one, comes from its switch.
    pub fn note_shown(&mut self, now: Millis, sign: Number) {
        self.is_unknown |= !self.has_been_unavailable && !self.legal(now).allows(sign);
        self.has_been_unavailable |= sign == 0;
    }

    pub fn legal(&self, now: Millis) -> Legal {
        if self.is_unknown {
            return Legal::Any;
        }
        let mut legal: Option<Legal> = None;
        // Going back from now: the time since which a VSD has been in force without a gap.
        let mut covered_since = now;
        for (at, sign) in self
            .given
            .iter()
            .rev()
            .take_while(|(at, _)| now - at <= 2 * SHOWN)
        {
            let is_in_force = covered_since - at <= HELD;
            if now - at <= SHOWN || (is_in_force && now - covered_since <= SHOWN) {
                legal = Some(legal.map_or(sign.clone(), |legal| legal.or(sign)));
            }
            if is_in_force {
                covered_since = *at;
            }
        }
        let may_have_lapsed = now - covered_since <= SHOWN;
        let legal = legal.unwrap_or(Legal::One(0));
        if may_have_lapsed {
            legal.or(&Legal::One(0))
        } else {
            legal
        }
    }
}

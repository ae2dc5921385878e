//! What `sim:NAME,NAME` and `iais sim --fault NAME` ask for.

use super::{FAULTS, ODDITIES, Quirk, TROUBLES};
use crate::text::suggest;

#[derive(Clone, Debug)]
pub(crate) struct Options {
    quirks: Vec<Quirk>,
    pub(super) stuck: Vec<StuckBit>,
    pub(super) seed: u64,
    pub password: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lock {
    Spw,
    Piwwspw,
}

/// The messages in which a bit can be stuck.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Composed {
    Message5,
    Fi10,
    Fi55,
}

#[derive(Clone, Copy, Debug)]
pub struct StuckBit {
    pub message: Composed,
    pub offset: usize,
    pub value: bool,
}

impl Options {
    /// Takes the names of the tables, `seed-N`, and `stuck-MESSAGE-OFFSET-VALUE`.
    pub fn parse<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Self, String> {
        let mut options = Self { quirks: Vec::new(), stuck: Vec::new(), seed: 1, password: "SIM-4711".to_owned() };
        let all = || [FAULTS, ODDITIES, TROUBLES].into_iter().flatten().copied();
        for name in names.into_iter().map(str::trim) {
            if let Some(quirk) = all().find(|quirk| quirk.name() == name) {
                options.quirks.push(quirk);
            } else if let Some(seed) = name.strip_prefix("seed-").and_then(|seed| seed.parse().ok()) {
                options.seed = seed;
            } else if let Some(place) = name.strip_prefix("stuck-") {
                let help =
                    || format!("`{name}` names no bit: write stuck-msg5-294-0, stuck-fi10-144-1 or stuck-fi55-88-1");
                options.stuck.push(stuck_bit(place).ok_or_else(help)?);
            } else {
                let nearest = Some(suggest(name, all().map(Quirk::name))).filter(|help| help.ends_with('?'));
                let nearest = nearest.map(|help| help + " ").unwrap_or_default();
                return Err(format!(
                    "the simulator has no fault or oddity `{name}`: {nearest}`iais sim --list` has them all"
                ));
            }
        }
        Ok(options)
    }

    /// With a password, unless one of the options already decides on that, so that a run can test it.
    pub fn protected_by_default(mut self) -> Self {
        if self.lock().is_none() && !self.has(Quirk::NoPassword) {
            self.quirks.push(Quirk::Spw);
        }
        self
    }

    pub fn has(&self, quirk: Quirk) -> bool {
        self.quirks.contains(&quirk)
    }

    pub fn lock(&self) -> Option<Lock> {
        let wants_one =
            [Quirk::Spw, Quirk::InlandUnprotected, Quirk::AnyPassword].into_iter().any(|quirk| self.has(quirk));
        if self.has(Quirk::Piwwspw) { Some(Lock::Piwwspw) } else { wants_one.then_some(Lock::Spw) }
    }

    /// The value of the first of these quirks that is on, or else `usual`.
    pub(super) fn pick<T: Copy>(&self, choices: &[(Quirk, T)], usual: T) -> T {
        choices.iter().find(|(quirk, _)| self.has(*quirk)).map_or(usual, |(_, value)| *value)
    }
}

fn stuck_bit(place: &str) -> Option<StuckBit> {
    let [message, offset, value @ ("0" | "1")] = place.split('-').collect::<Vec<_>>()[..] else { return None };
    let (message, len) = match message {
        "msg5" => (Composed::Message5, 424),
        "fi10" => (Composed::Fi10, 168),
        "fi55" => (Composed::Fi55, 168),
        _ => return None,
    };
    Some(StuckBit { message, offset: offset.parse().ok().filter(|offset| *offset < len)?, value: value == "1" })
}

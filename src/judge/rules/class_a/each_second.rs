//! The unit must write its position every second (Test Standard 1.01, 7.6.3.4).

use crate::judge::context::Context;
use crate::observe::{Heard, Item};
use crate::standard::req;
use crate::time::{MINUTE, Millis};
use crate::verdict::{Breach, Pool, Weight};

/// In a minute. The text says "nominal", so the 20 % are ours.
const NUMBER: std::ops::RangeInclusive<u32> = 48..=72;

#[derive(Default)]
pub struct EachSecond {
    /// The start of the minute that is being counted.
    since: Option<Millis>,
    shown: u32,
    /// Those of them with a channel letter, which may be transmissions and their copies.
    lettered: u32,
    transmitted: u32,
}

impl EachSecond {
    pub fn count(&mut self, heard: &Heard) {
        match &heard.item {
            Item::Shown(message) if message.is_position_report() => {
                self.shown += 1;
                self.lettered += u32::from(heard.channel.is_some());
            }
            Item::Transmitted(message) if message.is_position_report() => self.transmitted += 1,
            _ => {}
        }
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        let Some(since) = self.since.filter(|_| context.model.is_predictable()) else {
            return self.start(now);
        };
        if now - since < MINUTE {
            return;
        }
        // A transmission may stand in for the VDO of its second, or come beside it.
        let a_minute = |number: u32| (Millis::from(number) * MINUTE / (now - since)) as u32;
        let is_right = a_minute(self.shown + self.transmitted) >= *NUMBER.start()
            && a_minute(
                self.shown
                    .saturating_sub(self.transmitted.max(self.lettered)),
            ) <= *NUMBER.end();
        let what = || {
            format!(
                "it wrote its position {} times in a minute, not every second",
                a_minute(self.shown)
            )
        };
        let breach = (!is_right).then(|| Breach::new(now, Weight::Repeated, what(), &[]));
        context.rule(req::VDO_EACH_SECOND, Pool::default(), breach);
        self.start(now);
    }

    fn start(&mut self, now: Millis) {
        *self = Self {
            since: Some(now),
            ..Self::default()
        };
    }
}

//! The unit's clock must run with the bench's, wherever it shows. Nothing says what time it is.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{CommunicationState, PositionField, RequirementId, req};
use crate::time::{DAY, HOUR, MINUTE, Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use jiff::civil::Date;

/// A message may be composed 4 s before its slot, and then take its time through the port or the monitor.
const COMPOSED: Millis = 10 * SECOND;
/// A report may carry a fix that is 12 s old.
const FIXED: Millis = 18 * SECOND;
/// The bench's clock may be off by this part.
const DRIFT: Millis = 2000;
/// The sync state of a unit that has UTC itself.
const UTC_DIRECT: u64 = 0;

pub struct Clock {
    time_of_day: Dial,
    date_and_time: Dial,
    time_stamp: Dial,
}

impl Default for Clock {
    fn default() -> Self {
        Self {
            time_of_day: Dial::new(req::UTC_CLOCK, "time of day", DAY),
            date_and_time: Dial::new(req::UTC_CLOCK, "date", 20_000 * 365 * DAY),
            time_stamp: Dial::new(req::TIME_STAMP, "time stamp", MINUTE),
        }
    }
}

impl Clock {
    /// Takes each transmitted position report, and message 11.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        // The sensors' time is made up, and a unit may follow it or not.
        let is_its_own = context
            .model
            .instruments()
            .leaves_it_to_its_own_receiver(heard.at);
        if !is_its_own || PositionField::SyncState.of(message) != Some(UTC_DIRECT) {
            return *self = Self::default();
        }
        if message.kind() == 11 {
            return self.judge_message_11(heard, message, context);
        }
        if let Some(time) = CommunicationState::of(message)
            .and_then(CommunicationState::hour_and_minute)
            .and_then(|(hour, minute)| time_of_day(hour, minute, 0))
        {
            self.time_of_day
                .read(heard, time, MINUTE + COMPOSED, context);
        }
        match PositionField::TimeStamp
            .of(message)
            .filter(|second| *second < 60)
        {
            Some(second) => self
                .time_stamp
                .read(heard, second as Millis * SECOND, FIXED, context),
            None => self.time_stamp.lead = None,
        }
    }

    fn judge_message_11(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let raw = |name| message.raw(name).unwrap_or_default();
        let Some(time) = time_of_day(raw("hour"), raw("minute"), raw("second")) else {
            return;
        };
        self.time_of_day
            .read(heard, time, SECOND + COMPOSED, context);
        if let Ok(date) = Date::new(raw("year") as i16, raw("month") as i8, raw("day") as i8) {
            let midnight = date.duration_since(Date::ZERO).as_secs() * SECOND;
            self.date_and_time
                .read(heard, midnight + time, SECOND + COMPOSED, context);
        }
    }
}

fn time_of_day(hour: u64, minute: u64, second: u64) -> Option<Millis> {
    let is_valid = hour < 24 && minute < 60 && second < 60;
    is_valid.then(|| hour as Millis * HOUR + minute as Millis * MINUTE + second as Millis * SECOND)
}

/// One way in which the clock shows.
struct Dial {
    rule: RequirementId,
    label: &'static str,
    /// After this it shows the same again.
    period: Millis,
    lead: Option<Lead>,
}

/// How far the unit's clock may be ahead of the bench's, by all readings so far.
struct Lead {
    least: Millis,
    most: Millis,
    last: Heard,
}

impl Dial {
    fn new(rule: RequirementId, label: &'static str, period: Millis) -> Self {
        Self {
            rule,
            label,
            period,
            lead: None,
        }
    }

    /// When the line came, the clock stood between `shown` and `slack` after that.
    fn read(&mut self, heard: &Heard, shown: Millis, slack: Millis, context: &mut Context<'_>) {
        let mut new = Lead {
            least: shown - heard.at,
            most: shown - heard.at + slack,
            last: heard.clone(),
        };
        if let Some(old) = self.lead.take() {
            let drift = (heard.at - old.last.at) / DRIFT + 1;
            let turns = (new.least - old.least + self.period / 2).div_euclid(self.period);
            let least = new.least.max(old.least + turns * self.period - drift);
            let most = new.most.min(old.most + turns * self.period + drift);
            let what = || format!("its {} has not run on as the bench's time has", self.label);
            let breach =
                (least > most).then(|| Breach::of_pair(&old.last, heard, Weight::Repeated, what()));
            if breach.is_none() {
                (new.least, new.most) = (least, most);
            }
            context.rule(self.rule, Pool::of(self.label), breach);
        }
        self.lead = Some(new);
    }
}

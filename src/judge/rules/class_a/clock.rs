//! The unit's clock must run with the bench's, wherever it shows. Nothing says what time it is.

use super::slots::{precision, within_a_minute};
use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{
    Aspect, CommunicationState, PositionField, RequirementId, has_utc, req, slot_time,
};
use crate::time::{DAY, HOUR, MINUTE, Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use jiff::civil::Date;

/// A message may be composed 4 s before its slot, and then take its time through the port or the monitor.
const COMPOSED: Millis = 10 * SECOND;
/// A report may carry a fix that is 12 s old.
const FIXED: Millis = 18 * SECOND;
/// The bench's clock may be off by this part.
const DRIFT: Millis = 2000;
/// A report may carry a time that is reckoned this far ahead, and its line may come before its slot.
const AHEAD: Millis = 4 * SECOND;
/// The bench's clock keeps the start of a frame well enough for this long.
const FRAME_KNOWN: Millis = 5 * MINUTE;
/// Two slot numbers show that they are true only if they lie well apart in the frame.
const WELL_APART: std::ops::RangeInclusive<Millis> = 15 * SECOND..=45 * SECOND;

/// Wide enough for a GNSS simulator, and for firmware whose clock starts at the Unix epoch.
const YEARS: std::ops::Range<u64> = 1970..2200;

pub struct Clock {
    time_of_day: Dial,
    date_and_time: Dial,
    time_stamp: Dial,
    frame: Frame,
}

impl Default for Clock {
    fn default() -> Self {
        Self {
            time_of_day: Dial::new(req::UTC_CLOCK, "time of day", DAY),
            date_and_time: Dial::new(req::UTC_CLOCK, "date", 20_000 * 365 * DAY),
            time_stamp: Dial::new(req::TIME_STAMP, "time stamp", MINUTE),
            frame: Frame::default(),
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
        if !is_its_own || !has_utc(message) {
            return *self = Self::default();
        }
        if message.kind() == 11 {
            return self.judge_message_11(heard, message, context);
        }
        let state = CommunicationState::of(message);
        if let Some(number) = state.and_then(CommunicationState::valid_slot_number) {
            self.frame.note_slot(heard.at, number, precision(context));
        }
        if let Some(time) = state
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
            Some(second) => {
                let shown = second as Millis * SECOND;
                self.time_stamp.read(heard, shown, FIXED, context);
                self.frame
                    .judge(heard, shown, FIXED, req::TIME_STAMP, context);
            }
            None => self.time_stamp.lead = None,
        }
    }

    fn judge_message_11(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let raw = |name| message.raw(name).unwrap_or_default();
        judge_date(heard, [raw("year"), raw("month"), raw("day")], context);
        let Some(time) = time_of_day(raw("hour"), raw("minute"), raw("second")) else {
            return;
        };
        self.time_of_day
            .read(heard, time, SECOND + COMPOSED, context);
        self.frame
            .judge(heard, time, SECOND + COMPOSED, req::UTC_CLOCK, context);
        if let Ok(date) = Date::new(raw("year") as i16, raw("month") as i8, raw("day") as i8) {
            let midnight = date.duration_since(Date::ZERO).as_secs() * SECOND;
            self.date_and_time
                .read(heard, midnight + time, SECOND + COMPOSED, context);
        }
    }
}

/// 0 is "not available" in each part, and a receiver knows all three or none.
fn judge_date(heard: &Heard, date: [u64; 3], context: &mut Context<'_>) {
    let [year, month, day] = date;
    let is_possible = date == [0; 3] || (YEARS.contains(&year) && month > 0 && day > 0);
    let what = || {
        format!("message 11 has the date {year:04}-{month:02}-{day:02}, which no receiver gives")
    };
    let breach = (!is_possible).then(|| Breach::of(heard, Weight::Repeated, what()));
    context.rule(req::UTC_CLOCK, Pool::of("calendar"), breach);
}

fn time_of_day(hour: u64, minute: u64, second: u64) -> Option<Millis> {
    let is_valid = hour < 24 && minute < 60 && second < 60;
    is_valid.then(|| hour as Millis * HOUR + minute as Millis * MINUTE + second as Millis * SECOND)
}

/// A frame begins with the UTC minute (ITU-R M.1371-5, Annex 2, 3.1.2), so the slot numbers say what second it is.
#[derive(Default)]
struct Frame {
    /// When a slot number came, and when a frame began by it.
    reading: Option<(Millis, Millis)>,
    /// An earlier number has agreed with it.
    is_confirmed: bool,
}

impl Frame {
    fn note_slot(&mut self, at: Millis, number: u64, precision: Millis) {
        let start = at - slot_time(number);
        let agrees = |(last_at, last_start): &(Millis, Millis)| {
            at - last_at <= FRAME_KNOWN && within_a_minute(start - last_start).abs() <= precision
        };
        match self.reading.filter(agrees) {
            Some((last_at, _)) if !WELL_APART.contains(&((at - last_at) % MINUTE)) => {}
            agreeing => {
                self.is_confirmed = agreeing.is_some();
                self.reading = Some((at, start));
            }
        }
    }

    /// The time that the message has `shown` may be `slack` old.
    fn judge(
        &self,
        heard: &Heard,
        shown: Millis,
        slack: Millis,
        rule: RequirementId,
        context: &mut Context<'_>,
    ) {
        let Some((_, start)) = self
            .reading
            .filter(|(at, _)| self.is_confirmed && heard.at - at <= FRAME_KNOWN)
        else {
            return;
        };
        let age = within_a_minute(heard.at - start - shown);
        let what = || {
            let [shown, due] = [shown, shown + age].map(|time| time.rem_euclid(MINUTE) / SECOND);
            format!("it gave the second as {shown}, and by its slot numbers it was {due}")
        };
        let breach =
            (!(-AHEAD..=slack).contains(&age)).then(|| Breach::of(heard, Weight::Repeated, what()));
        context.rule(rule, Pool::about(Aspect::FrameSecond), breach);
    }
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

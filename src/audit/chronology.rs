//! Which of the times that a log gives one station's messages can be compared, and whether they can be believed.

use crate::nmea::{Clock, Received, Stamp};
use crate::time::{MINUTE, Millis, SECOND};

/// Within this, receivers may disagree on the order and the time of what they heard.
pub(super) const SKEW: Millis = 10 * SECOND;
/// Two periods of message 5, so that also a receiver with one channel has had its turn.
const SILENCE: Millis = 13 * MINUTE;
/// Message 5 and FI 10, each from two receivers.
const MOST_AT_ONCE: u64 = 4;

/// What the time of one message is good for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Timed {
    /// It has none, or one by a clock that is not followed. For timing it is as if lost.
    No,
    Yes,
    /// From here on another clock is followed, so nothing earlier can be compared with it.
    Anew,
}

/// A time of day has no relation to a time with a date.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Scale {
    clock: Clock,
    has_date: bool,
}

impl Scale {
    fn of(stamp: Stamp, clock: Clock) -> Self {
        let has_date = matches!(stamp, Stamp::Unix(_));
        Self { clock, has_date }
    }
}

/// Follows one clock for as long as it hears the station.
#[derive(Default)]
pub(super) struct Chronology {
    /// With its latest time.
    followed: Option<(Scale, Millis)>,
    /// The time of the first message that only other clocks have had since.
    silent_since: Option<Millis>,
    untimed: u64,
    vague: u64,
    late: u64,
    timed: u64,
    left_out: u64,
    /// Steps from one message to the next. A jump is a step back by more than [`SKEW`].
    steps_on: u64,
    steps_back: u64,
    jumps: u64,
}

impl Chronology {
    pub fn take(&mut self, received: &Received) -> Timed {
        let Some(stamp) = received.stamp else {
            match received.clock {
                Clock::Vague => self.vague += 1,
                Clock::Late => self.late += 1,
                _ => self.untimed += 1,
            }
            return Timed::No;
        };
        let (scale, now) = (Scale::of(stamp, received.clock), stamp.millis());
        let timed = match self.followed {
            None => Timed::Yes,
            Some((followed, latest)) if followed == scale => {
                self.count_step(now - latest);
                Timed::Yes
            }
            Some(_) if (now - *self.silent_since.get_or_insert(now)).abs() > SILENCE => Timed::Anew,
            Some(_) => {
                self.left_out += 1;
                return Timed::No;
            }
        };
        self.followed = Some((scale, now));
        self.silent_since = None;
        self.timed += 1;
        timed
    }

    /// The time of another station's message, if it is by the clock that is followed.
    pub fn time_of(&self, received: &Received) -> Option<Millis> {
        let stamp = received.stamp?;
        let (followed, _) = self.followed?;
        (followed == Scale::of(stamp, received.clock)).then(|| stamp.millis())
    }

    fn count_step(&mut self, step: Millis) {
        self.steps_on += u64::from(step > 0);
        self.steps_back += u64::from(step < 0);
        self.jumps += u64::from(step < -SKEW);
    }

    pub fn has_left_some_out(&self) -> bool {
        self.left_out > 0
    }

    /// Why nothing may be judged by these times. One jump is a clock that was set.
    pub fn doubt(&self) -> Option<&'static str> {
        if self.steps_back > 2 * self.steps_on {
            Some("the log's times run backwards: put its oldest message first")
        } else if self.jumps > 1 && 5 * self.jumps > self.steps_on {
            Some(
                "the log's times often run backwards: it is out of order, or mixes receivers whose clocks differ",
            )
        } else if self.steps_on == 0 && self.timed > MOST_AT_ONCE {
            Some("the log gives all of this station's messages the same time")
        } else {
            None
        }
    }

    /// Why a rule found too little to go by: for lack of times, or else for the rule's own `reason`.
    pub fn explain(&self, reason: &str) -> String {
        let with_time = self.timed + self.left_out;
        let all = with_time + self.vague + self.late + self.untimed;
        if 2 * self.vague > all {
            "the log gives its times on separate lines, so the times of this station's messages are not known to the second".to_owned()
        } else if self.late > 0 {
            format!("{reason}, leaving out what was read late because iais was held up")
        } else if with_time > 0 && 2 * with_time < all {
            let verb = if with_time == 1 { "has" } else { "have" };
            format!("only {with_time} of this station's {all} messages {verb} a time")
        } else if self.has_left_some_out() {
            format!("{reason}, when each receiver's times are taken separately")
        } else {
            reason.to_owned()
        }
    }
}

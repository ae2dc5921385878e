//! From the sentences of a log to messages with their times.

use super::json_line::unescaped;
use super::leniency::{check_despite_extra_field, mend_fill_count};
use super::time_lines::TimeLines;
use super::transcript_line::is_masked;
use super::wrapping::Wrapping;
use super::{
    Assembler, Broken, Checksum, Clock, Fragment, Frame, Listener, Problem, Quote, Received, Stamp,
    frames,
};
use crate::ais::{Bits, Message};
use crate::time::{DAY, MINUTE, Millis};

/// Fragments further apart than this many lines are not of one message: sequence ids come round again.
const FRAGMENT_REACH: i64 = 100;

/// What a stream is read for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Each message is given at once, with the best time that is known by then.
    #[default]
    Decoding,
    /// A message that has its time from another line waits until it is known how good that time is.
    Auditing,
    /// Time lines are passed over, since the time of arrival is better.
    Listening,
    /// The lines are those of a unit under test, so no mistake is mended.
    Tracing,
}

type Time = Option<(Stamp, Clock)>;

#[derive(Debug, Default)]
pub(super) struct SentenceReader {
    purpose: Purpose,
    fragments: Assembler<(Quote<'static>, Time)>,
    /// From a `$PGHP` line, for the next message.
    announced: Option<Stamp>,
    time_lines: TimeLines,
    /// The latest time in a log without dates, counted from its first midnight.
    latest_of_day: Millis,
}

impl SentenceReader {
    pub fn new(purpose: Purpose) -> Self {
        Self {
            purpose,
            ..Self::default()
        }
    }

    /// Gives up on the messages that this line is too late for.
    pub fn expire(&mut self, line: u64, each: &mut impl Listener) {
        let oldest = line as i64 - FRAGMENT_REACH;
        self.fragments
            .expire(oldest, |broken| report(&broken, each));
    }

    pub fn finish(mut self, each: &mut impl Listener) {
        self.time_lines.clear(each);
        self.fragments
            .expire(i64::MAX, |broken| report(&broken, each));
    }

    pub fn take_time_line(&mut self, time: Option<Stamp>, line: u64, each: &mut impl Listener) {
        if self.purpose != Purpose::Listening {
            let time = time.map(|time| self.past_midnight(time));
            self.time_lines.set(time, line, each);
        }
    }

    pub fn read(
        &mut self,
        line: u64,
        frame: &Frame<'_>,
        wrapping: Wrapping<'_>,
        each: &mut impl Listener,
    ) {
        let read = match frame.checksum {
            _ if !frame.is_ais() => return self.read_other(line, frame, wrapping, each),
            _ if matches!(wrapping, Wrapping::Transcript { .. }) && is_masked(frame.text) => {
                Err("its password has been masked")
            }
            Checksum::Sound => self.read_fragment(line, frame, wrapping, each),
            Checksum::Wrong => self.read_escaped(line, frame, wrapping, each),
            Checksum::Missing => Err("it ends before its checksum"),
        };
        if let Err(reason) = read {
            self.time_lines.count_other_sentence();
            each(Err(Problem { line, reason }), &[]);
        }
    }

    fn read_other(
        &mut self,
        line: u64,
        frame: &Frame<'_>,
        wrapping: Wrapping<'_>,
        each: &mut impl Listener,
    ) {
        self.announced = Stamp::of_gatehouse(frame).or(self.announced);
        // A logger that gives the RMC a time has a clock of its own.
        let is_time_line =
            frame.formatter() == b"RMC" && wrapping.time(frame, &Bits::default()).is_none();
        match is_time_line {
            true => self.take_time_line(Stamp::of_rmc(frame), line, each),
            false => self.time_lines.count_other_sentence(),
        }
    }

    /// The checksum may be wrong only because the sentence is written as JSON writes it.
    fn read_escaped(
        &mut self,
        line: u64,
        frame: &Frame<'_>,
        wrapping: Wrapping<'_>,
        each: &mut impl Listener,
    ) -> Result<(), &'static str> {
        let text = unescaped(frame.text).unwrap_or_default();
        let plain = frames(text.as_bytes())
            .find(|plain| plain.is_ais() && plain.checksum == Checksum::Sound)
            .ok_or("its checksum is wrong")?;
        let in_place = Frame {
            before: frame.before,
            after: frame.after,
            ..plain
        };
        self.read_fragment(line, &in_place, wrapping, each)
    }

    fn read_fragment(
        &mut self,
        line: u64,
        frame: &Frame<'_>,
        wrapping: Wrapping<'_>,
        each: &mut impl Listener,
    ) -> Result<(), &'static str> {
        let (fragment, has_extra_field) = match Fragment::parse(frame) {
            Ok(fragment) => (fragment, false),
            Err(reason) if self.purpose == Purpose::Tracing => return Err(reason),
            Err(reason) => (Fragment::parse_with_extra_field(frame).ok_or(reason)?, true),
        };
        let mut time = self.time_of(line, frame, &fragment, wrapping, each);
        let (own, channel) = (fragment.own, fragment.channel);
        let quote = Quote {
            line,
            text: frame.text.into(),
        };
        let joined: Vec<_>;
        let (mut bits, quotes) = if fragment.total == 1 {
            (fragment.bits, std::slice::from_ref(&quote))
        } else {
            let origin = wrapping.origin(frame, fragment.number);
            let part = (quote.to_kept(), time);
            let broken = |broken| report(&broken, each);
            let whole = self
                .fragments
                .push_from(origin, fragment, part, line as i64, broken);
            let Some((bits, parts)) = whole else {
                return Ok(());
            };
            time = time_of_whole(parts.iter().map(|(_, time)| *time))?;
            joined = parts.into_iter().map(|(quote, _)| quote).collect();
            (bits, &joined[..])
        };
        if self.purpose != Purpose::Tracing {
            mend_fill_count(&mut bits);
        }
        if has_extra_field {
            check_despite_extra_field(&bits)?;
        }
        let received = Received {
            message: Message::decode(bits),
            line: quotes[0].line,
            channel,
            own,
            stamp: time.map(|(stamp, _)| stamp),
            clock: time.map_or(Clock::Logger, |(_, clock)| clock),
        };
        if self.purpose == Purpose::Auditing && received.clock == Clock::TimeLine {
            self.time_lines.hold(received, quotes, each);
        } else {
            each(Ok(received), quotes);
        }
        Ok(())
    }

    fn time_of(
        &mut self,
        line: u64,
        frame: &Frame<'_>,
        fragment: &Fragment,
        wrapping: Wrapping<'_>,
        each: &mut impl Listener,
    ) -> Time {
        let announced = self.announced.take().map(|stamp| (stamp, Clock::Logger));
        let Some((stamp, clock)) = wrapping.time(frame, &fragment.bits).or(announced) else {
            let stamp = self.time_lines.time_for(fragment.number, line, each)?;
            return Some((stamp, Clock::TimeLine));
        };
        self.time_lines.clear(each);
        Some((self.past_midnight(stamp), clock))
    }

    fn past_midnight(&mut self, stamp: Stamp) -> Stamp {
        let Stamp::OfDay(of_day) = stamp else {
            return stamp;
        };
        let days = (self.latest_of_day - of_day + DAY / 2)
            .div_euclid(DAY)
            .max(0);
        self.latest_of_day = of_day + days * DAY;
        Stamp::OfDay(self.latest_of_day)
    }
}

/// The first time of a message's fragments. In a sparse or reversed log, a sequence id comes round within few lines.
fn time_of_whole(times: impl Iterator<Item = Time>) -> Result<Time, &'static str> {
    let mut times = times.flatten();
    let Some((first, clock)) = times.next() else {
        return Ok(None);
    };
    let is_apart = |(later, other_clock): (Stamp, Clock)| {
        other_clock == clock && (later.millis() - first.millis()).abs() > MINUTE
    };
    if clock != Clock::TimeLine && times.any(is_apart) {
        return Err(
            "the fragment before this one has another time stamp, so it belongs to another message",
        );
    }
    Ok(Some((first, clock)))
}

fn report(broken: &Broken<(Quote<'_>, Time)>, each: &mut impl Listener) {
    let (first, _) = &broken.parts[0];
    let problem = Problem {
        line: first.line,
        reason: broken.reason,
    };
    each(Err(problem), &[]);
}

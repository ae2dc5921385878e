//! Each request over the air must get its answer, in time and on its channel, and nothing else must get one.

use super::interrogations::{Answer, answers, questions, wrong_capabilities};
use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::CONFIRMATION;
use crate::observe::Heard;
use crate::record::Exchange;
use crate::time::exact_seconds;
use crate::time::{MINUTE, Millis, SECOND, seconds};
use crate::verdict::{Breach, Pool, Weight};

/// 4 s (ITU-R M.1371-5, Annex 8, Table 46), and the port's second.
const ANSWER_TIME: Millis = 5 * SECOND;
const PORT_DELAY: Millis = SECOND;
/// An answer may come late, and be repeated, for this long.
const REMEMBERED: Millis = MINUTE;

/// For so long after its time, an answer is still looked for, to say how late it was.
pub(crate) const LATE: Millis = 10 * SECOND;

struct Open {
    answer: Answer,
    from: u64,
    channel: Option<char>,
    asked: Millis,
    earliest: Millis,
    latest: Millis,
    /// It must still be answered.
    is_due: bool,
    /// It need not come, but must not come late.
    is_optional: bool,
    /// Its time is up, so nothing excuses it any more.
    is_overdue: bool,
    is_answered: bool,
    /// The unit has written the request to its port.
    has_arrived: bool,
    lines: Vec<Exchange>,
}

impl Open {
    /// `answer` is the one that has come late.
    fn rule_against(&self, answer: Option<&Heard>, context: &mut Context<'_>) {
        let (label, channel) = (self.answer.label(), self.channel.unwrap_or('?'));
        let when = match self.earliest - self.asked {
            0 if self.latest > self.asked + ANSWER_TIME => {
                format!("within {} of its message 7", seconds(ANSWER_TIME))
            }
            0 => format!("within {}", seconds(ANSWER_TIME)),
            delay => format!("at the slot offset of {}", seconds(delay + PORT_DELAY)),
        };
        let what = match answer {
            Some(late) => format!(
                "{label} came late: after {}, not {when}",
                exact_seconds(late.at - self.asked)
            ),
            None => format!("no {label} came on {channel} {when}"),
        };
        let may_be_unseen = match self.answer {
            Answer::Position => context.may_miss_positions,
            _ => context.may_miss_transmissions,
        };
        // The unit has shown the request, so only a line that is lost without a trace is no fault of its own.
        let weight = if context.profile.is_ideal() || may_be_unseen {
            context.slip()
        } else {
            Weight::Repeated
        };
        let lines = [&self.lines[..], answer.map_or(&[], |late| &late.lines)].concat();
        let breach = Breach::new(self.asked, weight, what, &lines);
        let (rule, pool) = (self.answer.requirement(), Pool::of(label));
        if answer.is_none() && may_be_unseen {
            context.rule_unless_lost(rule, pool, breach);
        } else {
            context.rule(rule, pool, Some(breach));
        }
    }

    fn is_answered_by(&self, answer: Answer, to: Option<u64>) -> bool {
        self.answer == answer && to.is_none_or(|to| to == self.from)
    }
}

#[derive(Default)]
pub struct Answers {
    open: Vec<Open>,
    /// Until then an operator may have had the unit send anything.
    excused_until: Option<Millis>,
}

impl Answers {
    /// What was asked may still be answered, but need not be.
    pub fn interrupt(&mut self) {
        self.open
            .iter_mut()
            .for_each(|open| open.is_due &= open.is_overdue);
    }

    /// Whether a breach is certain, and only waits to say how late the answer is.
    pub fn has_overdue(&self) -> bool {
        self.open
            .iter()
            .any(|open| open.is_due && open.is_overdue && !open.is_optional)
    }

    /// Its absence has another cause.
    pub fn waive(&mut self, answer: Answer) {
        self.open
            .iter_mut()
            .filter(|open| open.answer == answer)
            .for_each(|open| open.is_due = false);
    }

    pub fn excuse(&mut self, now: Millis) {
        self.excused_until = Some(now + REMEMBERED);
    }

    fn is_excused(&self, now: Millis, context: &Context<'_>) -> bool {
        context.model.is_attended() || self.excused_until.is_some_and(|until| now <= until)
    }

    /// Whether such a message may now come because it was asked for.
    pub fn awaits(&self, answer: Answer, now: Millis) -> bool {
        // A unit may answer in another slot than the offset names.
        self.open
            .iter()
            .any(|open| open.answer == answer && (!open.is_answered || now <= open.latest))
    }

    /// Whether something on the air has asked for this message.
    pub fn explains(&self, message: &Message) -> bool {
        let was_asked = |(answer, to): (Answer, Option<u64>)| {
            self.open.iter().any(|open| open.is_answered_by(answer, to))
        };
        answers(message).into_iter().any(was_asked)
    }

    /// `has_arrived` if the unit is known to have received it.
    pub fn note_request(
        &mut self,
        heard: &Heard,
        message: &Message,
        has_arrived: bool,
        context: &Context<'_>,
    ) {
        let from = message.mmsi().unwrap_or_default().into();
        for question in questions(message, context.mmsi, context.profile.edition) {
            let (earliest, latest) = match question.delay {
                Some(delay) => (heard.at + delay - PORT_DELAY, heard.at + delay + PORT_DELAY),
                None => (heard.at, heard.at + ANSWER_TIME),
            };
            // The monitor may hear the answer before the unit has written the request to its port.
            let is_its_radiation = |open: &&mut Open| {
                !open.has_arrived
                    && (open.answer, open.from, open.channel)
                        == (question.answer, from, heard.channel)
                    && heard.at - open.asked <= CONFIRMATION
            };
            let radiated = self
                .open
                .iter_mut()
                .rfind(is_its_radiation)
                .filter(|_| has_arrived);
            let is_answered_already = radiated.is_some_and(|open| {
                open.has_arrived = true;
                open.is_answered
            });
            // A unit may take the same request again for a repetition that it has answered.
            let is_repetition = self.open.iter().any(|open| {
                open.answer == question.answer && open.from == from && open.is_answered
            });
            let has_slots = !question.answer.needs_slots() || context.model.has_slots(heard.at, 2);
            let is_able = context.model.is_predictable()
                && context.model.rates().keeps_both_channels(heard.at)
                && has_slots;
            let is_excused =
                is_answered_already || (is_repetition && question.answer.needs_slots());
            self.open.push(Open {
                answer: question.answer,
                from,
                channel: heard.channel,
                asked: heard.at,
                earliest,
                latest,
                is_due: has_arrived && is_able && !is_excused,
                is_optional: question.is_optional,
                is_overdue: false,
                is_answered: is_answered_already,
                has_arrived,
                lines: heard.lines.clone(),
            });
        }
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        self.open
            .iter_mut()
            .for_each(|open| open.is_overdue = now > open.latest);
        for open in self
            .open
            .iter_mut()
            .filter(|open| open.is_due && now >= open.latest + LATE)
        {
            open.is_due = false;
            if !open.is_optional {
                open.rule_against(None, context);
            }
        }
        self.open.retain(|open| now <= open.latest + REMEMBERED);
    }

    /// Takes each transmission that no BBM or ABM has asked for. Returns whether it may be an answer.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) -> bool {
        self.judge_application(heard, message, context);
        let mut was_asked = false;
        for (answer, to) in answers(message) {
            if let (Answer::Acknowledgement(_), Some(to)) = (answer, to) {
                self.note_acknowledged(heard, to);
            }
            let is_its_request = |open: &Open| open.is_answered_by(answer, to);
            was_asked |= self.open.iter().any(is_its_request);
            let is_in_time =
                |open: &Open| open.channel == heard.channel && heard.at >= open.earliest;
            for open in self
                .open
                .iter_mut()
                .filter(|open| is_its_request(open) && is_in_time(open))
            {
                open.is_answered = true;
                match std::mem::take(&mut open.is_due) {
                    // A broadcast may have come by itself.
                    true if open.is_optional && to.is_none() => {}
                    true if heard.at > open.latest => open.rule_against(Some(heard), context),
                    true => context.rule(answer.requirement(), Pool::of(answer.label()), None),
                    false => {}
                }
            }
            // ITU-R M.1371-5, Annex 8, 3.2.
            if answer == Answer::Time && !was_asked && !heard.doubtful {
                let what = "it sent a message 11 that no station had asked it for";
                let breach = Breach::of(heard, context.slip(), what);
                context.rule(answer.requirement(), Pool::of(answer.label()), Some(breach));
            }
            let Some(to) = to.filter(|_| !heard.doubtful) else {
                continue;
            };
            if let Some(what) = self.fault_in(heard, message, answer, to, context) {
                let breach = Breach::of(heard, Weight::Firm, what);
                context.rule(answer.requirement(), Pool::of(answer.label()), Some(breach));
            }
        }
        was_asked
    }

    /// An answer that is too garbled to be recognised must not pass for none, where none is needed.
    fn judge_application(&self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let is_foreign = |(dac, _): &(u64, u64)| {
            message.kind() == 6
                && !matches!(dac, 1 | 200)
                && !heard.doubtful
                && !self.is_excused(heard.at, context)
        };
        let Some((dac, fi)) = message.application().filter(is_foreign) else {
            return;
        };
        let to = message.raw("destination_mmsi");
        let awaits_data = |open: &&Open| open.answer.needs_slots() && Some(open.from) == to;
        if let Some(open) = self.open.iter().find(awaits_data) {
            let label = open.answer.label();
            let what = format!("it answered a request for {label} with DAC {dac} FI {fi}");
            context.rule(
                open.answer.requirement(),
                Pool::of(label),
                Some(Breach::of(heard, Weight::Firm, what)),
            );
        }
    }

    /// No text says from when the 4 s count, so an answer may wait for the unit's own message 7.
    fn note_acknowledged(&mut self, heard: &Heard, station: u64) {
        let waits = |open: &&mut Open| {
            open.from == station
                && open.answer.needs_slots()
                && heard.at <= open.asked + ANSWER_TIME
        };
        for open in self.open.iter_mut().filter(waits) {
            open.latest = open.latest.max(heard.at + ANSWER_TIME);
        }
    }

    /// Of an answer that names its station.
    fn fault_in(
        &self,
        heard: &Heard,
        message: &Message,
        answer: Answer,
        to: u64,
        context: &Context<'_>,
    ) -> Option<String> {
        let from_there = || self.open.iter().filter(|open| open.from == to);
        let is_excused = self.is_excused(heard.at, context);
        // No text forbids a capability reply to a request that the unit cannot meet.
        let may_explain =
            matches!(answer, Answer::Capabilities(_)) && from_there().next().is_some();
        if !from_there().any(|open| open.answer == answer) {
            let what = format!(
                "it sent a {} to {to:09}, which had not asked for it",
                answer.label()
            );
            return (!is_excused && !may_explain).then_some(what);
        }
        let is_first = message.raw("retransmit") != Some(1);
        let is_elsewhere = from_there().all(|open| open.channel != heard.channel);
        if is_first && is_elsewhere && context.model.rates().keeps_both_channels(heard.at) {
            return Some(format!(
                "its {} went out on the other channel than the request",
                answer.label()
            ));
        }
        let Answer::Capabilities(dac) = answer else {
            return None;
        };
        wrong_capabilities(message, dac, context.profile.edition)
    }
}

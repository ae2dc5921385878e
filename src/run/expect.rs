//! The `expect` step.

use super::Halt;
use super::compare::{
    field_check, holds, is_not_addressed, is_padded_with_spaces, known_ranges, picture, reference_bits,
};
use super::coverage::{Origin, Verified};
use super::goal::{Goal, Memory, key};
use super::inbox::Heard;
use super::session::Session;
use super::traffic::{Breach, Weight};
use crate::ais::Message;
use crate::record::{Check, FieldCheck, Verdict};
use crate::suite::{Expect, Wanted};
use crate::time::{MINUTE, Millis, SECOND, seconds};

/// A message that was prepared before the stimulus has appeared after this.
const PREPARED: Millis = 10 * SECOND;

impl Session<'_> {
    /// The case weighs a `Fail` by its requirements. A `Warn` stands.
    pub fn expect(&mut self, expect: &Expect, memory: &mut Memory, verified: &mut Verified) -> Result<Check, Halt> {
        let goal = self.goal(expect, memory)?;
        let mut cursor = memory.previous.as_ref().filter(|_| expect.follows).map_or(0, |(_, cursor)| *cursor);
        let found = self.search(&goal, &mut cursor)?;
        let subject = &expect.pattern.subject;
        let mut check = Check::new(subject, format!("within {}", seconds(expect.within)), "none came");
        let Some(heard) = found else {
            memory.previous = None;
            check.evidence = self.window.sent.clone();
            let verdict = if expect.optional { Verdict::Warn } else { Verdict::Fail };
            return Ok(Check { verdict, ..check });
        };
        self.describe(&goal, &heard, &mut check, verified);
        let probe_arrived_mangled = goal.when.iter().any(|probe| {
            let value = |message: &Message| message.reading(probe.name).map(|reading| reading.bits());
            !holds(&heard, probe)
                && goal.before.as_ref().is_some_and(|before| value(before) != heard.message().and_then(value))
        });
        if probe_arrived_mangled {
            return Err(Halt::Case(format!("the probe came out wrong in {subject}, so this step could not be judged")));
        }
        memory.found.insert(key(subject), heard.clone());
        memory.previous = Some((heard, cursor));
        Ok(check)
    }

    /// The message that meets the goal, or else the one that refutes it best.
    fn search(&mut self, goal: &Goal<'_>, cursor: &mut usize) -> Result<Option<Heard>, Halt> {
        let (expect, mut latest) = (goal.expect, None);
        let is_static = expect.pattern.subject.own().is_some_and(|selector| selector.is_static());
        let mut deadline = goal.start + expect.within;
        let mut announced = false;
        loop {
            while let Some(heard) = self.ear.inbox.next(cursor) {
                if heard.at > deadline || !goal.concerns(heard) {
                    continue;
                }
                let probed = goal.when.iter().all(|probe| holds(heard, probe));
                let decisive = !heard.doubtful && probed && (expect.next || !goal.when.is_empty());
                if decisive || goal.is_met_by(heard) {
                    let heard = heard.clone();
                    self.ear.inbox.take_before(*cursor);
                    return Ok(Some(heard));
                }
                // Old values are "not yet" for a full period, but new and wrong ones need not be waited out.
                let settled = self.sensors_switched.map_or(0, |switched| switched + MINUTE).max(goal.start + PREPARED);
                if is_static
                    && self.window.configured.is_some()
                    && !heard.doubtful
                    && heard.at >= settled
                    && goal.shows_a_reaction(heard)
                {
                    deadline =
                        deadline.min(heard.at.max(goal.start + self.profile.tolerances.change_latency + 5 * SECOND));
                }
                if !heard.doubtful || latest.is_none() {
                    latest = Some(heard.clone());
                }
            }
            if !std::mem::replace(&mut announced, true) {
                self.announce(&expect.pattern.subject.to_string(), deadline);
            }
            if !self.step(deadline)? {
                return Ok(latest);
            }
        }
    }

    fn describe(&mut self, goal: &Goal<'_>, heard: &Heard, check: &mut Check, verified: &mut Verified) {
        let (expect, passed) = (goal.expect, goal.is_met_by(heard));
        check.measured = format!("after {}", seconds((heard.at - goal.start).max(0)));
        let shown = |wanted: &&Wanted| {
            let is_named = expect.pattern.fields.iter().chain(&expect.when).any(|named| named.name == wanted.name);
            let is_padding = expect.as_sent.is_some()
                && (wanted.name.starts_with("spare") || ["type", "repeat", "dac", "fi"].contains(&wanted.name));
            let is_moot = heard.message().is_some_and(|message| is_not_addressed(message, wanted));
            (is_named && !is_padding && !is_moot) || !holds(heard, wanted)
        };
        check.fields = goal.wanted.iter().filter(shown).map(|wanted| field_check(heard, wanted)).collect();
        check.fields.sort_by_key(|field| field.bits.as_ref().map(|bits| bits.offset));
        check.fields.extend(goal.envelope(heard));
        if !passed {
            check.verdict = Verdict::Fail;
            check.hints = goal.hints(heard);
            check.evidence = [&self.window.sent[..], &heard.lines].concat();
            if let Some(combination) = goal.excluded(heard) {
                let named = |field: &&mut FieldCheck| combination.iter().any(|wanted| wanted.name == field.name);
                check.fields.iter_mut().filter(named).for_each(|field| field.matches = false);
                let names = crate::text::join(combination.iter().map(|wanted| format!("`{}`", wanted.name)), " and ");
                check.hints.push(format!("{names} may each have this value, but not together"));
            }
        }
        let Some(message) = heard.message() else { return };
        let own = expect.pattern.subject.own();
        let reference = reference_bits(heard, message, &goal.wanted, own.map(|_| self.mmsi()));
        check.compared_bits = Some(known_ranges(&reference));
        if !passed {
            return check.picture = Some(picture(message, &reference));
        }
        let origin = match own {
            Some(_) if self.ear.traffic.was_handed_in(message) => Origin::SentOnRequest,
            Some(_) => Origin::Composed,
            None => Origin::Received,
        };
        if !self.profile.procedure.is_first() {
            check.hints = remarks(goal, heard, message);
        }
        verified.add(message, origin, &reference);
        self.has_passed |= !goal.wanted.is_empty();
        if own.is_some_and(|selector| selector.is_static()) {
            self.judge_latency(goal, heard);
        }
    }

    /// Only where the step names a field that is known to have changed.
    fn judge_latency(&mut self, goal: &Goal<'_>, heard: &Heard) {
        let (Some(configured), Some(before), Some(message)) = (self.window.configured, &goal.before, heard.message())
        else {
            return;
        };
        let value = |message: &Message, name| message.reading(name).map(|reading| reading.bits());
        let changed = goal.wanted.iter().any(|wanted| value(before, wanted.name) != value(message, wanted.name));
        if !changed || self.sensors_switched.is_some_and(|switched| switched + MINUTE > configured) {
            return;
        }
        let (latency, limit) = (heard.at - configured, self.profile.tolerances.change_latency);
        let breach = (latency > limit).then(|| Breach {
            weight: Weight::Firm,
            what: format!(
                "a change took {} to show in {}, and the limit is {}",
                seconds(latency),
                message.label(),
                seconds(limit)
            ),
            lines: self.window.sent.last().into_iter().chain(&heard.lines).cloned().collect(),
        });
        self.ear.traffic.observe("change-latency", breach);
    }
}

/// What is worth knowing of a message that passed.
fn remarks(goal: &Goal<'_>, heard: &Heard, message: &Message) -> Vec<String> {
    let mut remarks = Vec::new();
    if goal.expect.itdma {
        let how = if heard.announced { "announced" } else { "not announced" };
        remarks.push(format!("{} was {how} by ITDMA", message.label()));
    }
    if goal.expect.as_sent.is_none() && goal.wanted.iter().any(|wanted| is_padded_with_spaces(message, wanted)) {
        remarks.push("text is padded with spaces, where ITU-R M.1371 has @".to_owned());
    }
    remarks
}

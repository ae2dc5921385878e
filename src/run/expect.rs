//! The `expect` and `silence` steps.

use super::compare::{field_check, holds, is_not_addressed, known_ranges, picture, reference_bits};
use super::coverage::{Origin, Verified};
use super::inbox::Heard;
use super::session::Session;
use super::traffic::{Breach, Weight};
use super::{Halt, hints};
use crate::ais::{Bits, Message};
use crate::record::{Check, FieldCheck, Verdict};
use crate::suite::{Allowed, Channel, Expect, Pattern, Subject, Wanted};
use crate::text::count;
use crate::time::{MINUTE, Millis, SECOND, seconds};
use std::collections::HashMap;

/// A message that was prepared before the stimulus has appeared after this.
const PREPARED: Millis = 10 * SECOND;

/// What the earlier expectations of a round mean for a later one.
#[derive(Default)]
pub struct Memory {
    /// By subject: what was wanted of it, and what was found.
    wanted: HashMap<String, Vec<Wanted>>,
    found: HashMap<String, Heard>,
    /// The last step's evidence, and the inbox cursor after it.
    previous: Option<(Heard, usize)>,
}

fn key(subject: &Subject) -> String {
    subject.own().map_or_else(|| subject.to_string(), |selector| selector.key().to_owned())
}

/// An expectation with all its values known.
struct Goal<'a> {
    expect: &'a Expect,
    wanted: Vec<Wanted>,
    when: Vec<Wanted>,
    except: Vec<Vec<Wanted>>,
    channel: Option<char>,
    start: Millis,
    before: Option<Message>,
}

impl Goal<'_> {
    /// Of other ships' messages, only those of the named sender are looked at.
    fn concerns(&self, heard: &Heard) -> bool {
        let subject = &self.expect.pattern.subject;
        let sender = self.wanted.iter().find(|wanted| wanted.name == "mmsi" && matches!(subject, Subject::Received(_)));
        heard.is(subject) && sender.is_none_or(|sender| holds(heard, sender))
    }

    fn excluded(&self, heard: &Heard) -> Option<&Vec<Wanted>> {
        self.except.iter().find(|fields| fields.iter().all(|wanted| holds(heard, wanted)))
    }

    /// The properties that are no field.
    fn envelope(&self, heard: &Heard) -> Vec<FieldCheck> {
        let row = |name: &str, matches, expected, measured| FieldCheck {
            name: name.to_owned(),
            matches,
            expected,
            measured,
            bits: None,
        };
        let channel = self.channel.map(|letter| {
            row(
                "channel",
                heard.channel == Some(letter),
                letter.to_string(),
                heard.channel.map_or("none".to_owned(), String::from),
            )
        });
        let length = self.expect.as_sent.zip(heard.message()).map(|(sent, message)| {
            let len = message.bits().len();
            row(
                "message length",
                [sent, sent.next_multiple_of(8)].contains(&len),
                count(sent, "bit"),
                count(len, "bit"),
            )
        });
        channel.into_iter().chain(length).collect()
    }

    fn is_met_by(&self, heard: &Heard) -> bool {
        self.wanted.iter().all(|wanted| holds(heard, wanted))
            && self.excluded(heard).is_none()
            && self.envelope(heard).iter().all(|row| row.matches)
    }

    fn hints(&self, heard: &Heard) -> Vec<String> {
        let wrong: Vec<_> = self.wanted.iter().filter(|wanted| !holds(heard, wanted)).collect();
        heard.message().map(|message| hints::explain(message, &wrong, self.before.as_ref())).unwrap_or_default()
    }

    /// Whether a wrong message shows that the unit has acted on the stimulus, and is not just an old one.
    fn shows_a_reaction(&self, heard: &Heard) -> bool {
        match &self.before {
            Some(before) => heard.message() != Some(before),
            None => self.hints(heard).iter().any(|hint| hint.contains("ten times")),
        }
    }
}

impl Session<'_> {
    fn resolve(&self, fields: &[Wanted], subject: &Subject, memory: &Memory) -> Result<Vec<Wanted>, Halt> {
        let found = memory.found.get(&key(subject));
        let earlier = found.and_then(Heard::message).or_else(|| self.window.before.get(subject.own()?.key()));
        let resolve = |name: &str, allowed: &Allowed| match (allowed, subject) {
            (Allowed::UnitMmsi, Subject::Sentence(_)) => Some(Allowed::Wire(format!("{:09}", self.mmsi()))),
            (Allowed::UnitMmsi, _) => Some(Allowed::Raw(Bits::of(self.mmsi().into(), 30))),
            (Allowed::AsBefore, Subject::Sentence(_)) => {
                Some(Allowed::Wire(crate::nmea::escape(found?.sentence()?.get(name))))
            }
            (Allowed::AsBefore, _) => Some(Allowed::Raw(earlier?.reading(name)?.bits())),
            (other, _) => Some(other.clone()),
        };
        let field = |wanted: &Wanted| {
            let allowed = wanted.allowed.iter().map(|allowed| resolve(wanted.name, allowed)).collect::<Option<_>>();
            let unknown = || {
                Halt::Case(format!(
                    "`{}` is to be as before, but no {subject} was seen before: expect one first",
                    wanted.name
                ))
            };
            Ok(Wanted { name: wanted.name, allowed: allowed.ok_or_else(unknown)? })
        };
        fields.iter().map(field).collect()
    }

    fn goal<'e>(&mut self, expect: &'e Expect, memory: &mut Memory) -> Result<Goal<'e>, Halt> {
        let subject = &expect.pattern.subject;
        let when = self.resolve(&expect.when, subject, memory)?;
        let mut wanted = self.resolve(&expect.pattern.fields, subject, memory)?;
        let remembers = subject.own().is_some() && expect.as_sent.is_none();
        let remembered = memory.wanted.get(&key(subject)).filter(|_| remembers && !expect.only);
        for field in when.iter().chain(remembered.into_iter().flatten()) {
            if wanted.iter().all(|named| named.name != field.name) {
                wanted.push(field.clone());
            }
        }
        wanted.retain(|field| !field.allowed.is_empty());
        if remembers {
            memory.wanted.insert(key(subject), wanted.clone());
        }
        for allowed in wanted.iter().filter(|field| field.name == "eri_type").flat_map(|field| &field.allowed) {
            if let Allowed::Value(bits) | Allowed::Raw(bits) = allowed {
                self.ear.traffic.asked_codes.push(bits.padded(0, bits.len()));
            }
        }
        let previous = memory.previous.as_ref().map(|(heard, _)| heard);
        Ok(Goal {
            except: expect
                .except
                .iter()
                .map(|fields| self.resolve(fields, subject, memory))
                .collect::<Result<_, _>>()?,
            channel: match expect.channel {
                Some(Channel::Letter(letter)) => Some(letter),
                Some(Channel::Same) => previous.and_then(|heard| heard.channel),
                None => None,
            },
            start: previous.filter(|_| expect.follows).map_or(self.window.since, |heard| heard.at),
            before: subject.own().and_then(|selector| self.window.before.get(selector.key())).cloned(),
            expect,
            wanted,
            when,
        })
    }

    /// The check's verdict is `Pass` or `Fail`: the case weighs a failure by its requirements.
    pub fn expect(&mut self, expect: &Expect, memory: &mut Memory, verified: &mut Verified) -> Result<Check, Halt> {
        let goal = self.goal(expect, memory)?;
        let mut cursor = memory.previous.as_ref().filter(|_| expect.follows).map_or(0, |(_, cursor)| *cursor);
        let found = self.search(&goal, &mut cursor)?;
        let subject = &expect.pattern.subject;
        let mut check = Check::new(subject, format!("within {}", seconds(expect.within)), "none came");
        let Some(heard) = found else {
            memory.previous = None;
            check.evidence = self.window.sent.clone();
            return Ok(Check { verdict: Verdict::Fail, ..check });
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

    pub fn silence(
        &mut self,
        pattern: &Pattern,
        period: Millis,
        at_most: usize,
        memory: &Memory,
    ) -> Result<Check, Halt> {
        let wanted = self.resolve(&pattern.fields, &pattern.subject, memory)?;
        let (deadline, mut cursor, mut seen) = (self.now + period, 0, Vec::new());
        self.announce(&format!("the end of a silence of {}", pattern.subject), deadline);
        loop {
            while let Some(heard) = self.ear.inbox.next(&mut cursor) {
                if !heard.doubtful && heard.is(&pattern.subject) && wanted.iter().all(|wanted| holds(heard, wanted)) {
                    seen.push(heard.lines.clone());
                }
            }
            if seen.len() > at_most || !self.step(deadline)? {
                break;
            }
        }
        let limit = if at_most == 0 { "none".to_owned() } else { format!("at most {at_most}") };
        let mut check =
            Check::new(&pattern.subject, format!("{limit} in {}", seconds(period)), format!("{} came", seen.len()));
        if seen.len() > at_most {
            check.verdict = Verdict::Fail;
            check.evidence = [self.window.sent.clone(), seen.concat()].concat();
        }
        Ok(check)
    }
}

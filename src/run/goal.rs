//! What an expectation asks for, once the unit's MMSI and the earlier steps are filled in.

use super::compare::holds;
use super::inbox::Heard;
use super::session::Session;
use super::{Halt, hints};
use crate::ais::{Bits, Message};
use crate::record::FieldCheck;
use crate::suite::{Allowed, Channel, Expect, Subject, Wanted};
use crate::text::count;
use crate::time::{Millis, seconds};
use std::collections::HashMap;

/// What the earlier expectations of a round mean for a later one.
#[derive(Default)]
pub struct Memory {
    /// By subject: what was wanted of it, and what was found.
    wanted: HashMap<String, Vec<Wanted>>,
    pub found: HashMap<String, Heard>,
    /// The last step's evidence, and the inbox cursor after it.
    pub previous: Option<(Heard, usize)>,
}

pub fn key(subject: &Subject) -> String {
    subject.own().map_or_else(|| subject.to_string(), |selector| selector.key().to_owned())
}

/// An expectation with all its values known.
pub struct Goal<'a> {
    pub expect: &'a Expect,
    pub wanted: Vec<Wanted>,
    pub when: Vec<Wanted>,
    except: Vec<Vec<Wanted>>,
    channel: Option<char>,
    pub start: Millis,
    pub before: Option<Message>,
}

impl Goal<'_> {
    /// Of other ships' messages, only those of the named sender are looked at.
    pub fn concerns(&self, heard: &Heard) -> bool {
        let subject = &self.expect.pattern.subject;
        let sender = self.wanted.iter().find(|wanted| wanted.name == "mmsi" && matches!(subject, Subject::Received(_)));
        heard.is(subject) && sender.is_none_or(|sender| holds(heard, sender)) && !self.may_be_unasked(heard)
    }

    /// Where no answer need come, a broadcast on the other channel may be the periodic one.
    fn may_be_unasked(&self, heard: &Heard) -> bool {
        let is_broadcast = heard.message().is_some_and(|message| message.kind() == 8);
        self.expect.optional && is_broadcast && self.channel.is_some_and(|letter| heard.channel != Some(letter))
    }

    pub fn excluded(&self, heard: &Heard) -> Option<&Vec<Wanted>> {
        self.except.iter().find(|fields| fields.iter().all(|wanted| holds(heard, wanted)))
    }

    /// The properties that are no field.
    pub fn envelope(&self, heard: &Heard) -> Vec<FieldCheck> {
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
        let time = self.expect.after.map(|after| {
            let delay = heard.at - self.start;
            row("delay", delay >= after, format!("at least {}", seconds(after)), seconds(delay))
        });
        channel.into_iter().chain(length).chain(time).collect()
    }

    pub fn is_met_by(&self, heard: &Heard) -> bool {
        self.wanted.iter().all(|wanted| holds(heard, wanted))
            && self.excluded(heard).is_none()
            && self.envelope(heard).iter().all(|row| row.matches)
    }

    pub fn hints(&self, heard: &Heard) -> Vec<String> {
        let wrong: Vec<_> = self.wanted.iter().filter(|wanted| !holds(heard, wanted)).collect();
        heard.message().map(|message| hints::explain(message, &wrong, self.before.as_ref())).unwrap_or_default()
    }

    /// Whether a wrong message shows that the unit has acted on the stimulus, and is not just an old one.
    pub fn shows_a_reaction(&self, heard: &Heard) -> bool {
        match &self.before {
            Some(before) => heard.message() != Some(before),
            None => self.hints(heard).iter().any(|hint| hint.contains("ten times")),
        }
    }
}

impl Session<'_> {
    pub fn resolve(&self, fields: &[Wanted], subject: &Subject, memory: &Memory) -> Result<Vec<Wanted>, Halt> {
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

    pub fn goal<'e>(&mut self, expect: &'e Expect, memory: &mut Memory) -> Result<Goal<'e>, Halt> {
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
        self.ear.traffic.excuse_codes_in(&wanted);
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
}

//! What a message must show to meet a step, once the unit's MMSI and the earlier steps are filled in.

use super::compare::holds;
use super::hints::{self, Hint, Mistake};
use crate::ais::{Bits, Message};
use crate::observe::Heard;
use crate::record::FieldCheck;
use crate::run::session::Session;
use crate::run::session::window::is_about;
use crate::run::stop::Stop;
use crate::run::unit::preconditions::excuse_eri_codes;
use crate::suite::{Allowed, Channel, Expect, Subject, Wanted};
use crate::text::count;
use crate::time::exact_seconds;
use crate::time::{Millis, seconds};
use std::collections::HashMap;

/// What the earlier expectations of a row mean for a later one.
#[derive(Default)]
pub struct Memory {
    /// By subject: what was wanted of it, and what was found.
    wanted: HashMap<String, Vec<Wanted>>,
    pub found: HashMap<String, Heard>,
    /// The last message of the last `interval` step.
    pub last_measured: Option<Heard>,
    /// The last step's evidence, and the inbox cursor after it.
    pub previous: Option<(Heard, usize)>,
}

pub fn key(subject: &Subject) -> String {
    subject
        .own()
        .map_or_else(|| subject.to_string(), |selector| selector.key().to_owned())
}

/// What an `expect` or a `silence` step looks for, with all its values known.
pub struct Criteria<'a> {
    pub expect: &'a Expect,
    pub wanted: Vec<Wanted>,
    pub when: Vec<Wanted>,
    /// The fields of what meets it just as well.
    pub alternative: Vec<Wanted>,
    except: Vec<Vec<Wanted>>,
    channel: Option<char>,
    pub start: Millis,
    pub before: Option<Message>,
}

impl<'e> Criteria<'e> {
    pub fn new(
        session: &mut Session<'_>,
        expect: &'e Expect,
        memory: &mut Memory,
    ) -> Result<Self, Stop> {
        let subject = &expect.pattern.subject;
        let when = resolve(session, &expect.when, subject, memory)?;
        let mut wanted = resolve(session, &expect.pattern.fields, subject, memory)?;
        let remembers = subject.own().is_some() && expect.as_sent.is_none();
        let remembered = memory
            .wanted
            .get(&key(subject))
            .filter(|_| remembers && !expect.only);
        for field in when.iter().chain(remembered.into_iter().flatten()) {
            if wanted.iter().all(|named| named.name != field.name) {
                wanted.push(field.clone());
            }
        }
        wanted.retain(|field| !field.allowed.is_empty());
        if remembers {
            memory.wanted.insert(key(subject), wanted.clone());
        }
        if matches!(subject, Subject::Received(_)) && session.paths().raises_repeat() {
            wanted.iter_mut().for_each(allow_a_raised_repeat);
        }
        excuse_eri_codes(session, &wanted);
        let previous = memory.previous.as_ref().map(|(heard, _)| heard);
        let alternative = match &expect.alternative {
            Some(other) => resolve(session, &other.fields, &other.subject, memory)?,
            None => Vec::new(),
        };
        Ok(Criteria {
            alternative,
            except: expect
                .except
                .iter()
                .map(|fields| resolve(session, fields, subject, memory))
                .collect::<Result<_, _>>()?,
            channel: match expect.channel {
                Some(Channel::Letter(letter)) => Some(letter),
                Some(Channel::Same) => previous.and_then(|heard| heard.channel),
                None => None,
            },
            start: previous
                .filter(|_| expect.follows)
                .map_or(session.window().since(), |heard| heard.at),
            before: subject
                .own()
                .and_then(|selector| session.window().before(selector.key()))
                .cloned(),
            expect,
            wanted,
            when,
        })
    }

    /// Whether no later message need be looked at.
    pub fn is_decided_by(&self, heard: &Heard) -> bool {
        let has_the_marker = self.when.iter().all(|marker| holds(heard, marker));
        let judges_the_first = self.expect.next || !self.when.is_empty();
        (!heard.doubtful && has_the_marker && judges_the_first) || self.is_met_by(heard)
    }

    /// Of other ships' messages, only those of the named sender are looked at.
    pub fn concerns(&self, heard: &Heard) -> bool {
        let subject = &self.expect.pattern.subject;
        let sender = self
            .wanted
            .iter()
            .find(|wanted| wanted.name == "mmsi" && matches!(subject, Subject::Received(_)));
        is_about(heard, subject)
            && sender.is_none_or(|sender| holds(heard, sender))
            && !self.may_be_unasked(heard)
    }

    /// Where no answer need come, a broadcast on the other channel may be the periodic one.
    fn may_be_unasked(&self, heard: &Heard) -> bool {
        let is_broadcast = heard.message().is_some_and(|message| message.kind() == 8);
        self.expect.optional
            && is_broadcast
            && self
                .channel
                .is_some_and(|letter| heard.channel != Some(letter))
    }

    pub fn excluded(&self, heard: &Heard) -> Option<&Vec<Wanted>> {
        self.except
            .iter()
            .find(|fields| fields.iter().all(|wanted| holds(heard, wanted)))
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
        let length = self
            .expect
            .as_sent
            .zip(heard.message())
            .map(|(sent, message)| {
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
            row(
                "delay",
                delay >= after,
                format!("at least {}", seconds(after)),
                if delay >= after {
                    seconds(delay)
                } else {
                    exact_seconds(delay)
                },
            )
        });
        channel.into_iter().chain(length).chain(time).collect()
    }

    pub fn is_met_by(&self, heard: &Heard) -> bool {
        self.wanted.iter().all(|wanted| holds(heard, wanted))
            && self.excluded(heard).is_none()
            && self.envelope(heard).iter().all(|row| row.matches)
    }

    pub fn is_met_otherwise_by(&self, heard: &Heard) -> bool {
        let other = self.expect.alternative.as_ref();
        let is_in_time = self
            .expect
            .after
            .is_none_or(|after| heard.at - self.start >= after);
        other.is_some_and(|other| is_about(heard, &other.subject))
            && is_in_time
            && self.alternative.iter().all(|wanted| holds(heard, wanted))
    }

    pub fn delay_of(&self, heard: &Heard) -> String {
        format!("after {}", seconds((heard.at - self.start).max(0)))
    }

    pub fn wrong_fields(&self, heard: &Heard) -> Vec<&Wanted> {
        let wrong = self.wanted.iter().filter(|wanted| !holds(heard, wanted));
        wrong.collect()
    }

    pub fn hints(&self, heard: &Heard) -> Vec<Hint> {
        let wrong = self.wrong_fields(heard);
        heard
            .message()
            .map(|message| hints::explain(message, &wrong, self.before.as_ref()))
            .unwrap_or_default()
    }

    /// Whether a known mistake explains a wrong message, other than that the unit has kept its old values.
    pub fn finds_a_mistake_in(&self, heard: &Heard) -> bool {
        self.excluded(heard).is_some()
            || self
                .hints(heard)
                .iter()
                .any(|hint| hint.mistake != Mistake::OldValue)
    }

    /// Whether a wrong message shows that the unit has acted on the stimulus, and is not just an old one.
    pub fn shows_a_reaction(&self, heard: &Heard) -> bool {
        match &self.before {
            Some(before) => heard.message() != Some(before),
            None => self
                .hints(heard)
                .iter()
                .any(|hint| hint.mistake.is_of_scale()),
        }
    }
}

/// The bits that count are those that were radiated.
fn allow_a_raised_repeat(wanted: &mut Wanted) {
    if let ("repeat", [Allowed::Value(bits) | Allowed::Raw(bits)]) =
        (wanted.name, &wanted.allowed[..])
    {
        wanted.allowed = vec![Allowed::Between(bits.padded(0, 2).cast_signed(), 3)];
    }
}

pub fn resolve(
    session: &Session<'_>,
    fields: &[Wanted],
    subject: &Subject,
    memory: &Memory,
) -> Result<Vec<Wanted>, Stop> {
    let found = memory.found.get(&key(subject));
    let earlier = found
        .and_then(Heard::message)
        .or_else(|| session.window().before(subject.own()?.key()));
    let resolve = |name: &str, allowed: &Allowed| match (allowed, subject) {
        (Allowed::UnitMmsi, Subject::Sentence(_)) => {
            Some(Allowed::Wire(format!("{:09}", session.mmsi())))
        }
        (Allowed::UnitMmsi, _) => Some(Allowed::Raw(Bits::of(session.mmsi().into(), 30))),
        (Allowed::AsBefore, Subject::Sentence(_)) => Some(Allowed::Wire(crate::nmea::escape(
            found?.sentence()?.get(name),
        ))),
        (Allowed::AsBefore, _) => Some(Allowed::Raw(earlier?.reading(name)?.bits())),
        (other, _) => Some(other.clone()),
    };
    let field = |wanted: &Wanted| {
        let allowed = wanted
            .allowed
            .iter()
            .map(|allowed| resolve(wanted.name, allowed))
            .collect::<Option<_>>();
        let unknown = || {
            Stop::Case(format!(
                "`{}` is `as_before`, but there is no earlier {subject} to compare with: put an \
                 `expect` step for one before this step",
                wanted.name
            ))
        };
        Ok(Wanted {
            name: wanted.name,
            allowed: allowed.ok_or_else(unknown)?,
        })
    };
    fields.iter().map(field).collect()
}

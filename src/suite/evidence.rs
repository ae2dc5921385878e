//! The steps that judge what the unit sends.

use super::context::Context;
use super::step_keys::{ALTERNATIVE, EXPECT, INTERVAL, SILENCE};
use super::wanted::{selector, wanted_fields};
use super::{
    Action, Allowed, Channel, Expect, Interval, POSITION_DEADLINE, Pattern, REPLY_DEADLINE, Recall,
    STATIC_DEADLINE, Subject, Wanted,
};
use crate::ais::Selector;
use crate::nmea::{SENTENCES, SentenceType};
use crate::standard::RequirementId;
use crate::time::Millis;
use crate::yaml::{Keys, Mistake, Node};

pub fn expect(node: &Node, context: &mut Context<'_>) -> Result<Expect, Mistake> {
    let keys = node.keys(EXPECT)?;
    let mut pattern = pattern(node, keys)?;
    let as_sent = keys
        .flag("as_sent")?
        .then(|| add_sent_fields(&mut pattern, node, context))
        .transpose()?;
    let channels = [
        ("A", Channel::Letter('A')),
        ("B", Channel::Letter('B')),
        ("same", Channel::Same),
    ];
    let channel = keys.choice("channel", "channel", &channels)?;
    let follows = keys.flag("follows")?;
    if (follows || channel == Some(Channel::Same)) && !context.has_expected {
        return Err(node.mistake("no `expect` comes before this one, so it has nothing to follow"));
    }
    if channel.is_some() && matches!(pattern.subject, Subject::Sentence(_)) {
        return Err(node
            .mistake("only a message has a channel")
            .help("for ABK, put `channel` among the fields"));
    }
    context.has_expected = true;
    let deadline = match pattern.subject.own() {
        Some(selector) if selector.is_static() => STATIC_DEADLINE,
        Some(selector) if selector.is_position() => POSITION_DEADLINE,
        _ => REPLY_DEADLINE,
    };

    let within = keys.read("within", some_time)?.unwrap_or(deadline);
    let after = keys.duration("after")?;
    if after.is_some_and(|after| after >= within) {
        return Err(node
            .mistake("`after` is not before the deadline")
            .help("give a longer `within`"));
    }
    let alternative = keys.read("or", |other| self::pattern(other, other.keys(ALTERNATIVE)?))?;
    Ok(Expect {
        alternative: alternative.map(Box::new),
        asks: asks(keys, &pattern, context)?,
        when: wanted_fields(&pattern.subject, keys.get("when"))?,
        except: keys.each("except", |it| wanted_fields(&pattern.subject, Some(it)))?,
        within,
        after,
        optional: keys.flag("optional")?,
        or_skip: keys.text("or_skip")?,
        advisory: keys.flag("advisory")?,
        itdma: keys.flag("itdma")?,
        only: keys.flag("only")?,
        next: keys.flag("next")?,
        follows,
        channel,
        as_sent,
        requirement: requirement(keys, context)?,
        pattern,
    })
}

/// Only a step about the content of message 5 or FI 10 can ask for it.
fn asks(keys: Keys<'_>, pattern: &Pattern, context: &Context<'_>) -> Result<bool, Mistake> {
    let is_static = pattern.subject.own().is_some_and(Selector::is_static);
    let about_more = [
        "next", "follows", "after", "channel", "itdma", "as_sent", "optional",
    ];
    let can_ask = is_static && keys.any(&about_more).is_none();
    match keys.get("ask") {
        Some(flag) if flag.flag()? && !can_ask => {
            Err(flag
                .mistake("only message 5 and FI 10 can be asked for, and only to see their fields"))
        }
        Some(flag) => flag.flag(),
        None => Ok(context.asks && can_ask),
    }
}

pub fn silence(node: &Node, context: &Context<'_>) -> Result<Action, Mistake> {
    let keys = node.keys(SILENCE)?;
    let at_most = keys.integer("at_most", 0..=1000)?.unwrap_or(0) as usize;
    let (pattern, period) = (pattern(node, keys)?, some_time(keys.require("for")?)?);
    Ok(Action::Silence {
        pattern,
        period,
        at_most,
        requirement: requirement(keys, context)?,
    })
}

pub fn interval(node: &Node, context: &Context<'_>) -> Result<Interval, Mistake> {
    let keys = node.keys(INTERVAL)?;
    let mut nominal = keys.each("every", some_time)?;
    nominal.sort_unstable();
    if nominal.is_empty() {
        return Err(keys
            .require("every")?
            .mistake("no interval could match an empty list"));
    }
    let from = keys.duration("from")?;
    let until = keys.read("until", some_time)?;
    if let Some(until) = until {
        check_until(keys, &nominal, until - from.unwrap_or(0))?;
    }
    let selector = selector(keys.require("message")?)?;
    let recalls = [("recent", Recall::Recent), ("earlier", Recall::Earlier)];
    let memory = keys.choice("counts", "kind of messages", &recalls)?;
    let is_remembered = selector.is_static() || selector.is_position();
    if memory.is_some() && (!is_remembered || keys.get("follows").is_some()) {
        return Err(node.mistake(
            "`counts` is for positions, message 5 and FI 10, and does not go with `follows`",
        ));
    }
    let channel = keys.choice("channel", "channel", &[("A", 'A'), ("B", 'B')])?;
    if channel.is_some() && keys.flag("alternating")? {
        return Err(node.mistake("messages cannot keep to one channel and alternate"));
    }
    Ok(Interval {
        selector,
        channel,
        memory,
        itdma: keys.flag("itdma")?,
        nominal,
        from,
        until,
        follows: keys.flag("follows")?,
        alternating: keys.flag("alternating")?,
        advisory: keys.flag("advisory")?,
        tolerance: keys.duration("tolerance")?,
        gaps: keys.integer("gaps", 1..=1000)?.unwrap_or(5) as usize,
        within: keys.duration("within")?.unwrap_or(0),
        requirement: requirement(keys, context)?,
    })
}

fn check_until(keys: Keys<'_>, nominal: &[Millis], length: Millis) -> Result<(), Mistake> {
    let counting = keys.any(&[
        "gaps",
        "within",
        "follows",
        "alternating",
        "counts",
        "itdma",
    ]);
    if let Some(other) = counting {
        return Err(
            other.mistake("this does not go with `until`, which judges every gap up to its time")
        );
    }
    match nominal {
        [only] if length >= 3 * only => Ok(()),
        [_] => Err(keys
            .require("until")?
            .mistake("this leaves less than three intervals to measure")),
        _ => Err(keys.require("every")?.mistake("`until` takes one interval")),
    }
}

fn some_time(node: &Node) -> Result<Millis, Mistake> {
    Some(node.duration()?)
        .filter(|&millis| millis > 0)
        .ok_or_else(|| node.mistake("the duration must be more than 0"))
}

fn requirement(keys: Keys<'_>, context: &Context<'_>) -> Result<Option<RequirementId>, Mistake> {
    keys.read("requirement", |node| {
        let wanted = node.text()?;
        let listed = context.requirements.get(wanted).copied();
        listed.ok_or_else(|| {
            node.mistake(format!("the case does not list `{wanted}`"))
                .help("add it to the case's `requirements`")
        })
    })
}

fn pattern(node: &Node, keys: Keys<'_>) -> Result<Pattern, Mistake> {
    let subject = match ["message", "vdo", "received", "sentence"].map(|name| keys.get(name)) {
        [Some(names), None, None, None] => Subject::Own(any_of(names)?),
        [None, Some(name), None, None] => {
            name.choice("message of each second", &[("position", ())])?;
            Subject::Shown(selector(name)?)
        }
        [None, None, Some(name), None] => Subject::Received(selector(name)?),
        [None, None, None, Some(name)] => {
            let unknown = || name.unknown("sentence", SENTENCES.iter().map(|kind| kind.name));
            Subject::Sentence(SentenceType::named(name.text()?).ok_or_else(unknown)?)
        }
        _ => {
            return Err(node
                .mistake("this step must say what it looks for")
                .help("give one of `message`, `vdo`, `received` and `sentence`"));
        }
    };
    Ok(Pattern {
        fields: wanted_fields(&subject, keys.get("fields"))?,
        subject,
    })
}

fn any_of(names: &Node) -> Result<Selector, Mistake> {
    let (first, others) = names
        .items()
        .split_first()
        .ok_or_else(|| names.mistake("no message could match an empty list"))?;
    others.iter().try_fold(selector(first)?, |so_far, name| {
        let help = "write both forms in full, as in [6/200/10, 8/200/10]";
        so_far.or(selector(name)?).ok_or_else(|| {
            name.mistake("these are not two forms of one application")
                .help(help)
        })
    })
}

/// Pins the fields that the step does not name to the bits that were sent, and returns their number.
fn add_sent_fields(
    pattern: &mut Pattern,
    node: &Node,
    context: &Context<'_>,
) -> Result<usize, Mistake> {
    let (selector, template, first) = match &pattern.subject {
        Subject::Own(selector) if matches!(selector.kind(), Some(12 | 14)) => {
            (selector, &context.requested, "text")
        }
        Subject::Own(selector) => (selector, &context.requested, "dac"),
        Subject::Received(selector) => (selector, &context.aired, "type"),
        Subject::Shown(_) | Subject::Sentence(_) => {
            return Err(node.mistake("`as_sent` is for `message` and `received`"));
        }
    };
    let sent = template
        .as_ref()
        .map(|template| (template, template.message(0)));
    let Some((template, message)) = sent.filter(|(_, message)| selector.matches(message)) else {
        let help = "`message` goes with the last BBM or ABM, and `received` with the last `air`";
        return Err(node
            .mistake(format!("no {selector} was sent just before"))
            .help(help));
    };
    let sent = message.fields().skip_while(|it| it.name() != first);
    for reading in sent {
        let name = reading.name();
        if pattern.fields.iter().all(|wanted| wanted.name != name) {
            let allowed = match template.unit_fields.iter().any(|it| it.name == name) {
                true => vec![Allowed::UnitMmsi],
                false => vec![Allowed::Raw(reading.bits())],
            };
            pattern.fields.push(Wanted { name, allowed });
        }
    }
    Ok(message.bits().len())
}

//! Fills in the check of an `expect` step from the message that it found.

use super::coverage::{Origin, Verified};
use super::picture::{known_ranges, picture, reference_bits};
use crate::ais::Message;
use crate::observe::Heard;
use crate::record::{Check, FieldCheck, Verdict};
use crate::run::session::Session;
use crate::run::steps::compare::{field_check, holds, is_not_addressed, is_padded_with_spaces};
use crate::run::steps::criteria::Criteria;
use crate::suite::Wanted;

pub fn describe(
    session: &mut Session<'_>,
    criteria: &Criteria<'_>,
    heard: &Heard,
    check: &mut Check,
    verified: &mut Verified,
) {
    let (expect, passed) = (criteria.expect, criteria.is_met_by(heard));
    check.measured = criteria.delay_of(heard);
    let shown = |wanted: &&Wanted| {
        let is_named = expect
            .pattern
            .fields
            .iter()
            .chain(&expect.when)
            .any(|named| named.name == wanted.name);
        let is_padding = expect.as_sent.is_some()
            && (wanted.name.starts_with("spare")
                || ["type", "repeat", "dac", "fi"].contains(&wanted.name));
        let is_moot = heard
            .message()
            .is_some_and(|message| is_not_addressed(message, wanted));
        (is_named && !is_padding && !is_moot) || !holds(heard, wanted)
    };
    check.fields = criteria
        .wanted
        .iter()
        .filter(shown)
        .map(|wanted| field_check(heard, wanted))
        .collect();
    check
        .fields
        .sort_by_key(|field| field.bits.as_ref().map(|bits| bits.offset));
    check.fields.extend(criteria.envelope(heard));
    if !passed {
        check.verdict = Verdict::Fail;
        check.hints = criteria
            .hints(heard)
            .iter()
            .map(ToString::to_string)
            .collect();
        check.evidence = session.window().evidence(std::slice::from_ref(heard));
        if let Some(combination) = criteria.excluded(heard) {
            let named = |field: &&mut FieldCheck| {
                combination.iter().any(|wanted| wanted.name == field.name)
            };
            check
                .fields
                .iter_mut()
                .filter(named)
                .for_each(|field| field.matches = false);
            let names = crate::text::join(
                combination
                    .iter()
                    .map(|wanted| format!("`{}`", wanted.name)),
                " and ",
            );
            check.hints.push(format!(
                "{names} may each have this value, but not together"
            ));
        }
    }
    let Some(message) = heard.message() else {
        return;
    };
    let own = expect.pattern.subject.own();
    let reference = reference_bits(
        heard,
        message,
        &criteria.wanted,
        own.map(|_| session.mmsi()),
    );
    check.compared_bits = Some(known_ranges(&reference));
    if !passed {
        return check.picture = Some(picture(message, &reference));
    }
    let origin = match own {
        Some(_) if session.judges().was_handed_in(message) => Origin::SentOnRequest,
        Some(_) => Origin::Composed,
        None => Origin::Received,
    };
    check.hints = remarks(criteria, heard, message);
    verified.add(message, origin, &reference);
    if !criteria.wanted.is_empty() {
        session.health_mut().note_reaction();
    }
}

/// What is worth knowing of a message that passed.
fn remarks(criteria: &Criteria<'_>, heard: &Heard, message: &Message) -> Vec<String> {
    let mut remarks = Vec::new();
    if criteria.expect.itdma {
        let how = if heard.announced {
            "announced"
        } else {
            "not announced"
        };
        remarks.push(format!("{} was {how} by ITDMA", message.label()));
    }
    if criteria.expect.as_sent.is_none()
        && criteria
            .wanted
            .iter()
            .any(|wanted| is_padded_with_spaces(message, wanted))
    {
        remarks.push("text is padded with spaces, where ITU-R M.1371 has @".to_owned());
    }
    remarks
}

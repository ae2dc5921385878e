//! The source of each position, its rate of turn, its time stamp and its flags.

use crate::ais::{Message, SignBit};
use crate::judge::context::Context;
use crate::judge::rules::position::{NO_HEADING, field_breach};
use crate::model::{Instrument, Legal};
use crate::observe::Heard;
use crate::standard::{DEGREE, Place, RequirementId, is_of_a_fix, req};
use crate::verdict::{Breach, Pool, Weight, blame};

pub const NO_SPEED: u64 = 1023;

pub fn judge(heard: &Heard, report: &Message, context: &mut Context<'_>) {
    let (now, instruments) = (heard.at, context.model.instruments());
    let place = Place::in_report(report).filter(|place| place.latitude.abs() <= 90 * DEGREE);
    let mut due = vec![(req::RATE_OF_TURN, "turn", instruments.turn(now))];
    if instruments.is_lost(now, Instrument::Heading) {
        due.push((req::LOST_SENSORS, "heading", Legal::One(NO_HEADING.into())));
    }
    let may_be_the_last =
        !is_of_a_fix(report) && !context.model.navigation().must_use_the_feed(now);
    if place.is_some_and(|place| context.model.source().is_fed(now, place)) && !may_be_the_last {
        let [accuracy, raim] = instruments.flags(now);
        due.extend([
            (req::POSITION_ACCURACY, "accuracy", accuracy),
            (req::POSITION_ACCURACY, "raim", raim),
        ]);
        if instruments.is_steady(now, Instrument::Position) {
            due.push((req::TIME_STAMP, "second", instruments.time_stamp(now)));
        }
        let speed = report.raw("speed").unwrap_or_default() as i64;
        if instruments.has_lost_velocity(now) && !instruments.may_be_its_own_speed(speed) {
            due.push((req::LOST_SENSORS, "speed", Legal::One(NO_SPEED.into())));
        }
    }
    for (rule, field, legal) in due {
        judge_field(heard, report, rule, field, &legal, context);
    }
    if let Some(place) = place.filter(|_| is_of_a_fix(report)) {
        judge_source(heard, place, context);
    }
}

fn judge_field(
    heard: &Heard,
    report: &Message,
    rule: RequirementId,
    field: &'static str,
    legal: &Legal,
    context: &mut Context<'_>,
) {
    let Some((values, reading)) = legal.values().zip(report.reading(field)) else {
        return;
    };
    let value = reading.field().steps(reading.raw(), SignBit::Last);
    // The time that the bench feeds is made up, so a real unit that has UTC may well prefer that.
    let may_be_its_own_clock = field == "second" && value < 60 && context.profile.hardware;
    let weight = if may_be_its_own_clock {
        Weight::Doubtful
    } else {
        context.slip()
    };
    let expected = values.iter().map(|value| *value as i64);
    let breach =
        (!legal.allows(value.into())).then(|| field_breach(heard, report, field, expected, weight));
    let instruments = context.model.instruments();
    let lacks_its_indicator =
        field == "turn" && instruments.may_lack_the_indicator(heard.at, value.into());
    let rule = match breach {
        // A sentence with a wrong checksum has the same time.
        Some(_) if field != "second" => {
            blame::position::unless_misled(rule, heard.at, context.model, context.ledger)
        }
        _ => rule,
    };
    match breach.flatten() {
        Some(breach) if lacks_its_indicator => {
            context.rule_unless_starved(rule, Pool::of(field), breach)
        }
        breach => context.rule(rule, Pool::of(field), breach),
    }
}

fn judge_source(heard: &Heard, place: Place, context: &mut Context<'_>) {
    if let Some(objection) = context.model.source().objection(heard.at, place) {
        let breach = objection.map(|what| Breach::of(heard, Weight::Repeated, what));
        context.rule(req::SOURCE_FALLBACK, Pool::default(), breach);
    }
}

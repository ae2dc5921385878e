//! The source of each position, its rate of turn, its time stamp and its flags.

use crate::ais::{Message, SignBit};
use crate::judge::context::Context;
use crate::judge::position::field_breach;
use crate::judge::ruling::{Breach, Scope, Weight};
use crate::observe::Heard;
use crate::standard::model::{Instrument, Legal};
use crate::standard::{DEGREE, Place, is_of_a_fix};

const NO_HEADING: i128 = 511;
const NO_SPEED: u64 = 1023;
/// In tenths of a knot. Without a sensor a unit may give the speed of its own receiver, which stands on the bench.
const STANDING: u64 = 30;

pub fn judge(heard: &Heard, report: &Message, context: &mut Context<'_>) {
    let (now, instruments) = (heard.at, context.model.instruments());
    let place = Place::in_report(report).filter(|place| place.latitude.abs() <= 90 * DEGREE);
    let mut due = vec![("rate-of-turn", "turn", instruments.turn(now))];
    if instruments.is_lost(now, Instrument::Heading) {
        due.push(("lost-sensors", "heading", Legal::One(NO_HEADING)));
    }
    let may_be_the_last =
        !is_of_a_fix(report) && !context.model.navigation().must_use_the_feed(now);
    if place.is_some_and(|place| context.model.source().is_fed(now, place)) && !may_be_the_last {
        let [accuracy, raim] = instruments.flags(now);
        due.extend([
            ("position-accuracy", "accuracy", accuracy),
            ("position-accuracy", "raim", raim),
        ]);
        if instruments.is_steady(now, Instrument::Position) {
            due.push(("time-stamp", "second", instruments.time_stamp(now)));
        }
        if instruments.has_lost_velocity(now) && report.raw("speed") > Some(STANDING) {
            due.push(("lost-sensors", "speed", Legal::One(NO_SPEED.into())));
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
    rule: &'static str,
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
    context
        .ledger
        .rule(rule, Scope::of(field), breach.flatten());
}

fn judge_source(heard: &Heard, place: Place, context: &mut Context<'_>) {
    if let Some(objection) = context.model.source().objection(heard.at, place) {
        let breach =
            objection.map(|what| Breach::new(heard.at, Weight::Repeated, what, &heard.lines));
        context
            .ledger
            .rule("source-fallback", Scope::default(), breach);
    }
}

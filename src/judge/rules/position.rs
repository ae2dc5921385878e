//! Every position that the unit gives must be that of its source, and carry the blue sign of that moment.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::judge::wording::{describe, number_check};
use crate::model::{Mismatch, Model, Motion};
use crate::observe::Heard;
use crate::standard::{DEGREE, Place, is_of_a_fix, req, way};
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight, blame};

/// About 2 km, in steps of 1/10 000 minute. No receiver that has a fix strays so far.
const JUMP: i64 = 10_800;
const LONGEST_EXCURSION: Millis = 250 * SECOND;
pub const NO_HEADING: u64 = 511;

#[derive(Default)]
pub struct Position {
    /// The last of its own receiver.
    last: Option<(Millis, Place)>,
    /// Where it was before it jumped, and the report with which it did.
    excursion: Option<(Place, Heard)>,
}

impl Position {
    /// Takes messages 1 to 3, 11 and 27.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let motion = motion_of(message);
        let navigation = context.model.navigation();
        let mut mismatches = navigation.compare(heard.at, motion);
        if message.is_position_report() {
            let heading = message
                .raw("heading")
                .filter(|raw| *raw != NO_HEADING)
                .map(|raw| raw as i64);
            if let Some(mismatch) = navigation.compare_heading(heard.at, heading) {
                mismatches.get_or_insert_default().extend(mismatch);
            }
            judge_blue_sign(heard, message, context);
        }
        if let Some(mismatches) = mismatches {
            judge_sensor_data(heard, message, &mismatches, context);
        }
        if let Some(place) = motion.place {
            self.judge_own_receiver(heard, place, motion.speed.unwrap_or(0), context);
        }
    }

    /// Nothing says where its own receiver is. But a position that jumps away and comes back was wrong.
    fn judge_own_receiver(
        &mut self,
        heard: &Heard,
        place: Place,
        speed: i64,
        context: &mut Context<'_>,
    ) {
        let navigation = context.model.navigation();
        if navigation.is_near_the_feed(place) || !navigation.knows_all_sources() {
            *self = Self::default();
            return;
        }
        let Some((last_at, last)) = self.last.replace((heard.at, place)) else {
            return;
        };
        if last.distance(place) <= JUMP + way(speed.min(1022), heard.at - last_at) {
            return context.rule(req::POSITION_REPORT, Pool::of("own receiver"), None);
        }
        let has_returned = |(before, left): &(Place, Heard)| {
            before.distance(place) <= JUMP && heard.at - left.at <= LONGEST_EXCURSION
        };
        let Some((_, stray)) = self.excursion.take().filter(has_returned) else {
            self.excursion = Some((last, heard.clone()));
            return;
        };
        let said = |name| {
            stray
                .message()
                .and_then(|message| message.reading(name))
                .map(|reading| reading.describe())
        };
        let [latitude, longitude] =
            ["latitude", "longitude"].map(|name| said(name).unwrap_or_default());
        let what = format!(
            "its position jumped to {latitude}, {longitude} and back, with no sensor to explain it"
        );
        let breach = Breach::new(
            stray.at,
            Weight::Repeated,
            what,
            &[&stray.lines[..], &heard.lines].concat(),
        );
        context.rule(req::POSITION_REPORT, Pool::of("own receiver"), Some(breach));
    }
}

fn motion_of(message: &Message) -> Motion {
    let is_coarse = message.kind() == 27;
    let (place_step, step) = if is_coarse { (1000, 10) } else { (1, 1) };
    let scaled = |place: Place| Place {
        latitude: place.latitude * place_step,
        longitude: place.longitude * place_step,
    };
    let tenths = |name| message.raw(name).map(|raw| raw as i64 * step);
    let speed = tenths("speed");
    // A ship that lies still has no course.
    let has_no_course = tenths("course").is_some_and(|course| course >= 3600)
        && speed.is_some_and(|speed| speed < 5);
    Motion {
        place: Place::in_report(message)
            .map(scaled)
            .filter(|place| place.latitude.abs() <= 90 * DEGREE),
        speed,
        course: tenths("course").filter(|_| !has_no_course),
        is_coarse,
    }
}

fn judge_sensor_data(
    heard: &Heard,
    message: &Message,
    mismatches: &[Mismatch],
    context: &mut Context<'_>,
) {
    // A fault in every message 2 must not drown in good messages 1.
    let occasion = match (message.kind(), heard.channel) {
        (_, None) => "each second",
        (2, _) => "assigned",
        (3, _) => "special",
        _ => "",
    };
    let pool = Pool::of(message.layout().id).on(occasion);
    if mismatches.is_empty() {
        return context.rule(req::POSITION_REPORT, pool, None);
    }
    let rule = blame::position::requirement(heard.at, message, context.model, context.ledger);
    let is_starved = lacks_a_sensor(message, mismatches, context.model);
    for mismatch in mismatches {
        let is_angle = matches!(mismatch.field, "latitude" | "longitude");
        let step = match message.kind() {
            27 if is_angle => 1000,
            27 => 10,
            _ => 1,
        };
        let breach = field_breach(
            heard,
            message,
            mismatch.field,
            [mismatch.expected / step],
            context.slip(),
        );
        match breach {
            Some(breach) if is_starved => context.rule_unless_starved(rule, pool, breach),
            breach => context.rule(rule, pool, breach),
        }
    }
}

/// Whether it is as a unit reports that has given up a sensor.
fn lacks_a_sensor(message: &Message, mismatches: &[Mismatch], model: &Model) -> bool {
    let is_fed = |place: Place| model.navigation().is_near_the_feed(place);
    let has_no_fix = message.is_position_report() && !is_of_a_fix(message);
    let has_no_heading = message.raw("heading") == Some(NO_HEADING)
        && mismatches.iter().any(|it| it.field == "heading");
    has_no_fix || has_no_heading || !motion_of(message).place.is_some_and(is_fed)
}

fn judge_blue_sign(heard: &Heard, message: &Message, context: &mut Context<'_>) {
    let legal = context.model.blue_sign(heard.at);
    let Some((values, sign)) = legal.values().zip(message.raw("blue_sign")) else {
        return;
    };
    let expected = values.iter().map(|value| *value as i64);
    let is_wrong = !legal.allows(sign.into());
    let breach = is_wrong
        .then(|| field_breach(heard, message, "blue_sign", expected, context.slip()))
        .flatten();
    let kind = if heard.channel.is_some() {
        "transmitted"
    } else {
        "shown"
    };
    let occasion = if values == [0] {
        "without VSD"
    } else {
        "with VSD"
    };
    let pool = Pool::of(kind).on(occasion);
    match breach {
        // It lapses once the VSD stop coming.
        Some(breach) if sign == 0 => context.rule_unless_lost(req::BLUE_SIGN, pool, breach),
        breach => context.rule(req::BLUE_SIGN, pool, breach),
    }
}

pub fn field_breach(
    heard: &Heard,
    message: &Message,
    name: &str,
    legal: impl IntoIterator<Item = i64>,
    weight: Weight,
) -> Option<Breach> {
    let field = number_check(message, name, legal)?;
    let label = if heard.channel.is_some() {
        message.label()
    } else {
        "the VDO of each second".to_owned()
    };
    let what = describe(heard, &label, &field);
    Some(Breach {
        field: Some(field),
        ..Breach::of(heard, weight, what)
    })
}

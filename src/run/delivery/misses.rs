//! A unit may miss one kind of packet now and then, and never twice in a row. Only the count tells that from the bench.

use super::controls::{await_shown, count_controls, shown};
use crate::ais::Message;
use crate::judge::requirement_to_show;
use crate::observe::Losses;
use crate::run::session::Session;
use crate::run::session::attempt::Sent;
use crate::run::session::radio_watch::{compose, radiate_aside, radiate_control};
use crate::run::stop::Stop;
use crate::time::SECOND;
use crate::verdict::Weight;

/// A receiver may lose 1 % (ITU-R M.1371-5, Annex 2, Table 7), and more go while the unit itself transmits.
pub(super) const LEAST_LOSS: f64 = 0.04;
/// Fewer misses of one kind are not worth a warning.
const FEWEST_SUSPICIOUS: u64 = 5;
/// Enough to prove the loss of one in six.
const MOST_SAMPLES: u64 = 300;
/// A unit that shows none of so many first samples may rightly have no use for them.
const TRIES_AT_FIRST: u64 = 4;
/// Each sample has a sender of its own, so that none looks like a repetition.
const FIRST_SENDER: u64 = 244_998_000;

/// After this packet was missed, and then shown.
pub fn weigh(session: &mut Session<'_>, sent: &Sent) {
    if prove(session, sent) {
        return;
    }
    let is_suspicious = |(own, rest): &(Losses, Losses)| {
        own.missed >= FEWEST_SUSPICIOUS && own.are_suspicious_beside(*rest, LEAST_LOSS)
    };
    let groups = session.paths().losses(&sent.message);
    if let Some(group) = groups.into_iter().find(is_suspicious) {
        blame_the_unit(session, sent, Weight::Doubtful, &compared(group));
        session.attempt_mut().often_missed = Some(sent.clone());
    }
}

/// After a row. The cases may send too few of a suspicious type to decide, so more of it go, once in a session.
pub fn settle(session: &mut Session<'_>) -> Result<(), Stop> {
    let Some(suspect) = session.attempt_mut().often_missed.take() else {
        return Ok(());
    };
    let kind = suspect.message.kind();
    // Nothing obliges a unit to show the others, and an empty request or command is not always harmless.
    if requirement_to_show(&suspect.message).is_none() {
        return Ok(());
    }
    if !session.has_started_up() || !session.paths_mut().note_sampled(kind) {
        return Ok(());
    }
    let mut has_shown_one = false;
    for number in 0..MOST_SAMPLES {
        let Some(sample) = sample(kind, FIRST_SENDER + number, session.mmsi().into()) else {
            break;
        };
        let is_shown = try_sample(session, &sample, suspect.channel)?;
        if let Some(is_shown) = is_shown.filter(|_| has_shown_one) {
            let losses = Losses {
                missed: u64::from(!is_shown),
                of: 1,
            };
            session.paths_mut().note_losses(&sample, losses);
        }
        has_shown_one |= is_shown == Some(true);
        let is_useless = !has_shown_one && number + 1 == TRIES_AT_FIRST;
        if is_useless || prove(session, &suspect) {
            break;
        }
    }
    // The acknowledgements must not pass for those of a case.
    session.pause(5 * SECOND)
}

/// Whether the unit has shown it, unless the control beside it was lost as well.
fn try_sample(
    session: &mut Session<'_>,
    sample: &Message,
    channel: char,
) -> Result<Option<bool>, Stop> {
    // One at a time, since a unit is deaf while it acknowledges the last.
    session.pause(SECOND)?;
    let control = radiate_control(session, channel)?;
    let packet = radiate_aside(session, sample, channel)?;
    await_shown(session, &[control, packet])?;
    let has_control_arrived = count_controls(session, &[control]);
    Ok(has_control_arrived.then(|| shown(session, packet).is_some()))
}

/// It has nothing in it, and so changes nothing in the unit.
fn sample(kind: u64, sender: u64, unit: u64) -> Option<Message> {
    let mut fields = vec![("mmsi", sender)];
    if matches!(kind, 6 | 12) {
        fields.push(("destination_mmsi", unit));
    }
    compose(&kind.to_string(), &fields)
}

/// Blames the unit if chance does not explain its misses of such packets. Returns whether it has.
fn prove(session: &mut Session<'_>, sent: &Sent) -> bool {
    let stands_out = |(own, rest): &(Losses, Losses)| own.stand_out_from(*rest, LEAST_LOSS);
    let groups = session.paths().losses(&sent.message);
    let Some(group) = groups.into_iter().find(stands_out) else {
        return false;
    };
    blame_the_unit(session, sent, Weight::Firm, &compared(group));
    true
}

fn compared((own, rest): (Losses, Losses)) -> String {
    format!(
        ": {} of {} of its kind were missed, and {} of {} others",
        own.missed, own.of, rest.missed, rest.of
    )
}

pub fn blame_the_unit(session: &mut Session<'_>, sent: &Sent, weight: Weight, why: &str) {
    let packet = session.observer().transmitter().packet(sent.number);
    if let Some(packet) = packet.map(|it| it.sent.clone()) {
        session
            .judges_mut()
            .note_not_passed_on(&packet, weight, why);
    }
}

//! The steps that give the unit something: sentences, radio messages and sensor data.

use super::Session;
use super::attempt::Sent;
use crate::ais::Message;
use crate::bench::{Method, PASSWORD, Port, Profile};
use crate::nmea::{
    IMO_PROPERTY, assigned_transmission, encapsulate, frames, sentence, with_wrong_checksum,
};
use crate::run::stop::Stop;
use crate::suite::{Air, Payload, Send, SensorFeed, Unlock};
use crate::time::{Millis, SECOND};

pub const REFUSAL_TIME: Millis = 10 * SECOND;

pub const TIMES_WITHOUT_A_WITNESS: usize = 3;

pub fn send(session: &mut Session<'_>, send: &Send) -> Result<(), Stop> {
    session.stimulate();
    if !send.is_back_to_back {
        // A paced burst must not starve the sensors.
        session.feed()?;
    }
    expect_refusals(session, send);
    session.sender_mut().note_step(send);
    let lines = lines_of(
        send,
        session.profile(),
        session.sender().password_level(),
        session.mmsi(),
    );
    for line in &lines {
        if send.is_back_to_back {
            session.sender_mut().pacer_mut().skip_pause();
        }
        session.write(Port::Unit, line)?;
    }
    let now = session.now();
    match &send.payload {
        Payload::Named { .. } | Payload::Raw(_) | Payload::ImoNumber(_) => {
            session.window_mut().note_configured(now)
        }
        Payload::Binary { data, .. } => session.judges_mut().note_handed_in(data),
        Payload::Query(_) => {}
    }
    if let Some(period) = send.every {
        session.feeds_mut().repeat(Port::Unit, lines, period, now);
    }
    Ok(())
}

fn expect_refusals(session: &mut Session<'_>, send: &Send) {
    let now = session.now();
    let is_first_write =
        !matches!(send.payload, Payload::Query(_)) && !session.sender().has_written();
    if is_first_write {
        session.sender_mut().note_written();
        session.health_mut().expect_refusals_until(now - 1);
    }
    // The refusal of the password may come before the sentence after it has gone out.
    if send.unlock != Unlock::AsDeclared {
        session
            .health_mut()
            .expect_refusals_until(now + REFUSAL_TIME);
    }
}

pub fn air(session: &mut Session<'_>, air: &Air) -> Result<(), Stop> {
    session.stimulate();
    let message = air.message.message(session.mmsi());
    let number = session.observer().transmitter().count();
    let lines = radiate(session, &message, air.channel)?;
    let attempt = session.attempt_mut();
    attempt.has_radiated = true;
    if message.is_assignment() {
        attempt.commands.insert(message.kind());
    }
    attempt.has_an_unconfirmed_packet |= air.every.is_some();
    // No text says that a unit shows what it hears while it listens.
    if !air.is_early {
        attempt.packets.push(Sent {
            message,
            channel: air.channel,
            number,
        });
    }
    if let Some(period) = air.every {
        let now = session.now();
        session.feeds_mut().repeat(Port::Air, lines, period, now);
    }
    Ok(())
}

/// As part of the present burst. Returns its lines.
pub fn radiate(
    session: &mut Session<'_>,
    message: &Message,
    channel: char,
) -> Result<Vec<String>, Stop> {
    let lines = lines_to_radiate(session, message, channel);
    lines
        .iter()
        .try_for_each(|line| session.write(Port::Air, line))?;
    Ok(lines)
}

/// Counts it as radiated.
pub fn lines_to_radiate(
    session: &mut Session<'_>,
    message: &Message,
    channel: char,
) -> Vec<String> {
    if !session.paths().shows(message, session.mmsi()) {
        session.paths_mut().note_unwitnessed();
    }
    let sequence = session.sender_mut().next_air_sequence();
    match &session.profile().base_station {
        Some(id) => assigned_transmission(id, message.bits(), channel, sequence),
        None => encapsulate(false, message.bits(), Some(channel), sequence),
    }
}

/// One of the harness's own settings, which no step checks. Where one may be lost, it goes three times.
pub fn send_surely(session: &mut Session<'_>, setting: &Send) -> Result<(), Stop> {
    let times = if session.profile().is_ideal() {
        1
    } else {
        TIMES_WITHOUT_A_WITNESS
    };
    (0..times).try_for_each(|_| send(session, setting))
}

/// `None` stops them.
pub fn feed_sensors(session: &mut Session<'_>, feed: Option<&SensorFeed>) -> Result<(), Stop> {
    let (now, profile) = (session.now(), session.profile());
    let last_place = session
        .feeds()
        .sensors()
        .map(|(old, since)| old.place(now - since));
    session.feeds_mut().stop_sensors();
    if last_place.is_some() != feed.is_some() {
        session.readiness_mut().note_sensors_switched(now);
    }
    match (feed, last_place) {
        (Some(feed), _) => {
            let lines = session.feeds_mut().start_sensors(feed, now, profile);
            lines
                .iter()
                .try_for_each(|line| session.write(Port::Sensors, line))?;
        }
        (None, Some(place)) => session.readiness_mut().note_feed_ended(place),
        (None, None) => {}
    }
    Ok(())
}

/// Seconds for which PIWWSPW unlocks.
const VALIDITY: u8 = 5;

/// The sentences, after the one that unlocks them. Without a `level`, the password has the administrator's.
pub fn lines_of(send: &Send, profile: &Profile, level: Option<u8>, mmsi: u32) -> Vec<String> {
    let mut lines = match &send.payload {
        Payload::Named { kind, fields } => {
            let known = kind
                .short_form
                .filter(|_| !profile.long_sentences)
                .unwrap_or(fields.len());
            vec![kind.write(&fields[..known.min(fields.len())])]
        }
        Payload::Query(formatter) => vec![sentence(&format!("$ECAIQ,{formatter}"))],
        Payload::ImoNumber(number) => vec![sentence(&format!(
            "$AIEPV,C,AI,{mmsi:09},{IMO_PROPERTY},{number}"
        ))],
        Payload::Raw(line) => vec![line.clone()],
        Payload::Binary { lines, .. } => lines.clone(),
    };
    let first = frames(lines[0].as_bytes()).next();
    let formatter = first.map(|frame| String::from_utf8_lossy(frame.formatter()).into_owned());
    if send.wrong_checksum {
        lines = lines.iter().map(|line| with_wrong_checksum(line)).collect();
    }
    let gets_password = |formatter: &String| {
        // Test Standard 2.0, Table 7.
        let is_protected =
            profile.protected.contains(formatter) || matches!(send.payload, Payload::ImoNumber(_));
        is_protected && send.unlock != Unlock::Without
    };
    if let Some((method, formatter)) = profile.unlock.zip(formatter.filter(gets_password)) {
        let password = match send.unlock {
            Unlock::With(wrong) => wrong.placeholder(),
            Unlock::AsDeclared | Unlock::Without => PASSWORD,
        };
        let level = level.unwrap_or(method.levels()[0]);
        lines.insert(0, unlocking(method, &formatter, level, password));
    }
    lines
}

/// The sentence that gives the password for one with this formatter.
pub fn unlocking(method: Method, formatter: &str, level: u8, password: &str) -> String {
    sentence(&match method {
        Method::Spw => format!(
            "$AISPW,{},,{level},{password}",
            formatter.trim_start_matches("PIWW")
        ),
        Method::Piwwspw => format!("$PIWWSPW,E,{level},{password},{VALIDITY}"),
    })
}

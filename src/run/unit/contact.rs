//! The first contact with a unit. It listens, and only then asks.

use super::diagnosis;
use crate::bench::Port;
use crate::nmea::{Sentence, unpadded};
use crate::observe::OtherClass;
use crate::record::Identity;
use crate::run::session::{Session, input};
use crate::run::stop::Stop;
use crate::standard::UnitKind;
use crate::suite::{Payload, Send};
use crate::time::{Millis, SECOND, span};

/// The question before anything is written to hardware.
const CONSENT: &str = "This run overwrites the unit's settings and makes it transmit made-up data. \
    It belongs on a dummy load, not on an antenna. Go on? [y/N]";

const WRONG_RATE: &str = "bytes arrive but no sentence does: the baud rate is probably wrong, or the A and B wires are \
    swapped. `iais probe` finds the rate, and --baud sets it";
const NO_SENTENCE: &str = "the unit writes lines, but none is a sentence. transcript.log has them";
const CLASS_B: &str = "this is a Class B unit: it reports its position in message 18 or 19. Inland AIS builds on \
    Class A, so the Test Standard does not apply to it";
const BASE_STATION: &str = "this is a shore station: it reports in message 4. Declare `unit.kind: shore` in the bench file";

/// Enough to see whether it writes its position every second, and how.
const LISTENING: Millis = 4500;
const ANSWER_TIME: Millis = 3 * SECOND;

/// Writes nothing.
pub fn listen_first(session: &mut Session<'_>, patience: Millis) -> Result<(), Stop> {
    let speaks = |session: &Session<'_>| session.heartbeat().last_beat().is_some();
    // A process has no baud rate, and may write its log for a while before its first sentence.
    let has_a_rate = session.profile().hardware;
    let is_garbled =
        |session: &Session<'_>| has_a_rate && session.heartbeat().seconds_of_junk_alone() >= 4;
    session.wait_for("the unit's first output", session.now() + patience, |it| {
        speaks(it) || is_garbled(it)
    })?;
    if speaks(session) {
        // It may have started only now.
        let now = session.now();
        session.readiness_mut().note_start(now);
        session.wait_for("the unit's first reports", now + LISTENING, |session| {
            session.heartbeat().is_each_second() && !session.heartbeat().has_channel_on_every_vdo()
        })?;
    }
    if session.heartbeat().has_channel_on_every_vdo() {
        // Until that was known, its positions were taken for transmissions.
        let now = session.now();
        session.readiness_mut().note_start(now + 1);
    }
    if session.heartbeat().seconds_of_junk_alone() >= 2 {
        diagnosis::confirm_readable(session)?;
        let reason = if has_a_rate { WRONG_RATE } else { NO_SENTENCE };
        return Err(Stop::Run(reason.to_owned()));
    }
    if session.heartbeat().last_sentence().is_none() {
        return Err(Stop::Run(format!(
            "the port is silent: no sentence in {}. Check the unit's power, the cable, and that this is its \
             presentation port",
            span(patience)
        )));
    }
    match (session.observer().other_class(), session.profile().kind) {
        (Some(OtherClass::ClassB), _) => Err(Stop::Run(CLASS_B.to_owned())),
        (Some(OtherClass::BaseStation), UnitKind::Mobile) => {
            Err(Stop::Run(BASE_STATION.to_owned()))
        }
        _ => check_mmsi(session),
    }
}

fn check_mmsi(session: &Session<'_>) -> Result<(), Stop> {
    match (session.observer().mmsi(), session.profile().mmsi) {
        (Some(0), _) => Err(Stop::Run(
            "the unit has MMSI 0, so it does not transmit. Give it an MMSI with its maker's tool"
                .to_owned(),
        )),
        (Some(heard), Some(declared)) if heard != declared => Err(Stop::Run(format!(
            "the unit has MMSI {heard}, and the bench file says {declared}. Is this the right port?"
        ))),
        _ => Ok(()),
    }
}

pub fn ask_consent(session: &mut Session<'_>) -> Result<(), Stop> {
    ask(session, CONSENT, "nothing was written to the unit")
}

/// Stops unless the user agrees. `spared` says what has then not happened.
pub fn ask(session: &mut Session<'_>, question: &str, spared: &str) -> Result<(), Stop> {
    match session
        .ask(Port::Consent, question)?
        .map(|answer| answer.to_lowercase())
        .as_deref()
    {
        Some("y" | "yes") => Ok(()),
        Some(_) => Err(Stop::Run(format!("the run was declined, and {spared}"))),
        None => Err(Stop::Run(format!(
            "nobody confirmed the run, so {spared}. Give --yes to run without the question"
        ))),
    }
}

/// The answers to a query, as soon as one of each of `expected` is in. Where a line may be lost, it asks once more.
pub fn query(
    session: &mut Session<'_>,
    formatter: &str,
    expected: &[&str],
) -> Result<Vec<Sentence>, Stop> {
    let first = query_once(session, formatter, expected)?;
    let may_be_lost = !session.profile().is_ideal() && session.profile().queries;
    if are_complete(&first, expected) || !may_be_lost {
        return Ok(first);
    }
    let second = query_once(session, formatter, expected)?;
    Ok(if second.len() > first.len() {
        second
    } else {
        first
    })
}

fn are_complete(answers: &[Sentence], expected: &[&str]) -> bool {
    expected
        .iter()
        .all(|name| answers.iter().any(|answer| answer.kind.name == *name))
}

fn query_once(
    session: &mut Session<'_>,
    formatter: &str,
    expected: &[&str],
) -> Result<Vec<Sentence>, Stop> {
    session.window_mut().close();
    input::send(session, &Send::plain(Payload::Query(formatter.to_owned())))?;
    session.window_mut().close();
    let mut deadline = session.now() + ANSWER_TIME;
    let mut cursor = 0;
    let mut answers: Vec<Sentence> = Vec::new();
    session.announce(&format!("an answer to the query for {formatter}"), deadline);
    loop {
        while let Some(heard) = session.tracker().inbox().next(&mut cursor) {
            let answer = heard
                .sentence()
                .filter(|answer| !heard.doubtful && expected.contains(&answer.kind.name));
            answers.extend(answer.filter(|_| answers.len() < 10).cloned());
        }
        if are_complete(&answers, expected) {
            // A second SSD, or a second part of VER, may be on its way.
            deadline = deadline.min(session.now() + SECOND / 5);
        }
        if !session.step(deadline)? {
            return Ok(answers);
        }
    }
}

pub fn identify(session: &mut Session<'_>) -> Result<Identity, Stop> {
    let answers = query(session, "VER", &["VER"])?;
    let field = |name| {
        answers
            .iter()
            .map(|answer| unpadded(answer.get(name)).trim())
            .find(|text| !text.is_empty())
            .map(str::to_owned)
    };
    let unique_id = field("unique_id")
        .filter(|id| id.len() == 9)
        .and_then(|id| id.parse().ok());
    let declared = session.profile().mmsi.or(unique_id);
    session.observer_mut().assume_mmsi(declared);
    let mmsi = session.observer().mmsi();
    check_mmsi(session)?;
    if mmsi.is_none() {
        diagnosis::confirm_readable(session)?;
        return Err(Stop::Run(
            "sentences arrive, but no VDO and no answer that gives the unit's MMSI. If this is a transponder's presentation \
             port, give `unit.mmsi` in the bench file"
                .to_owned(),
        ));
    }
    let [vendor, model, serial, software, hardware] =
        ["vendor", "model", "serial", "software", "hardware"].map(field);
    Ok(Identity {
        mmsi,
        vendor,
        model,
        serial,
        software,
        hardware,
    })
}

pub fn stop_for_another_unit(found: &Identity, first: &Identity) -> Stop {
    let [now, then] = [found, first].map(describe);
    Stop::Run(format!(
        "this is another unit ({now}) than the run began with ({then}). Connect the original \
         unit, or start a new run"
    ))
}

fn describe(unit: &Identity) -> String {
    let [serial, software] =
        [&unit.serial, &unit.software].map(|text| text.as_deref().unwrap_or("unknown"));
    format!(
        "MMSI {}, serial {serial}, software {software}",
        unit.mmsi.unwrap_or_default()
    )
}

//! Sends one sentence outside a run, and reads the unit's settings before and after it.

mod effect;
pub(crate) mod text;

pub(crate) use effect::{Effect, SendReport};

use crate::bench::{Link, Method, Port, Profile};
use crate::judge::Judges;
use crate::nmea::{Sentence, frames};
use crate::observe::{Heard, Item, LONGEST_QUIET};
use crate::run::session::Session;
use crate::run::session::attempts::on_time;
use crate::run::session::input::{self, lines_of};
use crate::run::session::settings::Settings;
use crate::run::unit::{backup, contact, diagnosis, preconditions};
use crate::run::{Listener, Stop};
use crate::standard::UnitKind;
use crate::suite::Send;
use crate::text::join;
use crate::time::{MINUTE, Millis, SECOND};
use effect::{NewValue, denies_access, is_refusal};

/// Somebody waits at the terminal, and has switched the unit on before.
const FIRST_PATIENCE: Millis = 15 * SECOND;
/// For a refusal to come, a setting to be stored, and echoes to be over before the same sentences are asked for.
const REACTION: Millis = 2100;
/// After a message 5, for its FI 10.
const PAIRING: Millis = 10 * SECOND;
/// An addressed message is repeated for half a minute before its ABK comes.
const REQUEST_PATIENCE: Millis = MINUTE;

pub(crate) fn send_sentence(
    link: &mut dyn Link,
    profile: &Profile,
    listener: &mut dyn Listener,
    send: &Send,
    asks_consent: bool,
) -> SendReport {
    let mut judges = Judges::new(profile);
    let mut session = Session::new(link, profile, listener, &mut judges, 0);
    // An alarm or a silent transmitter does not keep a unit from being set up.
    session.set_guarded(false);
    let mut report = plan(send, profile);
    let stop = carry_out(&mut session, send, asks_consent, &mut report).err();
    report.interruption = stop.map(|stop| stop.reason());
    report
}

/// From the line itself, so that a sentence that was typed whole is followed up like any other.
fn plan(send: &Send, profile: &Profile) -> SendReport {
    let line = lines_of(send, profile, None, 0).pop().unwrap_or_default();
    let Some(frame) = frames(line.as_bytes()).next() else {
        return SendReport::default();
    };
    SendReport {
        new_values: Sentence::parse(&frame)
            .map_or(Vec::new(), |sentence| NewValue::all_in(&sentence)),
        is_request: matches!(frame.formatter(), b"AIR" | b"ABM" | b"BBM"),
        ..SendReport::default()
    }
}

fn carry_out(
    session: &mut Session<'_>,
    send: &Send,
    asks_consent: bool,
    report: &mut SendReport,
) -> Result<(), Stop> {
    let profile = session.profile();
    let patience = match profile.hardware {
        true => profile.start_up.min(FIRST_PATIENCE),
        false => profile.start_up,
    };
    on_time(session, |session| contact::listen_first(session, patience))?;
    session.observer_mut().assume_mmsi(profile.mmsi);
    if asks_consent {
        ask_consent(session, send)?;
    }
    if report.is_request {
        preconditions::await_air(session)?;
        write(session, send, report)?;
        return await_acknowledgement(session, report);
    }
    let queried = query(session)?;
    let is_answered = !queried.sentences.is_empty();
    report.before = complete(session, queried, &report.new_values)?;
    let (level, other_level) = password_levels(send, profile);
    attempt(session, send, level, is_answered, report)?;
    if other_level.is_none() || !may_want_other_level(report) {
        return Ok(());
    }
    let first_answers = report.answers.clone();
    let was_refused = report.effect() == Effect::Refused;
    attempt(session, send, other_level, is_answered, report)?;
    if report.effect() == Effect::Refused && !was_refused {
        // The first level was the right one, so this refusal says nothing of the sentence.
        report.answers = first_answers;
    }
    Ok(())
}

fn attempt(
    session: &mut Session<'_>,
    send: &Send,
    password_level: Option<u8>,
    is_answered: bool,
    report: &mut SendReport,
) -> Result<(), Stop> {
    session.sender_mut().set_password_level(password_level);
    write(session, send, report)?;
    session.pause(REACTION)?;
    report.answers = answers(session);
    read_again(session, is_answered, report)
}

fn may_want_other_level(report: &SendReport) -> bool {
    match report.effect() {
        Effect::Refused => report.refusals().all(denies_access),
        effect => effect == Effect::NotTaken,
    }
}

fn ask_consent(session: &mut Session<'_>, send: &Send) -> Result<(), Stop> {
    let unit = match session.observer().mmsi() {
        Some(mmsi) => format!("the unit with MMSI {mmsi:09}"),
        None => "the unit".to_owned(),
    };
    let lines = join(
        lines_of(send, session.profile(), None, session.mmsi()),
        "\n  ",
    );
    let question = format!(
        "This goes to {unit}:\n  {lines}\nIt may transmit what it is given, and nothing is put back. Send it? [y/N]"
    );
    let answer = session.ask(Port::Consent, &question)?;
    let reason = match answer.map(|answer| answer.to_lowercase()).as_deref() {
        Some("y" | "yes") => return Ok(()),
        Some(_) => "you declined",
        None => "nobody confirmed it. Give --yes to send without the question",
    };
    Err(Stop::Run(reason.to_owned()))
}

/// The level to try first. As in a run, there is a second where the bench file names none.
fn password_levels(send: &Send, profile: &Profile) -> (Option<u8>, Option<u8>) {
    let needs_password = lines_of(send, profile, Some(1), 0) != lines_of(send, profile, Some(2), 0);
    match profile.unlock.map(Method::levels) {
        Some([first, second]) if needs_password && profile.password_level.is_none() => {
            (Some(first), Some(second))
        }
        _ => (profile.password_level, None),
    }
}

fn write(session: &mut Session<'_>, send: &Send, report: &mut SendReport) -> Result<(), Stop> {
    let level = session.sender().password_level();
    // Noted first: after an interruption the unit may have it.
    report
        .sent
        .extend(lines_of(send, session.profile(), level, session.mmsi()));
    session.window_mut().close();
    input::send(session, send)
}

fn query(session: &mut Session<'_>) -> Result<Settings, Stop> {
    let profile = session.profile();
    // A shore station has none of a ship's settings.
    if !profile.queries || profile.kind == UnitKind::Shore {
        return Ok(Settings::default());
    }
    backup::query_settings(session)
}

/// Adds what message 5 and FI 10 show, if no answer has the sentence in question. That may take six minutes.
fn complete(
    session: &mut Session<'_>,
    queried: Settings,
    new_values: &[NewValue],
) -> Result<Settings, Stop> {
    let mut kinds = new_values.iter().filter_map(|new_value| new_value.shown_in);
    let Some(missing) = kinds.find(|kind| queried.find(kind).is_none()) else {
        return Ok(queried);
    };
    if session.profile().kind == UnitKind::Shore {
        return Ok(queried);
    }
    let what = format!("message 5, since no query shows the unit's {missing}");
    let has_message_5 = |session: &Session<'_>| session.tracker().latest().contains_key("5");
    if !session.wait_for(&what, session.now() + LONGEST_QUIET, has_message_5)? {
        diagnosis::confirm_transmitting(session)?;
    }
    if missing.starts_with("PIWW") {
        diagnosis::confirm_inland(session)?;
    } else {
        let has_fi10 = |session: &Session<'_>| session.health().is_inland();
        session.wait_for("FI 10", session.now() + PAIRING, has_fi10)?;
    }
    Ok(backup::with_overheard(session, queried))
}

fn read_again(
    session: &mut Session<'_>,
    is_answered: bool,
    report: &mut SendReport,
) -> Result<(), Stop> {
    let ask = |session: &mut Session<'_>| match is_answered {
        true => query(session),
        false => Ok(Settings::default()),
    };
    report.after = ask(session)?;
    let is_refused = report.refusals().next().is_some();
    if !report.unmet().is_empty() && !is_refused {
        // A slow unit may still have been storing it.
        session.pause(REACTION)?;
        report.after = ask(session)?;
    }
    if !report.before.overheard {
        return Ok(());
    }
    let queried = report.after.clone();
    let shows_all = |session: &Session<'_>| {
        let now = backup::with_overheard(session, queried.clone());
        let is_unmet = |new_value: &NewValue| new_value.is_met_by(&now) == Some(false);
        !report.new_values.iter().any(is_unmet)
    };
    // Even after a refusal, the fields that need no password may have been taken.
    let deadline = session.now() + session.profile().tolerances.change_latency + PAIRING;
    session.wait_for("the new values in message 5 and FI 10", deadline, shows_all)?;
    report.after = backup::with_overheard(session, queried);
    Ok(())
}

fn await_acknowledgement(session: &mut Session<'_>, report: &mut SendReport) -> Result<(), Stop> {
    let is_final = |answer: &Sentence| answer.kind.name == "ABK" || is_refusal(answer);
    let is_answered = |session: &Session<'_>| answers(session).iter().any(is_final);
    session.wait_for("its ABK", session.now() + REQUEST_PATIENCE, is_answered)?;
    // The VDO may follow the ABK.
    session.pause(SECOND)?;
    report.answers = answers(session);
    let requested = |heard: &Heard| match &heard.item {
        // The unit's own FI 10 travels in message 8 too.
        Item::Transmitted(message)
            if matches!(message.kind(), 12 | 14 | 15)
                || session.judges().was_handed_in(message) =>
        {
            Some((message.clone(), heard.channel))
        }
        _ => None,
    };
    report.transmissions = since_sent(session).filter_map(requested).collect();
    Ok(())
}

fn answers(session: &Session<'_>) -> Vec<Sentence> {
    since_sent(session)
        .filter_map(Heard::sentence)
        .filter(|sentence| !matches!(sentence.kind.name, "ALR" | "TXT"))
        .cloned()
        .collect()
}

fn since_sent<'a>(session: &'a Session<'_>) -> impl Iterator<Item = &'a Heard> {
    let inbox = session.tracker().inbox();
    let mut cursor = 0;
    std::iter::from_fn(move || inbox.next(&mut cursor)).filter(|heard| !heard.doubtful)
}

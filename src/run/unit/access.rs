//! Whether a unit takes its protected data, and with which level of password.
//!
//! Without the password a unit ignores ENI, name and call sign, and may say nothing (Test Standard 2.0, Table 7). Every
//! case that sets them would then fail a good unit.

use super::contact;
use crate::bench::{Method, PASSWORD, Port, Profile};
use crate::observe::LONGEST_QUIET;
use crate::run::session::Session;
use crate::run::session::attempts::on_time;
use crate::run::session::input::{self, unlocking};
use crate::run::session::settings::{Settings, setting};
use crate::run::stop::Stop;
use crate::suite::{Action, Payload, Send, Unlock, WrongPassword};
use crate::time::{Millis, SECOND};

/// For a setting to be stored, or a password to be refused.
const REACTION: Millis = SECOND;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Access {
    /// Nothing shows whether it has a password.
    #[default]
    Unknown,
    /// It took an ENI, with the password at this level if it declares one.
    Granted(Option<u8>),
    /// It did not refuse the password at this level, but was given no ENI.
    NotRefused(u8),
    /// It refused the password in this sentence, and was given no ENI.
    PasswordRefused(Method),
    /// It refused an ENI.
    Refused,
    /// It took other data and not the ENI, and said nothing.
    Ignored,
}

impl Access {
    /// Why no run can go on, and the remedy.
    pub fn trouble(self, profile: &Profile) -> Option<String> {
        let cause = match (self, profile.unlock) {
            (Self::PasswordRefused(_), None) => {
                "the unit refused access because it needs a password: the password is wrong or missing"
            }
            (Self::PasswordRefused(_), Some(_)) => {
                "the unit refused access: the password is wrong or missing"
            }
            (Self::Refused, None) => {
                "the unit ignores a new ENI because it needs a password: the password is wrong \
                 or missing"
            }
            (Self::Refused, Some(_)) => {
                "the unit refused access, and so does not accept a new ENI: the password is \
                 wrong or missing"
            }
            (Self::Ignored, None) => {
                "the unit ignores a new ENI, most likely because it needs a password"
            }
            (Self::Ignored, Some(_)) => {
                "the unit ignores a new ENI: the password is wrong, or not the administrator's"
            }
            _ => return None,
        };
        let remedy = match (profile.unlock, profile.password_level) {
            (None, _) => {
                "Declare `unlock: spw` or `unlock: piwwspw` in the bench file, and put the administrator's password in IAIS_PASSWORD"
            }
            (Some(_), None) => {
                "Both password levels were tried. Check `unlock` and `protected` in the bench \
                 file, and the password in the environment"
            }
            (Some(_), Some(_)) => {
                "Leave `password_level` out of the bench file to have both password levels \
                 tried, and check the password in the environment"
            }
        };
        Some(format!("{cause}. {remedy}"))
    }
}

/// Sends the password sentence alone, which changes nothing. Where none is declared, it has an empty password.
pub fn ask_about_password(session: &mut Session<'_>) -> Result<Access, Stop> {
    let Some(method) = session.profile().unlock else {
        for method in [Method::Spw, Method::Piwwspw] {
            if refuses(session, method, method.levels()[0], "")? {
                return Ok(Access::PasswordRefused(method));
            }
        }
        return Ok(Access::Unknown);
    };
    for level in levels_to_try(session, method) {
        if !refuses(session, method, level, PASSWORD)? {
            return Ok(Access::NotRefused(level));
        }
    }
    Ok(Access::PasswordRefused(method))
}

fn refuses(
    session: &mut Session<'_>,
    method: Method,
    level: u8,
    password: &str,
) -> Result<bool, Stop> {
    let refusals = session.health().refusals();
    session.write(Port::Unit, &unlocking(method, "SSD", level, password))?;
    session.pause(REACTION)?;
    Ok(session.health().refusals() > refusals)
}

fn levels_to_try(session: &Session<'_>, method: Method) -> Vec<u8> {
    session
        .profile()
        .password_level
        .map_or(method.levels().to_vec(), |level| vec![level])
}

/// Gives the unit another ENI, and then the one that it `held`. The session keeps the level that works.
pub fn try_eni(session: &mut Session<'_>, held: &Settings) -> Result<Access, Stop> {
    session.sender_mut().note_written();
    session.health_mut().expect_refusals_until(Millis::MAX);
    let access = try_each_level(session, held)?;
    put_back_after_trial(session, held, access)?;
    session.window_mut().close();
    let until = session.now() + 2 * REACTION;
    session.health_mut().expect_refusals_until(until);
    Ok(access)
}

fn try_each_level(session: &mut Session<'_>, held: &Settings) -> Result<Access, Stop> {
    let Some(method) = session.profile().unlock else {
        return give_eni(session, held);
    };
    let mut outcomes = Vec::new();
    for level in levels_to_try(session, method) {
        session.sender_mut().set_password_level(Some(level));
        match give_eni(session, held)? {
            access @ (Access::Granted(_) | Access::Unknown) => return Ok(access),
            access => outcomes.push((level, access)),
        }
    }
    // A unit that refuses a wrong password and not ours has had the right one, so its ENI is for the cases to judge.
    let administrator = method.levels()[0];
    if outcomes.contains(&(administrator, Access::Ignored)) {
        session.sender_mut().set_password_level(Some(administrator));
        let refusals = session.health().refusals();
        let eni = trial_eni(held);
        set(
            session,
            "PIWWSSD",
            "eni",
            eni,
            Unlock::With(WrongPassword::Different),
        )?;
        session.pause(REACTION)?;
        return Ok(if session.health().refusals() > refusals {
            Access::Unknown
        } else {
            Access::Ignored
        });
    }
    Ok(outcomes
        .first()
        .map_or(Access::Unknown, |(_, access)| *access))
}

fn give_eni(session: &mut Session<'_>, held: &Settings) -> Result<Access, Stop> {
    let level = session.sender().password_level();
    let granted = Access::Granted(level.filter(|_| session.profile().unlock.is_some()));
    let old_eni = held.value("PIWWSSD", "eni").and_then(number);
    let refusals = session.health().refusals();
    let eni = trial_eni(held);
    set(session, "PIWWSSD", "eni", eni, Unlock::AsDeclared)?;
    session.pause(REACTION)?;
    if !held.overheard {
        let answers = contact::query(session, "SSD", &["PIWWSSD"])?;
        if answers
            .iter()
            .any(|answer| number(answer.get("eni")) == number(eni))
        {
            return Ok(granted);
        }
    }
    if session.health().refusals() > refusals {
        return Ok(Access::Refused);
    }
    // The answer to a query may be wrong itself. An FI 10 with new cones was made after the ENI came.
    let shown = shown_in_fi10(session, "blue_cones")
        .or_else(|| held.value("PIWWIVD", "blue_cones").and_then(number));
    let cones = if shown == Some(2) { 3 } else { 2 };
    set(
        session,
        "PIWWIVD",
        "blue_cones",
        &cones.to_string(),
        Unlock::AsDeclared,
    )?;
    let is_new = |session: &Session<'_>| shown_in_fi10(session, "blue_cones") == Some(cones);
    let deadline = session.now() + 2 * session.profile().tolerances.change_latency;
    if !session.wait_for(
        "FI 10, to see whether the unit accepts a new ENI",
        deadline,
        is_new,
    )? {
        return Ok(Access::Unknown);
    }
    Ok(if shown_in_fi10(session, "eni") == old_eni {
        Access::Ignored
    } else {
        granted
    })
}

/// Where no run restores the settings afterwards. It waits for no answer, so the reason names the unit's own values.
pub fn abandon_trial(session: &mut Session<'_>, held: &Settings, stop: &Stop) -> Stop {
    let mut told = Vec::new();
    for (sentence, column) in [("PIWWSSD", "eni"), ("PIWWIVD", "blue_cones")] {
        let Some(value) = held.value(sentence, column) else {
            continue;
        };
        let send =
            |session: &mut Session<'_>| set(session, sentence, column, value, Unlock::AsDeclared);
        on_time(session, send).ok();
        told.push(format!("{column} {value}"));
    }
    Stop::Run(format!(
        "{}. The trial of an ENI broke off: check with `iais probe` that the unit has its own values again, {}",
        stop.reason(),
        told.join(" and ")
    ))
}

/// So that the first case finds the unit as it was.
fn put_back_after_trial(
    session: &mut Session<'_>,
    held: &Settings,
    access: Access,
) -> Result<(), Stop> {
    let is_untouched = matches!(access, Access::Refused | Access::Ignored);
    if let Some(eni) = held.value("PIWWSSD", "eni").filter(|_| !is_untouched) {
        set(session, "PIWWSSD", "eni", eni, Unlock::AsDeclared)?;
    }
    if let Some(cones) = held.value("PIWWIVD", "blue_cones") {
        set(session, "PIWWIVD", "blue_cones", cones, Unlock::AsDeclared)?;
    }
    // `as_before` in a suite means the last message, which must not be that of the trial.
    let shows_the_trial =
        |session: &Session<'_>| shown_in_fi10(session, "eni") == number(trial_eni(held));
    session.wait_for(
        "FI 10 with the unit's original ENI",
        session.now() + LONGEST_QUIET,
        |session| !shows_the_trial(session),
    )?;
    Ok(())
}

fn set(
    session: &mut Session<'_>,
    sentence: &str,
    column: &str,
    value: &str,
    unlock: Unlock,
) -> Result<(), Stop> {
    let Some(payload) = setting(sentence, column, value) else {
        return Ok(());
    };
    let send = Send {
        unlock,
        ..Send::plain(payload)
    };
    input::send_surely(session, &send)
}

fn shown_in_fi10(session: &Session<'_>, field: &str) -> Option<u64> {
    let value = session.tracker().latest().get("8/200/10")?.get(field)?;
    // An ENI of `@` reads as not available, and means the same as one of zeros.
    if value == crate::ais::Value::Unavailable {
        Some(0)
    } else {
        number(&value.to_string())
    }
}

fn number(text: &str) -> Option<u64> {
    text.trim().parse().ok()
}

fn trial_eni(held: &Settings) -> &'static str {
    if held.value("PIWWSSD", "eni") == Some("19000001") {
        "19000002"
    } else {
        "19000001"
    }
}

pub fn gives_static_data(action: &Action) -> bool {
    let Action::Send(send) = action else {
        return false;
    };
    matches!(&send.payload, Payload::Named { kind, .. } if kind.name.ends_with("SSD"))
}

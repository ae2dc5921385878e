//! Whether a unit takes its protected data, and with which level of password.
//!
//! Without the password a unit ignores ENI, name and call sign, and may say nothing (Test Standard 2.0, Table 7). Every
//! case that sets them would then fail a good unit.

use super::Halt;
use super::input::unlocking;
use super::session::Session;
use super::settings::{Settings, setting};
use super::vitals::LONGEST_QUIET;
use crate::bench::{Method, PASSWORD, Port, Profile};
use crate::suite::{Send, Unlock};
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
    /// It refused access. The sentence is the one that it answered, where that is known.
    Refused(Option<Method>),
    /// It took other data and not the ENI, and said nothing.
    Ignored,
}

impl Access {
    /// Why no run can go on, and the remedy.
    pub fn trouble(self, profile: &Profile) -> Option<String> {
        let cause = match (self, profile.unlock) {
            (Self::Refused(_), None) => {
                "the unit ignores its ENI for want of a password: the password is wrong or missing"
            }
            (Self::Refused(_), Some(_)) => {
                "the unit refused access, and so ignores its ENI: the password is wrong or missing"
            }
            (Self::Ignored, None) => "the unit ignores its ENI, most likely for want of a password",
            (Self::Ignored, Some(_)) => "the unit ignores its ENI: the password is wrong, or not the administrator's",
            _ => return None,
        };
        let remedy = match (profile.unlock, profile.password_level) {
            (None, _) => {
                "Declare `unlock: spw` or `unlock: piwwspw` in the bench file, and put the administrator's password in IAIS_PASSWORD"
            }
            (Some(_), None) => {
                "Both levels were tried. Check `unlock` and `protected` in the bench file, and the password in the environment"
            }
            (Some(_), Some(_)) => {
                "Leave `password_level` out of the bench file to have both levels tried, and check the password in the environment"
            }
        };
        Some(format!("{cause}. {remedy}"))
    }
}

impl Session<'_> {
    /// Sends the password sentence alone, which changes nothing. Where none is declared, it has an empty password.
    pub fn ask_about_password(&mut self) -> Result<Access, Halt> {
        let Some(method) = self.profile.unlock else {
            for method in [Method::Spw, Method::Piwwspw] {
                if self.refuses(method, method.levels()[0], "")? {
                    return Ok(Access::Refused(Some(method)));
                }
            }
            return Ok(Access::Unknown);
        };
        for level in self.levels_to_try(method) {
            if !self.refuses(method, level, PASSWORD)? {
                return Ok(Access::NotRefused(level));
            }
        }
        Ok(Access::Refused(Some(method)))
    }

    fn refuses(&mut self, method: Method, level: u8, password: &str) -> Result<bool, Halt> {
        let refusals = self.ear.vitals.refusals;
        self.write(Port::Unit, &unlocking(method, "SSD", level, password))?;
        self.pause(REACTION)?;
        Ok(self.ear.vitals.refusals > refusals)
    }

    fn levels_to_try(&self, method: Method) -> Vec<u8> {
        self.profile.password_level.map_or(method.levels().to_vec(), |level| vec![level])
    }

    /// Gives the unit another ENI, and then the one that it `held`. The session keeps the level that works.
    pub fn try_eni(&mut self, held: &Settings) -> Result<Access, Halt> {
        self.has_written = true;
        self.ear.vitals.refusal_expected_until = Millis::MAX;
        let access = self.try_each_level(held)?;
        self.put_back_after_trial(held, access)?;
        self.window.open = false;
        self.ear.vitals.refusal_expected_until = self.now + 2 * REACTION;
        Ok(access)
    }

    fn try_each_level(&mut self, held: &Settings) -> Result<Access, Halt> {
        let Some(method) = self.profile.unlock else { return self.give_eni(held) };
        let mut outcomes = Vec::new();
        for level in self.levels_to_try(method) {
            self.password_level = Some(level);
            match self.give_eni(held)? {
                access @ (Access::Granted(_) | Access::Unknown) => return Ok(access),
                access => outcomes.push((level, access)),
            }
        }
        // A unit that refuses a wrong password and not ours has had the right one, so its ENI is for the cases to judge.
        let administrator = method.levels()[0];
        if outcomes.contains(&(administrator, Access::Ignored)) {
            self.password_level = Some(administrator);
            let refusals = self.ear.vitals.refusals;
            self.set("PIWWSSD", "eni", trial_eni(held), Unlock::WrongPassword)?;
            self.pause(REACTION)?;
            return Ok(if self.ear.vitals.refusals > refusals { Access::Unknown } else { Access::Ignored });
        }
        Ok(outcomes.first().map_or(Access::Unknown, |(_, access)| *access))
    }

    fn give_eni(&mut self, held: &Settings) -> Result<Access, Halt> {
        let granted = Access::Granted(self.password_level.filter(|_| self.profile.unlock.is_some()));
        let old_eni = held.value("PIWWSSD", "eni").and_then(number);
        let refusals = self.ear.vitals.refusals;
        self.set("PIWWSSD", "eni", trial_eni(held), Unlock::AsDeclared)?;
        self.pause(REACTION)?;
        if !held.overheard {
            let answers = self.query("SSD", &["PIWWSSD"])?;
            if answers.iter().any(|answer| number(answer.get("eni")) == number(trial_eni(held))) {
                return Ok(granted);
            }
        }
        if self.ear.vitals.refusals > refusals {
            return Ok(Access::Refused(None));
        }
        // The answer to a query may be wrong itself. An FI 10 with new cones was made after the ENI came.
        let shown = self.shown_in_fi10("blue_cones").or_else(|| held.value("PIWWIVD", "blue_cones").and_then(number));
        let cones = if shown == Some(2) { 3 } else { 2 };
        self.set("PIWWIVD", "blue_cones", &cones.to_string(), Unlock::AsDeclared)?;
        let is_new = |session: &Self| session.shown_in_fi10("blue_cones") == Some(cones);
        let deadline = self.now + 2 * self.profile.tolerances.change_latency;
        if !self.wait_for("FI 10, to see whether the unit takes an ENI", deadline, is_new)? {
            return Ok(Access::Unknown);
        }
        Ok(if self.shown_in_fi10("eni") == old_eni { Access::Ignored } else { granted })
    }

    /// So that the first case finds the unit as it was.
    fn put_back_after_trial(&mut self, held: &Settings, access: Access) -> Result<(), Halt> {
        let is_untouched = matches!(access, Access::Refused(_) | Access::Ignored);
        if let Some(eni) = held.value("PIWWSSD", "eni").filter(|_| !is_untouched) {
            self.set("PIWWSSD", "eni", eni, Unlock::AsDeclared)?;
        }
        if let Some(cones) = held.value("PIWWIVD", "blue_cones") {
            self.set("PIWWIVD", "blue_cones", cones, Unlock::AsDeclared)?;
        }
        // `as_before` in a suite means the last message, which must not be that of the trial.
        let shows_the_trial = |session: &Self| session.shown_in_fi10("eni") == number(trial_eni(held));
        self.wait_for("FI 10 with the unit's own ENI", self.now + LONGEST_QUIET, |session| !shows_the_trial(session))?;
        Ok(())
    }

    fn set(&mut self, sentence: &str, column: &str, value: &str, unlock: Unlock) -> Result<(), Halt> {
        setting(sentence, column, value).map_or(Ok(()), |payload| self.send(&Send { unlock, ..Send::plain(payload) }))
    }

    fn shown_in_fi10(&self, field: &str) -> Option<u64> {
        let value = self.ear.latest.get("8/200/10")?.get(field)?;
        // An ENI of `@` reads as not available, and means the same as one of zeros.
        if value == crate::ais::Value::Unavailable { Some(0) } else { number(&value.to_string()) }
    }
}

fn number(text: &str) -> Option<u64> {
    text.trim().parse().ok()
}

fn trial_eni(held: &Settings) -> &'static str {
    if held.value("PIWWSSD", "eni") == Some("19000001") { "19000002" } else { "19000001" }
}

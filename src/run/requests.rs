//! Requests to the operator and to the power switch, which answer in their own time.

use super::Halt;
use super::session::Session;
use crate::bench::Port;
use crate::record::{Check, Verdict};
use crate::time::{DAY, MINUTE, Millis, SECOND, span};

impl Session<'_> {
    fn request(&mut self, port: Port, text: &str, what: &str, patience: Millis) -> Result<Option<String>, Halt> {
        self.answer = None;
        self.write(port, text)?;
        self.wait_for(what, self.now + patience, |session| session.answer.is_some())?;
        self.window.restart(self.now);
        Ok(self.answer.take())
    }

    /// What the operator typed, or `None` if nobody is there. Meanwhile the unit may be unplugged or restarted.
    pub fn ask(&mut self, question: &str) -> Result<Option<String>, Halt> {
        let guarded = std::mem::replace(&mut self.guarded, false);
        let answer = self.request(Port::Operator, question, "the operator", DAY);
        self.guarded = guarded;
        self.ear.vitals.trouble.take_if(|trouble| trouble.contains("rebooted"));
        self.ear.vitals.last_beat.take_if(|last| self.now - *last > 2 * SECOND);
        Ok(answer?.and_then(|answer| Some(answer.strip_prefix("answer")?.trim().to_owned())))
    }

    pub fn power(&mut self, on: bool) -> Result<(), Halt> {
        self.stimulate();
        (self.powered, self.ear.vitals.last_beat, self.ear.disturbed) = (false, None, Millis::MAX);
        self.ear.traffic.forget_pending();
        let patience =
            if self.profile.power.as_deref().is_some_and(|how| how.contains("operator")) { DAY } else { MINUTE };
        let state = if on { "on" } else { "off" };
        let answer = self.request(Port::Power, state, "the power switch", patience)?;
        if answer.as_deref() != Some("done") {
            return Err(Halt::Run(format!(
                "the power could not be switched {state}: {}",
                answer.as_deref().unwrap_or("no answer")
            )));
        }
        self.ear.traffic.forget_pending();
        // What it sent before it was off shows nothing of what it holds afterwards.
        self.forget();
        if on {
            self.powered = true;
            let (since, limit) = (self.now, self.profile.start_up);
            let awake = |session: &Self| match session.ear.vitals.has_heartbeat {
                true => session.ear.vitals.last_beat >= Some(since),
                false => session.ear.vitals.last_sentence >= Some(since),
            };
            self.ear.vitals.last_beat = None;
            if !self.wait_for("the unit to start", since + limit, awake)? {
                return Err(Halt::Run(format!(
                    "the unit was still silent {} after power-up. Raise `start_up` if it is slow",
                    span(limit)
                )));
            }
            self.window.restart(self.now);
            self.ear.disturbed = self.now;
            self.readiness.switched_on(self.now);
        }
        Ok(())
    }
}

/// The answer in lower case.
pub fn ask_operator(session: &mut Session<'_>, question: &str) -> Result<String, Halt> {
    let answer = session.ask(question)?.ok_or_else(|| Halt::Case("no operator answered".to_owned()))?.to_lowercase();
    if answer == "skip" && !session.profile.procedure.is_first() {
        return Err(Halt::Skipped("the operator skipped it".to_owned()));
    }
    Ok(answer)
}

pub fn confirm(session: &mut Session<'_>, question: &str) -> Result<Check, Halt> {
    loop {
        let verdict = match ask_operator(session, &format!("{question} [y/n]"))?.as_str() {
            "y" | "yes" => Verdict::Pass,
            "n" | "no" => Verdict::Fail,
            _ => continue,
        };
        let answer = if verdict == Verdict::Pass { "yes" } else { "no" };
        return Ok(Check { verdict, ..Check::new(format!("operator: {question}"), "yes", answer) });
    }
}

//! The `prompt` and `confirm` steps.

use crate::bench::Port;
use crate::observe::Event;
use crate::record::{Check, Verdict};
use crate::run::session::Session;
use crate::run::stop::Stop;

/// The answer in lower case.
fn ask_operator(session: &mut Session<'_>, question: &str) -> Result<String, Stop> {
    let answer = session
        .ask(Port::Operator, question)?
        .ok_or_else(|| Stop::Case("no operator answered".to_owned()))?
        .to_lowercase();
    if answer == "skip" {
        return Err(Stop::Skipped("the operator skipped it".to_owned()));
    }
    Ok(answer)
}

pub fn prompt(session: &mut Session<'_>, instruction: &str) -> Result<(), Stop> {
    session.stimulate();
    note_operator(session, true);
    let answer = ask_operator(session, &format!("{instruction} Then press Enter."));
    note_operator(session, false);
    answer.map(drop)
}

fn note_operator(session: &mut Session<'_>, is_present: bool) {
    let at = session.now();
    session
        .tracker_mut()
        .handle(Event::Operator { at, is_present });
}

pub fn confirm(session: &mut Session<'_>, question: &str) -> Result<Check, Stop> {
    loop {
        let (verdict, answer) = match ask_operator(session, &format!("{question} [y/n]"))?.as_str()
        {
            "y" | "yes" => (Verdict::Pass, "yes"),
            "n" | "no" => (Verdict::Fail, "no"),
            _ => continue,
        };
        return Ok(Check {
            verdict,
            ..Check::new(format!("operator: {question}"), "yes", answer)
        });
    }
}

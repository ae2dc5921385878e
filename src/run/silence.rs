//! The `silence` step.

use super::Halt;
use super::compare::holds;
use super::goal::Memory;
use super::session::Session;
use crate::record::{Check, Verdict};
use crate::suite::Pattern;
use crate::time::{Millis, seconds};

impl Session<'_> {
    pub fn silence(
        &mut self,
        pattern: &Pattern,
        period: Millis,
        at_most: usize,
        memory: &Memory,
    ) -> Result<Check, Halt> {
        let wanted = self.resolve(&pattern.fields, &pattern.subject, memory)?;
        let (deadline, mut cursor, mut seen) = (self.now + period, 0, Vec::new());
        self.announce(&format!("the end of a silence of {}", pattern.subject), deadline);
        loop {
            while let Some(heard) = self.ear.inbox.next(&mut cursor) {
                if !heard.doubtful && heard.is(&pattern.subject) && wanted.iter().all(|wanted| holds(heard, wanted)) {
                    seen.push(heard.lines.clone());
                }
            }
            if seen.len() > at_most || !self.step(deadline)? {
                break;
            }
        }
        let limit = if at_most == 0 { "none".to_owned() } else { format!("at most {at_most}") };
        let mut check =
            Check::new(&pattern.subject, format!("{limit} in {}", seconds(period)), format!("{} came", seen.len()));
        if seen.len() > at_most {
            check.verdict = Verdict::Fail;
            check.evidence = [self.window.sent.clone(), seen.concat()].concat();
        }
        Ok(check)
    }
}

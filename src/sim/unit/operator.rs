//! A person at the simulated unit, who knows the wording of the built-in guided cases.

use super::state::Unit;
use super::wording::{Items, mmsi_in};

const NOT_SET: i64 = 1;
const SET: i64 = 2;

impl Unit {
    /// `None` for an instruction that is not known.
    pub fn obey_operator(&mut self, line: &str) -> Option<()> {
        let (instruction, items) = Items::after_instruction(line)?;
        self.follow(instruction, &items)
    }

    fn follow(&mut self, instruction: &str, items: &Items<'_>) -> Option<()> {
        let says = |words| instruction.contains(words);
        let has_password = says("ith the administrator's password");
        match items.0[..] {
            _ if says("alarms back") => self.reset_alarms(),
            _ if says("alarm") => self.switch_alarms(&items.0, says("disable"), has_password),
            ["unplugged" | "locked"] => {}
            ["not set"] => self.installation.switch = Some(NOT_SET),
            ["set"] => self.installation.switch = Some(SET),
            ["disconnected"] => self.installation.switch = None,
            [state] if says("RTCM") => self.installation.has_corrections = state == "on",
            _ if says("persons on board") => self.send_persons(items, mmsi_in(instruction)),
            _ if says("ETA") => self.send_eta(items, mmsi_in(instruction)?),
            _ if says("water levels") => self.broadcast_levels(items),
            _ if says("warning") => self.broadcast_warning(items),
            _ if says("enter") => self.enter(items, has_password),
            _ if says("no longer lists") => self
                .volatile
                .screen
                .forget_station(mmsi_in(items.0.first()?)?),
            _ => return None,
        }
        Some(())
    }

    /// What there is to see for a question, as a list.
    pub fn sights(&self, question: &str) -> Option<Vec<String>> {
        let connectors = ["3 sensor inputs", "2 presentation ports", "1 alarm contact"];
        match mmsi_in(question) {
            Some(station) => Some(self.volatile.screen.displayed(station)),
            None => question
                .contains("connectors")
                .then(|| connectors.map(str::to_owned).to_vec()),
        }
    }
}

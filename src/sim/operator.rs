//! A person at the simulated unit, who knows the wording of the built-in guided cases.
//!
//! Each instruction or question ends in a list: `…: draught 3.41 m; blue cones 2.`

use super::blue_sign::{NOT_SET, SET};
use super::{Quirk, Unit};
use crate::decimal::Decimal;

/// The list at the end of an instruction.
pub struct Items<'a>(pub Vec<&'a str>);

impl Items<'_> {
    /// The word after this label.
    pub fn text(&self, label: &str) -> Option<&str> {
        self.0.iter().find_map(|item| item.strip_prefix(label)?.strip_prefix(' ')?.split(' ').next())
    }

    pub fn steps(&self, label: &str, per_unit: i64) -> Option<i64> {
        Decimal::parse(self.text(label)?.trim_start_matches('+'))?.nearest_steps(per_unit)
    }
}

impl Unit {
    /// What the operator types, or `None` for an instruction that is not known.
    pub fn handle_operator(&mut self, line: &str) -> Option<String> {
        let text = line.trim_end_matches(" Then press Enter.").trim_end_matches(" [y/n]").trim_end_matches(['.', '?']);
        let (instruction, list) = text.rsplit_once(": ")?;
        let items = Items(list.split("; ").collect());
        if line.ends_with("[y/n]") {
            return self.look(instruction, &items).map(|is_so| if is_so { "y" } else { "n" }.to_owned());
        }
        self.follow(instruction, &items).map(|()| String::new())
    }

    fn follow(&mut self, instruction: &str, items: &Items<'_>) -> Option<()> {
        let says = |words| instruction.contains(words);
        let has_password = says("ith the administrator's password");
        match items.0[..] {
            _ if says("alarms back") => self.reset_alarms(),
            _ if says("alarm") => self.switch_alarms(&items.0, says("disable"), has_password),
            ["not set"] => self.move_switch(Some(NOT_SET)),
            ["set"] => self.move_switch(Some(SET)),
            ["disconnected"] => self.move_switch(None),
            [state] if says("RTCM") => self.installation.has_corrections = state == "on",
            _ if says("persons on board") => self.send_persons(items, mmsi_in(instruction)),
            _ if says("ETA") => self.send_eta(items, mmsi_in(instruction)?),
            _ if says("water levels") => self.broadcast_levels(items),
            _ if says("warning") => self.broadcast_warning(items),
            _ if says("enter") => self.enter(items, has_password),
            _ if says("no longer lists") => self.forget_station(mmsi_in(items.0.first()?)?),
            _ => return None,
        }
        Some(())
    }

    fn look(&self, question: &str, items: &Items<'_>) -> Option<bool> {
        let found = match mmsi_in(question) {
            Some(station) => self.displayed(station),
            None if question.contains("connectors") => self.connectors(),
            None => return None,
        };
        let is_there = |item: &&str| found.iter().any(|other| other == item);
        Some(if question.contains("absent") { !items.0.iter().any(is_there) } else { items.0.iter().all(is_there) })
    }

    fn connectors(&self) -> Vec<String> {
        let ports = self.options.pick(&[(Quirk::OnePresentationPort, 1)], 2);
        vec!["3 sensor inputs".to_owned(), format!("{ports} presentation ports"), "1 alarm contact".to_owned()]
    }
}

fn mmsi_in(text: &str) -> Option<i64> {
    text.split_once("MMSI ")?.1.get(..9)?.parse().ok()
}

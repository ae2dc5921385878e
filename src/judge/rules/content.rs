//! The header, the length and the ranges of each of the unit's own messages.

use super::message::judge_message;
use crate::ais::{Bits, Message};
use crate::observe::Heard;
use crate::standard::req;
use crate::verdict::{Breach, Ledger, Pool, Weight};
use std::collections::{BTreeSet, VecDeque};

#[derive(Default)]
pub struct Content {
    /// The data of recent BBM and ABM, for which the unit does not answer.
    handed_in: VecDeque<Bits>,
    /// ERI codes that a suite has asked for, or that the unit was given before the run.
    excused_codes: BTreeSet<u64>,
}

impl Content {
    pub fn note_handed_in(&mut self, data: &Bits) {
        let mut data = data.clone();
        data.resize(data.len().next_multiple_of(8));
        self.handed_in.push_front(data);
        self.handed_in.truncate(32);
    }

    pub fn was_handed_in(&self, message: &Message) -> bool {
        let is_binary = matches!(message.kind(), 6 | 8);
        is_binary
            && message
                .application_data()
                .is_some_and(|data| self.handed_in.contains(&data))
    }

    pub fn excuse_eri_code(&mut self, code: u64) {
        self.excused_codes.insert(code);
    }

    pub fn judge(&self, heard: &Heard, message: &Message, mmsi: u32, ledger: &mut Ledger) {
        let mut rule = |rule, what: Option<String>| {
            let breach = what.map(|what| Breach::of(heard, Weight::Firm, what));
            ledger.rule(rule, Pool::default(), breach);
        };
        rule(req::MESSAGE_HEADER, header_breach(message, mmsi));
        if self.was_handed_in(message) {
            return;
        }
        let answer = message.as_addressed_inland_report();
        let has_excused_code = || {
            message
                .raw("eri_type")
                .is_some_and(|code| self.excused_codes.contains(&code))
        };
        judge_message(answer.as_ref().unwrap_or(message), |id, what| {
            let is_excused = id == req::ERI_TYPE_KNOWN && what.is_some() && has_excused_code();
            if !is_excused {
                rule(id, what);
            }
        });
    }
}

fn header_breach(message: &Message, mmsi: u32) -> Option<String> {
    // ITU-R M.1371-5, Annex 8, 3.25.
    let is_long_range = message.kind() == 27;
    let right_repeat = if is_long_range { 3 } else { 0 };
    let repeat = message.bits().padded(6, 2);
    if !(1..=27).contains(&message.kind()) {
        Some(format!("message type {} is not defined", message.kind()))
    } else if repeat != right_repeat {
        Some(format!("{} has repeat indicator {repeat}", message.label()))
    } else {
        let other = message.mmsi().filter(|sender| *sender != mmsi);
        other.map(|other| {
            format!(
                "{} has MMSI {other}, and the unit's is {mmsi}",
                message.label()
            )
        })
    }
}

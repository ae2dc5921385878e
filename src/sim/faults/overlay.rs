//! Applies each fault that is on, at each place at which it can act.

use super::memory::Memory;
use super::{
    commands, composed, crashes, dialogues, figures, input, lines, link, occasional, panel,
    passing_time, positions, radio, schedule, sensors, spelling, stored,
};
use crate::ais::Bits;
use crate::sim::options::{Options, StuckBit};
use crate::sim::quirks::{ODDITIES, Quirk};
use crate::sim::unit::{Design, Emission, Sentence, Unit};

pub struct Faults {
    active: Vec<Quirk>,
    stuck_bits: Vec<StuckBit>,
    memory: Memory,
}

impl Faults {
    pub fn new(options: &Options) -> Self {
        let active = options
            .quirks()
            .filter(|quirk| !ODDITIES.contains(quirk))
            .collect();
        Self {
            active,
            stuck_bits: options.stuck_bits().to_vec(),
            memory: Memory::default(),
        }
    }

    pub fn spoil_design(&self, mut design: Design) -> Design {
        self.active
            .iter()
            .for_each(|fault| figures::spoil(*fault, &mut design));
        design
    }

    pub fn spoil_line(&mut self, unit: &Unit, line: &[u8]) -> Vec<u8> {
        let spoil = |line, fault: &Quirk| lines::spoil_input(*fault, &mut self.memory, unit, line);
        self.active.iter().fold(line.to_vec(), spoil)
    }

    /// `None` if it is lost.
    pub fn spoil_sentence(&mut self, unit: &Unit, sentence: Sentence) -> Option<Sentence> {
        self.memory
            .installed
            .get_or_insert_with(|| [unit.static_report(), unit.inland_report()]);
        self.active.iter().try_fold(sentence, |sentence, fault| {
            let sentence = dialogues::spoil(*fault, &mut self.memory, unit, sentence)?;
            let sentence = input::spoil(*fault, unit, sentence)?;
            let sentence = sensors::spoil_input(*fault, sentence)?;
            spelling::spoil(*fault, link::spoil_request(*fault, sentence))
        })
    }

    pub fn after_sentence(&mut self, unit: &mut Unit, sentence: &Sentence) {
        for fault in &self.active {
            stored::after_sentence(*fault, &mut self.memory, unit, sentence);
            schedule::after_sentence(*fault, &mut self.memory, unit, sentence);
            crashes::after_sentence(*fault, &mut self.memory, unit, sentence);
        }
    }

    pub fn after_power_loss(&mut self, unit: &mut Unit) {
        self.memory.is_unlocked = false;
        self.memory.has_lost_power = true;
        self.active
            .iter()
            .for_each(|fault| stored::after_power_loss(*fault, &self.memory, unit));
    }

    pub fn each_second(&mut self, unit: &mut Unit) {
        for fault in &self.active {
            passing_time::each_second(*fault, &mut self.memory, unit);
        }
    }

    /// What reaches the display and the port.
    pub fn spoil_reception(&mut self, unit: &Unit, bits: Bits, channel: char) -> Option<Bits> {
        self.active.iter().try_fold(bits, |bits, fault| {
            radio::spoil_reception(*fault, &mut self.memory, unit, bits, channel)
        })
    }

    pub fn after_reception(&mut self, unit: &mut Unit, bits: &Bits, channel: char) {
        self.active
            .iter()
            .for_each(|fault| radio::after_reception(*fault, unit, bits, channel));
    }

    /// What the unit acts on.
    pub fn spoil_understanding(
        &mut self,
        unit: &Unit,
        bits: Bits,
        channel: char,
    ) -> Option<(Bits, char)> {
        let spoil = |heard, fault: &Quirk| {
            let heard = radio::spoil_understanding(*fault, &mut self.memory, unit, heard)?;
            commands::spoil(*fault, &mut self.memory, unit, heard)
        };
        self.active.iter().try_fold((bits, channel), spoil)
    }

    pub fn spoil_instruction(&self, unit: &mut Unit, line: &str) -> String {
        self.active.iter().fold(line.to_owned(), |line, fault| {
            panel::spoil_instruction(*fault, unit, line)
        })
    }

    pub fn spoil_sights(&self, sights: Vec<String>) -> Vec<String> {
        self.active
            .iter()
            .fold(sights, |sights, fault| panel::spoil_sights(*fault, sights))
    }

    /// `None` if it does not come out, or not now.
    pub fn spoil_emission(&mut self, unit: &mut Unit, mut emission: Emission) -> Option<Emission> {
        for fault in &self.active {
            emission = crashes::spoil(*fault, &mut self.memory, unit, emission)?;
            emission = schedule::spoil(*fault, &mut self.memory, unit, emission)?;
            emission = link::spoil(*fault, &mut self.memory, unit, emission)?;
            emission = sensors::spoil_output(*fault, unit, emission)?;
            positions::spoil(*fault, &mut self.memory, unit, &mut emission);
            composed::spoil(*fault, &mut self.memory, unit, &mut emission);
            occasional::spoil(*fault, &mut self.memory, unit, &mut emission);
        }
        self.stuck_bits
            .iter()
            .for_each(|stuck| composed::stick(stuck, &mut emission));
        Some(emission)
    }

    pub fn spoil_lines(&self, emission: &Emission, lines: Vec<String>) -> Vec<String> {
        self.active.iter().fold(lines, |lines, fault| {
            lines::spoil_output(*fault, emission, lines)
        })
    }
}

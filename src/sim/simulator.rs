//! The unit, with its faults laid between it and its ports.

use super::chatter::Chatter;
use super::faults::Faults;
use super::oddities::design_for;
use super::options::Options;
use super::port::{Output, PresentationPort};
use super::quirks::Quirk;
use super::unit::{Emission, Items, Sentence, Unit};
use crate::ais::Bits;
use crate::nmea::frames;
use crate::time::Millis;
use std::collections::VecDeque;

pub struct Simulator {
    unit: Unit,
    faults: Faults,
    port: PresentationPort,
    chatter: Chatter,
    echoes: bool,
    output: VecDeque<Output>,
}

impl Simulator {
    /// It is switched on at time 0.
    pub fn new(options: Options) -> Self {
        let faults = Faults::new(&options);
        Self {
            unit: Unit::new(faults.spoil_design(design_for(&options))),
            faults,
            port: PresentationPort::new(options.clone()),
            echoes: options.has(Quirk::Echo),
            chatter: Chatter::new(options),
            output: VecDeque::new(),
        }
    }

    pub fn now(&self) -> Millis {
        self.unit.now()
    }

    pub fn handle_power(&mut self, on: bool) {
        self.unit.switch_power(on);
        if !on {
            self.faults.after_power_loss(&mut self.unit);
        }
    }

    pub fn handle_line(&mut self, line: &[u8]) {
        if !self.unit.volatile().is_running || !self.port.takes(self.now(), line) {
            return;
        }
        if self.echoes {
            self.write(line.to_vec());
        }
        let line = self.faults.spoil_line(&self.unit, line);
        for given in frames(&line).filter_map(|frame| Sentence::read(&frame)) {
            if let Some(sentence) = self.faults.spoil_sentence(&self.unit, given.clone()) {
                self.unit.take_sentence(&sentence);
            }
            self.faults.after_sentence(&mut self.unit, &given);
        }
    }

    /// Takes a message as heard now. Unless it `is_shown`, the unit's output of its type is switched off.
    pub fn handle_air(&mut self, bits: Bits, channel: char, is_shown: bool) {
        if !self.unit.volatile().is_running {
            return;
        }
        let passed = self
            .faults
            .spoil_reception(&self.unit, bits.clone(), channel);
        if let Some(passed) = passed.filter(|_| is_shown) {
            self.unit.pass_on(&passed, channel);
        }
        self.faults.after_reception(&mut self.unit, &bits, channel);
        if let Some((understood, channel)) =
            self.faults.spoil_understanding(&self.unit, bits, channel)
        {
            self.unit.act_on(&understood, channel);
        }
    }

    /// What the operator types, or `None` for an instruction that is not known.
    pub fn handle_operator(&mut self, text: &str) -> Option<String> {
        // Between the heading and the choices.
        let line = text.lines().nth(1)?;
        if !line.ends_with("[y/n]") {
            let instruction = self.faults.spoil_instruction(&mut self.unit, line);
            return self
                .unit
                .obey_operator(&instruction)
                .map(|()| String::new());
        }
        let (question, items) = Items::after_instruction(line)?;
        let sights = self.faults.spoil_sights(self.unit.sights(question)?);
        let mut are_there = items
            .0
            .iter()
            .map(|item| sights.iter().any(|sight| sight == item));
        let is_so = if question.contains("absent") {
            !are_there.any(|it| it)
        } else {
            are_there.all(|it| it)
        };
        Some(if is_so { "y" } else { "n" }.to_owned())
    }

    /// The next output up to the time `until`. The clock stops at that output, or else at `until`.
    pub fn poll_output(&mut self, until: Millis) -> Option<Output> {
        while self.output.is_empty() {
            let emission = self.unit.poll_emission(until)?;
            let is_new_second = matches!(emission, Emission::Show(_));
            if let Some(emission) = self.faults.spoil_emission(&mut self.unit, emission) {
                self.present(&emission);
            }
            if is_new_second {
                self.faults.each_second(&mut self.unit);
                for emission in self.chatter.each_second(&self.unit) {
                    if let Some(emission) = self.faults.spoil_emission(&mut self.unit, emission) {
                        self.present(&emission);
                    }
                }
                self.chatter
                    .noise(&self.unit)
                    .into_iter()
                    .for_each(|line| self.write(line));
            }
        }
        self.output.pop_front()
    }

    fn present(&mut self, emission: &Emission) {
        for line in self.faults.spoil_lines(emission, self.port.lines(emission)) {
            self.write(line.into_bytes());
        }
        let heard = self.port.monitor_lines(emission);
        self.output.extend(
            heard
                .into_iter()
                .map(|line| Output::Monitor(line.into_bytes())),
        );
    }

    fn write(&mut self, line: Vec<u8>) {
        self.output
            .push_back(Output::Port(self.chatter.smudge(line)));
    }
}

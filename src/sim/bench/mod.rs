//! The bench around the simulator: its transmitter, its monitor and its cables, which may lose, delay and damage.

mod base_station;
mod cable;
mod ether;

pub(crate) use ether::Ether;

use super::options::Options;
use super::port::Output;
use super::quirks::Quirk;
use super::simulator::Simulator;
use super::troubles::{MonitorChannels, Troubles, Wire};
use super::unit::{Parts, is_optional_output, number, pack};
use crate::ais::Bits;
use crate::nmea::encapsulate;
use crate::radio::{Channel, Piece};
use crate::time::{Millis, SECOND};
use base_station::BaseStation;
use cable::Cable;
use std::collections::BTreeMap;

const SLOT: Millis = 27;
/// The unit writes a transmission when it has ended, so only then is it known what the unit could not hear.
const LONGEST_TRANSMISSION: Millis = 3 * SLOT;
const FOREIGN_BASE: i64 = 2_268_999;
const FOREIGN_SHIP: i64 = 226_999_001;
const SENSOR_TALKERS: [&[u8]; 5] = [b"$GP", b"$GN", b"$HE", b"$TI", b"$VD"];

pub(crate) struct SimulatedBench {
    unit: Simulator,
    troubles: Troubles,
    has_monitor: bool,
    /// Where the monitor is a software radio.
    ether: Option<Ether>,
    base_station: Option<BaseStation>,
    random: fastrand::Rng,
    /// By time, and then in the order in which they were planned.
    agenda: BTreeMap<(Millis, u64), Due>,
    planned: u64,
    /// When the last that is planned comes out of each `Queue`.
    queues: [Millis; 3],
    to_unit: Cable,
    from_unit: Cable,
    from_harness: Parts,
    from_its_radio: Parts,
    /// The start and the end of the unit's last transmission.
    transmission: (Millis, Millis),
    stimuli: u64,
}

/// What is delayed in one of these keeps its order.
#[derive(Clone, Copy)]
enum Queue {
    Transmitter,
    Monitor,
    Port,
}

struct Packet {
    bits: Bits,
    channel: char,
}

#[derive(Clone, Copy)]
enum Sender {
    Unit,
    Another,
}

enum Due {
    Radiate(Packet),
    /// Unless the unit has transmitted since this time.
    Hear(Packet, Millis),
    Write(Output),
    ForeignBase,
    ForeignShip,
}

impl SimulatedBench {
    pub fn new(options: Options) -> Self {
        let (troubles, seed) = (options.troubles().clone(), options.seed());
        let mut bench = Self {
            has_monitor: options.has(Quirk::Monitor),
            ether: options.has(Quirk::IqMonitor).then(|| Ether::new(&options)),
            base_station: options.has(Quirk::BaseStation).then(BaseStation::default),
            unit: Simulator::new(options),
            random: fastrand::Rng::with_seed(seed.rotate_left(16)),
            agenda: BTreeMap::new(),
            planned: 0,
            queues: [0; 3],
            to_unit: Cable::new(troubles.corrupt_in, seed.rotate_left(32)),
            from_unit: Cable::new(troubles.corrupt_out, seed.rotate_left(48)),
            from_harness: Parts::default(),
            from_its_radio: Parts::default(),
            transmission: (-SECOND, -SECOND),
            stimuli: 0,
            troubles,
        };
        if bench.troubles.has_foreign_base {
            bench.plan(10 * SECOND, Due::ForeignBase);
        }
        if let Some(at) = bench.troubles.foreign_ship_at {
            bench.plan(at, Due::ForeignShip);
        }
        bench
    }

    pub fn now(&self) -> Millis {
        self.unit.now()
    }

    pub fn ether(&self) -> Option<&Ether> {
        self.ether.as_ref()
    }

    pub fn ether_mut(&mut self) -> Option<&mut Ether> {
        self.ether.as_mut()
    }

    pub fn handle_power(&mut self, on: bool) {
        if !self.is_cut(Wire::Power) {
            self.unit.handle_power(on);
        }
    }

    pub fn handle_operator(&mut self, line: &str) -> Option<String> {
        self.unit.handle_operator(line)
    }

    pub fn handle_line(&mut self, line: &[u8]) {
        let is_sensor = SENSOR_TALKERS.iter().any(|it| line.starts_with(it));
        if self.is_cut(Wire::UnitIn) || (!is_sensor && self.loses_this_stimulus()) {
            return;
        }
        for line in self.to_unit.carry(line.to_vec()) {
            self.unit.handle_line(&line);
        }
    }

    /// Takes what a software radio sends.
    pub fn handle_samples(&mut self, piece: &Piece) {
        let now = self.now();
        let arrivals = self.ether.as_mut().map(|it| it.take_samples(piece, now));
        for arrival in arrivals.into_iter().flatten() {
            if self.is_cut(Wire::Transmitter) {
                continue;
            }
            if self.reaches_the_radio_monitor()
                && let Some(ether) = &mut self.ether
            {
                ether.show_the_monitor(arrival.transmission);
            }
            if !self.loses_this_packet() && arrival.reaches_the_unit {
                self.hear(&Packet {
                    bits: arrival.bits,
                    channel: arrival.channel,
                });
            }
        }
    }

    /// Takes a sentence for the transmitter.
    pub fn handle_air(&mut self, line: &[u8]) {
        if self
            .base_station
            .as_mut()
            .is_some_and(|it| it.take_assignment(line))
        {
            return;
        }
        let Some(mut packet) = assemble(&mut self.from_harness, line) else {
            return;
        };
        if self.is_cut(Wire::Transmitter) {
            return;
        }
        if let Some(base_station) = &mut self.base_station {
            let now = self.unit.now();
            let accepted = base_station.accept(line, air_time(&packet) / SLOT, now);
            let is_refused = self.troubles.refused_by_base == packet.bits.get(0, 6);
            let Some((channel, report)) = accepted.filter(|_| !is_refused) else {
                return;
            };
            packet.channel = channel;
            self.plan(now, Due::Write(Output::Transmitter(report.into_bytes())));
        }
        if self.troubles.raises_repeat {
            let raised = (number(&packet.bits, 6, 2) + 1).min(3);
            packet.bits.overwrite(6, &pack(&[(raised, 2)]));
        }
        match self.troubles.air_delay {
            0 => self.radiate(packet),
            most => self.delay(Queue::Transmitter, most, Due::Radiate(packet)),
        }
    }

    /// The next output up to the time `until`. The clock stops at that output, or else at `until`.
    pub fn poll_output(&mut self, until: Millis) -> Option<Output> {
        loop {
            let next = self.agenda.keys().next().map_or(Millis::MAX, |(at, _)| *at);
            if next > self.now()
                && let Some(output) = self.unit.poll_output(next.min(until))
            {
                self.take(output);
                continue;
            }
            let due = self.agenda.first_entry().filter(|_| next <= until)?;
            match due.remove() {
                Due::Write(output) => return Some(output),
                Due::Radiate(packet) => self.radiate(packet),
                Due::Hear(packet, start) => self.hear_unless_transmitting(&packet, start),
                Due::ForeignBase => self.play_foreign_base(),
                Due::ForeignShip => self.play_foreign(&[
                    (1, 6),
                    (0, 2),
                    (FOREIGN_SHIP, 30),
                    (0, 64),
                    (0, 64),
                    (0, 2),
                ]),
            }
        }
    }

    fn is_cut(&self, wire: Wire) -> bool {
        let mut cuts = self.troubles.cuts.iter();
        cuts.any(|(cut, time)| *cut == wire && time.contains(&self.now()))
    }

    fn loses_this_stimulus(&mut self) -> bool {
        self.stimuli += 1;
        self.troubles.lost_stimulus == Some(self.stimuli)
    }

    fn plan(&mut self, at: Millis, due: Due) {
        self.planned += 1;
        self.agenda.insert((at, self.planned), due);
    }

    fn delay(&mut self, queue: Queue, most: Millis, due: Due) {
        let at = self.now() + self.random.i64(0..=most);
        let at = at.max(self.queues[queue as usize]);
        self.queues[queue as usize] = at;
        self.plan(at, due);
    }

    fn loses_this_packet(&mut self) -> bool {
        self.loses_this_stimulus() || self.random.f64() < self.troubles.air_loss
    }

    fn radiate(&mut self, packet: Packet) {
        if self.base_station.is_some() && !self.troubles.base_writes_no_vdo {
            for line in encapsulate(true, &packet.bits, Some(packet.channel), 0) {
                self.plan(
                    self.now(),
                    Due::Write(Output::Transmitter(line.into_bytes())),
                );
            }
        }
        self.overhear(&packet, Sender::Another);
        if self.loses_this_packet() {
            return;
        }
        if !self.troubles.is_half_duplex {
            return self.hear(&packet);
        }
        let known_at = self.now() + air_time(&packet) + LONGEST_TRANSMISSION;
        self.plan_in_order(known_at, Due::Hear(packet, self.now()));
    }

    /// A short packet must not overtake a long one.
    fn plan_in_order(&mut self, at: Millis, due: Due) {
        let is_heard = |(_, due): &(&(Millis, u64), &Due)| matches!(due, Due::Hear(..));
        let last = self.agenda.iter().rfind(is_heard).map(|((at, _), _)| *at);
        self.plan(last.map_or(at, |last| last.max(at)), due);
    }

    fn hear_unless_transmitting(&mut self, packet: &Packet, start: Millis) {
        let (own_start, own_end) = self.transmission;
        if own_end <= start || start + air_time(packet) <= own_start {
            self.hear(packet);
        }
    }

    fn hear(&mut self, packet: &Packet) {
        let kind = number(&packet.bits, 0, 6);
        let is_shown = !(is_optional_output(kind) && self.troubles.hides_optional_output);
        self.unit
            .handle_air(packet.bits.clone(), packet.channel, is_shown);
    }

    fn reaches_the_radio_monitor(&mut self) -> bool {
        !self.is_cut(Wire::Monitor) && self.random.f64() >= self.troubles.monitor_loss
    }

    fn overhear(&mut self, packet: &Packet, sender: Sender) {
        let is_heard = self.ether.is_some() && self.reaches_the_radio_monitor();
        let now = self.now();
        match (self.ether.as_mut().zip(Channel::of(packet.channel)), sender) {
            (None, _) => self.write_as_the_monitor(packet),
            (Some((ether, channel)), Sender::Unit) => {
                ether.take_own(&packet.bits, channel, now, is_heard)
            }
            (Some((ether, channel)), Sender::Another) if is_heard => {
                ether.take_another(&packet.bits, channel, now)
            }
            (Some(_), Sender::Another) => {}
        }
    }

    fn write_as_the_monitor(&mut self, packet: &Packet) {
        let troubles = &self.troubles;
        let label = match troubles.monitor_channels {
            MonitorChannels::OnlyA if packet.channel != 'A' => return,
            MonitorChannels::Both | MonitorChannels::OnlyA => Some(packet.channel),
            MonitorChannels::AllA => Some('A'),
            MonitorChannels::Unlabelled => None,
        };
        let is_dropped =
            troubles.monitor_drops_addressed && matches!(number(&packet.bits, 0, 6), 6 | 12);
        let is_listening = self.has_monitor && !self.is_cut(Wire::Monitor);
        if !is_listening || is_dropped || self.random.f64() < troubles.monitor_loss {
            return;
        }
        let sequence = (self.planned % 10) as u8;
        let mut most = troubles.monitor_delay;
        for line in encapsulate(false, &packet.bits, label, sequence) {
            let write = Due::Write(Output::Monitor(line.into_bytes()));
            self.delay(Queue::Monitor, std::mem::take(&mut most), write);
        }
    }

    /// Takes what the unit puts out.
    fn take(&mut self, output: Output) {
        match output {
            Output::Port(_) if self.is_cut(Wire::UnitOut) => {}
            Output::Port(line) => {
                for line in self.from_unit.carry(line) {
                    let write = Due::Write(Output::Port(line));
                    self.delay(Queue::Port, self.troubles.usb_delay, write);
                }
            }
            Output::Monitor(line) => {
                let Some(packet) = assemble(&mut self.from_its_radio, &line) else {
                    return;
                };
                self.transmission = (self.now() - air_time(&packet), self.now());
                if self.troubles.unradiated != packet.bits.get(0, 6) {
                    self.overhear(&packet, Sender::Unit);
                }
            }
            Output::Transmitter(_) => {}
        }
    }

    fn play_foreign_base(&mut self) {
        self.plan(self.now() + 10 * SECOND, Due::ForeignBase);
        let header = |kind| [(kind, 6), (0, 2), (FOREIGN_BASE, 30)];
        let mut messages = vec![[&header(4)[..], &[(0, 64), (0, 64), (0, 2)]].concat()];
        if (self.troubles.foreign_command_from).is_some_and(|from| self.now() >= from) {
            let whole_earth = [
                (0, 2),
                (107_400, 18),
                (53_400, 17),
                (-107_400, 18),
                (-53_400, 17),
            ];
            let five_seconds = [(0, 36), (8, 4), (0, 10)];
            messages.push([&header(23)[..], &whole_earth, &five_seconds].concat());
        }
        messages.iter().for_each(|fields| self.play_foreign(fields));
    }

    fn play_foreign(&mut self, fields: &[(i64, usize)]) {
        let packet = Packet {
            bits: pack(fields),
            channel: 'A',
        };
        self.overhear(&packet, Sender::Another);
        self.hear(&packet);
    }
}

/// The packet that a VDM sentence completes.
fn assemble(parts: &mut Parts, line: &[u8]) -> Option<Packet> {
    let line = String::from_utf8_lossy(line);
    let fields: Vec<&str> = line.split([',', '*']).collect();
    let [_, total, number, _, channel, payload, fill, _] = fields[..] else {
        return None;
    };
    Some(Packet {
        bits: parts.join(total, number, payload, fill)?,
        channel: if channel == "B" { 'B' } else { 'A' },
    })
}

fn air_time(packet: &Packet) -> Millis {
    let further_slots = packet.bits.len().saturating_sub(168).div_ceil(256);
    SLOT * (1 + further_slots as Millis)
}

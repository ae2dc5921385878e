//! The bench's software radios beside the built-in simulator: every burst goes through the modem, and no silence does.

use super::{Line, Port};
use crate::radio::{Order, Piece, Receiver, Transceiver};
use crate::sim::{Ether, SimulatedBench};
use crate::time::{Millis, SECOND};

/// The simulator may transmit at any time, so it is looked at more often than its monitor lags.
const GLANCE: Millis = SECOND / 5;

pub struct SimulatedRadios {
    transceiver: Transceiver,
    receiver: Receiver,
}

impl SimulatedRadios {
    pub fn new(ether: &Ether) -> Self {
        let mut transceiver = Transceiver::new(ether.transmitter_sampling());
        transceiver.set_listening(true);
        Self {
            transceiver,
            receiver: Receiver::new(ether.monitor_sampling()),
        }
    }

    /// Returns whether the line is one for the radios.
    pub fn take(&mut self, unit: &mut SimulatedBench, port: Port, line: &[u8]) -> bool {
        match (port, Order::parse(line)) {
            (Port::Radio, Some(order)) => self.transceiver.handle_order(order),
            (Port::Air, _) if self.transceiver.has_transmitter() => {
                self.transmit(unit);
                self.transceiver.handle_sentence(line);
            }
            _ => return false,
        }
        true
    }

    /// When samples are next due in either direction.
    pub fn next_exchange(&mut self, unit: &SimulatedBench) -> Millis {
        let end = self.transceiver.stream().and_then(|it| it.next_end());
        let due = unit.ether().into_iter().flat_map(|ether| {
            [
                ether.next_monitored(),
                end.map(|end| ether.time_of_playing(end)),
            ]
        });
        due.flatten()
            .fold(unit.now() + GLANCE, Millis::min)
            .max(unit.now() + 1)
    }

    /// Brings both streams up to the simulator's time. Returns what the monitor has heard.
    pub fn exchange(&mut self, unit: &mut SimulatedBench) -> Vec<Line> {
        self.transmit(unit);
        let now = unit.now();
        let pieces = unit.ether_mut().map(|ether| ether.monitored_bursts(now));
        let bursts = pieces
            .iter()
            .flatten()
            .flat_map(|piece| self.receiver.push_piece(piece));
        let news = bursts.flat_map(|burst| self.transceiver.handle_burst(burst));
        news.map(|news| Line::of_radio(now, news)).collect()
    }

    fn transmit(&mut self, unit: &mut SimulatedBench) {
        let played = unit.ether().map(|ether| ether.played(unit.now()));
        let Some((stream, played)) = self.transceiver.stream().zip(played) else {
            return;
        };
        for (skipped, samples) in stream.bursts_until(played) {
            let bytes = stream.sampling().format().bytes_of(&samples);
            unit.handle_samples(&Piece { skipped, bytes });
        }
    }
}

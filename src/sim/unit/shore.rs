//! The simulator as a shore station: its report, and its application for FI 23 and FI 24.

use super::agenda::{Occasion, Series};
use super::bits::{concat, pack, text};
use super::state::Unit;
use super::wording::Items;
use crate::ais::Bits;
use crate::time::{HOUR, MINUTE, SECOND};

impl Unit {
    pub(super) fn base_station_report(&self) -> Bits {
        let fix = self.volatile.sources.fix();
        concat(&[
            self.header(4),
            pack(&[(2026, 14), (1, 4), (1, 5)]),
            pack(&[
                (self.now / HOUR % 24, 5),
                (self.now / MINUTE % 60, 6),
                (self.now / SECOND % 60, 6),
            ]),
            pack(&[
                (1, 1),
                (fix.longitude, 28),
                (fix.latitude, 27),
                (7, 4),
                (0, 30),
            ]),
        ])
    }

    /// The gauges are listed as `gauge 7 -0.35 m`.
    pub(super) fn broadcast_levels(&mut self, items: &Items<'_>) {
        let mut gauges = items
            .0
            .iter()
            .filter_map(|item| item.strip_prefix("gauge ")?.split(' ').next());
        let mut data = vec![
            pack(&[(200, 10), (24, 6)]),
            text(items.text("country").unwrap_or_default(), 2, '@'),
        ];
        for _ in 0..4 {
            let id = gauges.next().unwrap_or("0");
            let level = match items.steps(&format!("gauge {id}"), 100) {
                Some(centimetres) => 2 * centimetres.abs() + i64::from(centimetres >= 0),
                None => 0,
            };
            data.push(pack(&[(id.parse().unwrap_or_default(), 11), (level, 14)]));
        }
        self.broadcast_own(&data);
    }

    pub(super) fn broadcast_warning(&mut self, items: &Items<'_>) {
        let whole = |label, width| (items.steps(label, 1).unwrap_or_default(), width);
        let degrees = |label, width| (items.steps(label, 600_000).unwrap_or_default(), width);
        let parts = |label, separator| -> Vec<i64> {
            items
                .text(label)
                .unwrap_or_default()
                .split(separator)
                .filter_map(|part| part.parse().ok())
                .collect()
        };
        let date = |label| match parts(label, '-')[..] {
            [year, month, day] => pack(&[(year - 2000, 8), (month, 4), (day, 5)]),
            _ => pack(&[(0, 17)]),
        };
        let time = |label| match parts(label, ':')[..] {
            [hour, minute] => pack(&[(hour, 5), (minute, 6)]),
            _ => pack(&[(24, 5), (60, 6)]),
        };
        let value = |label| match items.steps(label, 1) {
            Some(value) => (2 * value.abs() + i64::from(value < 0), 9),
            None => (511, 9),
        };
        let data = [
            pack(&[(200, 10), (23, 6)]),
            concat(&[
                date("start date"),
                date("end date"),
                time("start time"),
                time("end time"),
            ]),
            pack(&[
                degrees("start longitude", 28),
                degrees("start latitude", 27),
            ]),
            pack(&[degrees("end longitude", 28), degrees("end latitude", 27)]),
            pack(&[whole("type", 4), value("minimum"), value("maximum")]),
            pack(&[whole("class", 2), whole("wind direction", 4), (0, 6)]),
        ];
        self.broadcast_own(&data);
    }

    fn broadcast_own(&mut self, data: &[Bits]) {
        let channel = self.next_channel(Series::Others);
        let message = concat(&[self.binary_header(None), concat(data)]);
        self.transmit_after(
            self.design.reply_delay,
            message,
            channel,
            Occasion::Keyboard,
        );
    }
}

//! The sentences of the sensors (Test Standard 2.0, Annex B).

use super::sources::Position;
use super::state::Unit;
use crate::decimal::Decimal;

impl Unit {
    /// `None` for one that is void or unreadable, or is no sensor's.
    pub(super) fn take_sensor(
        &mut self,
        talker: &str,
        formatter: &str,
        fields: &[&str],
    ) -> Option<()> {
        let (now, design, sources) = (self.now, &self.design, &mut self.volatile.sources);
        let field = |index: usize| fields.get(index).copied().unwrap_or_default();
        let tenths = |index| steps(field(index), 10);
        match formatter {
            "DTM" if field(0) == "W84" => sources.take_datum(now),
            "RMC" if field(1) == "A" => {
                let velocity = (speed(tenths(6)), course(tenths(7)));
                let position = Position {
                    velocity: Some(velocity),
                    ..position(field(0), fields.get(2..)?, field(11))?
                };
                sources.take_position(now, &position, design);
            }
            "GLL" if field(5) == "A" => {
                sources.take_position(now, &position(field(4), fields, field(6))?, design)
            }
            "GNS" if field(5).contains(|mode| mode != 'N') => sources.take_position(
                now,
                &position(field(0), fields.get(1..)?, field(5))?,
                design,
            ),
            "VTG" if field(8) != "N" => {
                sources.take_velocity(now, speed(tenths(4)), course(tenths(0)), design)
            }
            "VBW" if field(5) == "A" => {
                let [ahead, across] = [tenths(3)?, tenths(4)?].map(|part| part as f64);
                let drift = (across.atan2(ahead).to_degrees() * 10.0).round() as i64;
                let direction = (10 * sources.heading()? + drift).rem_euclid(3600);
                sources.take_velocity(
                    now,
                    speed(Some(ahead.hypot(across).round() as i64)),
                    direction,
                    design,
                );
            }
            "HDT" => sources.take_heading(now, steps(field(0), 1)?.rem_euclid(360), design),
            "ROT" if field(1) == "A" => sources.take_turn(now, tenths(0)?, talker == "TI"),
            "GBS" => {
                sources.take_integrity(now, tenths(1)?.pow(2) + tenths(2)?.pow(2) <= 100 * 100)
            }
            _ => return None,
        }
        Some(())
    }
}

fn steps(text: &str, per_unit: i64) -> Option<i64> {
    Decimal::parse(text)?
        .nearest_steps(per_unit)
        .filter(|steps| steps.abs() < 1 << 30)
}

fn speed(tenths: Option<i64>) -> i64 {
    tenths
        .filter(|speed| *speed >= 0)
        .map_or(1023, |speed| speed.min(1022))
}

fn course(tenths: Option<i64>) -> i64 {
    tenths
        .filter(|course| *course >= 0)
        .map_or(3600, |course| course % 3600)
}

fn position(time: &str, fields: &[&str], mode: &str) -> Option<Position> {
    let [latitude, north, longitude, east, ..] = fields else {
        return None;
    };
    let angle = |text: &str, is_negative: bool| {
        let written = steps(text, 10_000).filter(|steps| *steps >= 0)?;
        let size = written / 1_000_000 * 600_000 + written % 1_000_000;
        Some(if is_negative { -size } else { size })
    };
    let second = time.get(4..6).and_then(|digits| digits.parse().ok());
    Some(Position {
        latitude: angle(latitude, *north == "S")?,
        longitude: angle(longitude, *east == "W")?,
        second: second
            .filter(|second| (0..60).contains(second))
            .unwrap_or(60),
        is_corrected: mode.contains('D'),
        velocity: None,
    })
}

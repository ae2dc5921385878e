//! A base station that transmits what a TSA has announced, and nothing of its own.

use crate::nmea::{Checksum, frames, sentence};
use crate::sim::unit::slots;
use crate::time::{HOUR, MINUTE, Millis};

#[derive(Default)]
pub struct BaseStation {
    /// The unique id, the link and the channel of the last TSA.
    assignment: Option<[String; 3]>,
}

impl BaseStation {
    /// Returns whether the line is a TSA.
    pub fn take_assignment(&mut self, line: &[u8]) -> bool {
        let Some(frame) = frames(line).next().filter(|it| it.formatter() == b"TSA") else {
            return false;
        };
        let fields = Vec::from_iter(
            frame
                .fields()
                .map(|it| String::from_utf8_lossy(it).into_owned()),
        );
        let is_sound = frame.checksum == Checksum::Sound && fields.len() == 6;
        self.assignment = fields.first_chunk().cloned().filter(|_| is_sound);
        true
    }

    /// Takes the last sentence of a VDM. Returns the channel and the TFR, if a TSA has announced it.
    pub fn accept(
        &mut self,
        line: &[u8],
        slot_count: Millis,
        now: Millis,
    ) -> Option<(char, String)> {
        let fields = Vec::from_iter(frames(line).next()?.fields().map(String::from_utf8_lossy));
        let [total, _, sequence] = fields.first_chunk()?;
        let [id, link, channel] = self
            .assignment
            .take()
            .filter(|[_, link, _]| link == sequence)?;
        let (hour, minute, slot) = (
            now / HOUR % 24,
            now / MINUTE % 60,
            slots(now % MINUTE) % 2250,
        );
        // No text that was found has the codes of its status, so that field is empty.
        let report = format!(
            "$ABTFR,{total},{link},{channel},{id},,,{hour:02}{minute:02},{slot},{slot_count},2,"
        );
        Some((channel.parse().ok()?, sentence(&report)))
    }
}

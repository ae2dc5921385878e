//! Faults in the bits of the position reports.

use super::composed::put;
use super::memory::Memory;
use crate::ais::Bits;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Unit, number, signed};
use crate::time::SECOND;

const BLUE_SIGN: usize = 143;

pub fn spoil(fault: Quirk, memory: &mut Memory, unit: &Unit, emission: &mut Emission) {
    let is_transmitted = matches!(emission, Emission::Transmit { .. });
    let (Emission::Transmit { bits, .. } | Emission::Show(bits)) = emission else {
        return;
    };
    match (fault, number(bits, 0, 6)) {
        (Quirk::GpsAsGlonass, 5) if unit.volatile().sources.uses_external_antenna() => {
            put(bits, 270, 4, 2)
        }
        (Quirk::OwnFixAsIntegrated, 5) if number(bits, 270, 4) == 15 => put(bits, 270, 4, 6),
        (Quirk::LongRangeRepeat, 27) => put(bits, 6, 2, 0),
        (Quirk::LongRangeAlwaysAccurate, 27) => put(bits, 38, 1, 1),
        (Quirk::TimeReportWithRaim, 11) => put(bits, 148, 1, 1),
        (Quirk::TimeReportOfGlonass, 11) if number(bits, 134, 4) == 1 => put(bits, 134, 4, 2),
        (Quirk::LongRangeTooFast, 27) if number(bits, 79, 6) == 62 => put(bits, 79, 6, 63),
        (Quirk::TimeReportSlow, 11) => {
            let seconds = unit.now() / SECOND - 20;
            put(bits, 61, 5, seconds / 3600 % 24);
            put(bits, 66, 6, seconds / 60 % 60);
            put(bits, 72, 6, seconds % 60);
        }
        (Quirk::PartBOfAnotherShip, 24) if number(bits, 38, 2) == 1 => put(bits, 40, 8, 70),
        (Quirk::PartBOfGlonass, 24)
            if number(bits, 38, 2) == 1 && unit.volatile().sources.uses_external_antenna() =>
        {
            put(bits, 162, 4, 2)
        }
        (Quirk::YearOfTwoDigits, 11) => put(bits, 38, 14, number(bits, 38, 14) % 100),
        (Quirk::TimeReportFrozen, 11) => put(bits, 66, 6, 0),
        (Quirk::OwnFixAccurate, kind @ (1..=3 | 11 | 27))
            if !unit.volatile().sources.uses_external_antenna() =>
        {
            put(
                bits,
                match kind {
                    11 => 78,
                    27 => 38,
                    _ => 60,
                },
                1,
                1,
            )
        }
        (Quirk::CourseRoundsToNone, 1..=3)
            if memory.is_nearly_north && number(bits, 116, 12) == 0 =>
        {
            put(bits, 116, 12, 3600)
        }
        (Quirk::AssignedAsTypeOne, 2) => put(bits, 0, 6, 1),
        (Quirk::LongRangeWithoutCourse, 27) if number(bits, 85, 9) != 511 => put(bits, 85, 9, 0),
        (Quirk::AssignedWithoutSpeed, 2) => put(bits, 50, 10, 0),
        (Quirk::QuarterAtZero, 1..=3) if is_transmitted => {
            memory.positions += 1;
            if memory.positions.is_multiple_of(4) {
                put(bits, 61, 28 + 27, 0);
            }
        }
        (Quirk::HeadingRoundsTo360, 1..=3)
            if memory.is_nearly_north && number(bits, 128, 9) == 0 =>
        {
            put(bits, 128, 9, 360)
        }
        (_, 1..=3) => spoil_report(fault, unit, bits),
        _ => {}
    }
}

fn spoil_report(fault: Quirk, unit: &Unit, bits: &mut Bits) {
    let (speed, course, heading) = (
        number(bits, 50, 10),
        number(bits, 116, 12),
        number(bits, 128, 9),
    );
    let (longitude, latitude) = (signed(bits, 61, 28), signed(bits, 89, 27));
    let (switch, by_vsd) = (unit.installation().switch, unit.blue_sign_of_vsd());
    match fault {
        Quirk::PositionSpare => put(bits, 146, 1, 1),
        Quirk::Heading360 if heading == 511 => put(bits, 128, 9, 360),
        Quirk::CourseAsHeading if heading != 511 => put(bits, 128, 9, course / 10 % 360),
        Quirk::TopSpeedUnavailable if speed == 1022 => put(bits, 50, 10, 1023),
        Quirk::SpeedWholeKnots => put(bits, 50, 10, speed / 10 * 10),
        Quirk::HemisphereIgnored => {
            put(bits, 61, 28, longitude.abs());
            put(bits, 89, 27, latitude.abs());
        }
        Quirk::RtcmIgnored if !unit.volatile().sources.uses_external_antenna() => {
            put(bits, 60, 1, 0)
        }
        Quirk::SwitchOpenUnknown if switch == Some(1) => put(bits, BLUE_SIGN, 2, 0),
        Quirk::SwitchNeverClosed if switch == Some(2) => put(bits, BLUE_SIGN, 2, 1),
        Quirk::VsdBeatsSwitch if by_vsd != 0 => put(bits, BLUE_SIGN, 2, by_vsd),
        _ => {}
    }
}

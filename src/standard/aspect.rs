//! The parts of a requirement that only some traffic shows.

/// A case that is about one of these must not pass on the rest of its requirement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    FirstFrame,
    FrameSecond,
    AnnouncedBroadcast,
    SequenceIds,
    SlotsOnTheAir,
    PositionsOnTheAir,
    ReservedSlots,
    StationsCounted,
    OffsetCounted,
    IncrementCounted,
}

impl Aspect {
    pub const ALL: [Self; 10] = [
        Self::FirstFrame,
        Self::FrameSecond,
        Self::AnnouncedBroadcast,
        Self::SequenceIds,
        Self::SlotsOnTheAir,
        Self::PositionsOnTheAir,
        Self::ReservedSlots,
        Self::StationsCounted,
        Self::OffsetCounted,
        Self::IncrementCounted,
    ];

    pub const NAMES: [&str; Self::ALL.len()] = {
        let mut names = [""; Self::ALL.len()];
        let mut index = 0;
        while index < names.len() {
            names[index] = Self::ALL[index].name();
            index += 1;
        }
        names
    };

    /// In a suite, and as the kind of its rulings.
    pub const fn name(self) -> &'static str {
        match self {
            Self::FirstFrame => "first-frame",
            Self::FrameSecond => "frame-second",
            Self::AnnouncedBroadcast => "announced-broadcast",
            Self::SequenceIds => "sequence-ids",
            Self::SlotsOnTheAir => "slots-on-the-air",
            Self::PositionsOnTheAir => "positions-on-the-air",
            Self::ReservedSlots => "reserved-slots",
            Self::StationsCounted => "stations-counted",
            Self::OffsetCounted => "offset-counted",
            Self::IncrementCounted => "increment-counted",
        }
    }

    /// Why a case is skipped in which it was not judged.
    pub fn why_unseen(self) -> &'static str {
        match self {
            Self::FirstFrame => {
                "the first frame could not be judged: that needs a power switch, reports that can be timed, and no assignment"
            }
            Self::FrameSecond => {
                "the unit gave no UTC, or no slot numbers from which the second follows"
            }
            Self::AnnouncedBroadcast => {
                "too few BBMs came shortly before a message 1 that could be timed"
            }
            Self::SequenceIds => "the unit wrote too few VDO of several sentences",
            Self::OffsetCounted => {
                "no slot offset lay between two slot numbers: that needs a steady interval, and reports that can be timed"
            }
            Self::IncrementCounted => {
                "no two slots that an increment of the first frame had joined gave their numbers"
            }
            Self::ReservedSlots => {
                "the unit gave the numbers of too few slots that it had taken since message 20"
            }
            Self::StationsCounted => {
                "the unit gave no count of stations after it had heard the same ships for two minutes"
            }
            Self::PositionsOnTheAir => {
                "no position report could be held against its VDO: that needs a strong signal, and a channel letter only on what is transmitted"
            }
            Self::SlotsOnTheAir => {
                "no slot that the unit announced could be counted on the air: that needs a steady interval, and bursts that keep to a grid"
            }
        }
    }
}

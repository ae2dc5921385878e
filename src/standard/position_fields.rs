//! The fields of messages 1 to 3 that are read in every report. Finding them by name would slow a run or an audit down.

use crate::ais::Message;

#[derive(Clone, Copy)]
pub enum PositionField {
    Status,
    Speed,
    Course,
    TimeStamp,
    BlueSign,
    /// These two lie in the same place in message 11.
    SyncState,
    CommunicationState,
}

impl PositionField {
    /// `None` if the message ends before it.
    pub fn of(self, report: &Message) -> Option<u64> {
        let (offset, width) = match self {
            Self::Status => (38, 4),
            Self::Speed => (50, 10),
            Self::Course => (116, 12),
            Self::TimeStamp => (137, 6),
            Self::BlueSign => (143, 2),
            Self::SyncState => (149, 2),
            Self::CommunicationState => (149, 19),
        };
        report.bits().get(offset, width)
    }
}

//! What some faults remember.

use crate::ais::Bits;
use crate::time::Millis;

#[derive(Default)]
pub struct Memory {
    /// Every name so far, each written over the one before.
    pub names: String,
    pub last_position: Option<Millis>,
    pub last_blue_sign: i64,
    pub last_query: String,
    pub is_unlocked: bool,
    /// Message 5 and FI 10 as they first were.
    pub installed: Option<[Bits; 2]>,
    pub crash_at: Option<Millis>,
    pub has_crashed: bool,
}

//! What some faults remember.

use crate::ais::Bits;
use crate::sim::unit::{Asked, Settings};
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
    /// The last message 5 that nobody asked for, and the one before it.
    pub last_static: Option<Bits>,
    pub static_before_last: Option<Bits>,
    pub is_draught_cleared: bool,
    pub is_nearly_north: bool,
    pub positions: u32,
    pub interrogations: u32,
    pub addressed_messages: u32,
    pub has_missed_an_assignment: bool,
    pub booted: Millis,
    pub quiet_until: Millis,
    pub is_delaying: bool,
    /// When the last came of what the fault is about.
    pub last_time: Option<Millis>,
    pub crash_at: Option<Millis>,
    pub has_crashed: bool,
    /// The settings that would outlast the power.
    pub stored: Option<Settings>,

    /// A value that the fault puts back later.
    pub held: Option<i64>,
    pub has_lost_power: bool,
    pub last_request: Vec<String>,
    /// When each recent BBM came.
    pub requests: Vec<Millis>,
    /// The group assignment that was last in force.
    pub assignment: Option<Asked>,
}

impl Memory {
    /// Notes one, and returns whether it follows the last within this time.
    pub fn follows_within(&mut self, now: Millis, time: Millis) -> bool {
        self.last_time
            .replace(now)
            .is_some_and(|last| now - last <= time)
    }
}

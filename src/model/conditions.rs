//! What the model is told of the unit and its bench.

use super::versions::PREPARED;
use crate::standard::Edition;
use crate::time::Millis;

#[derive(Clone, Debug)]
pub(crate) struct Conditions {
    pub edition: Edition,
    pub long_sentences: bool,
    /// The formatters that need the password. There are none if the unit declares no password.
    pub protected: Vec<String>,
    /// What stands for the right password in a sentence.
    pub password: &'static str,
    /// A radio message may be lost on its way to the unit.
    pub is_lossy: bool,
    pub change_latency: Millis,
}

impl Conditions {
    /// The longest that a message may still show the settings from before a change.
    pub fn longest_lag(&self) -> Millis {
        self.change_latency + PREPARED
    }
}

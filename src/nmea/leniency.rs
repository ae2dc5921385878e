//! Mistakes of receivers that a log is forgiven, since they are not the sender's. A unit under test is not.

use crate::ais::{Bits, Message};

/// The short form of the requests in message 6: 18 characters, less 4 fill bits.
const SHORT_REQUEST: usize = 104;
const REQUESTS: [(u64, u64); 3] = [(200, 3), (1, 2), (1, 3)];

/// Only its length tells a short request from one of another layout, so a wrong fill count would change its meaning.
#[inline]
pub(super) fn mend_fill_count(bits: &mut Bits) {
    let has_18_characters = (SHORT_REQUEST - 1..=SHORT_REQUEST + 4).contains(&bits.len());
    if has_18_characters && is_request(bits) {
        bits.resize(SHORT_REQUEST);
    }
}

fn is_request(bits: &Bits) -> bool {
    let message = Message::decode(bits.clone());
    let application = message.application();
    message.kind() == 6 && application.is_some_and(|it| REQUESTS.contains(&it))
}

/// Messages go on the air in whole bytes. If one does not, its extra field may have been the fill count.
pub(super) fn check_despite_extra_field(bits: &Bits) -> Result<(), &'static str> {
    match bits.len() % 8 {
        0 => Ok(()),
        _ => Err("it has a field too many, and it is not clear which is its fill bit count"),
    }
}

//! What to check when a port that is listened to brings no sentences.

use crate::bench::Endpoint;
use crate::inspect::monitor::PortTrouble;
use crate::time::{Millis, span};

/// There is no `port` on virtual time.
pub fn explain(trouble: PortTrouble, port: Option<&Endpoint>, now: Millis) -> String {
    match trouble {
        PortTrouble::Silent => format!(
            "the port is silent: nothing has come in {}. {}",
            span(now),
            for_silence(port)
        ),
        PortTrouble::FellSilent(since) => format!(
            "the port has fallen silent: no sentence for {}. {}",
            span(now - since),
            for_silence(port)
        ),
        PortTrouble::Garbled => format!("bytes arrive but no sentence does: {}", for_junk(port)),
    }
}

fn for_silence(port: Option<&Endpoint>) -> String {
    let Some(port) = port else {
        return "A unit may be silent while it starts".to_owned();
    };
    match port.udp_address() {
        Some(address) => format!(
            "Check that the receiver sends to {address}. From another computer it is heard only on that \
             network's address or on 0.0.0.0"
        ),
        None => "Check the unit's power, the cable, and that this is its presentation port. A receiver is silent \
                 while nobody transmits"
            .to_owned(),
    }
}

fn for_junk(port: Option<&Endpoint>) -> String {
    match port {
        Some(port) if port.is_serial() => format!(
            "the baud rate of {} is probably wrong, or the A and B wires are swapped. `iais probe` finds the \
             rate, and --baud sets it",
            port.baud
        ),
        Some(port) if port.address().is_some() => {
            "the device server's baud rate is probably wrong, or this is not its data port"
                .to_owned()
        }
        _ => "the sender must write NMEA sentences with their checksums".to_owned(),
    }
}

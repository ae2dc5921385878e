//! The reference codec of `iais`, the conformance test harness for Inland AIS equipment.
//!
//! [`Decoder`] finds messages in the bytes of a log or a port. A [`Message`] keeps its [`Bits`] and reads them through
//! a field table, so decoding loses nothing and judges nothing.
//!
//! ```
//! use inland_ais_conformance::{Decoder, Message, SignBit};
//!
//! let mut messages = Vec::new();
//! Decoder::new().push(b"!AIVDM,1,1,,A,83:;I6@j2d=>>NNNL29Pq?bQ8hP0,0*06\r\n", |item| messages.extend(item.ok()));
//! let message = &messages[0].message;
//! assert_eq!(message.get("length").unwrap().to_string(), "110.0");
//! assert_eq!(&Message::from_json(&message.to_json(), SignBit::Last)?, message);
//! # Ok::<(), inland_ais_conformance::EncodeError>(())
//! ```
//!
//! The harness itself is used through the `iais` command and its files.

mod ais;
mod archive;
mod audit;
mod bench;
mod cli;
mod decimal;
mod explore;
mod files;
mod inspect;
mod judge;
mod model;
mod nmea;
mod observe;
mod radio;
mod record;
mod report;
mod run;
mod sim;
mod spool;
mod standard;
mod suite;
mod text;
mod time;
mod verdict;
mod yaml;

#[doc(hidden)]
pub mod unstable;

pub use ais::{Bits, EncodeError, Message, Reading, SignBit, Value};
pub use decimal::Decimal;
pub use nmea::{Decoder, Problem, Received};

/// The model in the simulator's VER sentence, by which a run on any link knows that its unit is simulated.
const SIMULATOR_MODEL: &str = "IAIS SIMULATOR";

/// Property tests run the same cases every time.
#[cfg(test)]
fn seeded() -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(200);
    proptest::test_runner::Config {
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

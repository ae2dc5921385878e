//! A simulated transponder: a state machine that is told the time. Nothing that judges may import it.
//!
//! `unit` conforms, and knows no fault. `faults` is laid over it, and `port` writes what comes of the two.
//! `bench` lies between that and the harness.

mod bench;
mod chatter;
mod faults;
mod oddities;
mod options;
mod port;
mod quirks;
mod simulator;
mod troubles;
mod unit;

pub(crate) use bench::{Ether, SimulatedBench};
pub(crate) use options::Options;
pub(crate) use port::Output;
pub(crate) use quirks::{FAULTS, ODDITIES, Quirk, RARE_FAULTS, TROUBLES, VARIANTS};
pub(crate) use troubles::BENCH_TROUBLES;
pub(crate) use unit::Lock;

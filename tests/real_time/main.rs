//! The built binary on pseudo-terminals and loopback sockets. These tests wait for real time.

#![cfg(unix)]

mod bench_of_radios;
mod delays;
mod interruptions;
#[path = "../lab/mod.rs"]
mod lab;

mod live_ports;
mod ports;
mod shared_ports;

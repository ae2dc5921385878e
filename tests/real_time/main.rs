//! The built binary on pseudo-terminals and loopback sockets. These tests wait for real time.

#![cfg(unix)]

#[path = "../lab/mod.rs"]
mod lab;

mod delays;
mod interruptions;
mod live_ports;
mod ports;

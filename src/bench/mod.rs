//! The bench: its file, and the links to a unit. With `cli`, the only module that touches ports or the wall clock.

mod answer;
mod attended;
mod command;
mod datagrams;
mod device;
mod endpoint;
mod fifos;
mod file;
mod grammar;
mod in_process;
mod link;
mod lockstep;
mod notifier;
mod ports;
mod profile;
mod program;
#[cfg(unix)]
mod pty;
mod secret;
mod serial;
mod serve;
pub(crate) mod signals;
mod simulated_radios;
mod stream;
mod transcript;

pub(crate) use answer::{Answer, Choice};
pub(crate) use attended::{Ask, Question};
pub(crate) use command::quote_for_the_shell;
pub(crate) use device::{Device, connect, connect_model_unit};
pub(crate) use endpoint::Endpoint;
pub(crate) use fifos::SoftwareRadios;
pub(crate) use file::BenchFile;
pub(crate) use grammar::{reference, schema};
pub(crate) use link::{Line, Link, LinkError, Port, PortNews};
pub(crate) use notifier::Notifier;
pub(crate) use profile::{IqMonitor, Method, Profile};
#[cfg(unix)]
pub(crate) use pty::Pty;
pub(crate) use secret::PASSWORD;
pub(crate) use serve::{Listener, Socket, serve, serve_lockstep};
pub(crate) use transcript::{Mark, Recorder, Replay, TranscriptLine};

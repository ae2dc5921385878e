//! The modem: its benchmark, and its proof against the work of others.

pub mod bench;
pub mod peers;

use anyhow::{Context, Result};
use inland_ais_conformance::{Bits, Message, SignBit};
use std::io::Write;
use std::path::Path;
use std::process::{ChildStdin, Command, Stdio};
use std::{fs, thread};

/// Runs `iais` on what `feed` writes, and returns its standard output.
fn filter(
    iais: &Path,
    arguments: &str,
    feed: impl FnOnce(&mut ChildStdin) -> std::io::Result<()> + Send,
) -> Result<Vec<u8>> {
    let mut command = Command::new(iais);
    command
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut child = command.spawn()?;
    let mut input = child.stdin.take().context("it has no input")?;
    thread::scope(|scope| {
        // If it stops reading, its output shows that.
        scope.spawn(move || feed(&mut input));
        Ok(child.wait_with_output()?.stdout)
    })
}

/// Of the lines that `iais decode --json` has written.
fn messages_in(json: &[u8]) -> Result<Vec<Bits>> {
    let message = |line| Ok(Message::from_json(line, SignBit::Last)?.bits().clone());
    str::from_utf8(json)?.lines().map(message).collect()
}

fn filter_file(iais: &Path, arguments: &str, file: &Path) -> Result<Vec<u8>> {
    let bytes = fs::read(file)?;
    filter(iais, arguments, |input| input.write_all(&bytes))
}

/// With zeros in what the last byte lacks.
fn bytes_of(bits: &Bits) -> Vec<u8> {
    let byte = |start: usize| {
        (start..start + 8).fold(0, |byte, bit| {
            byte << 1 | bits.get(bit, 1).unwrap_or(0) as u8
        })
    };
    (0..bits.len()).step_by(8).map(byte).collect()
}

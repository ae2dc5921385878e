//! Another program that has a serial port open, and so takes a share of its bytes.
//!
//! A lock bars later openers only. Linux shows the earlier ones in `/proc`, if they are the same user's. Windows gives a
//! port to one program at a time, and has no such directory.

use super::worker::Arrival;
use crate::bench::endpoint::Endpoint;
use crate::bench::link::LinkError;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError, Sender, SyncSender};
use std::thread;
use std::time::Duration;

const BETWEEN_LOOKS: Duration = Duration::from_secs(2);

/// The program, and what to do about it.
pub fn find(endpoint: &Endpoint) -> Option<String> {
    let device = fs::canonicalize(&endpoint.name).ok()?;
    let id_of = |process: &Path| process.file_name()?.to_str()?.parse::<u32>().ok();
    let is_another = |process: &PathBuf| id_of(process).is_some_and(|id| id != std::process::id());
    let mut processes = entries(Path::new("/proc")).filter(is_another);
    let reader = processes.find(|process| reads(process, &device))?;
    let program = fs::read_to_string(reader.join("comm")).ok()?;
    Some(format!(
        "cannot use {}: `{}` (process {}) has it open too, and takes a share of what arrives. The port is busy: close that program",
        endpoint.name,
        program.trim(),
        id_of(&reader)?
    ))
}

/// Stops the link when such a program turns up: root is not barred by a lock. It ends when the result is dropped.
pub fn watch(endpoint: &Endpoint, to_link: SyncSender<Arrival>) -> Option<Sender<()>> {
    let endpoint = endpoint.is_serial().then(|| endpoint.clone())?;
    let (keeper, kept) = mpsc::channel();
    thread::spawn(move || {
        while kept.recv_timeout(BETWEEN_LOOKS) == Err(RecvTimeoutError::Timeout) {
            if let Some(trouble) = find(&endpoint) {
                to_link.send(Err(LinkError::Stopped(trouble))).ok();
                return;
            }
        }
    });
    Some(keeper)
}

fn entries(dir: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(dir).into_iter().flatten().flatten();
    entries.map(|entry| entry.path())
}

/// The program that plays the unit behind a pseudo-terminal keeps both ends open, and does not read ours.
fn reads(process: &Path, device: &Path) -> bool {
    let with_target = |link: PathBuf| Some((fs::read_link(&link).ok()?, link));
    let open: Vec<_> = entries(&process.join("fd"))
        .filter_map(with_target)
        .collect();
    let detail = |link: &Path, name: &str| {
        let text = fs::read_to_string(process.join("fdinfo").join(link.file_name()?)).ok()?;
        let value = text.lines().find_map(|line| line.strip_prefix(name))?;
        Some(value.trim().to_owned())
    };
    let is_read = |(target, link): &(PathBuf, PathBuf)| {
        // The flags are in octal, and a last digit of 1 means for writing only.
        target == device && detail(link, "flags:").is_none_or(|flags| !flags.ends_with('1'))
    };
    let is_its_other_end = |(target, link): &(PathBuf, PathBuf)| {
        let has_its_number =
            || detail(link, "tty-index:").is_none_or(|number| device.ends_with(number));
        device.starts_with("/dev/pts") && target.ends_with("ptmx") && has_its_number()
    };
    open.iter().any(is_read) && !open.iter().any(is_its_other_end)
}

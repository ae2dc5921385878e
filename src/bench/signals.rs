//! Ctrl-C and its relatives, as a flag that links look at while they wait.

use super::LinkError;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

/// The longest that a link waits without looking.
pub const POLL: Duration = Duration::from_millis(50);

static RAISED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on these signals stop a run in good order and do not end the process.
#[cfg(unix)]
pub fn catch() -> std::io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    let hang_up = (!is_ignored(SIGHUP)).then_some(SIGHUP);
    for signal in [SIGINT, SIGTERM].into_iter().chain(hang_up) {
        signal_hook::flag::register(signal, RAISED.clone())?;
    }
    // A write past a file size limit then fails like one to a full disk.
    signal_hook::flag::register(SIGXFSZ, Arc::default()).map(drop)
}

/// As `nohup` has it. Only Linux tells that without unsafe code.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|digits| u64::from_str_radix(digits.trim(), 16).ok());
    mask.is_some_and(|mask| mask & (1 << (signal - 1)) != 0)
}

/// Ctrl-C and Ctrl-Break, from the console itself. The C library's signals crash under Wine.
#[cfg(windows)]
pub fn catch() -> std::io::Result<()> {
    match ctrlc::set_handler(|| RAISED.store(true, Ordering::Relaxed)) {
        Ok(()) | Err(ctrlc::Error::MultipleHandlers) => Ok(()),
        Err(error) => Err(std::io::Error::other(error)),
    }
}

/// Reports each signal once.
pub fn check() -> Result<(), LinkError> {
    match RAISED.swap(false, Ordering::Relaxed) {
        true => Err(LinkError::Stopped(
            "the run was interrupted by Ctrl-C or a signal".to_owned(),
        )),
        false => Ok(()),
    }
}

//! Ctrl-C and its relatives, as a flag that links look at while they wait.

use super::LinkError;
use signal_hook::consts::signal;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

/// The longest that a link waits without looking.
pub const POLL: Duration = Duration::from_millis(50);

static RAISED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on these signals stop a run in good order and do not end the process.
pub fn catch() -> std::io::Result<()> {
    signal_hook::flag::register(signal::SIGINT, RAISED.clone())?;
    signal_hook::flag::register(signal::SIGTERM, RAISED.clone())?;
    #[cfg(unix)]
    {
        signal_hook::flag::register(signal::SIGHUP, RAISED.clone())?;
        // A write past a file size limit then fails like one to a full disk.
        signal_hook::flag::register(signal::SIGXFSZ, Arc::default())?;
    }
    Ok(())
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

//! The file of the transcript, and the lock that lets only one run write to it.

use super::names::{LOCK, TRANSCRIPT};
use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The run counts as going on for as long as this lives.
pub struct Transcript {
    file: Arc<File>,
    _lock: Lock,
}

impl Transcript {
    pub fn create(dir: &Path) -> io::Result<Self> {
        let lock = Lock::take(dir)?;
        Ok(Self {
            file: Arc::new(File::create_new(dir.join(TRANSCRIPT))?),
            _lock: lock,
        })
    }

    /// Without a last line that was cut short.
    pub fn reopen(dir: &Path) -> io::Result<Self> {
        let lock = Lock::take(dir)?;
        // Not for appending: Windows cannot shorten a file through such a handle.
        let path = dir.join(TRANSCRIPT);
        let mut file = File::options().read(true).write(true).open(path)?;
        let tail_start = file.metadata()?.len().saturating_sub(1 << 16);
        file.seek(SeekFrom::Start(tail_start))?;
        let mut tail = Vec::new();
        file.read_to_end(&mut tail)?;
        let whole_lines = memchr::memrchr(b'\n', &tail).map_or(0, |end| end as u64 + 1);
        file.set_len(tail_start + whole_lines)?;
        file.seek(SeekFrom::End(0))?;
        Ok(Self {
            file: Arc::new(file),
            _lock: lock,
        })
    }

    pub(super) fn file(&self) -> Arc<File> {
        self.file.clone()
    }
}

/// The system ends the lock with the process, so the file that a killed run leaves means nothing.
struct Lock {
    path: PathBuf,
    _file: File,
}

impl Lock {
    fn take(dir: &Path) -> io::Result<Self> {
        let going_on = || io::Error::other("that run is still going on");
        if is_locked(&dir.join(TRANSCRIPT)) {
            return Err(going_on());
        }
        let path = dir.join(LOCK);
        let file = File::options()
            .create(true)
            .write(true)
            .truncate(false)
            .open(&path)?;
        // Any other error comes from a file system that has no locks.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(going_on());
        }
        Ok(Self { path, _file: file })
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        fs::remove_file(&self.path).ok();
    }
}

/// Up to iais 0.5, the lock is on the transcript.
pub fn is_going_on(dir: &Path) -> bool {
    is_locked(&dir.join(LOCK)) || is_locked(&dir.join(TRANSCRIPT))
}

fn is_locked(path: &Path) -> bool {
    let file = File::open(path);
    file.is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::Write;

    #[test]
    fn a_run_holds_its_directory_and_leaves_the_transcript_free_to_read() {
        let dir = tempfile::tempdir().unwrap();
        let path = dir.path().join(TRANSCRIPT);
        fs::write(&path, "whole\ncut sho").unwrap();

        let transcript = Transcript::reopen(dir.path()).unwrap();
        (&*transcript.file).write_all(b"more\n").unwrap();
        assert!(is_going_on(dir.path()));
        assert!(Transcript::reopen(dir.path()).is_err());
        assert!(!is_locked(&path));
        assert_eq!(fs::read_to_string(&path).unwrap(), "whole\nmore\n");

        drop(transcript);
        assert!(!is_going_on(dir.path()));
        assert!(!dir.path().join(LOCK).exists());
    }
}

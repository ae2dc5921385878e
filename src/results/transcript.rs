//! The file of the transcript. A run that is going on holds a lock on it.

use super::names::TRANSCRIPT;
use sha2::{Digest, Sha256};
use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

pub fn create_transcript(dir: &Path) -> io::Result<File> {
    let file = File::create_new(dir.join(TRANSCRIPT))?;
    // Some file systems have no locks.
    file.try_lock().ok();
    Ok(file)
}

/// Without a last line that was cut short.
pub fn reopen_transcript(dir: &Path) -> io::Result<File> {
    let path = dir.join(TRANSCRIPT);
    let mut file = File::options().read(true).append(true).open(&path)?;
    if let Err(TryLockError::WouldBlock) = file.try_lock() {
        return Err(io::Error::other("that run is still going on"));
    }
    let tail_start = file.metadata()?.len().saturating_sub(1 << 16);
    file.seek(SeekFrom::Start(tail_start))?;
    let mut tail = Vec::new();
    file.read_to_end(&mut tail)?;
    let whole_lines = memchr::memrchr(b'\n', &tail).map_or(0, |end| end as u64 + 1);
    File::options()
        .write(true)
        .open(&path)?
        .set_len(tail_start + whole_lines)?;
    Ok(file)
}

pub fn is_going_on(dir: &Path) -> bool {
    let transcript = File::open(dir.join(TRANSCRIPT));
    transcript.is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
}

pub fn transcript_hash(dir: &Path) -> io::Result<String> {
    let mut hasher = Sha256::new();
    io::copy(&mut File::open(dir.join(TRANSCRIPT))?, &mut hasher)?;
    Ok(format!("{:x}", hasher.finalize()))
}

//! Standard output for the commands that work as filters.

use super::outcome::Failure;
use std::io::{self, ErrorKind, Write};
use std::ops::ControlFlow;

/// Gathers lines, so that a chunk of input costs one write.
#[derive(Default)]
pub struct Output {
    pub pending: Vec<u8>,
    error: Option<io::Error>,
}

impl Output {
    /// Writes what is pending. It breaks once nothing can be written any more.
    pub fn flush(&mut self) -> ControlFlow<()> {
        if self.error.is_none() && !self.pending.is_empty() {
            let mut stdout = io::stdout().lock();
            self.error = stdout
                .write_all(&self.pending)
                .and_then(|()| stdout.flush())
                .err();
        }
        self.pending.clear();
        if self.error.is_some() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    /// A closed pipe is no error: its reader has had enough.
    pub fn finish(mut self) -> Result<(), Failure> {
        let _ = self.flush();
        match self.error {
            Some(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::blocked(format!(
                "cannot write to standard output: {error}"
            ))),
            _ => Ok(()),
        }
    }
}

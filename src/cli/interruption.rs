//! Ctrl-C, which ends the input of a command and not the process.

use super::outcome::Failure;
use super::plain_text::read_some;
use crate::bench::signals;
use std::cell::Cell;
use std::io::{self, Cursor, Read};
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};

const CHUNK: usize = 64 * 1024;
const CHUNKS_AHEAD: usize = 4;
/// What had been sent before the signal is still read: these cover the chunks ahead, and a full pipe.
const LAST_CHUNKS: u32 = 16;

pub fn catch_signals() -> Result<(), Failure> {
    signals::catch().map_err(|error| Failure::blocked(format!("cannot catch signals: {error}")))
}

/// Whether a signal has come. Its clones share the answer.
#[derive(Clone)]
pub struct Interruption(Rc<Cell<bool>>);

impl Interruption {
    pub fn catch() -> Result<Self, Failure> {
        catch_signals()?;
        Ok(Self(Rc::default()))
    }

    pub fn has_come(&self) -> bool {
        if signals::check().is_err() {
            self.0.set(true);
        }
        self.0.get()
    }

    /// A source that ends at the signal. No signal ends a wait to open or to read, so another thread does both.
    pub fn until<R: Read>(
        &self,
        open: impl FnOnce() -> io::Result<R> + Send + 'static,
    ) -> impl Read + 'static {
        let (sender, chunks) = mpsc::sync_channel(CHUNKS_AHEAD);
        std::thread::spawn(move || {
            if let Err(error) = open().and_then(|source| forward(source, &sender)) {
                let _ = sender.send(Err(error));
            }
        });
        Stream {
            chunks,
            unread: Cursor::default(),
            interruption: self.clone(),
            last_chunks: LAST_CHUNKS,
        }
    }
}

fn forward(mut source: impl Read, sender: &SyncSender<io::Result<Vec<u8>>>) -> io::Result<()> {
    let mut buffer = vec![0; CHUNK];
    loop {
        let chunk = read_some(&mut source, &mut buffer)?.to_vec();
        if chunk.is_empty() || sender.send(Ok(chunk)).is_err() {
            return Ok(());
        }
    }
}

struct Stream {
    chunks: Receiver<io::Result<Vec<u8>>>,
    unread: Cursor<Vec<u8>>,
    interruption: Interruption,
    last_chunks: u32,
}

impl Stream {
    /// An empty one at the end.
    fn next_chunk(&mut self) -> io::Result<Vec<u8>> {
        while self.last_chunks > 0 {
            let is_ending = self.interruption.has_come();
            self.last_chunks -= u32::from(is_ending);
            match self.chunks.recv_timeout(signals::POLL) {
                Ok(chunk) => return chunk,
                Err(RecvTimeoutError::Timeout) if !is_ending => {}
                Err(_) => self.last_chunks = 0,
            }
        }
        Ok(Vec::new())
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unread.position() == self.unread.get_ref().len() as u64 {
            self.unread = Cursor::new(self.next_chunk()?);
        }
        self.unread.read(buffer)
    }
}

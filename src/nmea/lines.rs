//! Cuts a byte stream into lines, in bounded memory.

/// A longer line is handed over in pieces of this size.
const LONGEST_LINE: usize = 4096;

/// Takes CR, LF, CR LF and CR CR LF as one line end each.
#[derive(Debug, Default)]
pub(crate) struct LineSplitter {
    pending: Vec<u8>,
    ended: u64,
    after_cr: bool,
}

impl LineSplitter {
    /// Calls `each` with the number and the bytes of every line that is not empty.
    pub fn push(&mut self, mut bytes: &[u8], mut each: impl FnMut(u64, &[u8])) {
        while !bytes.is_empty() {
            let room = &bytes[..bytes.len().min(LONGEST_LINE - self.pending.len())];
            let Some(end) = memchr::memchr2(b'\r', b'\n', room) else {
                self.pending.extend_from_slice(room);
                self.after_cr = false;
                bytes = &bytes[room.len()..];
                if self.pending.len() == LONGEST_LINE {
                    self.flush(&mut each);
                }
                continue;
            };
            let continues_line_end = self.after_cr && end == 0;
            if !self.pending.is_empty() {
                self.pending.extend_from_slice(&bytes[..end]);
                self.flush(&mut each);
            } else if end > 0 {
                each(self.ended + 1, &bytes[..end]);
            }
            self.ended += u64::from(!continues_line_end);
            self.after_cr = bytes[end] == b'\r';
            bytes = &bytes[end + 1..];
        }
    }

    /// Hands over a line that has no end yet.
    pub fn flush(&mut self, mut each: impl FnMut(u64, &[u8])) {
        if !self.pending.is_empty() {
            each(self.ended + 1, &self.pending);
            self.pending.clear();
        }
    }

    pub fn pending(&self) -> &[u8] {
        &self.pending
    }
}

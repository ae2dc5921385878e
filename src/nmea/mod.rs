//! IEC 61162 framing on bytes: lines, sentences, fragments, and what loggers put around them.

mod assemble;
mod backlog;
mod cursor;
mod decoder;
mod fragment;
mod frame;
mod json_line;
mod leniency;
mod line_reader;
mod lines;
mod margins;
mod origin;
mod received;
mod sentence_reader;
mod sentences;
mod stamp;
mod time_lines;
mod time_text;
mod transcript_line;
mod wrapping;

pub use decoder::Decoder;
pub use received::{Problem, Received};

pub(crate) use assemble::{Assembler, Broken};
pub(crate) use backlog::Backlog;
pub(crate) use fragment::{
    Fragment, addressed_request, assigned_transmission, broadcast_request, encapsulate,
};
pub(crate) use frame::{
    Checksum, Frame, LONGEST_SENTENCE, checksum, escape, frames, sentence, unescape,
    with_wrong_checksum,
};
pub(crate) use lines::LineSplitter;
pub(crate) use received::{Clock, Listener, Quote};
pub(crate) use sentence_reader::Purpose;
pub(crate) use sentences::{
    Column, Format, IMO_PROPERTY, SENTENCES, Sentence, SentenceType, unpadded,
};
pub(crate) use stamp::Stamp;

#[cfg(test)]
mod tests;
pub(crate) use frame::is_setting;

//! IEC 61162 framing on bytes: lines, sentences, fragments, and the times that loggers add.

mod assemble;
mod decoder;
mod fragment;
mod frame;
mod lines;
mod sentences;
mod stamp;

pub use decoder::{Decoder, Problem, Received};

pub(crate) use assemble::{Assembler, Broken};
pub(crate) use decoder::{Listener, Quote};
pub(crate) use fragment::{Fragment, addressed_request, broadcast_request, encapsulate};
pub(crate) use frame::{
    Checksum, Frame, LONGEST_SENTENCE, checksum, escape, frames, sentence, unescape,
    with_wrong_checksum,
};
pub(crate) use lines::LineSplitter;
pub(crate) use sentences::{Column, Format, SENTENCES, Sentence, SentenceType};
pub(crate) use stamp::Stamp;

#[cfg(test)]
mod tests;

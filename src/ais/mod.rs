//! The reference codec. One table a message drives decoding, encoding, range checks and the docs.
//!
//! Decoding loses nothing and judges nothing: any bits decode, and encode back the same.

mod bits;
mod encode;
mod field;
mod json;
mod json_key;
mod layout;
mod message;
mod registry;
mod selector;
mod tables;
mod value;

pub use bits::Bits;
pub use encode::EncodeError;
pub use message::{Message, Reading};
pub use value::{SignBit, Value};

pub(crate) use encode::Builder;
pub(crate) use field::{Field, Kind};
pub(crate) use json::write_members;
pub(crate) use layout::Layout;
pub(crate) use registry::layouts;
pub(crate) use selector::Selector;

#[cfg(test)]
mod tests;

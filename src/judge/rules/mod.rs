//! One judge a file. Each keeps what its rule needs to know, and writes its rulings to the ledger.

pub mod air;
pub mod answers;
pub mod class_a;
pub mod content;
pub mod framing;
pub mod interrogations;
pub mod intervals;
pub mod link_layer;
pub mod message;
pub mod pairing;
pub mod period;
pub mod position;
pub mod queries;
pub mod reception;
pub mod requests;
pub mod settings;
pub mod unprompted;

//! A conforming unit. It packs its own bits and parses its own sentences, so it shares no field table with the judges.

mod access;
mod agenda;
mod alarms;
mod assignments;
mod binary;
mod bits;
mod design;
mod display;
mod keyboard;
mod messages;
mod operator;
mod positions;
mod queries;
mod radio;
mod rates;
mod region;
mod regions;
mod reservations;
mod schedule;
mod sensors;
mod sentences;
mod settings;
mod shore;
mod slots;
mod sources;
mod state;
mod wording;

pub(crate) use design::Lock;

pub use agenda::{Emission, Occasion, Task};
pub use bits::{Parts, concat, number, pack, signed, text};
pub use design::{Assigner, Design, Fi10Answer, Kind, OutOfRange};
pub use radio::is_optional_output;
pub use rates::Asked;
pub use sentences::Sentence;
pub use settings::{Setting, Settings};
pub use slots::slots;
pub use state::Unit;
pub use wording::Items;

//! The reference model. It follows what was sent to the unit, and knows the set of values that are legal now.
//!
//! It is written from the texts alone, and is the second statement of what is right, beside the suites' literals.

mod assignments;
mod blue_sign;
mod channels;
mod commands;
mod conditions;
mod entry;
mod feed;
mod hazard;
mod input;
mod instruments;
mod legal;
mod navigation;
mod password;
mod quality_flags;
mod rates;
mod reference;
mod regions;
mod sensor;
mod setting;
mod settings;
mod situation;
mod source;
mod span;
mod storing;
#[cfg(test)]
mod tests;
mod unconfirmed;
mod versions;
mod view;

pub(crate) use assignments::{Asked, Assigner};
pub(crate) use commands::Feature;
pub(crate) use conditions::Conditions;
pub(crate) use hazard::Hazard;
pub(crate) use input::{Input, Request, Spoilt};
pub(crate) use instruments::Instrument;
pub(crate) use legal::{Legal, Number, text_of};

pub(crate) use navigation::{Mismatch, Motion};
pub(crate) use quality_flags::is_quality_flag;
pub(crate) use rates::Rates;
pub(crate) use reference::Model;
pub(crate) use setting::Setting;
pub(crate) use settings::{Comparison, Difference};
pub(crate) use situation::Situation;
pub(crate) use span::Span;
pub(crate) use versions::PREPARED;
pub(crate) use view::{Shown, View};

//! From YAML suites to a checked plan that knows its source positions. Nothing here touches a file or a unit.

mod context;
mod estimate;
mod evidence;
mod files;
mod grammar;
mod load;
mod names;
mod need;
mod pattern;
mod plan;
mod requirements;
mod schema;
mod selection;
mod sensor_step;
mod sensors;
mod step_keys;
mod steps;
mod stimulus;
mod variables;
mod wanted;
mod wrong_password;

pub(crate) use files::{BUILTIN, MOST_VALUES};
pub(crate) use load::{MOST_ROWS, Root, load};
pub(crate) use need::Need;
pub(crate) use pattern::{Allowed, Pattern, Subject, Wanted};
pub(crate) use plan::*;
pub(crate) use schema::{reference, schema};
pub(crate) use selection::Selection;
pub(crate) use sensors::SensorFeed;
pub(crate) use steps::DEEPEST_INCLUDE;
pub(crate) use wrong_password::WrongPassword;

#[cfg(test)]
mod tests;

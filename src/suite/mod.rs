//! From YAML suites to a checked plan that knows its source positions. Nothing here touches a file or a unit.

mod estimate;
mod evidence;
mod grammar;
mod load;
mod plan;
mod sensors;
mod steps;
mod stimulus;
mod variables;
mod wanted;

pub(crate) use grammar::{reference, schema};
pub(crate) use load::{BUILTIN, MOST_ROWS, MOST_VALUES, Root, load};
pub(crate) use plan::*;
pub(crate) use sensors::{Place, SensorFeed};
pub(crate) use steps::DEEPEST_INCLUDE;

#[cfg(test)]
mod tests;

//! Follows a unit without writing to it, and shows what it sends.

pub(crate) mod news;
mod overview;
mod page;
mod reception;
mod screen;
mod series;
mod stations;

pub(crate) use overview::{Alarm, News, Overview, Unreadable};
pub(crate) use page::Size;
pub(crate) use reception::{PortTrouble, Reception};
pub(crate) use screen::Screen;
pub(crate) use series::{Series, Transmission};
pub(crate) use stations::Station;

//! `iais audit`.

mod findings;
mod link;
mod logs;
mod made_up;
mod streams;
mod times;

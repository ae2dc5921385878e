//! YAML files as trees of text that know their source positions. Suites and bench files are read through it.

mod explain;
mod node;
mod parse;
mod shape;
mod source;
mod survey;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use node::{Keys, Node, Value};
pub(crate) use parse::{LARGEST_FILE, MOST_NODES, parse};
pub(crate) use shape::{Key, Shape, key, reference, schema};
pub(crate) use source::{Mistake, Position, Source, excerpt, is_encoding_guessed};
pub(crate) use survey::DEEPEST;

//! The manual is true.

mod examples;
mod firmware;
mod pages;
mod shape;

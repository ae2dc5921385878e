//! The renderings of a record.

pub(crate) mod claims;
pub(crate) mod console_audit;
pub(crate) mod console_run;
mod content;
pub(crate) mod diff;
mod document;
#[cfg(test)]
pub(crate) mod fixture;
mod html;
mod junit;
mod pdf;
mod plain;
pub(crate) mod received;
pub(crate) mod soundness;
pub(crate) mod styles;
#[cfg(test)]
mod tests;

pub(crate) use html::interim_page;
pub(crate) use pdf::check_logo;

use crate::record::Record;

/// It also takes the SHA-256 of the record's file.
pub(crate) type Renderer = fn(&Record, &str) -> Result<Vec<u8>, String>;

/// By file name.
pub(crate) const RENDERINGS: &[(&str, Renderer)] = &[
    ("junit.xml", junit::render),
    ("report.html", html::render),
    ("report.pdf", pdf::render),
];

//! The renderings of a record.

pub(crate) mod console_audit;
pub(crate) mod console_run;
pub(crate) mod received;
mod styles;

use crate::record::Record;

pub(crate) type Renderer = fn(&Record) -> Result<Vec<u8>, String>;

/// By file name, the record itself first: from it the others can be made again.
pub(crate) const RENDERINGS: &[(&str, Renderer)] = &[("report.json", json)];

fn json(record: &Record) -> Result<Vec<u8>, String> {
    let text = serde_json::to_string_pretty(record).map_err(|error| error.to_string())?;
    Ok((text + "\n").into_bytes())
}

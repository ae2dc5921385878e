//! The few keys of a SigMF recording's metadata that say what its samples are.

use super::recording::Recording;
use super::samples::{MIDDLE, SampleFormat, Sampling};
use serde_json::Value;

const DATATYPES: [(&str, SampleFormat); 4] = [
    ("cu8", SampleFormat::Cu8),
    ("ci8", SampleFormat::Cs8),
    ("ci16_le", SampleFormat::Cs16),
    ("cf32_le", SampleFormat::Cf32),
];

/// A `rate` or a `centre` that is given overrules the file's.
pub(crate) fn read_sigmf(
    json: &[u8],
    rate: Option<u32>,
    centre: Option<u32>,
) -> Result<Recording, String> {
    let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
    let metadata: Value =
        serde_json::from_slice(json).map_err(|error| format!("it is no JSON: {error}"))?;
    let (global, capture) = (&metadata["global"], &metadata["captures"][0]);
    let datatype = global["core:datatype"]
        .as_str()
        .ok_or("it has no `core:datatype`")?;
    let is_it =
        |(name, _): &(&str, _)| datatype == *name || datatype.strip_suffix("_le") == Some(name);
    let Some((_, format)) = DATATYPES.into_iter().find(is_it) else {
        return Err(format!(
            "its samples are {datatype}, and iais reads cu8, ci8, ci16_le and cf32_le"
        ));
    };
    if global["core:num_channels"]
        .as_u64()
        .is_some_and(|count| count != 1)
    {
        return Err(
            "it holds the samples of several receivers, and iais reads those of one".to_owned(),
        );
    }
    let mut captures = metadata["captures"].as_array().into_iter().flatten();
    if captures.any(|it| {
        !it["core:frequency"].is_null() && it["core:frequency"] != capture["core:frequency"]
    }) {
        return Err(
            "its captures have different frequencies: cut it into one recording for each"
                .to_owned(),
        );
    }
    let hertz = |value: &Value| value.as_f64().map(|it| it.round() as u32);
    let rate = rate.or(hertz(&global["core:sample_rate"]));
    let rate = rate.ok_or("it has no `core:sample_rate`: give --sample-rate")?;
    let centre = centre
        .or(hertz(&capture["core:frequency"]))
        .unwrap_or(MIDDLE);
    let start = capture["core:datetime"]
        .as_str()
        .map(str::parse::<jiff::Timestamp>)
        .transpose();
    let start =
        start.map_err(|_| "its `core:datetime` is not a time such as 2026-03-31T12:00:00Z")?;
    Ok(Recording {
        sampling: Sampling::new(rate, format, centre)?,
        start: start.map(|it| it.as_millisecond()),
    })
}

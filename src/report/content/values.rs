//! The values that a sweep has verified.

use super::parts::{caption, grid};
use crate::record::SweptField;
use crate::report::document::{Block, Row, mono, muted, plain};

pub fn section(fields: &[SweptField]) -> Vec<Block> {
    if fields.is_empty() {
        return Vec::new();
    }
    let row = |field: &SweptField| {
        let [legal, verified, on_the_air] =
            [field.legal, field.verified, field.on_the_air].map(|number| plain(number.to_string()));
        let missing = plain(&field.missing).or(muted("none"));
        Row::new([mono(&field.name), legal, verified, on_the_air, missing])
    };
    let legend = "A value is verified once it has come out right in a message or in the answer to a query. It counts as on \
        the air only where a message carries it unchanged. For the ENI, a value is one digit in one place. A rate code \
        is verified by the interval that follows it.";
    let columns = &[
        ("Field", 22),
        ("Legal", 10),
        ("Verified", 11),
        ("On the air", 13),
        ("Not verified", 44),
    ];
    vec![caption(legend), grid(columns, fields.iter().map(row))]
}

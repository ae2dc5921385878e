//! The field tables. A new message is one more table.

mod common;
mod inland;
mod international;
mod link;
mod reports;

use super::Layout;
use common::{HEADER, data};

pub(super) use inland::{addressed_inland_report, application_name};

/// The first layout that describes a message is its layout, so applications come before messages 6 and 8.
pub(super) fn all() -> Vec<Layout> {
    let undefined = Layout::new(
        "undefined",
        "Undefined message type",
        &[HEADER, &[data(1026)]],
    );
    [
        inland::layouts(),
        international::layouts(),
        reports::layouts(),
        link::layouts(),
        vec![undefined],
    ]
    .into_iter()
    .flatten()
    .collect()
}

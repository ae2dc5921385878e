//! All layouts, and how one is chosen for given bits.

use super::{Bits, Layout, tables};
use std::sync::LazyLock;

/// All layouts, the more specific before the more general.
pub(crate) fn layouts() -> &'static [Layout] {
    static ALL: LazyLock<Vec<Layout>> = LazyLock::new(tables::all);
    &ALL
}

/// Only a suite that names `6/200/10` reads a message through this. To all else it is a message 6 with `data`, which
/// programs rely on.
pub(super) fn addressed_inland_report() -> &'static Layout {
    static LAYOUT: LazyLock<Layout> = LazyLock::new(tables::addressed_inland_report);
    &LAYOUT
}

/// The layout of `bits`. The last table takes anything.
pub(super) fn layout_of(bits: &Bits) -> &'static Layout {
    static BY_TYPE: LazyLock<Vec<Vec<&Layout>>> = LazyLock::new(|| {
        let takes = |layout: &Layout, kind| {
            layout
                .marker("type")
                .is_none_or(|marker| marker.takes(kind))
        };
        (0..64)
            .map(|kind| {
                layouts()
                    .iter()
                    .filter(|layout| takes(layout, kind))
                    .collect()
            })
            .collect()
    });
    let candidates = &BY_TYPE[bits.padded(0, 6) as usize];
    candidates
        .iter()
        .find(|layout| layout.describes(bits))
        .unwrap_or(&candidates[candidates.len() - 1])
}

//! The bit-coverage maps tell the truth: a bit counts as verified exactly if a unit with it stuck is caught.

use super::ensure;
use inland_ais_conformance::unstable::{case_ids, simulate};
use libtest_mimic::{Failed, Trial};
use std::ops::RangeInclusive;

pub fn trials() -> impl Iterator<Item = Trial> {
    STUCK.iter().map(|stuck| {
        Trial::test(format!("stuck_bits::{}", stuck.option), || {
            each_stuck_bit_is_caught(stuck)
        })
    })
}

struct Stuck {
    option: &'static str,
    map: &'static str,
    /// Bits that the harness can drive to both values.
    driven: &'static [RangeInclusive<usize>],
    /// Bits that no requirement speaks of. All others have one right value.
    free: &'static [RangeInclusive<usize>],
}

/// Worked out from the layouts, not from the coverage map.
const STUCK: [Stuck; 3] = [
    Stuck {
        option: "msg5",
        map: "Message 5",
        driven: &[70..=231, 233..=269, 274..=421],
        free: &[38..=39, 270..=273, 422..=422],
    },
    Stuck {
        option: "fi10",
        map: "FI 10",
        driven: &[
            58..=61,
            64..=67,
            70..=73,
            76..=79,
            82..=85,
            88..=91,
            94..=97,
            100..=159,
        ],
        free: &[],
    },
    Stuck {
        option: "fi55",
        map: "FI 55",
        driven: &[40..=69, 88..=116],
        free: &[38..=39, 70..=70],
    },
];

fn each_stuck_bit_is_caught(stuck: &Stuck) -> Result<(), Failed> {
    let ids = case_ids(Some("bits"))?;
    let good = simulate(&[], &ids, true)?;
    let map = good
        .coverage
        .iter()
        .find(|map| map.message == stuck.map)
        .ok_or("no map")?;
    for (offset, mark) in map.verified.chars().enumerate() {
        let among =
            |ranges: &[RangeInclusive<usize>]| ranges.iter().any(|range| range.contains(&offset));
        let caught = |value| {
            simulate(
                &[&format!("stuck-{}-{offset}-{value}", stuck.option)],
                &ids,
                true,
            )
            .map(|run| run.verdict == "fail")
        };
        let found = (caught(1)?, caught(0)?);
        let as_it_should = match found {
            (true, true) => among(stuck.driven) && mark == 'b',
            (false, false) => among(stuck.free) && mark == '.',
            (right_is_0, _) => {
                !among(stuck.driven)
                    && !among(stuck.free)
                    && mark == if right_is_0 { '0' } else { '1' }
            }
        };
        let is_listed = mark == 'b'
            || map
                .undrivable
                .iter()
                .any(|(_, range, _)| range.contains(&offset));
        ensure(
            as_it_should && is_listed,
            &good,
            format_args!("bit {offset}: caught at 1 and at 0: {found:?}; the map says {mark}"),
        )?;
    }
    Ok(())
}

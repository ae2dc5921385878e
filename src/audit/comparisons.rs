//! What message 5 must say, given FI 10.

use crate::ais::Message;
use crate::decimal::Decimal;
use crate::standard;
use crate::standard::{RequirementId, req};

const ERI_UNKNOWN: u64 = 8000;

/// The raw values of the fields that a comparison reads from one message.
pub(super) type Values = [u64; 4];

pub(super) struct Comparison {
    pub requirement: RequirementId,
    /// The fields of message 5, and those of FI 10.
    fields: [&'static [&'static str]; 2],
    /// `None` where either side is "not available".
    pub compare: fn(Values, Values) -> Option<Result<(), Mismatch>>,
    /// The reason for that.
    pub incomparable: &'static str,
}

pub(super) struct Mismatch {
    pub summary: String,
    pub hint: Option<&'static str>,
    pub weight: Weight,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Weight {
    /// A warning, however often it is seen.
    Slight,
    Plain,
    /// The mark of a known mistake, which a changed setting would hardly imitate.
    Telltale,
}

pub(super) const COMPARISONS: [Comparison; 3] = [
    Comparison {
        requirement: req::MSG5_DIMENSIONS,
        fields: [
            &["to_bow", "to_stern", "to_port", "to_starboard"],
            &["length", "beam"],
        ],
        compare: dimensions,
        incomparable: "message 5 or FI 10 gives no size",
    },
    Comparison {
        requirement: req::MSG5_DRAUGHT,
        fields: [&["draught"], &["draught"]],
        compare: draught,
        incomparable: "message 5 or FI 10 gives no draught",
    },
    Comparison {
        requirement: req::MSG5_SHIP_TYPE,
        fields: [&["ship_type"], &["eri_type"]],
        compare: ship_type,
        incomparable: "message 5 gives no ship type, or none is known for the ERI code",
    },
];

impl Comparison {
    /// `None` if the message is too short to hold them.
    pub fn values(&self, message: &Message) -> Option<Values> {
        let mut values = Values::default();
        let names = self.fields[usize::from(message.is_inland_report())];
        for (value, name) in values.iter_mut().zip(names) {
            *value = message.raw(name)?;
        }
        Some(values)
    }
}

fn metres(steps: u64, per_metre: i64) -> String {
    format!("{} m", Decimal::from_steps(steps as i64, per_metre))
}

fn draught([decimetres, ..]: Values, [centimetres, ..]: Values) -> Option<Result<(), Mismatch>> {
    if decimetres == 0 || centimetres == 0 {
        return None;
    }
    let due = centimetres.div_ceil(10);
    let (weight, hint) = match decimetres {
        _ if decimetres == due => return Some(Ok(())),
        _ if decimetres == centimetres / 10 => {
            (Weight::Plain, Some("the draught is rounded down, not up"))
        }
        // Real units round the wrong value up, down, or down and then add one.
        _ if (100 * decimetres).abs_diff(centimetres) <= 100 => (
            Weight::Telltale,
            Some("the draught in message 5 is ten times too small"),
        ),
        _ if decimetres.abs_diff(centimetres) < 10 && decimetres >= 10 => (
            Weight::Plain,
            Some(
                "message 5 has ten times the draught of FI 10: decimetres and centimetres may \
                 have been mixed up",
            ),
        ),
        _ => (Weight::Plain, None),
    };
    let (sent, due) = (metres(decimetres, 10), metres(due, 10));
    let inland = metres(centimetres, 100);
    let summary =
        format!("message 5 gives a draught of {sent}, but the {inland} of FI 10 calls for {due}");
    Some(Err(Mismatch {
        summary,
        hint,
        weight,
    }))
}

fn dimensions(
    [bow, stern, port, starboard]: Values,
    [length, beam, ..]: Values,
) -> Option<Result<(), Mismatch>> {
    let sides = [
        ("length", [bow, stern], 511, length),
        ("beam", [port, starboard], 63, beam),
    ];
    let (mut compared, mut weight, mut tenfold, mut faults) =
        (false, Weight::Slight, false, Vec::new());
    for (name, parts, cap, decimetres) in sides {
        let sum = parts[0] + parts[1];
        // A part at its cap stands for that much or more.
        if sum == 0 || decimetres == 0 || (parts.contains(&cap) && 10 * sum < decimetres) {
            continue;
        }
        compared = true;
        if (10 * sum).abs_diff(decimetres) >= 20 {
            weight = Weight::Plain;
            tenfold |= sum.abs_diff(decimetres) <= 1 || (100 * sum).abs_diff(decimetres) < 100;
        } else if 10 * sum >= decimetres {
            continue;
        }
        let ([near, far], inland) = (parts, metres(decimetres, 10));
        faults.push(format!(
            "the {name} is {near} + {far} = {sum} m in message 5, but {inland} in FI 10"
        ));
    }
    let hint = match weight {
        Weight::Slight => {
            Some("message 5 understates the size by less than 2 m; many older units round it down")
        }
        _ => tenfold.then_some(
            "the sizes differ by a factor of ten, as if metres and decimetres were mixed up",
        ),
    };
    compared.then(|| {
        if faults.is_empty() {
            Ok(())
        } else {
            Err(Mismatch {
                summary: faults.join("; "),
                hint,
                weight,
            })
        }
    })
}

/// A mismatch is only a warning, since VSD may overwrite the derived type (Test Standard 2.0, 6.3.1).
fn ship_type([sent, ..]: Values, [eri, ..]: Values) -> Option<Result<(), Mismatch>> {
    let due = standard::ship_type(eri).filter(|_| sent != 0)?;
    if sent == due {
        return Some(Ok(()));
    }
    let summary = format!("message 5 gives ship type {sent}, but ERI type {eri} calls for {due}");
    let hint = if eri == ERI_UNKNOWN {
        "the station's ERI type is still \"unknown\""
    } else if sent >= 60 && due / 10 == sent / 10 {
        "the first digit of the ship type is right, and only the second differs"
    } else {
        "the crew may have overwritten the ship type, which is allowed"
    };
    Some(Err(Mismatch {
        summary,
        hint: Some(hint),
        weight: Weight::Slight,
    }))
}

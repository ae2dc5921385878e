//! The international applications, DAC 1, that inland units use. All travel in message 6.

use super::common::*;
use crate::ais::{Field, Kind, Layout};

const DAC: Field = number("requested_dac", 10);
const FI: Field = number("requested_fi", 6);

pub fn layouts() -> Vec<Layout> {
    let supported = Field::new("supported", 128, Kind::Capabilities);
    vec![
        application(
            "6/1/2",
            "Request for an application message",
            &[&[DAC, FI, spare(64)]],
        )
        .lengths(&[104, 168]),
        application(
            "6/1/3",
            "Capability request",
            &[&[DAC, spare(6), spare(64)]],
        )
        .lengths(&[104, 168]),
        application(
            "6/1/4",
            "Capability reply",
            &[&[DAC, supported, spare(6), spare(120)]],
        )
        .lengths(&[232, 352]),
        application("6/1/5", "Application acknowledgement", &[ACKNOWLEDGEMENT]),
        application(
            "6/1/16",
            "Persons on board",
            &[&[
                number("persons", 13)
                    .or_none(0)
                    .labels(&[(8191, "or more")]),
                spare(35),
            ]],
        ),
    ]
}

const ACKNOWLEDGEMENT: &[Field] = &[
    number("received_dac", 10),
    number("received_fi", 6),
    number("text_sequence", 11),
    flag("available"),
    number("response", 3),
    spare(49),
];

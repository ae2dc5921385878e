//! The messages that carry data or manage the link, as gpsd's AIVDM guide lays them out.

use super::common::*;
use crate::ais::layout::Lengths;
use crate::ais::{Field, Layout};

pub fn layouts() -> Vec<Layout> {
    let acknowledgement =
        |id, title| Layout::new(id, title, &[HEADER, ACKNOWLEDGED]).lengths(&[72, 104, 136, 168]);
    let channels = |id, title, whom: &[Field], addressed| {
        Layout::new(id, title, &[HEADER, CHANNELS, whom, CHANNELS_REST]).when(
            "addressed",
            addressed,
            addressed,
        )
    };
    let mut layouts = vec![
        application("6", "Addressed binary message", &[&[data(920)]]),
        acknowledgement("7", "Binary acknowledgement"),
        application("8", "Broadcast binary message", &[&[data(952)]]),
        Layout::new(
            "10",
            "UTC and date inquiry",
            &[HEADER, &[spare(2), DESTINATION, spare(2)]],
        ),
        Layout::new(
            "12",
            "Addressed safety message",
            &[HEADER, ADDRESS, &[text("text", 156).open()]],
        ),
        acknowledgement("13", "Safety acknowledgement"),
        Layout::new(
            "14",
            "Broadcast safety message",
            &[HEADER, &[spare(2), text("text", 161).open()]],
        )
        .allowing(Lengths::Between(40, 1008)),
        Layout::new("15", "Interrogation", &[HEADER, INTERROGATION]).lengths(&[88, 110, 112, 160]),
        Layout::new("16", "Assignment", &[HEADER, ASSIGNMENT]).lengths(&[96, 144]),
        Layout::new(
            "17",
            "DGNSS corrections",
            &[
                HEADER,
                &[
                    spare(2),
                    longitude("longitude", COARSE),
                    latitude("latitude", COARSE),
                    spare(5),
                    data(736),
                ],
            ],
        ),
        Layout::new("20", "Data link management", &[HEADER, RESERVATIONS])
            .lengths(&[72, 104, 136, 160]),
        channels("22-area", "Channel management for an area", AREA, 0),
        channels(
            "22-addressed",
            "Channel management, addressed",
            TWO_STATIONS,
            1,
        ),
        Layout::new("22", "Channel management, cut short", &[HEADER, CHANNELS]).lengths(&[168]),
        Layout::new(
            "23",
            "Group assignment",
            &[HEADER, &[spare(2)], AREA, GROUP_ASSIGNMENT],
        ),
    ];
    let single = [
        "25-addressed-structured",
        "25-addressed",
        "25-structured",
        "25",
    ];
    layouts.extend(slot_binary(single, "Single-slot binary message", 168, &[]));
    let multiple = [
        "26-addressed-structured",
        "26-addressed",
        "26-structured",
        "26",
    ];
    layouts.extend(slot_binary(
        multiple,
        "Multiple-slot binary message",
        1064,
        &[number("radio", 20)],
    ));
    layouts
}

/// Messages 25 and 26, whose two flags each add fields.
fn slot_binary(
    ids: [&'static str; 4],
    title: &'static str,
    most: usize,
    end: &[Field],
) -> Vec<Layout> {
    let forms = ids
        .into_iter()
        .zip([(true, true), (true, false), (false, true), (false, false)]);
    forms
        .map(|(id, (addressed, structured))| {
            let mut start = [HEADER, &[flag("addressed"), flag("structured")]].concat();
            // ITU-R M.1371-5, Tables 80 and 82: two spare bits keep the data on a byte boundary.
            start.extend(
                addressed
                    .then_some([DESTINATION, spare(2)])
                    .into_iter()
                    .flatten(),
            );
            start.extend_from_slice(if structured { APPLICATION } else { &[] });
            let fixed: usize = start.iter().chain(end).map(|field| field.width).sum();
            let layout = Layout::new(id, title, &[&start, &[data(most - fixed)], end]);
            let flags = [("addressed", addressed), ("structured", structured)];
            flags
                .into_iter()
                .filter(|(_, set)| *set)
                .fold(layout, |layout, (name, _)| layout.when(name, 1, 1))
        })
        .collect()
}

const DESTINATION: Field = mmsi("destination_mmsi");

const ACKNOWLEDGED: &[Field] = &[
    spare(2),
    mmsi("mmsi_1"),
    number("sequence_1", 2),
    mmsi("mmsi_2"),
    number("sequence_2", 2),
    mmsi("mmsi_3"),
    number("sequence_3", 2),
    mmsi("mmsi_4"),
    number("sequence_4", 2),
];

const INTERROGATION: &[Field] = &[
    spare(2),
    mmsi("mmsi_1"),
    number("type_1_1", 6),
    number("offset_1_1", 12),
    spare(2),
    number("type_1_2", 6),
    number("offset_1_2", 12),
    spare(2),
    mmsi("mmsi_2"),
    number("type_2_1", 6),
    number("offset_2_1", 12),
    spare(2),
];

const ASSIGNMENT: &[Field] = &[
    spare(2),
    mmsi("mmsi_1"),
    number("offset_1", 12),
    number("increment_1", 10),
    mmsi("mmsi_2"),
    number("offset_2", 12),
    number("increment_2", 10),
];

const RESERVATIONS: &[Field] = &[
    spare(2),
    number("offset_1", 12),
    number("slots_1", 4),
    number("timeout_1", 3),
    number("increment_1", 11),
    number("offset_2", 12),
    number("slots_2", 4),
    number("timeout_2", 3),
    number("increment_2", 11),
    number("offset_3", 12),
    number("slots_3", 4),
    number("timeout_3", 3),
    number("increment_3", 11),
    number("offset_4", 12),
    number("slots_4", 4),
    number("timeout_4", 3),
    number("increment_4", 11),
];

const AREA: &[Field] = &[
    longitude("ne_longitude", COARSE),
    latitude("ne_latitude", COARSE),
    longitude("sw_longitude", COARSE),
    latitude("sw_latitude", COARSE),
];

const CHANNELS: &[Field] = &[
    spare(2),
    number("channel_a", 12),
    number("channel_b", 12),
    number("tx_rx", 4),
    flag("power"),
];

const TWO_STATIONS: &[Field] = &[mmsi("mmsi_1"), spare(5), mmsi("mmsi_2"), spare(5)];

const CHANNELS_REST: &[Field] = &[
    flag("addressed"),
    flag("band_a"),
    flag("band_b"),
    number("zone_size", 3),
    spare(23),
];

const GROUP_ASSIGNMENT: &[Field] = &[
    number("station_type", 4).labels(&[(0, "all"), (6, "inland")]),
    number("ship_type", 8).labels(&[(0, "all")]),
    spare(22),
    number("tx_rx", 2),
    number("interval", 4).labels(&[
        (0, "autonomous"),
        (1, "10 min"),
        (2, "6 min"),
        (3, "3 min"),
        (4, "1 min"),
        (5, "30 s"),
        (6, "15 s"),
        (7, "10 s"),
        (8, "5 s"),
        (9, "next shorter"),
        (10, "next longer"),
        (11, "2 s"),
    ]),
    number("quiet_time", 4).scaled(1, "min"),
    spare(6),
];

//! What the other decoders call our fields.

use serde_json::{Map, Value};

pub type Object = Map<String, Value>;

#[rustfmt::skip]
const OTHER_NAMES: &[(&str, &str)] = &[
    ("type", "msg_type"), ("fi", "fid"), ("sequence", "seqno"), ("destination_mmsi", "dest_mmsi"),
    ("longitude", "lon"), ("latitude", "lat"), ("turn", "turn_unscaled"), ("blue_sign", "maneuver"),
    ("fix_type", "epfd"), ("long_range", "transmission_control"), ("version", "ais_version asm_version"),
    ("call_sign", "callsign"), ("name", "shipname"), ("ship_type", "shiptype"), ("eta_month", "month"),
    ("eta_day", "day"), ("eta_hour", "hour"), ("eta_minute", "minute"), ("altitude", "alt"), ("carrier_sense", "cs"),
    ("message_22", "msg22"), ("name_extension", "name_ext"), ("part", "partno"), ("vendor", "vendorid"),
    ("latency", "gnss"), ("tx_rx", "txrx"), ("zone_size", "zonesize"), ("station_type", "stationtype"),
    ("quiet_time", "quiet"), ("mmsi_1", "dest1"), ("mmsi_2", "dest2"), ("structured", "ai_available"),
    ("eni", "vin"), ("eri_type", "shiptype"), ("blue_cones", "hazard"), ("load", "loaded"),
    ("speed_quality", "speed_q"), ("course_quality", "course_q"), ("heading_quality", "heading_q"),
    ("country", "un_country"), ("location", "locode un_locode"), ("section", "fairway_section"),
    ("terminal", "terminal_code"), ("hectometre", "fairway_hectometre"), ("tugs", "tugboats"),
    ("air_draught", "airdraught"), ("status", "lock_status"), ("warning", "emma_warning_type"),
    ("min", "min_value"), ("max", "max_value"), ("classification", "intensity emma_severity"),
    ("wind_direction", "wind"), ("object", "object_code"), ("clearance", "bridge_clearance"),
    ("age", "measurement_age"), ("accuracy", "clearance_accuracy"), ("form", "signal_form"),
    ("orientation", "facing signal_orientation"), ("direction", "signal_impact"),
    ("lights", "status_raw signal_status status"), ("crew", "crew_count"), ("passengers", "passenger_count"),
    ("personnel", "shipboard_personnel_count"), ("requested_fi", "requested_fid"),
];

/// Another decoder's value for one of our fields.
pub fn look_up<'a>(theirs: &'a Object, ours: &str) -> Option<&'a Value> {
    let listed = OTHER_NAMES
        .iter()
        .filter(|(name, _)| *name == ours)
        .flat_map(|(_, others)| others.split(' '));
    let spelt = match ours.split(['_', '.']).collect::<Vec<_>>()[..] {
        [corner, "longitude"] => vec![format!("{corner}_lon")],
        [corner, "latitude"] => vec![format!("{corner}_lat")],
        ["sequence", number] => vec![format!("mmsiseq{number}")],
        ["slots", number] => vec![format!("number{number}")],
        ["gauges", number, "id"] => vec![format!("gauge{number}_id"), format!("gauge_id_{number}")],
        ["gauges", number, _] => vec![
            format!("gauge{number}_level"),
            format!("water_level_{number}"),
        ],
        _ => vec![ours.replacen('_', "", 1)],
    };
    listed
        .chain(spelt.iter().map(String::as_str))
        .chain([ours])
        .find_map(|name| theirs.get(name))
}

/// One line of another decoder's output, with the values that it joins taken apart.
pub fn parse(line: &str) -> Option<Object> {
    const DATE_AND_TIME: [&str; 6] = ["year", "month", "day", "hour", "minute", "second"];
    let mut object: Object = serde_json::from_str(line).ok()?;
    if object
        .get("device")
        .is_some_and(|device| device == "AIS-catcher")
    {
        // Its own, not the message's.
        object.remove("version");
    }
    let mut parts = Vec::new();
    for (key, value) in &object {
        match (key.as_str(), value) {
            ("timestamp" | "eta" | "rta" | "start" | "end", Value::String(text)) => {
                let prefix = if matches!(key.as_str(), "start" | "end") {
                    format!("{key}_")
                } else {
                    String::new()
                };
                let names = DATE_AND_TIME.iter().skip(usize::from(key.ends_with("ta")));
                let numbers = text
                    .split(['-', 'T', ':', 'Z'])
                    .map_while(|number| number.parse::<u64>().ok());
                let since = |name: &str| {
                    if name == "year" && !prefix.is_empty() {
                        2000
                    } else {
                        0
                    }
                };
                let part = |(name, number): (&&str, u64)| {
                    (format!("{prefix}{name}"), (number - since(name)).into())
                };
                parts.extend(names.zip(numbers).map(part));
            }
            ("gauges", Value::Array(gauges)) => {
                for (number, gauge) in (1..).zip(gauges) {
                    parts.extend(
                        ["id", "level"]
                            .map(|name| (format!("gauges.{number}.{name}"), gauge[name].clone())),
                    );
                }
            }
            ("part", part) => parts.push(("partno".to_owned(), u8::from(part == "B").into())),
            ("app_id", id) => {
                let id = id.as_u64().unwrap_or_default();
                parts.extend([
                    ("dac".to_owned(), (id >> 6).into()),
                    ("fid".to_owned(), (id & 63).into()),
                ]);
            }
            // pyais has the message type under another name, and uses this one for the kind of weather.
            ("type", kind) if object.contains_key("msg_type") => {
                parts.push(("warning".to_owned(), kind.clone()))
            }
            _ => {}
        }
    }
    for (name, value) in parts {
        object.entry(name).or_insert(value);
    }
    Some(object)
}

//! Small made-up records for the tests of the renderings.

use crate::record::*;
use crate::standard::Catalogue;

fn some(text: &str) -> Option<String> {
    Some(text.to_owned())
}

fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|text| text.to_string()).collect()
}

fn result(id: &str, status: Status, note: &str, cases: &[&str]) -> RequirementResult {
    let catalogue = Catalogue::builtin();
    RequirementResult::new(
        catalogue,
        catalogue.requirement(id).unwrap(),
        status,
        note.into(),
        strings(cases),
    )
}

fn step(id: &str, title: &str, status: Status, note: &str, case: &str) -> ClauseResult {
    ClauseResult {
        id: id.into(),
        title: title.into(),
        status,
        note: note.into(),
        cases: strings(&[case]),
    }
}

fn record(verdict: Verdict, requirements: Vec<RequirementResult>, body: Body) -> Record {
    let laboratory = Party {
        name: some("Example Laboratory"),
        address: some("1 Example Quay\nExampleton"),
    };
    let item = Item {
        model: some("Example 100"),
        firmware: some("1.4"),
        ..Item::default()
    };
    Record {
        format: FORMAT,
        id: "20260504-093000-00c0de".into(),
        verdict,
        tool_version: "0.1.0".into(),
        started: "2026-05-04T09:30:00Z".into(),
        finished: "2026-05-04T09:45:00Z".into(),
        strict: false,
        details: Details {
            laboratory,
            item,
            tested_by: some("Test engineer"),
            ..Details::default()
        },
        deviations: Vec::new(),
        standards: Catalogue::builtin().standards.clone(),
        clauses: Vec::new(),
        requirements,
        body,
    }
}

pub fn run_of(record: &mut Record) -> &mut Run {
    let Body::Run(run) = &mut record.body else {
        panic!("not a run")
    };
    run
}

pub fn stations_of(record: &mut Record) -> &mut Vec<Station> {
    let Body::Audit(audit) = &mut record.body else {
        panic!("not an audit")
    };
    &mut audit.stations
}

fn check(
    subject: &str,
    verdict: Verdict,
    requirement: &str,
    expected: &str,
    measured: &str,
) -> Check {
    Check {
        verdict,
        requirements: strings(&[requirement]),
        ..Check::new(subject, expected, measured)
    }
}

fn spans() -> Vec<Span> {
    let fields = [("type", 0, 6), ("repeat", 6, 2), ("draught", 8, 8)];
    fields
        .map(|(name, offset, width)| Span {
            name: name.into(),
            offset,
            width,
        })
        .into()
}

/// A check of a draught in decimetres, in a message cut down to three fields.
pub fn draught(expected: u8, measured: u8) -> Check {
    let metres = |raw: u8| format!("{}.{} m", raw / 10, raw % 10);
    let matches = expected == measured;
    let verdict = if matches {
        Verdict::Pass
    } else {
        Verdict::Fail
    };
    let mut check = check(
        "message 5",
        verdict,
        "msg5-draught",
        "within 400 s",
        "after 12 s",
    );
    let bits = FieldBits {
        offset: 8,
        width: 8,
        expected_raw: expected.to_string(),
        measured_raw: measured.to_string(),
    };
    let (name, bits) = ("draught".into(), Some(bits));
    check.fields = vec![FieldCheck {
        name,
        matches,
        expected: metres(expected),
        measured: metres(measured),
        bits,
    }];
    check.row = Some(format!("set: {}", metres(expected)));
    let text = "      - expect: { message: 5, fields: { draught: $set } }".into();
    check.source = Some(SuiteLine {
        file: "voyage.yaml".into(),
        line: 14,
        column: 9,
        text,
    });
    if !matches {
        check.hints = strings(&["the value is ten times too small"]);
        check.evidence = vec![Exchange {
            at_ms: 1000,
            direction: ">".into(),
            text: "$PIWWIVD,,,,2.01,,,,,*4F".into(),
        }];
        let (expected, measured) = (
            format!("000101..{expected:08b}"),
            format!("00010100{measured:08b}"),
        );
        check.picture = Some(BitPicture {
            fields: spans(),
            expected,
            measured,
        });
    }
    check
}

pub fn case(id: &str, title: &str, checks: Vec<Check>) -> CaseRecord {
    CaseRecord {
        id: id.into(),
        title: title.into(),
        verdict: checks
            .iter()
            .map(|check| check.verdict)
            .max()
            .unwrap_or(Verdict::Skipped),
        requirements: checks
            .first()
            .map(|check| check.requirements.clone())
            .unwrap_or_default(),
        reason: checks
            .is_empty()
            .then(|| "the bench has no transmitter".into()),
        blocked_by: None,
        started_ms: 1000,
        ended_ms: if checks.is_empty() { 1000 } else { 25_500 },
        checks,
    }
}

/// Two cases pass, and one is skipped.
pub fn passing() -> Record {
    let mut period = check(
        "interval of FI 10",
        Verdict::Pass,
        "static-period",
        "330 s to 390 s",
        "358 s to 363 s",
    );
    let gaps_ms = vec![358_000, 363_000];
    period.intervals = Some(Intervals {
        nominal_ms: 360_000,
        lowest_ms: 330_000,
        highest_ms: 390_000,
        each: true,
        gaps_ms,
    });
    let run = Run {
        device: "sim".into(),
        simulated: true,
        unit: Identity {
            mmsi: Some(211_000_001),
            vendor: some("EXA"),
            software: some("1.4.2"),
            ..Identity::default()
        },
        bench: vec![
            Entry::new(JUDGED_BY, "2.0"),
            Entry::new("Transmitter", "none"),
        ],
        suites: vec![HashedFile {
            name: "voyage.yaml".into(),
            sha256: "5a".repeat(32),
        }],
        selection: "all 3 cases".into(),
        bench_time_ms: 900_000,
        restoration: Restoration {
            summary: "The settings that could be read were put back.".into(),
            restored: strings(&["draught"]),
            unread: strings(&["tugs"]),
            ..Restoration::default()
        },
        transcript_sha256: "c3".repeat(32),
        cases: vec![
            case(
                "voyage/draught",
                "Draught is rounded up",
                vec![draught(21, 21), draught(200, 200)],
            ),
            case(
                "timing/period",
                "Static data comes every six minutes",
                vec![period],
            ),
            case(
                "requests/interrogation",
                "Message 15 is answered",
                Vec::new(),
            ),
        ],
        coverage: vec![Coverage {
            message: "Message 5".into(),
            fields: spans(),
            verified: "000101..bb0bbb0b".into(),
            undrivable: [("type".into(), "it names the message".into())].into(),
        }],
        ..Run::default()
    };
    let requirements = vec![
        result("msg5-draught", Status::Pass, "1 case", &["voyage/draught"]),
        result("static-period", Status::Pass, "1 case", &["timing/period"]),
        result(
            "interrogation",
            Status::NotTested,
            "the bench has no transmitter",
            &["requests/interrogation"],
        ),
        result("spare-bits", Status::Pass, "40 messages", &[]),
    ];
    let clauses = vec![
        step(
            "8.1.1",
            "Answer to message 15",
            Status::NotTested,
            "the bench has no transmitter",
            "requests/interrogation",
        ),
        step(
            "9.2.2.2 d",
            "Draught",
            Status::Pass,
            "1 case passed",
            "voyage/draught",
        ),
    ];
    Record {
        clauses,
        ..record(Verdict::Pass, requirements, Body::Run(run.into()))
    }
}

/// The same with a draught ten times too small, and a warning.
pub fn failing() -> Record {
    let mut record = passing();
    record.verdict = Verdict::Fail;
    record.requirements[0].status = Status::Fail;
    record.clauses[1] = step(
        "9.2.2.2 d",
        "Draught",
        Status::Fail,
        "breached in voyage/draught",
        "voyage/draught",
    );
    record
        .requirements
        .push(result("change-latency", Status::Warn, "1 breach", &[]));
    let cases = &mut run_of(&mut record).cases;
    cases[0] = case(
        "voyage/draught",
        "Draught is rounded up",
        vec![draught(21, 2), draught(200, 20)],
    );
    let late = check(
        "delay of FI 10",
        Verdict::Warn,
        "change-latency",
        "at most 60 s",
        "75 s",
    );
    cases.push(case(
        "traffic/change-latency",
        "Changes are announced in time",
        vec![late],
    ));
    record
}

/// The passing run, cut off after its first case.
pub fn interrupted() -> Record {
    let mut record = passing();
    record.verdict = Verdict::Blocked;
    record.requirements[1] = result("static-period", Status::NotTested, "the run broke off", &[]);
    let run = run_of(&mut record);
    run.interruption = some("the port was unplugged");
    run.cases.truncate(1);
    record
}

/// One station fails, and one passes.
pub fn audit() -> Record {
    let good = Station {
        mmsi: 211_000_001,
        verdict: Verdict::Pass,
        name: some("EXAMPLE ONE"),
        messages: 40,
        claims: vec![
            Entry::new("ENI", "04800001"),
            Entry::new("draught", "2.50 m"),
        ],
        findings: Vec::new(),
        met: strings(&["msg5-draught"]),
        not_judged: vec![Entry::new("static-period", "the log has no times")],
    };
    let finding = Finding {
        requirement: "msg5-draught".into(),
        verdict: Verdict::Fail,
        count: 3,
        out_of: 4,
        summary: "message 5 gives 0.3 m and FI 10 gives 2.50 m".into(),
        hint: some("the value is ten times too small"),
        evidence: vec![LogLine {
            log: "quay.log".into(),
            line: 17,
            time: None,
            text: "!AIVDM,2,1,3,A,5…".into(),
        }],
    };
    let (name, findings) = (some("EXAMPLE TWO"), vec![finding]);
    let bad = Station {
        mmsi: 2_000_002,
        verdict: Verdict::Fail,
        name,
        findings,
        met: Vec::new(),
        ..good.clone()
    };
    let unread = vec![Unread {
        reason: "wrong checksum".into(),
        count: 3,
        lines: vec![5, 9],
    }];
    let logs = vec![Log {
        name: "quay.log".into(),
        messages: 95,
        unread,
        ..Log::default()
    }];
    let requirements = vec![
        result("msg5-draught", Status::Fail, "1 of 2 stations", &[]),
        result(
            "static-period",
            Status::NotTested,
            "the log has no times",
            &[],
        ),
    ];
    let audit = Audit {
        logs,
        only_mmsi: None,
        other_stations: 1,
        stations: vec![good, bad],
    };
    record(Verdict::Fail, requirements, Body::Audit(audit.into()))
}

/// The record with `change` applied to each of its free texts.
pub fn reworded(record: &Record, change: &dyn Fn(&str) -> String) -> Record {
    fn walk(value: &mut serde_json::Value, change: &dyn Fn(&str) -> String) {
        match value {
            serde_json::Value::String(text) => *text = change(text),
            serde_json::Value::Array(items) => items.iter_mut().for_each(|item| walk(item, change)),
            serde_json::Value::Object(members) => members
                .iter_mut()
                .filter(|(key, _)| !["kind", "verdict", "status", "basis"].contains(&key.as_str()))
                .for_each(|(_, member)| walk(member, change)),
            _ => {}
        }
    }
    let mut value = serde_json::to_value(record).unwrap();
    walk(&mut value, change);
    serde_json::from_value(value).unwrap()
}

//! The record as JUnit XML, for CI systems.

use super::content::{
    breach, cause_of_verdict, finding, finding_in_short, firmware, identity, is_breach,
    station_name,
};
use super::plain;
use crate::record::{Body, CaseRecord, Record, Run, Station, Verdict};
use crate::text::{join, printable};
use crate::time::Millis;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};
use std::time::Duration;

pub fn render(record: &Record, digest: &str) -> Result<Vec<u8>, String> {
    let mut properties = vec![
        ("report", record.id.clone()),
        ("record sha256", digest.to_owned()),
        ("strict", record.strict.to_string()),
    ];
    if let Some(number) = &record.details.report_number {
        properties.push(("report number", number.clone()));
    }
    if let Some(revision) = &record.details.revision {
        properties.push(("revision", revision.number.to_string()));
    }
    let mut tests: Vec<(&str, Verdict, TestCase)> = Vec::new();
    let mut interruption = None;
    match &record.body {
        Body::Run(run) => {
            properties.push(("simulated", run.simulated.to_string()));
            properties.extend(identity(record, run));
            interruption = run.interruption.as_deref();
            for case in &run.cases {
                let (suite, name) = case.id.split_once('/').unwrap_or((&case.id, &case.id));
                let is_known = run.is_known_failure(case);
                let mut test = of_case(name, case, is_known);
                test.add_properties(origin(run, case));
                let verdict = if is_known {
                    Verdict::Skipped
                } else {
                    case.verdict
                };
                tests.push((suite, verdict, test));
            }
        }
        Body::Audit(audit) => {
            for station in &audit.stations {
                tests.push(("audit", station.verdict, of_station(station)));
            }
        }
    }
    // CI systems see only the test cases, so a whole that is not green needs one that says so.
    let red = |verdict| matches!(verdict, Verdict::Fail | Verdict::Blocked);
    let green = matches!(record.verdict_for_ci(), Verdict::Pass | Verdict::Warn);
    if interruption.is_some() || !(green || tests.iter().any(|(_, verdict, _)| red(*verdict))) {
        let whole = format!("the overall verdict is {}", record.verdict);
        let complete = test(
            "complete",
            Verdict::Blocked,
            interruption.unwrap_or(&whole),
            "",
        );
        tests.push(("iais", Verdict::Blocked, complete));
    }

    let mut report = Report::new("iais");
    report.timestamp = record.started.parse().ok();
    for members in tests.chunk_by(|a, b| a.0 == b.0) {
        let name = printable(members[0].0);
        let mut suite = TestSuite::new(&name);
        suite.timestamp = report.timestamp;
        suite.time = members.iter().map(|(_, _, test)| test.time).sum();
        for (name, value) in &properties {
            suite.add_property((name.to_string(), printable(value)));
        }
        for (_, _, test) in members {
            let mut test = test.clone();
            test.set_classname(&name);
            suite.add_test_case(test);
        }
        report.add_test_suite(suite);
    }
    let mut xml = Vec::new();
    report
        .serialize(&mut xml)
        .map_err(|error| error.to_string())?;
    Ok(xml)
}

/// In a retest, where the result comes from.
fn origin(run: &Run, case: &CaseRecord) -> Vec<(String, String)> {
    let Some(origin) = run.runs.iter().find(|it| Some(&it.id) == case.run.as_ref()) else {
        return Vec::new();
    };
    vec![
        ("run".to_owned(), printable(&origin.id)),
        ("firmware".to_owned(), printable(&firmware(origin))),
    ]
}

fn of_case(name: &str, case: &CaseRecord, is_known_failure: bool) -> TestCase {
    let message = cause_of_verdict(case).unwrap_or_default();
    let breaches = case.checks.iter().filter(|check| is_breach(check.verdict));
    let details = breaches.map(|check| {
        let text = plain::text(&breach(check));
        format!("{}: {}\n{text}", check.verdict, check.subject)
    });
    let details = join(details, "\n\n");
    let mut test = if is_known_failure {
        // JUnit has no result for this. Like pytest, it goes as a skip that says so.
        let message = format!("expected failure ({}): {message}", case.verdict);
        let mut test = test(name, Verdict::Skipped, &message, &details);
        test.status.set_type("expected failure");
        test
    } else {
        test(name, case.verdict, &message, &details)
    };
    test.set_time(duration(case.ended_ms - case.started_ms))
        .set_assertions(case.checks.len());
    for id in &case.requirements {
        test.add_property(("requirement".to_owned(), printable(id)));
    }
    test
}

fn of_station(station: &Station) -> TestCase {
    let gravest = station.findings_with(station.verdict);
    let message = match station.verdict {
        Verdict::Skipped => "the logs have too few messages to judge this station".to_owned(),
        _ => join(gravest.map(finding_in_short), "; "),
    };
    let details = station.findings.iter().map(|it| plain::text(&finding(it)));
    let details = join(details, "\n\n");
    test(&station_name(station), station.verdict, &message, &details)
}

/// quick-junit drops control characters without a trace, so all text is made printable first.
fn test(name: &str, verdict: Verdict, message: &str, details: &str) -> TestCase {
    let mut status = match verdict {
        Verdict::Pass | Verdict::Warn => TestCaseStatus::success(),
        Verdict::Skipped => TestCaseStatus::skipped(),
        Verdict::Blocked => TestCaseStatus::non_success(NonSuccessKind::Error),
        Verdict::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    let text = printable(if details.is_empty() { message } else { details });
    status
        .set_message(printable(message))
        .set_description(&text);
    let mut test = TestCase::new(printable(name), status);
    if verdict == Verdict::Warn {
        test.set_system_out(text);
    }
    test
}

fn duration(millis: Millis) -> Duration {
    Duration::from_millis(millis.try_into().unwrap_or(0))
}

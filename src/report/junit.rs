//! The record as JUnit XML, for CI systems.
//!
//! It has only the elements and attributes of `junit-10.xsd`, by which Jenkins's xUnit plugin refuses all else.

use super::content::{
    breach, cause_of_verdict, finding, finding_in_short, firmware, grouped, identity, is_breach,
    station_name,
};
use super::plain;
use crate::record::{Body, CaseRecord, Record, Run, Station, Verdict};
use crate::text::{join, printable};
use crate::time::{Millis, SECOND};
use quick_xml::events::{BytesDecl, BytesText, Event};
use quick_xml::{ElementWriter, Writer};
use std::io;

type Xml = Writer<Vec<u8>>;
/// A name and its value.
type Property = (String, String);

struct Test {
    suite: String,
    name: String,
    verdict: Verdict,
    is_known_failure: bool,
    message: String,
    details: String,
    time: Option<Millis>,
    /// They go among those of its suite, since the schema lets a test case have none.
    properties: Vec<Property>,
}

impl Test {
    fn new(suite: &str, name: &str, verdict: Verdict, message: String, details: String) -> Self {
        Self {
            suite: suite.to_owned(),
            name: name.to_owned(),
            verdict,
            is_known_failure: false,
            message,
            details,
            time: None,
            properties: Vec::new(),
        }
    }
}

pub fn render(record: &Record, digest: &str) -> Result<Vec<u8>, String> {
    let mut tests: Vec<_> = match &record.body {
        Body::Run(run) => run.cases.iter().map(|case| of_case(run, case)).collect(),
        Body::Audit(audit) => audit.stations.iter().map(of_station).collect(),
    };
    // CI systems see only the test cases, so a whole that is not green needs one that says so.
    let interruption = record.run().and_then(|run| run.interruption.clone());
    let is_red = |test: &Test| matches!(test.verdict, Verdict::Fail | Verdict::Blocked);
    let is_green = matches!(record.verdict_for_ci(), Verdict::Pass | Verdict::Warn);
    if interruption.is_some() || !(is_green || tests.iter().any(is_red)) {
        let why =
            interruption.unwrap_or_else(|| format!("the overall verdict is {}", record.verdict));
        tests.push(Test::new(
            "iais",
            "complete",
            Verdict::Blocked,
            why,
            String::new(),
        ));
    }
    write(record, &properties(record, digest), &tests).map_err(|error| error.to_string())
}

fn properties(record: &Record, digest: &str) -> Vec<Property> {
    let mut all = Vec::from_iter(
        record
            .assessment()
            .map(|it| ("conformity", it.conformity().name().to_owned())),
    );
    all.extend([
        ("report", record.id.clone()),
        ("record sha256", digest.to_owned()),
        ("strict", record.strict.to_string()),
    ]);
    let details = &record.details;
    all.extend(
        details
            .report_number
            .clone()
            .map(|number| ("report number", number)),
    );
    all.extend(
        details
            .revision
            .as_ref()
            .map(|it| ("revision", it.number.to_string())),
    );
    if let Some(run) = record.run() {
        all.push(("simulated", run.simulated.to_string()));
        all.extend(identity(record, run));
    }
    all.into_iter()
        .map(|(name, value)| (name.to_owned(), value))
        .collect()
}

fn of_case(run: &Run, case: &CaseRecord) -> Test {
    let (suite, name) = case.id.split_once('/').unwrap_or((&case.id, &case.id));
    let breaches = case.checks.iter().filter(|check| is_breach(check.verdict));
    let details = breaches.map(|check| {
        let text = plain::text(&breach(check));
        format!("{}: {}\n{text}", check.verdict, check.subject)
    });
    let mut facts = Vec::from_iter(
        case.requirements
            .iter()
            .map(|id| ("requirement", id.clone())),
    );
    if let Some(origin) = run.runs.iter().find(|it| Some(&it.id) == case.run.as_ref()) {
        facts.extend([("run", origin.id.clone()), ("firmware", firmware(origin))]);
    }
    let message = cause_of_verdict(case).unwrap_or_default();
    let test = Test {
        time: Some((case.ended_ms - case.started_ms).max(0)),
        properties: facts
            .into_iter()
            .map(|(fact, value)| (format!("{name}: {fact}"), value))
            .collect(),
        ..Test::new(suite, name, case.verdict, message, join(details, "\n\n"))
    };
    if !run.is_known_failure(case) {
        return test;
    }
    // JUnit has no result for this. Like pytest, it goes as a skip that says so.
    Test {
        verdict: Verdict::Skipped,
        is_known_failure: true,
        message: format!("expected failure ({}): {}", case.verdict, test.message),
        ..test
    }
}

fn of_station(station: &Station) -> Test {
    let gravest = station.findings_with(station.verdict);
    let message = match station.verdict {
        Verdict::Skipped => "the logs have too few messages to judge this station".to_owned(),
        _ => join(gravest.map(finding_in_short), "; "),
    };
    let details = station.findings.iter().map(|it| plain::text(&finding(it)));
    Test::new(
        "audit",
        &station_name(station),
        station.verdict,
        message,
        join(details, "\n\n"),
    )
}

fn write(record: &Record, properties: &[Property], tests: &[Test]) -> io::Result<Vec<u8>> {
    let mut xml = Xml::new_with_indent(Vec::new(), b' ', 4);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    element(
        &mut xml,
        "testsuites",
        &counts("iais", &Vec::from_iter(tests)),
    )
    .write_inner_content(|xml| {
        let suites = grouped(tests.iter().map(|test| (&test.suite, test)));
        suites.iter().try_for_each(|(name, members)| {
            write_suite(xml, name, members, &record.started, properties)
        })
    })?;
    let mut bytes = xml.into_inner();
    bytes.push(b'\n');
    Ok(bytes)
}

fn counts(name: &str, tests: &[&Test]) -> Vec<(&'static str, String)> {
    vec![
        ("name", name.to_owned()),
        ("tests", tests.len().to_string()),
        ("failures", number_with(Verdict::Fail, tests)),
        ("errors", number_with(Verdict::Blocked, tests)),
    ]
}

fn number_with(verdict: Verdict, tests: &[&Test]) -> String {
    tests
        .iter()
        .filter(|test| test.verdict == verdict)
        .count()
        .to_string()
}

fn write_suite(
    xml: &mut Xml,
    name: &str,
    tests: &[&Test],
    started: &str,
    properties: &[Property],
) -> io::Result<()> {
    let mut attributes = counts(name, tests);
    attributes.extend([
        ("skipped", number_with(Verdict::Skipped, tests)),
        ("timestamp", started.to_owned()),
    ]);
    let times = tests.iter().map(|test| test.time);
    attributes.extend(times.sum::<Option<Millis>>().map(time));
    let suite = element(xml, "testsuite", &attributes).write_inner_content(|xml| {
        xml.create_element("properties")
            .write_inner_content(|xml| {
                for (name, value) in properties
                    .iter()
                    .chain(tests.iter().flat_map(|test| &test.properties))
                {
                    element(
                        xml,
                        "property",
                        &[("name", name.clone()), ("value", value.clone())],
                    )
                    .write_empty()?;
                }
                Ok(())
            })?;
        tests.iter().try_for_each(|test| write_test(xml, test))
    });
    suite.map(drop)
}

fn write_test(xml: &mut Xml, test: &Test) -> io::Result<()> {
    let mut attributes = vec![
        ("name", test.name.clone()),
        ("classname", test.suite.clone()),
    ];
    attributes.extend(test.time.map(time));
    let case = element(xml, "testcase", &attributes);
    let mut about = vec![("message", test.message.clone())];
    about.extend(
        test.is_known_failure
            .then(|| ("type", "expected failure".to_owned())),
    );
    let (tag, about) = match test.verdict {
        Verdict::Pass => return case.write_empty().map(drop),
        Verdict::Warn => ("system-out", Vec::new()),
        Verdict::Skipped => ("skipped", about),
        Verdict::Blocked => ("error", about),
        Verdict::Fail => ("failure", about),
    };
    let text = printable(if test.details.is_empty() {
        &test.message
    } else {
        &test.details
    });
    let written = case.write_inner_content(|xml| {
        element(xml, tag, &about)
            .write_text_content(BytesText::new(&text))
            .map(drop)
    });
    written.map(drop)
}

/// XML has no way to write most control characters, so all text is made printable first.
fn element<'x>(
    xml: &'x mut Xml,
    tag: &'static str,
    attributes: &[(&str, String)],
) -> ElementWriter<'x, Vec<u8>> {
    let mut element = xml.create_element(tag);
    for (name, value) in attributes {
        element = element.with_attribute((*name, printable(value).as_str()));
    }
    element
}

fn time(millis: Millis) -> (&'static str, String) {
    (
        "time",
        format!("{}.{:03}", millis / SECOND, millis % SECOND),
    )
}

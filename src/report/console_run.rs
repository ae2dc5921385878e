//! A run on the console: each case as it ends, and then the sum of it.

use super::content::{
    Statement, VERDICTS, breach_in_short, cause_of_verdict, retest_difference, retest_shares,
};
use super::styles::{BOLD, DIM, one_line, style_of, styled};
use crate::record::BenchQuality;
use crate::record::{
    Assessment, CaseRecord, Check, Conformity, Measurement, Record, RequirementResult, Run, Status,
    Verdict,
};
use crate::text::{bit_range, count, join};
use crate::time::{clock, span};
use crate::yaml::excerpt;
use std::collections::BTreeSet;
use std::fmt::Display;

/// One fault can spoil every row of a long table, so a case's further checks get a line each.
const MOST_IN_FULL: usize = 3;

/// After so many more, they are only counted.
const MOST_IN_SHORT: usize = 7;

/// The causes that a run has printed in full. A later case with the same ones gets a line or two.
#[derive(Default)]
pub(crate) struct Causes(BTreeSet<String>);

impl Causes {
    pub fn case(&mut self, record: &CaseRecord) -> String {
        let unmet = Vec::from_iter(
            record
                .checks
                .iter()
                .filter(|it| it.verdict != Verdict::Pass),
        );
        let mut is_news = false;
        for check in &unmet {
            is_news |= self.0.insert(cause_of(record, check));
        }
        match (&record.blocked_by, &unmet[..]) {
            _ if is_news => case(record),
            (Some(cause), _) if !unmet.is_empty() || !self.0.insert(cause.clone()) => {
                format!("{}, by `{cause}`", heading(record))
            }
            (None, [first, further @ ..]) => {
                let more = if further.is_empty() {
                    String::new()
                } else {
                    format!(" (and {} more)", further.len())
                };
                format!(
                    "{}\n        {}: {}{more}",
                    heading(record),
                    label(first),
                    one_line(join(
                        [breach_in_short(first)]
                            .iter()
                            .chain(first.hints.first().filter(|_| !first.is_of_traffic())),
                        "; "
                    ))
                )
            }
            _ => case(record),
        }
    }
}

fn cause_of(case: &CaseRecord, check: &Check) -> String {
    match &case.blocked_by {
        _ if !check.requirements.is_empty() => check.requirements.join(", "),
        Some(cause) => cause.clone(),
        None => {
            format!(
                "{} {}",
                check.subject,
                join(check.wrong_fields().map(|it| &it.name), ", ")
            ) + if check.verdict == Verdict::Blocked {
                ""
            } else {
                &case.id
            }
        }
    }
}

fn heading(case: &CaseRecord) -> String {
    let mut about = case.title.clone();
    if case.verdict != Verdict::Skipped {
        about += &format!(" ({})", span(case.ended_ms - case.started_ms));
    }
    let verdict = styled(style_of(case.verdict), format!("{:7}", case.verdict));
    let about = styled(DIM, format!("  {}", about.trim()));
    format!("{verdict} {}{about}", styled(BOLD, &case.id))
}

/// One line, and under it all that did not pass. With styles, and without a last line end.
pub(crate) fn case(case: &CaseRecord) -> String {
    let mut lines = vec![heading(case)];
    let unmet = case.checks.iter().filter(|it| it.verdict != Verdict::Pass);
    for (index, check) in unmet.clone().enumerate().take(MOST_IN_FULL + MOST_IN_SHORT) {
        if index <= MOST_IN_FULL {
            lines.push(String::new());
        }
        if index < MOST_IN_FULL {
            breach(check, &mut lines);
        } else {
            lines.push(format!(
                "{}: {}",
                label(check),
                one_line(breach_in_short(check))
            ));
        }
    }
    let left_out = unmet.clone().skip(MOST_IN_FULL + MOST_IN_SHORT).count();
    if left_out > 0 {
        lines.push(format!("        and {left_out} more, which the report has"));
    }
    if let Some(reason) = &case.reason {
        lines.push(format!("        {}", one_line(reason)));
    }
    if unmet.count() > 0 {
        lines.push(String::new());
    }
    lines.join("\n")
}

/// "fail[msg5-draught]".
fn label(check: &Check) -> String {
    let mut label = check.verdict.to_string();
    if !check.requirements.is_empty() {
        label += &format!("[{}]", check.requirements.join(", "));
    }
    styled(style_of(check.verdict), label)
}

fn breach(check: &Check, lines: &mut Vec<String>) {
    let subject = &check.subject;
    let names = join(
        check.wrong_fields().map(|it| format!("`{}`", it.name)),
        ", ",
    );
    let what = match names.as_str() {
        "" => format!("{subject}: {}; expected {}", check.measured, check.expected),
        _ => format!("{subject} differs in {names}"),
    };
    lines.push(format!("{}: {}", label(check), styled(BOLD, what)));
    lines.extend(check.source.iter().map(excerpt));
    let detail = |label: &str, text: &str| format!("   {} {}", styled(DIM, label), one_line(text));
    lines.extend(check.row.iter().map(|row| detail("= row:", row)));
    for field in check.wrong_fields() {
        let mut name = field.name.clone();
        let (mut expected, mut measured) = (field.expected.clone(), field.measured.clone());
        if let Some(bits) = &field.bits {
            name += &format!(", {}", bit_range(bits.offset, bits.width));
            expected += &format!(" (raw {})", bits.expected_raw);
            measured += &format!(" (raw {})", bits.measured_raw);
        }
        let values = format!("expected {expected}, got {measured}");
        lines.push(detail(&format!("= {name}:"), &values));
    }
    lines.extend(check.hints.iter().map(|hint| detail("= note:", hint)));
    for exchange in &check.evidence {
        let when = format!("{} {}", clock(exchange.at_ms), exchange.direction);
        lines.push(detail(&when, &exchange.text));
    }
}

pub(crate) fn summary(record: &Record, run: &Run) -> String {
    let of_traffic = run.cases.iter().filter(|it| it.traffic_rule().is_some());
    let mut lines: Vec<String> = of_traffic.map(case).collect();
    lines.push(String::new());
    for (status, heading) in [
        (Status::Fail, "Failed"),
        (Status::Warn, "Warnings"),
        (Status::Partial, "Partly tested"),
        (Status::NotTested, "Not tested"),
    ] {
        let members = Vec::from_iter(record.requirements_with(status));
        let ids = members.iter().filter(|it| it.applies()).map(|it| &it.id);
        if status == Status::NotTested
            && !members.is_empty()
            && members.len() == record.requirements.len()
        {
            lines.push("No requirement was tested.".to_owned());
        } else {
            lines.extend(listed(heading, ids));
        }
    }
    let failed_steps = record.clauses_with(Status::Fail).map(|it| &it.id);
    lines.extend(listed("Failed steps", failed_steps));
    lines.extend(swept(run));
    lines.extend(causes(run));
    let failed_cases = run.cases_with(Verdict::Fail).map(|it| &it.id);
    lines.extend(listed("Failed cases", failed_cases));
    let quality = run.bench_quality.iter().flat_map(BenchQuality::describe);
    lines.extend(under(
        "Bench",
        quality
            .map(|it| one_line(format!("  {}: {}", it.name, it.value)))
            .collect(),
    ));
    let measured = |it: &Measurement| {
        format!(
            "  {}: {} ({})",
            it.quantity.name(),
            it.result(),
            it.spread()
        )
    };
    lines.extend(under(
        "Signal, measured and not judged",
        run.signal.iter().map(measured).collect(),
    ));
    lines.push(one_line(&run.restoration.summary));
    lines.extend(tallies(record, run));
    lines.extend(
        retest_difference(run).map(|it| headed("Retest", &format!("{it}. {}", retest_shares(run)))),
    );
    let verdict = record.verdict.to_string().to_uppercase();
    // Green is for conformity alone.
    let style = if record.verdict == Verdict::Pass {
        BOLD
    } else {
        style_of(record.verdict)
    };
    let verdict = styled(style, verdict);
    let mut conclusion = format!("{verdict} after {} of bench time", span(run.bench_time_ms));
    if run.simulated {
        conclusion += ", on a simulated unit";
    }
    lines.push(conclusion);
    lines.extend(known_failures(record, run));
    lines.join("\n")
}

/// The last line of a run, with styles. An audit has none.
pub(crate) fn conformity(record: &Record) -> Option<String> {
    let run = record.run()?;
    let statement = Statement::of(record, run);
    let style = match statement.conformity {
        Conformity::Conforms => style_of(Verdict::Pass),
        Conformity::DoesNotConform => style_of(Verdict::Fail),
        Conformity::Incomplete => BOLD,
    };
    let simulated = run.simulated.then(|| "The unit is simulated.".to_owned());
    let sentences = [&statement.finding]
        .into_iter()
        .chain(&statement.remarks)
        .chain(&simulated);
    Some(format!(
        "{}. {}",
        styled(style, statement.title()),
        one_line(join(sentences, " "))
    ))
}

/// Why a case did not pass, in one line.
pub(crate) fn cause(case: &CaseRecord) -> String {
    one_line(cause_of_verdict(case).unwrap_or_default())
}

/// "Cases: 80 pass, 2 fail".
pub(crate) fn cases(run: &Run) -> String {
    format!(
        "Cases: {}",
        tally(VERDICTS, run.cases.iter().map(|it| it.verdict))
    )
}

fn tallies(record: &Record, run: &Run) -> Vec<String> {
    let status = RequirementResult::status_if_it_applies;
    let requirements = statuses(record.requirements.iter().map(status));
    let mut lines = vec![cases(run), format!("Requirements: {requirements}")];
    let class_a = record.requirements.iter().filter(|it| it.class_a);
    if class_a.clone().any(|it| it.status != Status::NotTested) {
        let counts = statuses(class_a.map(status));
        lines.push(format!(
            "Of these, Class A: {counts}. This is not a Class A test"
        ));
    }
    if !record.clauses.is_empty() {
        let assessment = Assessment::new(record, run);
        let steps = statuses(assessment.steps().iter().map(|it| it.status()));
        lines.push(format!("Test Standard steps: {steps}"));
    }
    lines
}

/// `None` stands for what does not apply to the unit.
fn statuses(all: impl Iterator<Item = Option<Status>> + Clone) -> String {
    use Status::{Fail, NotTested, Partial, Pass, Warn};
    let exempt = match all.clone().filter(Option::is_none).count() {
        0 => String::new(),
        1 => "1 does not apply".to_owned(),
        number => format!("{number} do not apply"),
    };
    let parts = [
        tally([Pass, Warn, Fail, Partial, NotTested], all.flatten()),
        exempt,
    ];
    join(parts.iter().filter(|part| !part.is_empty()), ", ")
}

/// "80 pass, 2 fail".
fn tally<T: Display + PartialEq>(order: [T; 5], all: impl Iterator<Item = T> + Clone) -> String {
    let counted = order.iter().filter_map(|kind| {
        let number = all.clone().filter(|it| it == kind).count();
        (number > 0).then(|| format!("{number} {kind}"))
    });
    join(counted, ", ")
}

fn swept(run: &Run) -> Vec<String> {
    let lines = run.values.iter().map(|field| {
        let mut line = format!(
            "  {:16} {} of {}, {} on the air",
            field.name, field.verified, field.legal, field.on_the_air
        );
        if !field.missing.is_empty() {
            line += &format!("; not {}", field.missing);
        }
        one_line(line)
    });
    under("Verified values", lines.collect())
}

fn causes(run: &Run) -> Vec<String> {
    let lines = run.findings.iter().map(|finding| {
        let label = format!("{}[{}]", finding.verdict, finding.requirement);
        let label = styled(style_of(finding.verdict), label);
        format!(
            "  {label}: {} ({})",
            one_line(&finding.what),
            finding.extent()
        )
    });
    under("Causes", lines.collect())
}

/// No heading stands alone.
fn under(heading: &str, mut lines: Vec<String>) -> Vec<String> {
    if !lines.is_empty() {
        lines.insert(0, format!("{}:", styled(BOLD, heading)));
    }
    lines
}

fn known_failures(record: &Record, run: &Run) -> Vec<String> {
    let Some(known) = &run.known_failures else {
        return Vec::new();
    };
    let outcome = match record.verdict_for_ci() {
        Verdict::Pass | Verdict::Warn => ", and nothing new. The exit status is 0",
        _ => "",
    };
    let expected = format!(
        "{} failed or blocked as listed{outcome}",
        count(known.cases.len(), "case")
    );
    let lines = [
        listed("Known failures", [expected]),
        listed("New failures, not on the list", new_failures(run)),
        listed("Blocked, and not on the list", newly_blocked(run)),
        listed("Passing now, so take these off the list", &known.passing),
    ];
    lines.into_iter().flatten().collect()
}

/// Each case, with the requirements that it breaches.
fn new_failures(run: &Run) -> impl Iterator<Item = String> {
    run.unexpected(Verdict::Fail).map(|case| {
        let failures = case.checks_with(Verdict::Fail);
        let breached: BTreeSet<_> = failures.flat_map(|check| &check.requirements).collect();
        if breached.is_empty() {
            case.id.clone()
        } else {
            format!("{} [{}]", case.id, join(breached, ", "))
        }
    })
}

/// A run that broke off has said so, and would name every case that it did not reach.
fn newly_blocked(run: &Run) -> impl Iterator<Item = &String> {
    let blocked = run.unexpected(Verdict::Blocked).map(|case| &case.id);
    blocked.filter(|_| run.interruption.is_none())
}

/// "Heading: a, b", and no line for an empty list.
fn listed(heading: &str, items: impl IntoIterator<Item = impl Display>) -> Option<String> {
    let text = join(items, ", ");
    (!text.is_empty()).then(|| headed(heading, &text))
}

fn headed(heading: &str, text: &str) -> String {
    format!("{}: {}", styled(BOLD, heading), one_line(text))
}

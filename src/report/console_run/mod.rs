//! A run on the console: each case as it ends, and then the sum of it.

mod closing;

use super::content::breach_in_short;
use super::styles::{BOLD, DIM, plain, style_of, styled};
use crate::record::{CaseRecord, Check, Record, Run, Status, SweptField, Verdict};
use crate::text::{bit_range, join};
use crate::time::{clock, span};
use crate::yaml::excerpt;
use closing::{known_failures, runs};

/// One fault can spoil every row of a long table, so a case's further checks get a line each.
const MOST_IN_FULL: usize = 3;

/// One line, and under it all that did not pass. With styles, and without a last line end.
pub(crate) fn case(case: &CaseRecord) -> String {
    let took = if case.verdict == Verdict::Skipped {
        String::new()
    } else {
        format!(" ({})", span(case.ended_ms - case.started_ms))
    };
    let verdict = styled(style_of(case.verdict), format_args!("{:7}", case.verdict));
    let about = format!("{}{took}", case.title);
    let mut lines = vec![format!(
        "{verdict} {}{}",
        styled(BOLD, &case.id),
        styled(DIM, format_args!("  {}", about.trim()))
    )];
    let mut unmet = case
        .checks
        .iter()
        .filter(|check| check.verdict != Verdict::Pass);
    for check in unmet.by_ref().take(MOST_IN_FULL) {
        lines.push(String::new());
        breach(check, &mut lines);
    }
    let in_short = |check: &Check| format!("{}: {}", label(check), plain(breach_in_short(check)));
    let rest: Vec<_> = unmet.map(in_short).collect();
    if !rest.is_empty() {
        lines.push(String::new());
        lines.extend(rest);
    }
    lines.extend(
        case.reason
            .iter()
            .map(|reason| format!("        {}", plain(reason))),
    );
    if case
        .checks
        .iter()
        .any(|check| check.verdict != Verdict::Pass)
    {
        lines.push(String::new());
    }
    lines.join("\n")
}

/// "fail[msg5-draught]".
fn label(check: &Check) -> String {
    let requirements = if check.requirements.is_empty() {
        String::new()
    } else {
        format!("[{}]", check.requirements.join(", "))
    };
    styled(
        style_of(check.verdict),
        format_args!("{}{requirements}", check.verdict),
    )
}

fn breach(check: &Check, lines: &mut Vec<String>) {
    let wrong: Vec<_> = check.fields.iter().filter(|field| !field.matches).collect();
    let what = match wrong[..] {
        [] => format!(
            "{}: {}; expected {}",
            check.subject, check.measured, check.expected
        ),
        _ => format!(
            "{} differs in {}",
            check.subject,
            join(wrong.iter().map(|field| format!("`{}`", field.name)), ", ")
        ),
    };
    lines.push(format!("{}: {}", label(check), styled(BOLD, what)));
    lines.extend(check.source.iter().map(excerpt));
    let mut note = |label: &str, text: String| {
        lines.push(format!(
            "   {} {}",
            styled(DIM, format_args!("= {label}:")),
            plain(text)
        ))
    };
    check.row.iter().for_each(|row| note("row", row.clone()));
    for field in wrong {
        let (place, expected_raw, measured_raw) =
            field.bits.as_ref().map_or_else(Default::default, |bits| {
                let raw = |text| format!(" (raw {text})");
                (
                    format!(", {}", bit_range(bits.offset, bits.width)),
                    raw(&bits.expected_raw),
                    raw(&bits.measured_raw),
                )
            });
        note(
            &format!("{}{place}", field.name),
            format!(
                "expected {}{expected_raw}, got {}{measured_raw}",
                field.expected, field.measured
            ),
        );
    }
    check
        .hints
        .iter()
        .for_each(|hint| note("note", hint.clone()));
    for exchange in &check.evidence {
        lines.push(format!(
            "   {} {}",
            styled(
                DIM,
                format_args!("{} {}", clock(exchange.at_ms), exchange.direction)
            ),
            plain(&exchange.text)
        ));
    }
}

pub(crate) fn summary(record: &Record, run: &Run) -> String {
    let mut lines: Vec<String> = run
        .cases
        .iter()
        .filter(|each| each.traffic_rule().is_some())
        .map(case)
        .collect();
    lines.push(String::new());
    let with = |status| {
        record
            .requirements
            .iter()
            .filter(move |requirement| requirement.status == status)
    };
    for (status, heading) in [
        (Status::Fail, "Failed"),
        (Status::Warn, "Warnings"),
        (Status::Partial, "Partly tested"),
        (Status::NotTested, "Not tested"),
    ] {
        match with(status).count() {
            0 => {}
            all if all == record.requirements.len() && status == Status::NotTested => {
                lines.push("No requirement was tested.".to_owned())
            }
            _ => lines.push(format!(
                "{}: {}",
                styled(BOLD, heading),
                plain(join(with(status).map(|requirement| &requirement.id), ", "))
            )),
        }
    }
    let steps = |status| {
        record
            .clauses
            .iter()
            .filter(move |clause| clause.status == status)
    };
    if steps(Status::Fail).next().is_some() {
        let ids = join(steps(Status::Fail).map(|clause| &clause.id), ", ");
        lines.push(format!("{}: {}", styled(BOLD, "Failed steps"), plain(ids)));
    }
    lines.extend(swept(run));
    lines.extend(causes(run));
    lines.push(plain(&run.restoration.summary));
    let verdicts = [
        Verdict::Pass,
        Verdict::Warn,
        Verdict::Fail,
        Verdict::Blocked,
        Verdict::Skipped,
    ];
    let cases = verdicts.map(|verdict| {
        (
            run.cases
                .iter()
                .filter(|case| case.verdict == verdict)
                .count(),
            verdict,
        )
    });
    let statuses = [
        Status::Pass,
        Status::Warn,
        Status::Fail,
        Status::Partial,
        Status::NotTested,
    ];
    lines.push(format!("Cases: {}", tally(cases)));
    lines.push(format!(
        "Requirements: {}",
        tally(statuses.map(|status| (with(status).count(), status)))
    ));
    let of_class_a = |status| {
        with(status)
            .filter(|requirement| requirement.class_a)
            .count()
    };
    if statuses
        .iter()
        .any(|status| *status != Status::NotTested && of_class_a(*status) > 0)
    {
        let counts = tally(statuses.map(|status| (of_class_a(status), status)));
        lines.push(format!(
            "Of these, Class A: {counts}. This is not a Class A test"
        ));
    }
    if !record.clauses.is_empty() {
        lines.push(format!(
            "Test Standard steps: {}",
            tally(statuses.map(|status| (steps(status).count(), status)))
        ));
    }
    lines.extend(runs(run));
    lines.push(format!(
        "{} after {} of bench time{}",
        styled(
            style_of(record.verdict),
            record.verdict.to_string().to_uppercase()
        ),
        span(run.bench_time_ms),
        if run.simulated {
            ", on a simulated unit"
        } else {
            ""
        },
    ));
    lines.extend(known_failures(record, run));
    lines.join("\n")
}

fn swept(run: &Run) -> Vec<String> {
    let mut lines = Vec::from_iter(
        (!run.values.is_empty()).then(|| format!("{}:", styled(BOLD, "Verified values"))),
    );
    for SweptField {
        name,
        legal,
        verified,
        on_the_air,
        missing,
    } in &run.values
    {
        let missing = if missing.is_empty() {
            String::new()
        } else {
            format!("; not {missing}")
        };
        lines.push(plain(format!(
            "  {name:16} {verified} of {legal}, {on_the_air} on the air{missing}"
        )));
    }
    lines
}

/// Each finding once, and the cases to run again.
fn causes(run: &Run) -> Vec<String> {
    let mut lines =
        Vec::from_iter((!run.findings.is_empty()).then(|| format!("{}:", styled(BOLD, "Causes"))));
    for finding in &run.findings {
        let heading = styled(
            style_of(finding.verdict),
            format_args!("{}[{}]", finding.verdict, finding.requirement),
        );
        lines.push(format!(
            "  {heading}: {} ({})",
            plain(&finding.what),
            finding.extent()
        ));
    }
    let failed: Vec<_> = run
        .cases
        .iter()
        .filter(|case| case.verdict == Verdict::Fail)
        .map(|case| &case.id)
        .collect();
    if !failed.is_empty() {
        lines.push(format!(
            "{}: {}",
            styled(BOLD, "Failed cases"),
            plain(join(failed, ", "))
        ));
    }
    lines
}

fn tally(counts: [(usize, impl std::fmt::Display); 5]) -> String {
    join(
        counts
            .iter()
            .filter(|(number, _)| *number > 0)
            .map(|(number, what)| format!("{number} {what}")),
        ", ",
    )
}

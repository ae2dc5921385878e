//! The ledger, the blame and the verdicts, on made-up rulings and checks.

use super::blame::step::{Blame, Message5, Phase, Step};
use super::{
    Breach, CaseEvidence, Circumstance, Ending, Ledger, Pool, Rulebook, Scope, Summary, Weight,
    unrun,
};
use crate::bench::Profile;
use crate::record::Verdict::{self, Blocked, Fail, Pass, Skipped, Warn};
use crate::record::{Check, FieldCheck, Run, Status};
use crate::standard::{RequirementId, req};
use crate::suite::{Case, Root, load};
use crate::time::Millis;
use rstest::rstest;
use std::collections::HashMap;

const DRAUGHT: &str = "{ expect: { message: 200/10, fields: { draught: 2.5 } } }";

fn breach(ledger: &mut Ledger, rule: RequirementId, kind: &'static str, at: Millis) {
    ledger.rule(
        rule,
        Pool::of(kind),
        Some(Breach::new(at, Weight::Firm, "wrong", &[])),
    );
}

fn case(requirements: &str) -> Case {
    let text = format!("cases: [{{ id: a, requirements: [{requirements}], steps: [{DRAUGHT}] }}]");
    let root = Root {
        name: "s.yaml".to_owned(),
        may_be_fragment: false,
    };
    let plan = load(&[root], &|_| Ok(text.clone().into_bytes()));
    plan.unwrap().cases.remove(0)
}

/// With a wrong draught, unless it passes.
fn check(verdict: Verdict) -> Check {
    let draught = FieldCheck {
        name: "draught".to_owned(),
        matches: verdict == Pass,
        expected: String::new(),
        measured: String::new(),
        bits: None,
    };
    Check {
        verdict,
        fields: vec![draught],
        ..Check::new("FI 10", "", "")
    }
}

#[rstest]
#[case(Weight::Firm, 1, 100, Fail)]
#[case(Weight::Repeated, 1, 100, Warn)]
#[case(Weight::Repeated, 2, 100, Fail)]
#[case(Weight::Share, 2, 20, Pass)]
#[case(Weight::Share, 2, 19, Fail)]
#[case(Weight::Share, 1, 1, Warn)]
#[case(Weight::Doubtful, 9, 9, Warn)]
fn breaches_are_weighed_within_their_pool(
    #[case] weight: Weight,
    #[case] breaches: Millis,
    #[case] observations: Millis,
    #[case] verdict: Verdict,
) {
    let mut ledger = Ledger::default();
    for at in 0..observations {
        ledger.rule(
            req::RECEPTION,
            Pool::of("5"),
            (at < breaches).then(|| Breach::new(at, weight, "wrong", &[])),
        );
        ledger.rule(req::RECEPTION, Pool::of("1"), None);
    }
    assert_eq!(ledger.of_run(req::RECEPTION).verdict(Fail), verdict);
}

#[rstest]
#[case(Circumstance::Untestable { since: 10 }, req::STATIC_PERIOD, 1)]
#[case(Circumstance::Untestable { since: 11 }, req::STATIC_PERIOD, 2)]
#[case(Circumstance::Untestable { since: 0 }, req::SPARE_BITS, 2)]
#[case(Circumstance::NotInland, req::FI10_FOLLOWS, 1)]
#[case(Circumstance::NotInland, req::STATIC_PERIOD, 2)]
#[case(Circumstance::SettingsRead, req::ERI_TYPE_KNOWN, 1)]
#[case(Circumstance::AccessRefused, req::SPARE_BITS, 1)]
fn a_circumstance_excuses_only_earlier_breaches_that_it_explains(
    #[case] circumstance: Circumstance,
    #[case] rule: RequirementId,
    #[case] standing: u64,
) {
    let mut ledger = Ledger::default();
    breach(&mut ledger, rule, "", 10);
    ledger.note(circumstance);
    breach(&mut ledger, rule, "", 20);
    assert_eq!(ledger.of_run(rule).breaches(), standing);
}

#[test]
fn neither_a_failed_contact_nor_the_restoring_changes_what_the_tests_found() {
    let mut ledger = Ledger::default();
    breach(&mut ledger, req::SPARE_BITS, "", 1);
    ledger.close();
    breach(&mut ledger, req::ENI_FORMAT, "", 2);
    ledger.start_session(3);
    breach(&mut ledger, req::VALUE_RANGE, "", 4);
    ledger.note(Circumstance::ContactFailed);
    assert_eq!(Vec::from_iter(ledger.rules()), [req::SPARE_BITS]);
}

#[test]
fn a_failed_interval_step_explains_the_wrong_intervals_of_its_own_case() {
    let mut ledger = Ledger::default();
    breach(&mut ledger, req::AUTONOMOUS_RATE, Pool::INTERVAL, 1);
    ledger.start_case(2);
    breach(&mut ledger, req::AUTONOMOUS_RATE, Pool::INTERVAL, 3);
    breach(&mut ledger, req::SPARE_BITS, "", 3);
    ledger.note(Circumstance::IntervalStepFailed(req::RATE_SETTING));
    for rule in [req::AUTONOMOUS_RATE, req::RATE_SETTING, req::SPARE_BITS] {
        assert_eq!(ledger.of_run(rule).breaches(), 1, "{rule}");
    }
}

/// `known` is a requirement under which the judges have found the draught wrong.
#[rstest]
#[case(
    "static-data, voyage-data",
    Phase::Test,
    None,
    Fail,
    Some(req::VOYAGE_DATA)
)]
#[case("short-sentences", Phase::Test, None, Warn, Some(req::SHORT_SENTENCES))]
#[case(
    "null-fields, voyage-data",
    Phase::Test,
    Some(req::NULL_FIELDS),
    Fail,
    Some(req::NULL_FIELDS)
)]
#[case(
    "persistence",
    Phase::Test,
    Some(req::VOYAGE_DATA),
    Blocked,
    Some(req::VOYAGE_DATA)
)]
#[case("voyage-data", Phase::Setup, None, Blocked, None)]
fn a_wrong_field_has_one_cause(
    #[case] requirements: &str,
    #[case] phase: Phase,
    #[case] known: Option<RequirementId>,
    #[case] verdict: Verdict,
    #[case] cause: Option<RequirementId>,
) {
    let (mut ledger, mut check, case) = (Ledger::default(), check(Fail), &case(requirements));
    if let Some(rule) = known {
        let field = check.fields.first().cloned();
        ledger.rule(
            rule,
            Pool::default(),
            Some(Breach {
                field,
                ..Breach::new(0, Weight::Firm, "", &[])
            }),
        );
    }
    let (rulebook, profile) = (&Rulebook::current(&[]), &Profile::default());
    let step = Step {
        has_reported: true,
        evidence: CaseEvidence {
            rulebook,
            profile,
            ledger: &ledger,
            case,
        },
        action: case.actions().next().unwrap(),
        phase,
        row_started: 0,
        message_5: Message5 {
            has_come: true,
            is_overdue: false,
        },
    };
    let blamed = match step.weigh(&mut check) {
        Blame::Nobody => Vec::new(),
        Blame::Breach { requirements, .. } => requirements,
        Blame::Blocked { cause, .. } => Vec::from_iter(cause),
    };
    assert_eq!((check.verdict, blamed), (verdict, Vec::from_iter(cause)));
}

#[rstest]
#[case(Ending::Completed, Some(Pass), Pass, Status::Pass)]
#[case(Ending::Completed, None, Blocked, Status::NotTested)]
#[case(Ending::Blocked, Some(Pass), Blocked, Status::Partial)]
#[case(Ending::Blocked, Some(Fail), Fail, Status::Fail)]
#[case(Ending::Skipped, Some(Pass), Skipped, Status::Partial)]
#[case(Ending::Skipped, Some(Fail), Fail, Status::Fail)]
fn a_failure_stands_and_what_did_not_end_does_not_pass(
    #[case] ending: Ending,
    #[case] checked: Option<Verdict>,
    #[case] verdict: Verdict,
    #[case] status: Status,
) {
    let (rulebook, profile, ledger) = (
        &Rulebook::current(&[]),
        &Profile::default(),
        &Ledger::default(),
    );
    let cases = [case("voyage-data")];
    let case = &cases[0];
    let mut record = unrun(case, Pass, (ending != Ending::Completed).then(String::new));
    let requirements = record.requirements.clone();
    record.checks.extend(checked.map(|it| Check {
        requirements,
        ..check(it)
    }));
    CaseEvidence {
        rulebook,
        profile,
        ledger,
        case,
    }
    .conclude(&mut record, ending);
    assert_eq!(record.verdict, verdict);

    let scope = Scope::new(&cases, vec![case], profile, rulebook);
    let records = HashMap::from([(case.id.as_str(), record)]);
    for result in Summary::new(&scope, ledger, false)
        .results(&records, Run::default())
        .requirements
    {
        let is_named = result.id == req::VOYAGE_DATA.as_str();
        assert_eq!(
            result.status,
            if is_named { status } else { Status::NotTested }
        );
    }
}

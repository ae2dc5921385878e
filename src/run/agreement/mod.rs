//! The suites' literals and the reference model are two statements of what is right, and must agree.
//!
//! No unit takes part. The model gets each case's input, and is asked what the case's steps ask.

mod literals;
mod positions;
mod walk;

use crate::standard::req;
use crate::suite::{self, Case, Need, Root};
use std::collections::BTreeSet;
use walk::Walk;

#[test]
fn the_model_and_the_literals_of_the_suites_agree() {
    let names = crate::files::SUITES
        .files()
        .map(|file| format!("{}{}", suite::BUILTIN, file.path().display()));
    let roots: Vec<_> = names
        .map(|name| Root {
            name,
            may_be_fragment: true,
        })
        .collect();
    let plan = suite::load(&roots, &crate::files::read).unwrap();
    // The model knows nothing of what a person does, or of a shore station.
    let is_modelled =
        |case: &&Case| !case.needs.contains(&Need::Operator) && !case.needs.contains(&Need::Shore);
    let (mut compared, mut refused, mut wider) = (0, BTreeSet::new(), BTreeSet::new());
    for case in plan.cases.iter().filter(is_modelled) {
        for row in &case.rows {
            let mut walk = Walk::new(case);
            walk.follow(row);
            compared += walk.compared;
            refused.extend(
                walk.refused
                    .iter()
                    .map(|what| format!("{}: {what}", case.id)),
            );
            // No text says that a later unit must take the short forms, so the model leaves that to these cases.
            let is_left_to_the_case = case.requirements == [req::SHORT_SENTENCES];
            wider.extend(
                walk.wider
                    .iter()
                    .filter(|_| !is_left_to_the_case)
                    .map(|what| format!("{}: {what}", case.id)),
            );
        }
    }
    println!("{compared} literals");
    assert!(compared > 1000, "only {compared} literals were compared");
    assert!(
        refused.is_empty() && wider.is_empty(),
        "{refused:#?} {wider:#?}"
    );
}

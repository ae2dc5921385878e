//! The clauses of the Test Standard by which a report gives its results, numbered as in edition 2.0.

/// Those that have steps, with their subjects. A step's id is its clause, and perhaps a letter.
const WITH_STEPS: [(&str, &str); 21] = [
    ("8.1.1", "Answer to an interrogation"),
    ("8.2.1", "Reporting of static data"),
    ("8.3", "Alarms"),
    ("8.4", "Input on the keyboard"),
    ("8.5", "Units on the display"),
    ("9.1.1", "Priority of a group assignment"),
    ("9.1.2", "Assignment by message 16"),
    ("9.1.3.1", "Reporting interval set by PIWWIVD"),
    ("9.1.4", "Group assignment by station type"),
    ("9.2.1", "Reception of inland messages"),
    ("9.2.2.1", "Blue sign in position reports"),
    ("9.2.2.2", "Static and voyage data in message 5 and FI 10"),
    ("9.2.2.3", "Time of arrival at a lock, bridge or terminal"),
    ("9.2.2.4", "Persons on board"),
    ("9.2.3.1", "Sending a request for a message"),
    ("9.2.3.2", "Sending a capability request"),
    ("9.2.4.1", "Answer to a capability request"),
    ("9.2.4.2", "Answer to a request for FI 10"),
    ("9.2.4.3", "Answer to a request for FI 55"),
    ("10.1", "Configuration of voyage data"),
    ("10.2", "Configuration of static data"),
];

/// Those that no run can test. A laboratory may attest them.
pub(crate) const OUTSIDE_CLAUSES: [(&str, &str); 3] = [
    ("4.1", "Class A, by IEC 61993-2"),
    ("4.3", "Manuals"),
    ("5", "Environment, power supply and safety"),
];

/// "9.2.1" for "9.2.1 b".
pub(crate) fn clause_of_step(id: &str) -> &str {
    id.split(' ').next().unwrap_or(id)
}

pub(crate) fn heading(clause: &str) -> Option<&'static str> {
    let mut all = WITH_STEPS.iter().chain(&OUTSIDE_CLAUSES);
    all.find(|(id, _)| *id == clause)
        .map(|(_, subject)| *subject)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_clause_of_each_step_has_a_heading() {
        for step in &crate::standard::Catalogue::builtin().clauses {
            assert!(heading(clause_of_step(&step.id)).is_some(), "{}", step.id);
        }
    }
}

//! What the checks of a directory have found, in words.

#[derive(Default)]
pub struct Findings {
    summary: String,
    agreements: Vec<String>,
    differences: Vec<String>,
    unchecked: Vec<String>,
    is_unverifiable: bool,
}

impl Findings {
    /// What the whole comes to, if nothing differs.
    pub fn sum_up(&mut self, summary: String) {
        self.summary = summary;
    }

    /// Only for what was compared. It is shown only if nothing at all differs.
    pub fn agree(&mut self, what: impl Into<String>) {
        self.agreements.push(what.into());
    }

    pub fn differ(&mut self, what: impl Into<String>) {
        self.differences.push(what.into());
    }

    pub fn skip(&mut self, what: impl Into<String>) {
        self.unchecked.push(what.into());
    }

    /// Nothing is left to hold the record against.
    pub fn give_up(&mut self) {
        self.is_unverifiable = true;
    }

    pub fn is_unverifiable(&self) -> bool {
        self.is_unverifiable
    }

    pub fn add(&mut self, other: Self) {
        self.agreements.extend(other.agreements);
        self.differences.extend(other.differences);
        self.unchecked.extend(other.unchecked);
    }

    /// Takes over what is amiss or open in a part of the directory.
    pub fn add_part(&mut self, place: &str, part: Self) {
        let placed = |what| format!("in {place}, {what}");
        self.differences.extend(part.differences.iter().map(placed));
        self.unchecked.extend(part.unchecked.iter().map(placed));
    }

    pub fn summary(&self) -> &str {
        &self.summary
    }

    pub fn agreements(&self) -> &[String] {
        &self.agreements
    }

    pub fn differences(&self) -> &[String] {
        &self.differences
    }

    pub fn unchecked(&self) -> &[String] {
        &self.unchecked
    }
}

//! Which iais wrote a file, and so what can be asked of that file.

use std::cmp::Ordering;

pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");

/// These wrote no `SHA256SUMS`, no hashes of their files into the record, and no digest into the reports.
const BEFORE_SUMS: [&str; 5] = ["0.1.0", "0.2.0", "0.3.0", "0.4.0", "0.5.0"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Age {
    BeforeSums,
    Earlier,
    Current,
    Later,
}

/// The version of the iais that wrote a directory.
#[derive(Clone, Debug)]
pub(crate) struct Version {
    text: String,
    age: Age,
}

impl Version {
    pub fn new(text: &str) -> Self {
        Self::stated(text, false)
    }

    /// `has_hashes` if the directory has a hash that only a version with sums writes. A version that cannot be true
    /// counts as the current one, so that no single edit gets a milder check.
    pub fn stated(text: &str, has_hashes: bool) -> Self {
        let theirs = numbers(text);
        let age = match theirs.cmp(&numbers(VERSION)) {
            _ if BEFORE_SUMS.contains(&text) && !has_hashes => Age::BeforeSums,
            Ordering::Less if theirs >= Some([0, 6, 0]) => Age::Earlier,
            Ordering::Greater => Age::Later,
            Ordering::Less | Ordering::Equal => Age::Current,
        };
        let text = text.to_owned();
        Self { text, age }
    }

    pub fn age(&self) -> Age {
        self.age
    }

    pub fn has_sums(&self) -> bool {
        self.age != Age::BeforeSums
    }

    pub fn is_before(&self, release: [u32; 3]) -> bool {
        numbers(&self.text).is_some_and(|own| own < release)
    }

    /// "iais 0.4.0".
    pub fn name(&self) -> String {
        format!("iais {}", self.text)
    }

    /// For what a later version wrote and this one cannot follow.
    pub fn refuse_if_later(&self, what: impl std::fmt::Display) -> Result<(), String> {
        if self.age != Age::Later {
            return Ok(());
        }
        Err(format!(
            "{what} was written by {}, a later version than this one ({VERSION}). Use that version or a newer one",
            self.name()
        ))
    }
}

fn numbers(version: &str) -> Option<[u32; 3]> {
    let parts = version.split('.').map(|part| part.parse().ok());
    parts.collect::<Option<Vec<_>>>()?.try_into().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case("0.5.0", false, Age::BeforeSums)]
    #[case("0.5.0", true, Age::Current)]
    #[case("0.5.9", false, Age::Current)]
    #[case("0.6.0", true, Age::Earlier)]
    #[case(VERSION, true, Age::Current)]
    #[case("0.100.0", true, Age::Later)]
    #[case("x", false, Age::Current)]
    fn only_a_version_that_can_be_true_gets_a_milder_check(
        #[case] text: &str,
        #[case] has_hashes: bool,
        #[case] age: Age,
    ) {
        assert_eq!(Version::stated(text, has_hashes).age(), age);
    }
}

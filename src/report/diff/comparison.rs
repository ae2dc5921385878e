//! The changes between two records, and how they are printed.

use crate::record::Verdict;
use crate::report::styles::{BOLD, one_line, style_of, styled};
use crate::text::count;
use std::fmt;

pub struct Comparison {
    /// The ids and verdicts of the two records.
    pub heads: [String; 2],
    pub changes: Vec<Change>,
}

/// In the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Setting,
    Regression,
    NoLongerJudged,
    Improvement,
    StillBreached,
    Other,
}

pub struct Change {
    pub kind: Kind,
    pub subject: String,
    pub old: String,
    pub new: String,
    /// The first check that went wrong, or why there is no verdict.
    pub detail: Option<String>,
}

impl Comparison {
    pub fn count(&self, kind: Kind) -> usize {
        self.changes.iter().filter(|it| it.kind == kind).count()
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [old, new] = self.heads.each_ref().map(one_line);
        writeln!(f, "old: {old}\nnew: {new}")?;
        let blocked = style_of(Verdict::Blocked);
        for (kind, title, style) in [
            (Kind::Setting, "Item and method", BOLD),
            (Kind::Regression, "Regressions", style_of(Verdict::Fail)),
            (Kind::NoLongerJudged, "No longer judged", blocked),
            (Kind::Improvement, "Improvements", style_of(Verdict::Pass)),
            (Kind::StillBreached, "Breached in both", BOLD),
            (Kind::Other, "Other changes", BOLD),
        ] {
            if self.count(kind) > 0 {
                writeln!(f, "\n{}", styled(style, title))?;
            }
            for change in self.changes.iter().filter(|change| change.kind == kind) {
                let line = format!("{}: {} -> {}", change.subject, change.old, change.new);
                writeln!(f, "  {}", one_line(line))?;
                if let Some(detail) = &change.detail {
                    writeln!(f, "      {}", one_line(detail))?;
                }
            }
        }
        let totals = [
            count(self.count(Kind::Regression), "regression"),
            format!("{} no longer judged", self.count(Kind::NoLongerJudged)),
            count(self.count(Kind::Improvement), "improvement"),
            format!("{} breached in both", self.count(Kind::StillBreached)),
            count(self.count(Kind::Other), "other change"),
        ];
        write!(f, "\n{}", totals.join(", "))
    }
}

//! Counts how often a rule held and how often not, and weighs the two.

use super::judgement::{Breach, Judgement, Sighting};
use std::rc::Rc;

/// The sightings that a breach keeps as evidence.
const EVIDENCE: usize = 2;

#[derive(Default)]
pub(super) struct Tally {
    pub total: u64,
    odd: Option<Box<Odd>>,
}

#[derive(Default)]
struct Odd {
    count: u64,
    /// The latest one, since that is what the station sends now.
    summary: String,
    /// Whether the same fault came twice running, which reception errors do not.
    repeated: bool,
    evidence: Vec<Rc<Sighting>>,
}

impl Tally {
    #[inline]
    pub fn held(&mut self) {
        self.total += 1;
    }

    pub fn breached(&mut self, summary: String, evidence: &[Rc<Sighting>]) {
        self.total += 1;
        let odd = self.odd.get_or_insert_default();
        odd.count += 1;
        if odd.summary == summary {
            odd.repeated = true;
        } else {
            odd.summary = summary;
            odd.evidence.clear();
        }
        if odd.evidence.len() < EVIDENCE {
            odd.evidence.extend_from_slice(evidence);
        }
    }

    pub fn odd(&self) -> u64 {
        self.odd.as_ref().map_or(0, |odd| odd.count)
    }

    /// For a rule about single messages: a majority is a breach, and a firm one unless chance could explain it.
    pub fn by_majority(&self, what: &str) -> Judgement {
        let firm = self
            .odd
            .as_ref()
            .is_some_and(|odd| odd.repeated || odd.count >= 3);
        self.judge(2 * self.odd() > self.total, firm, what)
    }

    /// Short of a breach, the rule counts as met where at most a fifth of `what` were odd.
    pub fn judge(&self, breached: bool, firm: bool, what: &str) -> Judgement {
        match &self.odd {
            Some(odd) if breached => Judgement::Breached(Breach {
                firm,
                count: odd.count,
                out_of: self.total,
                summary: odd.summary.clone(),
                hint: None,
                evidence: odd.evidence.clone(),
            }),
            Some(odd) if 5 * odd.count > self.total => Judgement::NotJudged(format!(
                "the log is not clear: {} of {} {what} did not fit the rule, which is too few \
                 for a finding and too many for a pass",
                odd.count, self.total
            )),
            _ => Judgement::Met,
        }
    }
}

/// As a map's, in a short list that keeps its order and takes no spare room.
pub(super) fn entry<K: PartialEq, V: Default>(list: &mut Vec<(K, V)>, key: K) -> &mut V {
    let known = list.iter().position(|(other, _)| *other == key);
    let index = known.unwrap_or_else(|| {
        list.reserve_exact(1);
        list.push((key, V::default()));
        list.len() - 1
    });
    &mut list[index].1
}

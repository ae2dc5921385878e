//! The form of the unit's sentences.

use crate::bench::Profile;
use crate::observe::Losses;
use crate::observe::{Flaw, Framing};
use crate::record::Exchange;
use crate::standard::req;
use crate::time::Millis;
use crate::verdict::{Breach, Ledger, Pool, Weight};
use std::collections::BTreeMap;

/// The share of lines that any real port is taken to damage.
const LEAST_NOISE: f64 = 0.002;

/// Noise that damages more of one kind in a row has long made the port unfit.
const MOST_IN_A_ROW: u32 = 12;
/// No bench that is fit loses more of its lines.
const MOST_LOST_LINES: f64 = 0.05;

#[derive(Default)]
pub struct SentenceFormat {
    /// Whether noise may damage a line.
    is_lossy: bool,
    /// The sentences with a flaw that noise can cause.
    all: Losses,
    by_pool: BTreeMap<Pool, Losses>,
    /// How many in a row have had one, by kind and by whether they report a transmission.
    in_a_row: BTreeMap<(&'static str, bool), u32>,
}

impl SentenceFormat {
    pub fn new(profile: &Profile) -> Self {
        Self {
            is_lossy: !profile.is_ideal(),
            ..Self::default()
        }
    }

    pub fn judge(&mut self, framing: &Framing, occasion: &'static str, ledger: &mut Ledger) {
        // Units in service are careless with their chatter.
        if matches!(framing.kind, "ALR" | "TXT" | "VER") {
            return;
        }
        let pool = Pool::of(framing.kind).on(occasion);
        let mut breach = framing
            .flaw
            .as_ref()
            .map(|(flaw, line)| breach(framing.at, *flaw, line));
        if self.is_lossy {
            let may_be_noise = breach.as_ref().is_some_and(|it| it.weight != Weight::Firm);
            self.all.note(may_be_noise);
            self.by_pool.entry(pool).or_default().note(may_be_noise);
            let in_a_row = self
                .in_a_row
                .entry((framing.kind, framing.has_channel))
                .or_default();
            *in_a_row = if may_be_noise { *in_a_row + 1 } else { 0 };
            let is_constant = *in_a_row > MOST_IN_A_ROW;
            if may_be_noise {
                let is_incomplete = matches!(framing.flaw, Some((Flaw::Incomplete(_), _)));
                let is_the_units = if is_incomplete {
                    self.lacks_fragments(pool)
                } else {
                    is_constant || self.sticks_to(pool)
                };
                breach = breach.filter(|_| is_the_units).map(|it| Breach {
                    weight: Weight::Firm,
                    ..it
                });
            }
        }
        ledger.rule(req::SENTENCE_FORMAT, pool, breach);
    }

    /// A line may be lost whole, and only a message of several lines shows that. Message 5 is the usual one.
    fn lacks_fragments(&self, pool: Pool) -> bool {
        let mut long = self.by_pool[&pool];
        let whole = self.by_pool.iter().filter(|(pool, _)| pool.kind == "5");
        whole.for_each(|(_, losses)| long.add(*losses));
        long.stand_out_from(self.all.without(long), MOST_LOST_LINES)
    }

    /// Noise hits all kinds alike. It also makes up kinds, but not out of most of the lines that it hits.
    fn sticks_to(&self, pool: Pool) -> bool {
        let own = self.by_pool[&pool];
        let rest = self.all.without(own);
        own.missed >= rest.missed.max(3) && own.stand_out_from(rest, LEAST_NOISE)
    }
}

fn breach(at: Millis, flaw: Flaw, line: &Exchange) -> Breach {
    let (weight, what) = match flaw {
        Flaw::WrongChecksum => (Weight::Repeated, "its checksum is wrong"),
        // A half line may end just there.
        Flaw::NoChecksum => (Weight::Share, "it has no checksum"),
        Flaw::Malformed(reason) => (Weight::Firm, reason),
        Flaw::Incomplete(reason) => (Weight::Repeated, reason),
    };
    let what = format!("a sentence is malformed: {what}");
    Breach::new(at, weight, what, std::slice::from_ref(line))
}

//! The form of the unit's sentences.

use crate::observe::{Flaw, Framing};
use crate::record::Exchange;
use crate::standard::req;
use crate::verdict::{Breach, Ledger, Pool, Weight};

pub fn judge(framing: &Framing, occasion: &'static str, ledger: &mut Ledger) {
    // Units in service are careless with their chatter.
    if matches!(framing.kind, "ALR" | "TXT" | "VER") {
        return;
    }
    let breach = |(flaw, line): &(Flaw, Exchange)| {
        let (weight, what) = match *flaw {
            Flaw::WrongChecksum => (Weight::Repeated, "its checksum is wrong"),
            // A half line may end just there.
            Flaw::NoChecksum => (Weight::Share, "it has no checksum"),
            Flaw::Malformed(reason) => (Weight::Firm, reason),
            Flaw::Incomplete(reason) => (Weight::Repeated, reason),
        };
        Breach::new(
            framing.at,
            weight,
            format!("a sentence is malformed: {what}"),
            std::slice::from_ref(line),
        )
    };
    let pool = Pool::of(framing.kind).on(occasion);
    ledger.rule(
        req::SENTENCE_FORMAT,
        pool,
        framing.flaw.as_ref().map(breach),
    );
}

//! The requirement that a wrong interval of position reports breaches.

use crate::model::{Asked, Assigner, Feature, Rates};
use crate::standard::{RequirementId, req};
use crate::time::{MINUTE, Millis, SECOND};
use crate::verdict::ledger::Ledger;
use crate::verdict::ruling::Weight;

/// What goes wrong with an assignment only after this time has to do with its end.
const LASTING: Millis = 170 * SECOND;
/// For this long a unit may be under a command that it has misread.
const MISREAD: Millis = 15 * MINUTE;

#[derive(Clone, Copy, Default)]
pub struct IntervalBlame {
    /// The requirement of a breach that still goes on.
    ongoing: Option<RequirementId>,
}

impl IntervalBlame {
    /// The one that an observation counts for.
    pub fn requirement(self, now: Millis, rates: &Rates) -> RequirementId {
        self.ongoing.unwrap_or_else(|| deciding(now, rates))
    }

    /// The one that a breach counts against, or `None` if a known breach explains it.
    pub fn assign(
        &mut self,
        now: Millis,
        weight: Weight,
        rates: &Rates,
        ledger: &Ledger,
    ) -> Option<RequirementId> {
        // The legal interval follows from the speed that the unit reports.
        if ledger.of_run(req::POSITION_REPORT).is_proven() {
            return None;
        }
        // A unit that cannot keep its own interval shows nothing of how it takes an assignment.
        let rule = if ledger.of_run(req::AUTONOMOUS_RATE).is_proven() {
            req::AUTONOMOUS_RATE
        } else if turns_on_a_straight_course(ledger) {
            req::TURNING_REPORTS
        } else {
            self.requirement(now, rates)
        };
        if weight != Weight::Share {
            self.ongoing = Some(rule);
        }
        Some(rule)
    }

    /// A step has shown what the breach that is going on comes from.
    pub fn note_cause(&mut self, cause: RequirementId) {
        self.ongoing = Some(cause);
    }

    /// The unit keeps a steady and legal interval again.
    pub fn note_right(&mut self) {
        self.ongoing = None;
    }
}

/// The requirement that decides the interval now, or that a unit would have breached which misread a command.
fn deciding(now: Millis, rates: &Rates) -> RequirementId {
    let recent = rates
        .last_command()
        .filter(|command| now - command.at < MISREAD);
    let certain = rates.certain(now);
    let Some((assigner, asked)) =
        certain.or(recent.map(|command| (command.assigner, command.asked)))
    else {
        return req::AUTONOMOUS_RATE;
    };
    let last = recent.filter(|command| command.assigner == assigner);
    if let Some(feature) = last.and_then(|command| command.feature) {
        return of_feature(feature);
    }
    let has_lasted = last.is_some() && !rates.has_had_a_command_since(now - LASTING);
    let has_rival = certain.is_some() && rates.may_be_under(now, Assigner::Piwwivd);
    match (assigner, asked) {
        (Assigner::Message16, _) if has_lasted => req::ASSIGNMENT_LAPSE,
        (Assigner::Message16, _) => req::ADDRESSED_ASSIGNMENT,
        (Assigner::Message23, _) if has_rival => req::ASSIGNMENT_PRIORITY,
        (Assigner::Message23, _) => req::GROUP_ASSIGNMENT,
        (_, Asked::Interval(interval))
            if (5 * SECOND..rates.own_interval()).contains(&interval) =>
        {
            req::RATE_SETTING
        }
        _ => req::RATE_SETTING_EXTRAS,
    }
}

fn of_feature(feature: Feature) -> RequirementId {
    match feature {
        Feature::TxRxMode => req::TX_RX_MODE,
        Feature::QuietTime => req::QUIET_TIME,
        Feature::Selection => req::GROUP_SELECTION,
        Feature::SlotIncrement => req::SLOT_ASSIGNMENT,
        Feature::UnusualRate => req::RATE_ASSIGNMENT,
    }
}

/// Whether the judges have seen the further reports of a turn where there was none.
pub fn turns_on_a_straight_course(ledger: &Ledger) -> bool {
    ledger.of_run(req::TURNING_REPORTS).is_proven()
}

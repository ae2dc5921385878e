//! Counts of what was lost, and whether chance explains them.

/// A campaign makes some thousand such comparisons, and none may go wrong.
const BEYOND_CHANCE: f64 = 1e-7;
/// Rare enough to be told, and too common for a verdict.
const SUSPICIOUS: f64 = 1e-3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Losses {
    pub missed: u64,
    pub of: u64,
}

impl Losses {
    pub fn note(&mut self, is_missed: bool) {
        self.missed += u64::from(is_missed);
        self.of += 1;
    }

    pub fn add(&mut self, other: Self) {
        self.missed += other.missed;
        self.of += other.of;
    }

    pub fn arrived(self) -> u64 {
        self.of - self.missed
    }

    /// `part` is among these.
    pub fn without(self, part: Self) -> Self {
        Self {
            missed: self.missed - part.missed,
            of: self.of - part.of,
        }
    }

    /// Whether they are too many for a bench that loses `rest`, and is taken to lose at least the share `least`.
    pub fn stand_out_from(self, rest: Self, least: f64) -> bool {
        self.chance(rest, least) < BEYOND_CHANCE
    }

    pub fn are_suspicious_beside(self, rest: Self, least: f64) -> bool {
        self.chance(rest, least) < SUSPICIOUS
    }

    /// At least that of so many or more.
    fn chance(self, rest: Self, least: f64) -> f64 {
        // Twice the measured share, and more while little has been measured.
        let share = 2.0 * (rest.missed + 2) as f64 / (rest.of + 4) as f64;
        let share = share.max(least);
        let (missed, arrived) = (self.missed as f64, self.arrived() as f64);
        if missed <= share * self.of as f64 {
            return 1.0;
        }
        let factor = |index: u64| share * (self.of - index) as f64 / (self.missed - index) as f64;
        let log_of_any: f64 = (0..self.missed).map(|index| factor(index).ln()).sum();
        let just_so_many = (log_of_any + arrived * (1.0 - share).ln()).exp();
        // Each further miss makes it less likely by at least this factor.
        let ratio = arrived / (missed + 1.0) * share / (1.0 - share);
        just_so_many / (1.0 - ratio)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case::three_in_a_row((3, 3), (6, 600), false)]
    #[case::six_in_a_row((6, 6), (6, 600), true)]
    #[case::six_on_a_poor_bench((6, 6), (180, 600), false)]
    #[case::six_with_little_to_compare((6, 6), (0, 10), false)]
    #[case::half_of_many((30, 60), (6, 600), true)]
    #[case::one_in_four((17, 85), (8, 700), true)]
    #[case::one_in_eleven((27, 300), (8, 500), false)]
    #[case::as_the_rest((6, 600), (6, 600), false)]
    #[case::none((0, 600), (0, 600), false)]
    fn only_what_chance_cannot_explain_stands_out(
        #[case] kind: (u64, u64),
        #[case] rest: (u64, u64),
        #[case] stands_out: bool,
    ) {
        let [kind, rest] = [kind, rest].map(|(missed, of)| Losses { missed, of });
        assert_eq!(kind.stand_out_from(rest, 0.04), stands_out);
    }
}

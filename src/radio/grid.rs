//! The unit's slots, as its bursts show them. No pulse of UTC is needed for that.

use super::drift::Drift;
use super::gmsk::SLOT;

/// A grid that so many bursts have kept to is no chance.
const ESTABLISHED: usize = 4;
/// In seconds. A unit that was silent for as long may have started anew, with other slots.
const LISTENING: f64 = 55.0;

/// Where a burst lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place {
    /// Slots can be compared only on the same grid.
    pub grid: u32,
    /// Counted from the grid's first burst.
    pub slot: i64,
    /// How late it began in that slot, in seconds, once the grid is known well enough.
    pub jitter: Option<f32>,
}

#[derive(Default)]
pub(super) struct Grid {
    number: u32,
    /// When slot 0 began, as it seems at each time.
    origin: Drift,
    /// The last burst, if it lay off the grid.
    stray: Option<f64>,
}

impl Grid {
    /// Takes the start of each burst of the unit. Returns its place, and by how many seconds the grid has stepped.
    pub fn take(&mut self, start: f64) -> (Option<Place>, Option<f64>) {
        let stray = self.stray.take();
        let Some(origin) = self.origin.at(start).filter(|it| it.error < SLOT * 0.45) else {
            return (Some(self.begin(start)), None);
        };
        let (slot, lateness) = nearest_slot(start - origin.offset);
        if origin.allows(origin.offset + lateness) {
            let is_known = origin.is_sharp() && self.origin.observations() >= ESTABLISHED;
            self.origin.note(start, origin.offset + lateness);
            let jitter = is_known.then_some(lateness as f32);
            return (
                Some(Place {
                    grid: self.number,
                    slot,
                    jitter,
                }),
                None,
            );
        }
        // One burst may be late by itself. Two that agree show that the grid has moved.
        let agrees = |stray: &f64| {
            let by_the_stray = Drift::starting_with(*stray, 0.0).at(start);
            by_the_stray.is_some_and(|it| it.allows(nearest_slot(start - stray).1))
        };
        let Some(stray) = stray.filter(agrees) else {
            self.stray = Some(start);
            return (None, None);
        };
        let has_run_on = self
            .origin
            .last_time()
            .is_some_and(|last| stray - last < LISTENING);
        let has_stepped = has_run_on && self.origin.observations() >= ESTABLISHED;
        (Some(self.begin(start)), has_stepped.then_some(lateness))
    }

    fn begin(&mut self, start: f64) -> Place {
        self.number += 1;
        self.origin = Drift::starting_with(start, start);
        Place {
            grid: self.number,
            slot: 0,
            jitter: None,
        }
    }

    pub fn forget(&mut self) {
        self.origin = Drift::default();
        self.stray = None;
    }

    /// The first that begins at this time or later. Until the unit has been heard, the stream's own start gives the grid.
    pub fn next_slot(&self, time: f64) -> f64 {
        let origin = self.origin.at(time).map_or(0.0, |it| it.offset);
        origin + ((time - origin) / SLOT).ceil() * SLOT
    }
}

/// Its number, and how much later the time is.
fn nearest_slot(time: f64) -> (i64, f64) {
    let slot = (time / SLOT).round();
    (slot as i64, time - slot * SLOT)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By a receiver whose clock is 25 ppm fast.
    fn start(slot: i64) -> f64 {
        (1.234 + slot as f64 * SLOT) * (1.0 + 25e-6)
    }

    fn established() -> Grid {
        let mut grid = Grid::default();
        for slot in [0, 375, 750, 1125] {
            grid.take(start(slot));
        }
        grid
    }

    #[test]
    fn slots_are_counted_through_the_silences_of_a_moored_ship() {
        let mut grid = Grid::default();
        for slot in (0..20).map(|report| report * 6751) {
            let (place, step) = grid.take(start(slot));
            assert_eq!(
                (place.map(|it| (it.grid, it.slot)), step),
                (Some((1, slot)), None)
            );
        }
    }

    #[test]
    fn one_late_burst_has_no_place_and_moves_nothing() {
        let mut grid = established();
        assert_eq!(grid.take(start(1500) + 0.005), (None, None));
        assert_eq!(grid.take(start(1875)).0.map(|it| it.slot), Some(1875));
    }

    #[test]
    fn lost_samples_are_a_step_and_begin_another_grid() {
        let mut grid = established();
        grid.take(start(1500) - 0.005);
        let (place, step) = grid.take(start(1875) - 0.005);
        assert_eq!(place.map(|it| it.grid), Some(2));
        assert!((step.unwrap() + 0.005).abs() < 1e-4);
    }

    #[test]
    fn a_unit_that_has_listened_for_a_minute_may_come_back_on_another_grid() {
        let mut grid = established();
        grid.take(start(3600) - 0.009);
        let (place, step) = grid.take(start(3975) - 0.009);
        assert_eq!((place.map(|it| it.grid), step), (Some(2), None));
    }
}

//! The clock of a link in real time, which also tells when a thread of the harness did not run.

use crate::time::Millis;
use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant, SystemTime};

/// Half of the second that the deadlines allow a unit's port.
const LONGEST_BREAK: Millis = 500;

/// Each thread has a clock of its own, and reads it many times a second.
pub struct Clock {
    shared: Arc<Mutex<Shared>>,
    thread: usize,
}

struct Shared {
    started: Instant,
    elapsed: Elapsed,
    turns: Turns,
}

impl Clock {
    pub fn start() -> Self {
        let shared = Shared {
            started: Instant::now(),
            elapsed: Elapsed::new(SystemTime::now()),
            turns: Turns::default(),
        };
        Self::joining(Arc::new(Mutex::new(shared)))
    }

    pub fn for_another_thread(&self) -> Self {
        Self::joining(self.shared.clone())
    }

    fn joining(shared: Arc<Mutex<Shared>>) -> Self {
        let thread = lock(&shared).turns.add_thread();
        Self { shared, thread }
    }

    pub fn now(&self) -> Millis {
        let mut shared = lock(&self.shared);
        let awake = shared.started.elapsed();
        let now = shared.elapsed.at(awake, SystemTime::now());
        shared.turns.take_turn(self.thread, now);
        now
    }

    /// Until it next reads the clock, this thread may take any time.
    pub fn rest(&self) {
        lock(&self.shared).turns.last[self.thread] = None;
    }

    /// The next time for which a thread did not run, if it began before `time`.
    pub fn take_delay_before(&self, time: Millis) -> Option<Range<Millis>> {
        let delays = &mut lock(&self.shared).turns.delays;
        delays.pop_front_if(|delay| delay.start < time)
    }
}

impl Drop for Clock {
    fn drop(&mut self) {
        self.rest();
    }
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The steady clock of most systems stands still while the computer sleeps. The date goes on, as the unit does.
struct Elapsed {
    last_awake: Duration,
    last_date: SystemTime,
    asleep: Duration,
}

impl Elapsed {
    fn new(date: SystemTime) -> Self {
        Self {
            last_awake: Duration::ZERO,
            last_date: date,
            asleep: Duration::ZERO,
        }
    }

    fn at(&mut self, awake: Duration, date: SystemTime) -> Millis {
        let by_date = date.duration_since(self.last_date).unwrap_or_default();
        let missed = by_date.saturating_sub(awake.saturating_sub(self.last_awake));
        if missed.as_millis() as Millis > LONGEST_BREAK {
            self.asleep += missed;
        }
        self.last_awake = awake;
        self.last_date = date;
        (awake + self.asleep).as_millis() as Millis
    }
}

#[derive(Default)]
struct Turns {
    /// By thread. `None` before its first turn, and once it has ended.
    last: Vec<Option<Millis>>,
    delays: VecDeque<Range<Millis>>,
}

impl Turns {
    fn add_thread(&mut self) -> usize {
        self.last.push(None);
        self.last.len() - 1
    }

    /// Whichever thread runs first finds the delay, so none acts on a time or a line from after it unwarned.
    fn take_turn(&mut self, thread: usize, now: Millis) {
        let oldest = self.last.iter().flatten().min().copied();
        if let Some(since) = oldest.filter(|since| now - since > LONGEST_BREAK) {
            match self.delays.back_mut().filter(|delay| delay.end >= since) {
                Some(delay) => delay.end = now,
                None => self.delays.push_back(since..now),
            }
            self.last.iter_mut().flatten().for_each(|last| *last = now);
        }
        self.last[thread] = Some(now);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    fn delays(turns_taken: impl IntoIterator<Item = (usize, Millis)>) -> Vec<(Millis, Millis)> {
        let mut turns = Turns::default();
        turns.add_thread();
        turns.add_thread();
        for (thread, now) in turns_taken {
            turns.take_turn(thread, now);
        }
        turns.delays.iter().map(|it| (it.start, it.end)).collect()
    }

    #[test]
    fn a_stopped_process_is_one_delay_whichever_thread_wakes_first() {
        let turns = [(0, 990), (1, 1000), (1, 76_000), (0, 76_001)];
        assert_eq!(delays(turns), [(990, 76_000)]);
    }

    #[test]
    fn one_thread_that_is_held_up_is_one_delay_while_the_other_runs() {
        let busy = (0..=6).map(|step| (1, step * 300));
        assert_eq!(delays([(0, 0)].into_iter().chain(busy)), [(0, 1800)]);
    }

    #[test]
    fn half_a_second_is_no_delay_and_neither_is_a_late_start() {
        assert_eq!(delays([(1, 0), (1, 500), (1, 1000), (0, 1400)]), []);
    }

    #[rstest]
    #[case::asleep(1000 + 75_010, 75_010)]
    #[case::date_nudged(1000 + 210, 10)]
    #[case::date_set_back(0, 10)]
    fn sleep_counts_and_time_never_runs_backwards(#[case] date: u64, #[case] now: Millis) {
        let at = |millis| SystemTime::UNIX_EPOCH + Duration::from_millis(millis);
        let mut elapsed = Elapsed::new(at(1000));
        assert_eq!(elapsed.at(Duration::from_millis(10), at(date)), now);
    }
}

//! Work for a terminal or a disk, done in order on a thread of its own, so that neither can hold up a run.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex};
use std::thread;

/// Hours of a unit's traffic.
const MOST_BYTES: usize = 8 << 20;
/// What a job takes beside its text.
const OVERHEAD: usize = 64;

type Job = Box<dyn FnOnce() -> Result<(), String> + Send>;

#[derive(Clone)]
pub(crate) struct Spool {
    /// `None` where each job is done at once.
    queue: Option<Sender<Job>>,
    waiting_bytes: Arc<AtomicUsize>,
    first_error: Arc<Mutex<Option<String>>>,
}

impl Spool {
    /// On virtual time nothing can be held up, so each job is done at once.
    pub fn new(is_real_time: bool) -> Self {
        let mut spool = Self {
            queue: None,
            waiting_bytes: Arc::default(),
            first_error: Arc::default(),
        };
        if is_real_time {
            let (queue, jobs) = mpsc::channel::<Job>();
            let worker = spool.clone();
            thread::spawn(move || jobs.iter().for_each(|job| worker.keep_error(job())));
            spool.queue = Some(queue);
        }
        spool
    }

    /// `bytes` is the size of what the job holds. A spool that is full takes it only once it has emptied.
    pub fn add(&self, bytes: usize, job: impl FnOnce() -> Result<(), String> + Send + 'static) {
        let Some(queue) = &self.queue else {
            return self.keep_error(job());
        };
        if self.is_full() {
            self.finish();
        }
        let waiting = self.waiting_bytes.clone();
        waiting.fetch_add(bytes + OVERHEAD, Ordering::Relaxed);
        let counted = move || {
            let outcome = job();
            waiting.fetch_sub(bytes + OVERHEAD, Ordering::Relaxed);
            outcome
        };
        queue.send(Box::new(counted)).ok();
    }

    pub fn is_full(&self) -> bool {
        self.waiting_bytes.load(Ordering::Relaxed) >= MOST_BYTES
    }

    /// Waits until all jobs so far are done.
    pub fn finish(&self) {
        let Some(queue) = &self.queue else { return };
        let (running, ended) = mpsc::channel::<()>();
        let last = move || {
            drop(running);
            Ok(())
        };
        queue.send(Box::new(last)).ok();
        ended.recv().ok();
    }

    /// The first error since this was last asked.
    pub fn check(&self) -> Result<(), String> {
        let error = self.first_error.lock().ok().and_then(|mut it| it.take());
        error.map_or(Ok(()), Err)
    }

    fn keep_error(&self, outcome: Result<(), String>) {
        let Err(error) = outcome else { return };
        if let Ok(mut first) = self.first_error.lock() {
            first.get_or_insert(error);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn jobs_wait_in_order_behind_one_that_is_stuck() {
        let spool = Spool::new(true);
        let (release, stuck) = mpsc::channel();
        spool.add(0, move || stuck.recv().map_err(|error| error.to_string()));
        spool.add(MOST_BYTES / 2, || Err("first".to_owned()));
        assert!(!spool.is_full());
        spool.add(MOST_BYTES / 2, || Err("second".to_owned()));
        assert!(spool.is_full());
        assert_eq!(spool.check(), Ok(()));

        release.send(()).unwrap();
        spool.finish();
        assert!(!spool.is_full());
        assert_eq!(spool.check(), Err("first".to_owned()));
        assert_eq!(spool.check(), Ok(()));
    }
}

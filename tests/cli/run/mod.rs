//! `iais run` and `iais explore`.

mod bench_file;
mod bench_time;
mod conformity;
mod daily;
mod explore;
mod files;
mod findings;
mod guided;
mod hostile_suites;
mod lockstep;
mod onlookers;
mod password;
mod rough_bench;
mod scope;
mod verdicts;

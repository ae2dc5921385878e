//! `iais run` and `iais explore`.

mod bench_file;
mod bench_time;
mod daily;
mod explore;
mod files;
mod findings;
mod hostile_suites;
mod lockstep;
mod password;
mod rough_bench;
mod scope;
mod verdicts;

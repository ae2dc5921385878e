//! The built binary, as a user runs it on virtual time and on files.

mod all_roles;
mod archive;
mod audit;
mod c_kit;
mod decode;
#[path = "../lab/mod.rs"]
mod lab;

mod log_forms;
mod manual;
mod monitor;
mod radio;
mod run;
mod send;
mod structure;
mod traffic;

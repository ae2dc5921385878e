//! The `iais` command.

fn main() -> std::process::ExitCode {
    inland_ais_conformance::unstable::main()
}

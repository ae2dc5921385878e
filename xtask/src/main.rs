//! Development tasks.

mod bench_decoding;
mod corpus;
mod crosscheck;
mod decoders;
mod differences;
mod logs;
mod support;
mod vocabulary;

use std::path::Path;

fn main() -> anyhow::Result<()> {
    let args: Vec<String> = std::env::args().collect();
    let dir = args.get(2).map(Path::new);
    match args[1].as_str() {
        "corpus" => corpus::run(dir.unwrap()),
        "crosscheck" => crosscheck::run(dir),
        _ => bench_decoding::run(dir.unwrap()),
    }
}

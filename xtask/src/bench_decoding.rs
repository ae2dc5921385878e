//! The speed and memory of `iais decode` and `iais audit` on real traffic, beside other decoders.

use crate::decoders::Witness;
use crate::logs;
use crate::support::{Measured, binary, hold_to_targets, measure, megabytes};
use anyhow::{Result, ensure};
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

const MILLION: usize = 1_000_000;
const ROUNDS: usize = 5;
/// Ten, and room for the fastest short run to have had a quieter machine than any long one.
const LINEAR: f64 = 15.0;

/// Prints the figures as tables, and fails if one misses its target.
pub fn run(folder: &Path) -> Result<()> {
    let iais = binary("release")?;
    let mut text = String::new();
    for file in logs::files(folder)? {
        text += &String::from_utf8_lossy(&logs::read(&file)?);
        text.push('\n');
    }
    let sentences: Vec<_> = logs::bare_sentences(&text).collect();
    ensure!(
        !sentences.is_empty(),
        "{} holds no sentence",
        folder.display()
    );
    let scratch = tempfile::tempdir()?;
    let bare = write_log(&scratch.path().join("bare"), &sentences, MILLION)?;
    let timed = write_log(
        &scratch.path().join("as-logged"),
        &text.lines().collect::<Vec<_>>(),
        MILLION,
    )?;
    let long = write_log(&scratch.path().join("long"), &sentences, 10 * MILLION)?;
    let ours = |args: &[&str], log: &Path| {
        let mut command = Command::new(&iais);
        command.args(args).arg(log);
        command
    };

    println!(
        "{} sentences, repeated to length; the fastest of {ROUNDS} rounds.\n",
        sentences.len()
    );
    println!("| Command | Lines | Seconds | Lines a second | Peak memory |\n|---|---|---|---|---|");
    let [
        decode,
        audit,
        aiscat,
        gpsd,
        timed_decode,
        timed_audit,
        long_decode,
        long_audit,
    ] = race([
        (
            "`iais decode --json`",
            MILLION,
            ours(&["decode", "--json"], &bare),
        ),
        ("`iais audit`", MILLION, ours(&["audit"], &bare)),
        ("aiscat", MILLION, Witness::Aiscat.command(&bare)?),
        ("gpsdecode", MILLION, Witness::Gpsd.command(&bare)?),
        (
            "`iais decode --json`, lines as logged",
            MILLION,
            ours(&["decode", "--json"], &timed),
        ),
        (
            "`iais audit`, lines as logged",
            MILLION,
            ours(&["audit"], &timed),
        ),
        (
            "`iais decode --json`",
            10 * MILLION,
            ours(&["decode", "--json"], &long),
        ),
        ("`iais audit`", 10 * MILLION, ours(&["audit"], &long)),
    ])?;

    let ratio = |slower: Measured, faster: Measured| slower.seconds / faster.seconds;
    let peak = megabytes(long_decode.peak_bytes.max(long_audit.peak_bytes));
    let targets = [
        (
            "aiscat's time over decode's",
            ratio(aiscat, decode),
            3.0..f64::INFINITY,
        ),
        (
            "gpsdecode's time over decode's",
            ratio(gpsd, decode),
            6.0..f64::INFINITY,
        ),
        (
            "decode's time over audit's",
            ratio(decode, audit),
            1.0..f64::INFINITY,
        ),
        (
            "the same, lines as logged",
            ratio(timed_decode, timed_audit),
            1.0..f64::INFINITY,
        ),
        (
            "decode, ten million lines over one",
            ratio(long_decode, decode),
            0.0..LINEAR,
        ),
        (
            "audit, ten million lines over one",
            ratio(long_audit, audit),
            0.0..LINEAR,
        ),
        ("megabytes at ten million lines", peak, 0.0..50.0),
    ];
    hold_to_targets(&targets)
}

fn write_log(path: &Path, lines: &[&str], count: usize) -> Result<PathBuf> {
    let mut log = BufWriter::new(File::create(path)?);
    lines
        .iter()
        .cycle()
        .take(count)
        .try_for_each(|line| write!(log, "{line}\r\n"))?;
    log.flush()?;
    Ok(path.to_owned())
}

/// The commands take turns, so that other load on the machine falls on all alike.
fn race<const N: usize>(mut entries: [(&str, usize, Command); N]) -> Result<[Measured; N]> {
    let mut best = [Measured {
        seconds: f64::INFINITY,
        peak_bytes: 0,
    }; N];
    for _ in 0..ROUNDS {
        for ((.., command), best) in entries.iter_mut().zip(&mut best) {
            let Measured {
                seconds,
                peak_bytes,
            } = measure(command)?;
            *best = Measured {
                seconds: seconds.min(best.seconds),
                peak_bytes: peak_bytes.max(best.peak_bytes),
            };
        }
    }
    for (
        (name, lines, _),
        Measured {
            seconds,
            peak_bytes,
        },
    ) in entries.iter().zip(best)
    {
        let (rate, memory) = (*lines as f64 / seconds / 1e6, megabytes(peak_bytes));
        println!(
            "| {name} | {} million | {seconds:.2} | {rate:.2} million | {memory:.1} MB |",
            lines / MILLION
        );
    }
    Ok(best)
}

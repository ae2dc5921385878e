//! How many packets the demodulator loses in noise, and the speed and the memory of the modem.

#[path = "../../../tests/lab/gmsk.rs"]
mod gmsk;

use super::{bytes_of, filter, messages_in};
use crate::support::{Measured, binary, hold_to_targets, measure, megabytes};
use anyhow::{Result, ensure};
use gmsk::{Sender, add_noise, as_cs16};
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Write;
use std::ops::Range;
use std::path::Path;
use std::process::Command;

const PACKETS: usize = 10_000;
/// `encode --iq` gives each packet of one slot two slots.
const PACKETS_A_MINUTE: usize = 1125;
const ROUNDS: usize = 3;

/// Prints the figures, and fails if one misses its target.
pub fn run() -> Result<()> {
    let (iais, scratch) = (binary("release")?, tempfile::tempdir()?);
    let usual = |eb_n0| lost(&iais, eb_n0, 500.0, 0.5..0.5);
    println!("| Eb/N0 | Lost, % |\n|---|---|");
    for eb_n0 in [6.0, 7.0, 8.0, 9.0] {
        println!("| {eb_n0} dB | {:.2} |", usual(eb_n0)? / 100.0);
    }
    let [short, long] = [1, 10].map(|minutes| speed(&iais, scratch.path(), minutes));
    let ([decoding, encoding], [long_decoding, long_encoding]) = (short?, long?);
    let growth = |short: Measured, long: Measured| {
        (megabytes(long.peak_bytes) - megabytes(short.peak_bytes)).max(0.0)
    };
    hold_to_targets(&[
        ("Lost at 10 dB, %", usual(10.0)? / 100.0, 0.0..20.0),
        ("Lost at 14 dB, %", usual(14.0)? / 100.0, 0.0..1.0),
        (
            "Lost of 10,000 at 30 dB, up to 4 kHz off, index 0.35 to 0.65",
            lost(&iais, 30.0, 4000.0, 0.35..0.65)?,
            0.0..1.0,
        ),
        (
            "Demodulator at 1.536 MS/s, times real time",
            600.0 / long_decoding.seconds,
            60.0..f64::INFINITY,
        ),
        (
            "Modulator at 2 MS/s, times real time",
            600.0 / long_encoding.seconds,
            20.0..f64::INFINITY,
        ),
        (
            "Peak memory of the demodulator, MB",
            megabytes(long_decoding.peak_bytes),
            0.0..100.0,
        ),
        (
            "Its growth from 1 min to 10 min, MB",
            growth(decoding, long_decoding),
            0.0..1.0,
        ),
        (
            "Peak memory of the modulator, MB",
            megabytes(long_encoding.peak_bytes),
            0.0..100.0,
        ),
        (
            "Its growth from 1 min to 10 min, MB",
            growth(encoding, long_encoding),
            0.0..1.0,
        ),
    ])
}

/// How many of [`PACKETS`] random ones of 168 bits are not read. From 10 dB on, a wrong one is an error.
fn lost(iais: &Path, eb_n0: f64, furthest_off: f64, indices: Range<f64>) -> Result<f64> {
    let mut random = fastrand::Rng::with_seed(1);
    // Message 8, whose data no decoder reads.
    let mut message = || {
        [
            &[0x20][..],
            &[0; 4],
            &[0x5b, 0x81],
            &[(); 14].map(|()| random.u8(..)),
        ]
        .concat()
    };
    let messages = Vec::from_iter((0..PACKETS).map(|_| message()));
    let json = filter(
        iais,
        "decode --json --iq --sample-rate 96000 --sample-format cs16",
        |input| {
            messages.iter().try_for_each(|message| {
                let channel = if random.bool() { 25_000.0 } else { -25_000.0 };
                let sender = Sender {
                    frequency: channel + furthest_off * (2.0 * random.f64() - 1.0),
                    index: indices.start + (indices.end - indices.start) * random.f64(),
                    training_begins_with_one: random.bool(),
                    ..Sender::ON_A
                };
                let mut samples = [
                    vec![[0.0; 2]; random.usize(1000..1100)],
                    sender.burst(message),
                ]
                .concat();
                add_noise(&mut samples, eb_n0, &mut random);
                input.write_all(&as_cs16(&samples))
            })
        },
    )?;
    let read: HashSet<_> = messages_in(&json)?.iter().map(bytes_of).collect();
    let right = messages.iter().filter(|it| read.contains(*it)).count();
    if read.len() > right {
        println!(
            "At {eb_n0} dB, {} wrong packets passed the CRC",
            read.len() - right
        );
    }
    ensure!(
        eb_n0 < 10.0 || read.len() == right,
        "a wrong packet was read"
    );
    Ok((PACKETS - right) as f64)
}

/// Of `decode --iq` and of `encode --iq`, on so many minutes with a packet in every other slot. Each is the best of a few rounds.
fn speed(iais: &Path, scratch: &Path, minutes: usize) -> Result<[Measured; 2]> {
    let (messages, samples) = (scratch.join("messages.jsonl"), scratch.join("samples.cu8"));
    let object = |number: usize| {
        format!(
            "{{\"type\":1,\"mmsi\":{},\"channel\":\"{}\"}}\n",
            211_000_000 + number,
            ["A", "B"][number % 2]
        )
    };
    fs::write(
        &messages,
        String::from_iter((0..minutes * PACKETS_A_MINUTE).map(object)),
    )?;
    let command = |arguments: &str, file: &Path| {
        let mut command = Command::new(iais);
        command.args(arguments.split(' ')).arg(file);
        command
    };
    let clean = command(
        "encode --iq --sample-rate 1536000 --sample-format cu8",
        &messages,
    )
    .output()?
    .stdout;
    // Noise costs time, since it looks like a preamble now and then.
    let (mut random, mut file) = (fastrand::Rng::with_seed(1), File::create(&samples)?);
    for part in clean.chunks(1 << 20) {
        file.write_all(&Vec::from_iter(
            part.iter().map(|value| value - 8 + random.u8(..16)),
        ))?;
    }
    let mut decoding = command("decode --json --iq --sample-rate 1536000", &samples);
    let read = messages_in(&decoding.output()?.stdout)?.len();
    ensure!(
        read == minutes * PACKETS_A_MINUTE,
        "only {read} packets were read"
    );
    let best = |mut command: Command| -> Result<Measured> {
        let mut best = measure(&mut command)?;
        for _ in 1..ROUNDS {
            best.seconds = best.seconds.min(measure(&mut command)?.seconds);
        }
        Ok(best)
    };
    Ok([
        best(decoding)?,
        best(command(
            "encode --iq --sample-rate 2000000 --sample-format cs8",
            &messages,
        ))?,
    ])
}

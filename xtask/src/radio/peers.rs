//! Dire Wolf reads what `iais` modulates, and `iais` reads what real ships have sent.

use super::{bytes_of, filter, filter_file, messages_in};
use crate::support::{binary, material, output};
use anyhow::{Context, Result, ensure};
use inland_ais_conformance::{Bits, Decoder};
use std::collections::BTreeSet;
use std::f64::consts::{PI, TAU};
use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

const RATE: usize = 96_000;
/// Dire Wolf may lose a clean packet now and then.
const TIMES: usize = 2;

const LEAST_OF_THE_RECORDING: usize = 54;

pub fn run() -> Result<()> {
    let iais = binary("dev")?;
    dire_wolf(&iais)?;
    match material("radio/paris-96k.cu8").zip(material("radio/paris-96k.nmea")) {
        Some((samples, sentences)) => recording(&iais, &samples, &sentences),
        None => {
            println!("The real recording is not at hand.");
            Ok(())
        }
    }
}

/// On each different packet of a campaign's transmitter.
fn dire_wolf(iais: &Path) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let run = scratch.path().join("run");
    output(
        Command::new(iais)
            .args(["run", "--device", "sim", "--out"])
            .arg(&run),
    )?;
    let transcript = fs::read_to_string(run.join("transcript.log"))?;
    let radiated = transcript
        .lines()
        .filter_map(|line| Some(line.split_once(" air> ")?.1.to_owned() + "\n"));
    let radiated = String::from_iter(radiated);
    let json = String::from_utf8(filter(iais, "decode --json", |input| {
        input.write_all(radiated.as_bytes())
    })?)?;
    let objects = BTreeSet::from_iter(json.lines());
    for (channel, hertz) in [("A", -25_000.0), ("B", 25_000.0)] {
        let on_it = objects
            .iter()
            .filter(|it| it.contains(&format!("\"channel\":\"{channel}\"")));
        let given = String::from_iter(on_it.map(|it| format!("{it}\n")));
        let encode = format!("encode --iq --sample-rate {RATE} --sample-format cf32");
        let samples = filter(iais, &encode, |input| {
            input.write_all(given.repeat(TIMES).as_bytes())
        })?;
        let sound = scratch.path().join("channel.wav");
        fs::write(&sound, wav(&fm_receiver(&samples, hertz)))?;
        let said = output(Command::new("atest").args(["-B", "AIS"]).arg(&sound))
            .context("on Debian: apt-get install direwolf")?;
        let read = payloads_in(&said);
        let all = messages_in(given.as_bytes())?;
        let (sent, refused): (BTreeSet<_>, BTreeSet<_>) =
            all.iter().map(bytes_of).partition(|it| dire_wolf_takes(it));
        let types = BTreeSet::from_iter(read.iter().map(|bytes| bytes[0] >> 2));
        let missed = Vec::from_iter(
            sent.difference(&read)
                .map(|bytes| (bytes[0] >> 2, bytes.len() * 8)),
        );
        println!(
            "Dire Wolf read {} of {} packets on {channel}, of {} types; {} more have a length that it refuses",
            sent.len() - missed.len(),
            sent.len(),
            types.len(),
            refused.len()
        );
        ensure!(read.is_subset(&sent), "it read a packet that was not sent");
        ensure!(
            !sent.is_empty() && missed.is_empty(),
            "it missed these types and lengths: {missed:?}"
        );
    }
    Ok(())
}

/// Its source drops a packet that is too short for AX.25, and its table of lengths lacks two that ITU-R M.1371-5 allows.
fn dire_wolf_takes(packet: &[u8]) -> bool {
    !matches!(
        (packet[0] >> 2, packet.len() * 8),
        (_, ..120) | (8, ..168) | (16, 144)
    )
}

/// Dire Wolf writes each message as one sentence, however long.
fn payloads_in(text: &str) -> BTreeSet<Vec<u8>> {
    let message = |sentence: &str| {
        let fields = Vec::from_iter(sentence.split([',', '*']));
        Bits::from_payload(fields.get(5)?, fields.get(6)?.parse().ok()?)
    };
    text.split("!AIVDM")
        .skip(1)
        .filter_map(message)
        .map(|bits| bytes_of(&bits))
        .collect()
}

/// The sound of one channel at 48 kHz. Dire Wolf needs some noise between the bursts.
fn fm_receiver(cf32: &[u8], hertz: f64) -> Vec<i16> {
    let mut random = fastrand::Rng::with_seed(1);
    let mixed = Vec::from_iter(
        cf32.as_chunks::<4>()
            .0
            .as_chunks::<2>()
            .0
            .iter()
            .enumerate()
            .map(|(number, pair)| {
                let [i, q] = pair.map(|bytes| {
                    f64::from(f32::from_le_bytes(bytes)) + (random.f64() - 0.5) / 20.0
                });
                let (sine, cosine) = (-TAU * hertz * number as f64 / RATE as f64).sin_cos();
                [i * cosine - q * sine, i * sine + q * cosine]
            }),
    );
    // A window of 11 samples passes about 7 kHz to each side.
    let taps = Vec::from_iter((1..12).map(|tap| (PI * f64::from(tap) / 12.0).sin().powi(2)));
    let phase = |window: &[[f64; 2]]| {
        let [i, q] = [0, 1].map(|part| {
            window
                .iter()
                .zip(&taps)
                .map(|(sample, tap)| sample[part] * tap)
                .sum::<f64>()
        });
        q.atan2(i)
    };
    let phases = Vec::from_iter(mixed.windows(taps.len()).step_by(2).map(phase));
    // Unlimited, the noise between the bursts would be ten times as loud as they are.
    let turn =
        |pair: &[f64]| ((pair[1] - pair[0] + PI).rem_euclid(TAU) - PI).clamp(-0.5, 0.5) * 30_000.0;
    phases.windows(2).map(|pair| turn(pair) as i16).collect()
}

fn wav(sound: &[i16]) -> Vec<u8> {
    let (length, rate) = (2 * sound.len() as u32, RATE as u32 / 2);
    let mut file = b"RIFF".to_vec();
    file.extend((36 + length).to_le_bytes());
    file.extend(b"WAVEfmt \x10\0\0\0\x01\0\x01\0");
    file.extend([rate, 2 * rate].into_iter().flat_map(u32::to_le_bytes));
    file.extend(b"\x02\0\x10\0data");
    file.extend(length.to_le_bytes());
    file.extend(sound.iter().flat_map(|it| it.to_le_bytes()));
    file
}

fn recording(iais: &Path, samples: &Path, sentences: &Path) -> Result<()> {
    let read = messages_in(&filter_file(
        iais,
        "decode --json --iq --sample-rate 96000 --sample-format cu8",
        samples,
    )?)?;
    let mut known = Vec::new();
    Decoder::new().push(&fs::read(sentences)?, |item| {
        known.extend(item.ok().map(|it| it.message.bits().clone()))
    });
    let found = known.iter().filter(|it| read.contains(it)).count();
    let further = read.iter().filter(|it| !known.contains(it)).count();
    println!(
        "iais read {found} of the {} messages in the real recording, and {further} more",
        known.len()
    );
    ensure!(
        found >= LEAST_OF_THE_RECORDING,
        "it must read {LEAST_OF_THE_RECORDING}"
    );
    Ok(())
}

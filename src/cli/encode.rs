//! `iais encode`: from JSON objects to sentences, or to samples.

use super::decode::SignOption;
use super::input::{Input, Notes};
use super::outcome::{Exit, Failure, Outcome};
use super::output::Output;
use super::recordings::{SampleArgs, Source};
use crate::ais::{Bits, Message, SignBit};
use crate::judge::judge_message;
use crate::nmea::{LineSplitter, encapsulate};
use crate::radio::{Channel, Modulator, SLOT, Transmission};
use crate::standard::req;
use crate::text::count;
use serde_json::Value;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::PathBuf;

/// A fragment count has one digit.
const MOST_SENTENCES: usize = 9;
/// The type, the repeat indicator and the MMSI.
const HEADER_BITS: usize = 38;
/// Far more than the object of the longest message takes, however it is indented.
const LONGEST_OBJECT: usize = 64 * 1024;

/// Turn JSON objects, as `iais decode --json` prints them, into sentences, or into samples for a signal generator
#[derive(Debug, clap::Args)]
#[command(after_help = r#"Examples:
  echo '{"type":8,"mmsi":211999001,"dac":200,"fi":10,"eri_type":8010,"draught":2.8}' | iais encode
  iais decode --json capture.log | iais encode
  iais encode --iq --sample-rate 2000000 --sample-format cs8 messages.jsonl > messages.cs8"#)]
pub struct Args {
    /// Files with one object per line; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    sign: SignOption,
    #[command(flatten)]
    samples: SampleArgs,
}

pub fn run(args: Args) -> Outcome {
    let modulator = args.samples.sampling()?.map(Modulator::new);
    if modulator.is_some() && io::stdout().is_terminal() {
        return Err(Failure::usage(
            "samples are not for a terminal: send them to a file with >",
        ));
    }
    let sources = Vec::from_iter(args.files.iter().map(|path| Source::of_text(path)));
    let mut encoder = Encoder {
        sign: args.sign.get(),
        modulator,
        ..Encoder::default()
    };
    for input in Input::each(&sources, !io::stdout().is_terminal())? {
        let mut input = input?;
        let (notes, mut lines) = (input.notes(), LineSplitter::default());
        let read = input.read(|bytes| {
            lines.push(bytes, |number, line| {
                encoder.take_line(number, line, &notes)
            });
            encoder.output.flush()
        });
        if encoder.output.flush().is_break() {
            break;
        }
        lines.flush(|number, line| encoder.take_line(number, line, &notes));
        encoder.end_object(&notes);
        let _ = encoder.output.flush();
        if let Err(error) = read {
            return Err(Failure::usage(format!(
                "{} cannot be read to its end: {error}",
                input.name
            )));
        }
    }
    encoder.output.finish()?;
    match (encoder.encoded, encoder.refused) {
        (0, 0) => Err(Failure::usage("the input holds no JSON object")),
        (_, 0) => Ok(Exit::Success),
        (_, refused) => Err(Failure::usage(format!(
            "{} could not be encoded",
            count(refused, "object")
        ))),
    }
}

#[derive(Default)]
struct Encoder {
    sign: SignBit,
    output: Output,
    /// The first line and the text of the object that is being read.
    object: Option<(u64, String)>,
    sequence: u8,
    /// With `--iq`, and the slots that it has written.
    modulator: Option<Modulator>,
    slots: usize,
    encoded: u64,
    refused: u64,
}

impl Encoder {
    /// An object has one line, or is indented as `jq` does it: from a lone `{` to a `}` at the margin.
    fn take_line(&mut self, number: u64, line: &[u8], notes: &Notes) {
        let line = String::from_utf8_lossy(line);
        let line = line.trim_start_matches('\u{feff}').trim_end();
        let ended = match &mut self.object {
            _ if line.is_empty() => false,
            Some((_, text)) => {
                text.push_str(line);
                line.starts_with(['}', ']']) || text.len() > LONGEST_OBJECT
            }
            None => {
                self.object = Some((number, line.to_owned()));
                !matches!(line, "{" | "[")
            }
        };
        if ended {
            self.end_object(notes);
        }
    }

    fn end_object(&mut self, notes: &Notes) {
        let Some((line, json)) = self.object.take() else {
            return;
        };
        let message = match self.encode(&json) {
            Ok(message) => message,
            Err(reason) => {
                self.refused += 1;
                return notes.at("error", line, reason);
            }
        };
        judge_message(&message, |rule, breach| {
            if let (req::VALUE_RANGE, Some(breach)) = (rule, breach) {
                notes.at("warning", line, breach);
            }
        });
        self.encoded += 1;
    }

    fn encode(&mut self, json: &str) -> Result<Message, String> {
        if json.starts_with('[') {
            return Err(
                "this is an array: give one object per line, as `jq -c '.[]'` does".to_owned(),
            );
        }
        let message = Message::from_json(json, self.sign).map_err(|error| error.to_string())?;
        let (own, channel) = reception(json)?;
        match self.modulator {
            Some(_) => self.write_samples(message.bits(), channel)?,
            None => self.write_sentences(message.bits(), own, channel)?,
        }
        Ok(message)
    }

    fn write_sentences(
        &mut self,
        bits: &Bits,
        own: bool,
        channel: Option<char>,
    ) -> Result<(), String> {
        let sentences = encapsulate(own, bits, channel, self.sequence);
        if bits.is_empty() || sentences.len() > MOST_SENTENCES {
            return Err(format!(
                "`bits`: 1 to {MOST_SENTENCES} sentences cannot carry a message of {} bits",
                bits.len()
            ));
        }
        self.sequence = (self.sequence + u8::from(sentences.len() > 1)) % 10;
        for sentence in sentences {
            self.output.pending.extend_from_slice(sentence.as_bytes());
            self.output.pending.extend_from_slice(b"\r\n");
        }
        Ok(())
    }

    /// An empty slot comes before each packet.
    fn write_samples(&mut self, bits: &Bits, channel: Option<char>) -> Result<(), String> {
        let channel = channel
            .and_then(Channel::of)
            .ok_or("`channel`: samples have only \"A\" and \"B\"")?;
        let first_slot = self.slots + 1;
        let transmission = Transmission::new(bits, channel, first_slot as f64 * SLOT);
        if bits.len() < HEADER_BITS || transmission.is_too_long() {
            return Err(format!(
                "`bits`: a packet of one to five slots cannot carry a message of {} bits",
                bits.len()
            ));
        }
        self.slots = first_slot + transmission.slots();
        // Once the reader has gone, the samples would be made for nothing.
        if let (Some(modulator), ControlFlow::Continue(())) =
            (&mut self.modulator, self.output.flush())
        {
            modulator.add(&transmission);
            self.output.pending = modulator.bytes_until(self.slots as f64 * SLOT);
        }
        Ok(())
    }
}

/// Whether the object asks for VDO, and on which channel. Only a VDO may have none: it was not transmitted.
fn reception(json: &str) -> Result<(bool, Option<char>), String> {
    #[derive(serde::Deserialize)]
    struct Reception {
        #[serde(default)]
        own: Value,
        #[serde(default)]
        channel: Value,
    }
    let Reception { own, channel } =
        serde_json::from_str(json).map_err(|error| error.to_string())?;
    let own = own
        .as_bool()
        .or(own.is_null().then_some(false))
        .ok_or("`own`: it must be true or false")?;
    match channel.as_str().map(str::as_bytes) {
        Some([letter]) if letter.is_ascii_alphanumeric() => Ok((own, Some(char::from(*letter)))),
        None if channel.is_null() => Ok((own, (!own).then_some('A'))),
        _ => Err("`channel`: it must be one letter, such as \"A\"".to_owned()),
    }
}

//! `iais decode`: from sentences to fields.

use super::input::{Input, Notes};
use super::listening::{End, ListenArgs, Tap};
use super::outcome::{Exit, Failure, Outcome};
use super::output::Output;
use super::recordings::{SampleArgs, Source};
use crate::ais::SignBit;
use crate::nmea::{Decoder, Problem, Received};
use crate::report::received;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

/// Show the messages in a log of VDM and VDO sentences, in the samples of a software radio, or those that a device sends
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais decode capture.log
  iais decode --explain one-message.nmea
  iais decode --json day.log.gz > day.jsonl
  iais decode --iq --sample-rate 288000 lock.cu8
  iais decode --device /dev/ttyUSB0
  iais decode --device udp://:10110 --for 1h --json")]
#[command(group = clap::ArgGroup::new("stream").args(["device", "iq"]))]
pub struct Args {
    /// Logs, gzipped or not, or with --iq recordings; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-", conflicts_with = "device")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    listen: ListenArgs,
    /// Print one JSON object a message, which `iais encode` turns back into the same bits
    #[arg(long)]
    json: bool,
    /// Give each field's bit range, raw bits and meaning
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    sign: SignOption,
    #[command(flatten)]
    samples: SampleArgs,
}

/// The option that `decode` and `encode` share.
#[derive(Debug, clap::Args)]
pub struct SignOption {
    /// Where FI 23 values and FI 24 levels have their sign
    #[arg(long, value_name = "END", default_value = "last")]
    sign_bit: SignEnd,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum SignEnd {
    /// As the Technical Clarifications number the bits
    Last,
    /// As some shore stations send it
    First,
}

impl SignOption {
    pub fn get(&self) -> SignBit {
        match self.sign_bit {
            SignEnd::Last => SignBit::Last,
            SignEnd::First => SignBit::First,
        }
    }
}

pub fn run(args: Args) -> Outcome {
    let printer = Printer {
        args: &args,
        output: Output::default(),
        any_message: false,
    };
    let sources = args.samples.sources(&args.files)?;
    match args.listen.open_if_given(None)? {
        Some(tap) => decode_device(tap, printer),
        None => decode_files(&sources, printer),
    }
}

fn decode_device(mut tap: Tap, mut printer: Printer<'_>) -> Outcome {
    tap.announce();
    let notes = Notes::on(tap.name());
    let end = tap.decode(
        |item, _| {
            printer.print(item, &notes);
            printer.output.flush()
        },
        |trouble| notes.warn(trouble),
    );
    printer.output.finish()?;
    if !printer.any_message {
        return Err(tap.no_message(&end));
    }
    if let End::Lost(reason) = end {
        notes.warn(&reason);
    }
    Ok(Exit::Success)
}

fn decode_files(files: &[Source], mut printer: Printer<'_>) -> Outcome {
    // Messages on a terminal are their own progress.
    for input in Input::each(files, !io::stdout().is_terminal())? {
        let mut input = input?;
        let (notes, mut decoder) = (input.notes(), Decoder::new());
        let read = input.read(|bytes| {
            decoder.push(bytes, |item| printer.print(item, &notes));
            printer.output.flush()
        });
        decoder.finish(|item| printer.print(item, &notes));
        if printer.output.flush().is_break() {
            break;
        }
        if let Err(error) = read {
            notes.broke_off(&error);
        }
    }
    printer.output.finish()?;
    match printer.any_message {
        true => Ok(Exit::Success),
        false if printer.args.samples.is_given() => {
            Err(Failure::usage("no message could be read from the samples"))
        }
        false => Err(Failure::usage(
            "no message could be read: the input must hold VDM or VDO sentences",
        )),
    }
}

struct Printer<'a> {
    args: &'a Args,
    output: Output,
    any_message: bool,
}

impl Printer<'_> {
    fn print(&mut self, item: Result<Received, Problem>, notes: &Notes) {
        let mut received = match item {
            Ok(received) => received,
            Err(problem) => return self.remark(notes, "warning", problem.line, problem.reason),
        };
        self.any_message = true;
        received.message = received.message.with_sign_bit(self.args.sign.get());
        if !self.args.json {
            let text = received::text(&received, self.args.explain);
            return self.output.pending.extend_from_slice(text.as_bytes());
        }
        received::write_json(&received, self.args.explain, &mut self.output.pending);
        if let Some(doubt) = received::doubt_about_sign(&received.message) {
            self.remark(notes, "note", received.line, &doubt);
        }
    }

    /// What came before the remark is written first, and nothing is said once the reader has gone.
    fn remark(&mut self, notes: &Notes, level: &str, line: u64, text: &str) {
        if self.output.flush().is_continue() {
            notes.at(level, line, text);
        }
    }
}

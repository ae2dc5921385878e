//! `iais decode`: from sentences to fields.

use super::input::{Input, Notes};
use super::outcome::{Exit, Failure, Outcome};
use super::output::Output;
use crate::ais::SignBit;
use crate::nmea::{Decoder, Problem, Received};
use crate::report::received;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

/// Show the messages in a log or a stream of VDM and VDO sentences
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais decode capture.log
  iais decode --explain one-message.nmea
  iais decode --json day.log.gz > day.jsonl")]
pub struct Args {
    /// Logs, gzipped or not; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// Print one JSON object a message, which `iais encode` turns back into the same bits
    #[arg(long)]
    json: bool,
    /// Give each field's bit range, raw bits and meaning
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    sign: SignOption,
}

/// The option that `decode` and `encode` share.
#[derive(Debug, clap::Args)]
pub struct SignOption {
    /// Where FI 23 values and FI 24 levels have their sign
    #[arg(long, value_name = "END", default_value = "last")]
    sign_bit: End,
}

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
enum End {
    /// As the Technical Clarifications number the bits
    Last,
    /// As some shore stations send it
    First,
}

impl SignOption {
    pub fn get(&self) -> SignBit {
        match self.sign_bit {
            End::Last => SignBit::Last,
            End::First => SignBit::First,
        }
    }
}

pub fn run(args: Args) -> Outcome {
    let mut printer = Printer {
        args: &args,
        output: Output::default(),
        any_message: false,
    };
    // Messages on a terminal are their own progress.
    for input in Input::each(&args.files, !io::stdout().is_terminal())? {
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
            return self
                .output
                .pending
                .extend_from_slice(received::text(&received, self.args.explain).as_bytes());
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

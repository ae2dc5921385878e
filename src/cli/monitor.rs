//! `iais monitor`: what a unit sends and holds, live.

use super::display::{self, Display};
use super::listening::{End, ListenArgs, Shown, Tap};
use super::outcome::{Exit, Failure, Outcome};
use super::output::Output;
use super::terminal::say_styled;
use crate::inspect::monitor::{Overview, Screen, Size, news};
use crate::time::{DAY, clock};
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::{Duration, Instant};

const REDRAW: Duration = Duration::from_millis(200);
const COLUMNS_OF_A_FILE: usize = 100;

/// Show live what a unit sends and holds, with its intervals and alarms. Writes nothing to it
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais monitor --device /dev/ttyUSB0
  iais monitor --device tcp://localhost:4001 --for 15min > unit-7.txt
  iais monitor --device udp://:10110 --mmsi 211999001
  iais monitor --device sim --for 7min

On a terminal it redraws one screen. Elsewhere it prints a line for each transmission and change.

Exit status: 0 Ctrl-C, or the time is up; 2 bad usage or a bad file;
3 the port cannot be opened, was lost, or brought no sentence in all the time of --for.")]
pub struct Args {
    #[command(flatten)]
    listen: ListenArgs,
    /// The bench file, for the unit's port, baud rate and MMSI
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
    /// On a receiver: show this station as the unit
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=999_999_999))]
    mmsi: Option<u32>,
    /// Print lines on a terminal too
    #[arg(long)]
    plain: bool,
}

pub fn run(args: Args) -> Outcome {
    let mut tap = args.listen.open(args.bench.as_deref(), Shown::AllLines)?;
    let mut overview = Overview::new(args.mmsi.or(tap.declared_mmsi()));
    let display = if args.plain { None } else { Display::open() };
    let end = match display {
        Some(display) => redraw(&mut tap, &mut overview, display),
        None => print_news(&mut tap, &mut overview)?,
    };
    let failure = match end {
        End::Stopped => None,
        End::TimeIsUp => tap.why_no_sentence(),
        End::Lost(reason) => Some(reason),
    };
    // Without a sentence there is nothing to show beside the failure.
    if failure.is_none() || tap.why_no_sentence().is_none() {
        print_last_screen(&tap, &overview);
    }
    failure.map_or(Ok(Exit::Success), |reason| Err(Failure::blocked(reason)))
}

fn redraw(tap: &mut Tap, overview: &mut Overview, mut display: Display) -> End {
    let mut next_drawing = Instant::now();
    loop {
        if Instant::now() >= next_drawing {
            let lines = screen(tap, overview, Some("Ctrl-C ends"), display::size());
            if display.draw(&lines).is_err() {
                return End::Stopped;
            }
            next_drawing = Instant::now() + REDRAW;
        }
        match tap.next() {
            Ok(Some(line)) => drop(overview.handle_line(&line)),
            Ok(None) => {}
            Err(end) => return end,
        }
    }
}

fn print_news(tap: &mut Tap, overview: &mut Overview) -> Result<End, Failure> {
    tap.announce();
    let mut output = Output::default();
    let mut last_trouble = None;
    let mut last_notes = Vec::new();
    let end = loop {
        let line = match tap.next() {
            Ok(line) => line,
            Err(end) => break end,
        };
        let mut texts = Vec::new();
        if tap.trouble() != last_trouble {
            last_trouble = tap.trouble();
            let words = last_trouble.map(|trouble| tap.explain(trouble));
            texts.push(format!(
                "Port: {}",
                words.as_deref().unwrap_or("sentences arrive")
            ));
        }
        if let Some(line) = line {
            texts.extend(overview.handle_line(&line).iter().filter_map(news::line));
        }
        let notes = news::notes(overview, tap.now());
        let new_notes = notes.iter().filter(|note| !last_notes.contains(*note));
        texts.extend(new_notes.map(|note| format!("Note: {note}")));
        last_notes = notes;
        for text in texts {
            let time = clock(tap.stamp().millis() % DAY);
            output.pending.extend(format!("{time} {text}\n").bytes());
        }
        if output.flush().is_break() {
            break End::Stopped;
        }
    };
    output.finish()?;
    Ok(end)
}

/// It stays after the end, and nothing is cut for want of rows.
fn print_last_screen(tap: &Tap, overview: &Overview) {
    let columns = if io::stdout().is_terminal() {
        display::size().columns
    } else {
        COLUMNS_OF_A_FILE
    };
    let rows = usize::MAX;
    let lines = screen(tap, overview, None, Size { columns, rows });
    say_styled(format!("\n{}", lines.join("\n")));
}

fn screen(tap: &Tap, overview: &Overview, hint: Option<&str>, size: Size) -> Vec<String> {
    let screen = Screen {
        overview,
        device: &tap.description(),
        now: tap.now(),
        trouble: tap.trouble().map(|trouble| tap.explain(trouble)),
        hint,
    };
    screen.lines(size)
}

//! `iais send`: one sentence, and what it changed.

use super::outcome::{Exit, Failure, Outcome};
use super::progress::Progress;
use super::target::TargetArgs;
use super::terminal::say;
use crate::bench::{BenchFile, Profile};
use crate::inspect::send::{Effect, send_sentence, text};
use crate::nmea::{SENTENCES, SentenceType};
use crate::suite::{self, Action, Root, Send};
use crate::text::{join, suggest};
use crate::yaml::Mistake;
use serde_json::{Map, Value, json};

/// Send a unit one sentence, and show what it changed. The change stays
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais send --device sim PIWWIVD draught=2.5
  iais send --device /dev/ttyUSB0 VSD destination=NLRTM eta_time=14:30
  iais send --bench bench.yaml SSD 'name=RIVER QUEEN'
  iais send --device sim PIWWIVD 'draught={ raw: 25 }'
  iais send --device sim BBM message=14 text=TEST
  iais send --device sim '$PIWWIVD,,,,2.5,,,,,,,,,'

A sentence without fields lists those that it has. Lengths are in metres.

Exit status: 0 the unit took it; 1 it refused it, ignored it or holds another value;
2 bad usage, and nothing was written; 3 it could not be sent, or nothing shows whether it was taken.")]
pub struct Args {
    #[command(flatten)]
    target: TargetArgs,
    /// PIWWSSD, PIWWIVD, PIWWVSD, SSD, VSD, AIR, BBM or ABM; or a whole sentence, which gets its checksum
    #[arg(value_name = "SENTENCE")]
    sentence: String,
    /// Named as in suites. Fields that are left out go empty, and stay as they are
    #[arg(value_name = "FIELD=VALUE")]
    fields: Vec<String>,
    /// Agree that the unit's settings are changed and that it may transmit them
    #[arg(long, short)]
    yes: bool,
}

pub fn run(args: Args) -> Outcome {
    let mut target = args.target.resolve()?;
    let profile = Profile {
        monitor: None,
        ..target
            .device
            .profile(&target.bench)
            .without_software_radios()
    };
    let send = parse(&args.sentence, &args.fields, profile.long_sentences)?;
    // The other ports stay free, so that `iais monitor` can watch the receiver meanwhile.
    target.bench = BenchFile::default();

    let mut progress = Progress::new(profile.hardware);
    let asks_consent = profile.hardware && !args.yes;
    let report = target
        .connect(progress.operator(false))
        .map(|mut link| send_sentence(&mut *link, &profile, &mut progress, &send, asks_consent));
    progress.end();
    let report = report?;

    for line in text::lines(&report) {
        say(line);
    }
    let exit = match report.effect() {
        Effect::Taken | Effect::AlreadyHeld | Effect::NotRefused => Exit::Success,
        Effect::Refused | Effect::NotTaken => Exit::Failed,
        Effect::Unconfirmed | Effect::BrokenOff => Exit::Blocked,
    };
    let message = text::conclusion(&report, &profile);
    if exit != Exit::Success {
        return Err(Failure { exit, message });
    }
    say(message);
    Ok(exit)
}

const BINARY_REQUESTS: [&str; 2] = ["BBM", "ABM"];
/// All other names of a BBM or an ABM are fields of its message.
const BINARY_KEYS: [&str; 4] = ["message", "to", "channel", "sequence"];

/// The words become the `send` step of a suite, and are checked as one.
fn parse(sentence: &str, words: &[String], long_sentences: bool) -> Result<Send, String> {
    let step = if sentence.contains(',') {
        whole_sentence(sentence, words)?
    } else {
        named_sentence(sentence, words, long_sentences)?
    };
    load(&step).map_err(|mistake| explain(&mistake, words))
}

/// No message quotes the line, since somebody may try one with a password.
fn whole_sentence(line: &str, words: &[String]) -> Result<Value, String> {
    if !line.starts_with(['$', '!']) {
        return Err(
            "a whole sentence starts with $ or !. Put it in single quotes, or the shell takes its start away"
                .to_owned(),
        );
    }
    if !words.is_empty() {
        return Err("a whole sentence takes no FIELD=VALUE after it".to_owned());
    }
    Ok(json!({ "raw": literal(line) }))
}

fn named_sentence(sentence: &str, words: &[String], is_long: bool) -> Result<Value, String> {
    let name = sentence.trim_start_matches(['$', '!']).to_uppercase();
    if BINARY_REQUESTS.contains(&name.as_str()) {
        let (mut keys, fields): (Map<_, _>, Map<_, _>) = fields(words)?
            .into_iter()
            .partition(|(key, _)| BINARY_KEYS.contains(&key.as_str()));
        keys.insert("fields".to_owned(), fields.into());
        return Ok(json!({ name: keys }));
    }
    let Some(kind) = SentenceType::named(&name).filter(|kind| kind.is_input) else {
        return Err(unknown_sentence(sentence));
    };
    if words.is_empty() {
        let columns = join(kind.columns.iter().map(|column| column.name), ", ");
        return Err(format!(
            "{name} needs at least one FIELD=VALUE. Its fields are: {columns}"
        ));
    }
    let form = if is_long { "long" } else { "short" };
    Ok(json!({ name: fields(words)?, "form": form }))
}

fn unknown_sentence(word: &str) -> String {
    let inputs = SENTENCES.iter().filter(|kind| kind.is_input);
    let names = inputs.map(|kind| kind.name).chain(BINARY_REQUESTS);
    if word.contains('=') {
        let names = join(names, ", ");
        return format!("the sentence comes before `{word}`: one of {names}");
    }
    format!("cannot send `{word}`: {}", suggest(word, names))
}

fn fields(words: &[String]) -> Result<Map<String, Value>, String> {
    let mut fields = Map::new();
    for word in words {
        let Some((name, value)) = word.split_once('=') else {
            return Err(format!(
                "`{word}` is not FIELD=VALUE. Put no space around `=`, and quote a text that has spaces"
            ));
        };
        if word.contains(char::is_control) {
            return Err(format!("`{word}` has a control character"));
        }
        if value.trim().is_empty() {
            return Err(format!(
                "`{word}` has no value, and an empty field changes nothing. `@` clears a text"
            ));
        }
        if fields.insert(name.to_owned(), field_value(value)).is_some() {
            return Err(format!("`{name}` is given twice"));
        }
    }
    Ok(fields)
}

/// `{ raw: 25 }` goes out unchecked, as in a suite.
fn field_value(text: &str) -> Value {
    let raw = text
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .and_then(|inner| inner.trim().strip_prefix("raw:"));
    match raw {
        Some(raw) => json!({ "raw": literal(raw.trim()) }),
        None => literal(text).into(),
    }
}

/// In a suite, one leading `$` may start a variable.
fn literal(text: &str) -> String {
    let escape = if text.starts_with('$') { "$" } else { "" };
    format!("{escape}{text}")
}

fn load(step: &Value) -> Result<Send, Mistake> {
    // A case must expect something. JSON is YAML, and in this form has each field on a line of its own.
    let steps = json!([{ "send": step }, { "expect": { "message": 5 } }]);
    let suite = format!(
        "{:#}",
        json!({ "cases": [{ "id": "send", "steps": steps }] })
    );
    let root = Root::named("send".to_owned());
    let unusable = || Mistake::unplaced("this sentence cannot be sent");
    let plan = suite::load(&[root], &|_| Ok(suite.clone().into_bytes()))
        .map_err(|mistakes| mistakes.into_iter().next().unwrap_or_else(unusable))?;
    match plan.cases.iter().flat_map(|case| case.actions()).next() {
        Some(Action::Send(send)) => Ok(send.clone()),
        _ => Err(unusable()),
    }
}

/// With the word that it is about, in place of a line of a suite that nobody wrote.
fn explain(mistake: &Mistake, words: &[String]) -> String {
    let line = mistake.place.as_ref().map_or("", |place| place.text.trim());
    let is_on_line = |word: &&String| {
        let name = word.split('=').next().unwrap_or_default();
        line.starts_with(&format!("\"{name}\":"))
    };
    let word = words.iter().find(is_on_line);
    let place = word.map(|word| format!("{word}: ")).unwrap_or_default();
    let message = &mistake.message;
    match &mistake.help {
        Some(help) => format!("{place}{message}\n  = help: {help}"),
        None => format!("{place}{message}"),
    }
}

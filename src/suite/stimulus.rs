//! The steps that send something to the unit, by wire or by radio.

use super::context::Context;
use super::step_keys::{ABM, AIR, BBM, EPV, SEND};
use super::wanted::{column_of, message_entries, raw_of, selector, value_bits};
use super::wrong_password::WrongPassword;
use super::{Air, Payload, Send, Template, Unlock};
use crate::ais::{Bits, Builder, Layout};
use crate::nmea::{
    IMO_PROPERTY, LONGEST_SENTENCE, SentenceType, addressed_request, broadcast_request, sentence,
};
use crate::standard::req;
use crate::text::is_printable_ascii;

use crate::time::Millis;
use crate::yaml::{Keys, Mistake, Node, Value};

const OPTIONS: [&str; 6] = [
    "checksum",
    "form",
    "unlock",
    "back_to_back",
    "while_starting",
    "every",
];

pub fn send(node: &Node, context: &mut Context<'_>) -> Result<Send, Mistake> {
    if !node.is_map() {
        return raw(node).map(Send::plain);
    }
    let node = &with_proper_names(node)?;
    let keys = node.keys(SEND)?;
    let is_option = |key: &Node| OPTIONS.iter().any(|option| key.is(option));
    let sentences = Vec::from_iter(node.entries()?.iter().filter(|(key, _)| !is_option(key)));
    let [(name, value)] = sentences[..] else {
        let place = sentences.get(1).map_or(node, |(second, _)| second);
        return Err(place
            .mistake("a `send` takes exactly one sentence")
            .help("give each sentence a step of its own"));
    };
    let short = keys.choice("form", "form", &[("long", false), ("short", true)])? == Some(true);
    let may_exceed_range = context.requirements.contains(&req::OUT_OF_RANGE_INPUT);
    let payload = match (name.text()?, SentenceType::named(name.text()?)) {
        ("EPV", _) => {
            Payload::ImoNumber(value.keys(EPV)?.require("imo")?.integer(0..=9_999_999)? as u32)
        }
        (_, Some(kind)) => named(kind, value, short, may_exceed_range)?,
        ("raw", _) => raw(value)?,
        ("query", _) => Payload::Query(value.read(formatter)?),
        (request, _) => binary(value, request == "ABM", context)?,
    };
    let unlocks = [
        ("right", Unlock::AsDeclared),
        ("none", Unlock::Without),
        ("wrong", Unlock::With(WrongPassword::Different)),
        ("empty", Unlock::With(WrongPassword::Empty)),
        ("shorter", Unlock::With(WrongPassword::Shorter)),
        ("longer", Unlock::With(WrongPassword::Longer)),
        ("other_end", Unlock::With(WrongPassword::OtherEnd)),
    ];
    Ok(Send {
        payload,
        wrong_checksum: keys.choice(
            "checksum",
            "checksum",
            &[("right", false), ("wrong", true)],
        )? == Some(true),
        unlock: keys
            .choice("unlock", "`unlock` value", &unlocks)?
            .unwrap_or(Unlock::AsDeclared),
        is_back_to_back: keys.flag("back_to_back")?,
        is_early: keys.flag("while_starting")?,
        every: keys.read("every", period)?,
    })
}

fn period(node: &Node) -> Result<Millis, Mistake> {
    match node.duration()? {
        ..100 => Err(node
            .mistake("a port cannot take sentences this fast")
            .help("repeat every 100ms or more slowly")),
        period => Ok(period),
    }
}

/// Sentence names count in any letter case, and with their `$` or `!`.
fn with_proper_names(node: &Node) -> Result<Node, Mistake> {
    let mut entries = node.entries()?.to_vec();
    for (key, _) in &mut entries {
        let written = key
            .text()
            .unwrap_or_default()
            .trim_start_matches(['$', '!']);
        if let Some(known) = SEND.iter().find(|it| it.name.eq_ignore_ascii_case(written)) {
            *key = Node::new(key.position.clone(), Value::Text(known.name.into()));
        }
    }
    Ok(Node::new(node.position.clone(), Value::Map(entries.into())))
}

fn formatter(name: &str) -> Result<String, String> {
    let fits = (3..=7).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    fits.then(|| name.to_ascii_uppercase())
        .ok_or_else(|| format!("`{name}` is not the name of a sentence, such as SSD"))
}

fn named(
    kind: &'static SentenceType,
    node: &Node,
    short: bool,
    may_exceed_range: bool,
) -> Result<Payload, Mistake> {
    let length = kind.short_form.filter(|_| short);
    let mut fields = vec![String::new(); length.unwrap_or(kind.columns.len())];
    for (name, value) in node.entries()? {
        let (index, column) = column_of(kind, name)?;
        let field = fields
            .get_mut(index)
            .ok_or_else(|| name.mistake("the short form ends before this field"))?;
        *field = match raw_of(value)? {
            Some(raw) => raw.read(raw_field)?,
            None if value.is_null() => String::new(),
            None => value.read(|text| column.write(text, may_exceed_range))?,
        };
    }
    match kind.write(&fields).len() {
        ..=LONGEST_SENTENCE => Ok(Payload::Named { kind, fields }),
        len => Err(node
            .mistake(format!(
                "this makes a sentence of {} characters, and 82 are allowed",
                len + 2
            ))
            .help("split the fields over two `send` steps")),
    }
}

fn raw_field(text: &str) -> Result<String, String> {
    let plain = is_printable_ascii(text) && !text.contains(['$', '!']);
    plain
        .then(|| text.to_owned())
        .ok_or_else(|| "a raw field must be printable ASCII without $ and !".to_owned())
}

fn raw(node: &Node) -> Result<Payload, Mistake> {
    let line = node.text()?.trim_end_matches(['\r', '\n']);
    if line.is_empty() || line.starts_with('#') || !is_printable_ascii(line) {
        return Err(node
            .mistake("a raw line must be one line of printable ASCII, and must not start with #"));
    }
    if let Some(reason) = line.split(['$', '!']).find_map(forbidden) {
        return Err(node.mistake(reason));
    }
    let unfinished = line.starts_with(['$', '!']) && !line.contains('*');
    Ok(Payload::Raw(if unfinished {
        sentence(line)
    } else {
        line.to_owned()
    }))
}

/// Of the properties that EPV sets, only 107, the IMO number, is known to be neither the MMSI nor a password.
fn forbidden(body: &str) -> Option<&'static str> {
    let body = body.to_ascii_uppercase();
    match body.split([',', '*']).map(str::trim).collect::<Vec<_>>()[..] {
        [address, ..] if address.ends_with("SPW") => {
            Some("a password must not be written out: declare it in the bench file")
        }
        [address, _, _, _, property, ..]
            if address.ends_with("EPV") && property != IMO_PROPERTY =>
        {
            Some(
                "this sentence could change the unit's MMSI or a password, so iais does not send it",
            )
        }
        _ => None,
    }
}

fn binary(node: &Node, addressed: bool, context: &mut Context<'_>) -> Result<Payload, Mistake> {
    let keys = node.keys(if addressed { ABM } else { BBM })?;
    let template = template(keys, Some(if addressed { [6, 12] } else { [8, 14] }))?;
    let message = template.message(0);
    let data = message.handed_in_data().unwrap_or_default();
    if data.is_empty() {
        return Err(node
            .mistake("this message is empty")
            .help("give `text` among its fields"));
    }
    let channel = keys.choice(
        "channel",
        "channel",
        &[("any", 0), ("A", 1), ("B", 2), ("both", 3)],
    )?;
    let sequence = keys.integer("sequence", 0..=if addressed { 3 } else { 9 })?;
    let (sequence, channel) = (sequence.unwrap_or(0) as u8, channel.unwrap_or(0));
    let lines = match keys.integer("to", 0..=999_999_999)? {
        Some(to) => addressed_request(&data, message.kind(), sequence, to as u64, channel),
        None => broadcast_request(&data, message.kind(), sequence, channel),
    };
    context.requested = Some(template);
    Ok(Payload::Binary {
        lines,
        data,
        is_addressed: addressed,
        on_both_channels: channel == 3,
    })
}

pub fn air(node: &Node, context: &mut Context<'_>) -> Result<Air, Mistake> {
    let keys = node.keys(AIR)?;
    let message = template(keys, None)?;
    if message.message(1).mmsi() == Some(0) {
        return Err(node
            .mistake("a message on the air needs a sender")
            .help("give `mmsi` among its fields"));
    }
    let channel = keys
        .choice("channel", "channel", &[("A", 'A'), ("B", 'B')])?
        .unwrap_or('A');
    context.aired = Some(message.clone());
    Ok(Air {
        message,
        channel,
        every: keys.read("every", period)?,
        is_early: keys.flag("while_starting")?,
    })
}

/// `carriers` are the binary and the safety message that a BBM or an ABM can stand for.
fn template(keys: Keys<'_>, carriers: Option<[u64; 2]>) -> Result<Template, Mistake> {
    let name = keys.require("message")?;
    let selector = selector(name)?;
    let carries = |layout: &&'static Layout| {
        carriers.is_none_or(|kinds| kinds.contains(&Builder::new(layout).finish().kind()))
    };
    let layout = selector.layouts().iter().copied().find(carries);
    let layout = layout.ok_or_else(|| {
        let binary = carriers.unwrap_or_default()[0];
        name.mistake(format!("{selector} cannot be sent in message {binary}"))
            .help("BBM sends messages 8 and 14, and ABM messages 6 and 12")
    })?;
    let mut template = Template {
        builder: Builder::new(layout),
        unit_fields: Vec::new(),
    };
    if let Some(kind) = selector.kind() {
        template.builder.set("type", Bits::of(kind, 6));
    }
    let known = Vec::from_iter(&layout.fields);
    for (field, value) in message_entries(keys.get("fields"), &known)? {
        if value.is("unit") && field.width == 30 && field.is_number() {
            template.unit_fields.push(field);
        } else {
            template.builder.set(field.name, value_bits(field, value)?);
        }
    }
    let (len, lengths) = (template.message(0).bits().len(), &layout.lengths);
    if !lengths.allow(len) {
        return Err(name.mistake(format!(
            "this message would have {len} bits, and its layout allows {}",
            lengths.describe()
        )));
    }
    Ok(template)
}

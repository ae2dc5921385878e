//! The screen of `iais monitor`.

use super::page::{Rank, Section, Size, fit};
use super::{Overview, Series, Station, news};
use crate::ais::Message;
use crate::inspect::values::{kind_of, named, readings, sentence_fields};
use crate::report::styles::BOLD;
use crate::text::count;
use crate::time::{Millis, SECOND, seconds, span};
use anstyle::{AnsiColor, Style};

const RED: Style = AnsiColor::Red.on_default();
const YELLOW: Style = AnsiColor::Yellow.on_default();
const STATIONS_NAMED: usize = 12;
/// The columns that the whole table of intervals takes.
const WIDE_TABLE: usize = 58;

pub(crate) struct Screen<'a> {
    pub overview: &'a Overview,
    pub device: &'a str,
    /// Since the listening began.
    pub now: Millis,
    /// What is wrong with the port.
    pub trouble: Option<String>,
    /// For the end of the heading.
    pub hint: Option<&'a str>,
}

impl Screen<'_> {
    pub fn lines(&self, size: Size) -> Vec<String> {
        let overview = self.overview;
        let mut sections = vec![self.heading()];
        sections.extend(self.warnings());
        sections.push(self.alarms());
        if overview.series().next().is_some() {
            sections.push(self.timing(size.columns >= WIDE_TABLE));
        }
        sections.extend(overview.series().map(|series| values(series.latest())));
        sections.extend(self.awaited());
        for sentence in overview.sentences() {
            let section = Section::list(sentence.kind.name, sentence_fields(sentence));
            sections.push(section.ranked(Rank::Minor));
        }
        sections.push(Section::rows("Texts", overview.texts().cloned().collect()));
        sections.push(self.stations());
        sections.push(self.unreadable());
        fit(&sections, size)
    }

    fn heading(&self) -> Section {
        let mut parts = Vec::new();
        parts.extend(self.overview.mmsi().map(|mmsi| format!("MMSI {mmsi:09}")));
        parts.push(self.device.to_owned());
        parts.push(format!("for {}", span(self.now)));
        parts.extend(self.hint.map(str::to_owned));
        Section::list("", parts).styled(BOLD)
    }

    fn warnings(&self) -> Vec<Section> {
        let warning = |label, text: &str, style| {
            Section::prose(label, text)
                .styled(style)
                .ranked(Rank::Urgent)
        };
        match &self.trouble {
            Some(trouble) => vec![warning("Port", trouble, RED)],
            None => news::notes(self.overview, self.now)
                .iter()
                .map(|note| warning("Note", note, YELLOW))
                .collect(),
        }
    }

    fn alarms(&self) -> Section {
        let alarms: Vec<_> = self.overview.alarms().map(news::alarm).collect();
        if alarms.is_empty() {
            return Section::prose("Alarms", "none seen");
        }
        Section::rows("Alarms", alarms)
            .styled(RED)
            .ranked(Rank::Urgent)
    }

    fn timing(&self, is_wide: bool) -> Section {
        let channel = if is_wide { "Channel" } else { "Ch" };
        let heading = ["On the air", "Count", "Age", channel, "Interval", "Mean"];
        let mut cells = vec![heading.map(str::to_owned)];
        cells.extend(
            self.overview
                .series()
                .map(|series| self.timing_of(series, is_wide)),
        );
        let row = |[kind, count, age, channel, interval, mean]: [String; 6]| match is_wide {
            true => format!("{kind:12} {count:>5} {age:>11} {channel:>7} {interval:>9} {mean:>9}"),
            false => format!("{kind:12} {count:>5} {age:>6} {channel:>2} {interval:>9}"),
        };
        Section::rows("", cells.into_iter().map(row).collect()).ranked(Rank::Urgent)
    }

    fn timing_of(&self, series: &Series, is_wide: bool) -> [String; 6] {
        let last = series.last_transmission();
        let age = |age: Millis| match is_wide {
            true => span(age),
            false => format!("{} s", age / SECOND),
        };
        let cells = [
            Some(kind_of(series.latest())),
            Some(series.transmissions().to_string()),
            last.map(|last| age(self.now - last.at)),
            last.and_then(|last| last.channel).map(String::from),
            last.and_then(|last| last.interval).map(seconds),
            series.mean_interval().map(seconds),
        ];
        cells.map(|cell| cell.unwrap_or_else(|| "-".to_owned()))
    }

    /// So that nobody takes a ship's unit for faulty in its first minutes.
    fn awaited(&self) -> Option<Section> {
        let has = |is_kind: fn(&Message) -> bool| {
            let mut all = self.overview.series();
            all.any(|series| is_kind(series.latest()))
        };
        let text = match (
            has(Message::is_static_report),
            has(Message::is_inland_report),
        ) {
            (true, true) => return None,
            (false, false) => "message 5 and FI 10, which are due every 6 min",
            (false, true) => "message 5, which is due every 6 min",
            (true, false) => "FI 10, which follows message 5 in inland mode",
        };
        has(Message::is_position_report).then(|| Section::prose("Not seen yet", text))
    }

    fn stations(&self) -> Section {
        let stations = self.overview.stations().latest_first();
        let describe = |station: &&Station| {
            let age = span(self.now - station.last_heard);
            let messages = count(station.messages, "message");
            format!("{} ({messages}, {age} ago)", news::station(station))
        };
        let mut items = vec![count(stations.len(), "station")];
        items.extend(stations.iter().take(STATIONS_NAMED).map(describe));
        if stations.len() > STATIONS_NAMED {
            items.push("...".to_owned());
        }
        Section::list("Received", items)
    }

    fn unreadable(&self) -> Section {
        let Some((number, last)) = self.overview.unreadable() else {
            return Section::prose("Unreadable", "none");
        };
        let text = format!(
            "{}; the last: {}",
            count(number, "line"),
            news::unreadable(last)
        );
        Section::prose("Unreadable", &text).styled(YELLOW)
    }
}

fn values(message: &Message) -> Section {
    let is_main = message.is_position_report()
        || message.is_static_report()
        || matches!(message.application(), Some((200, 10 | 55)));
    let rank = if is_main { Rank::Usual } else { Rank::Minor };
    let fields = readings(message).iter().map(named).collect();
    Section::list(&kind_of(message), fields).ranked(rank)
}

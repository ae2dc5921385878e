//! The model as a whole: it takes what is done to the unit, and what the unit shows of its state.

use super::blue_sign::BlueSign;
use super::commands::Recipient;
use super::commands::may_be_meant;
use super::conditions::Conditions;
use super::hazard::Hazard;
use super::input::{Input, InputReader, Spoilt};
use super::instruments::Instruments;
use super::legal::Legal;
use super::navigation::Navigation;
use super::password::Access;
use super::password::Password;
use super::quality_flags::QualityFlags;
use super::rates::Rates;
use super::setting::{SETTINGS, Setting};
use super::settings::{Comparison, Settings};
use super::situation::Situation;
use super::source::Source;
use super::span::Span;
use super::storing::{decoys, store, unknown_state};
use super::versions::PREPARED;
use super::view::{Shown, View};
use crate::ais::Message;
use crate::nmea::{Sentence, frames};
use crate::standard::{DEGREE, Place, SlotLedger, is_of_a_fix};
use crate::time::{MINUTE, Millis, SECOND};

/// No command of a base station holds for longer.
const LONGEST_COMMAND: Millis = 8 * MINUTE;

pub(crate) struct Model {
    conditions: Conditions,
    reader: InputReader,
    password: Password,
    settings: Settings,
    navigation: Navigation,
    instruments: Instruments,
    source: Source,
    quality_flags: QualityFlags,
    /// As it last reported it.
    status: u64,
    blue_sign: BlueSign,
    rates: Rates,
    /// Where the unit last said that it is.
    place: Option<Place>,
    /// Since when it has been transmitting.
    on_air_since: Option<Millis>,
    /// It has lost its power, and has shown no position since.
    is_starting: bool,
    is_attended: bool,
    slots: SlotLedger,
    /// Until then a message 20 may be in force.
    reserved_until: Millis,
    last_wrong_sensor: Option<Millis>,
    /// With the hazard that it is, unless no text says what it does.
    last_illegal_input: Option<(Millis, Option<Hazard>)>,
    illegal_inputs: u64,
    /// From then on, that field is left to the cases.
    was_given_an_imo_number: bool,
    /// The last setting sentence, and when it came.
    last_setting: Option<(Millis, Sentence, Access)>,
}

impl Model {
    pub fn new(conditions: Conditions, now: Millis) -> Self {
        // It may have been under way or under a command just before.
        let may_have_a_past = conditions.is_lossy || now > 0;
        let unknown_until = now + if may_have_a_past { LONGEST_COMMAND } else { 0 };
        Self {
            reader: InputReader::default(),
            password: Password::default(),
            settings: Settings::new(now, unknown_state(&conditions), conditions.longest_lag()),
            navigation: Navigation::default(),
            instruments: Instruments::default(),
            source: Source::default(),
            quality_flags: QualityFlags::default(),
            status: 0,
            blue_sign: BlueSign::default(),
            rates: Rates::new(unknown_until),
            place: None,
            on_air_since: None,
            is_starting: false,
            is_attended: false,
            slots: SlotLedger::default(),
            reserved_until: unknown_until,
            last_wrong_sensor: None,
            last_illegal_input: None,
            illegal_inputs: 0,
            was_given_an_imo_number: false,
            last_setting: None,
            conditions,
        }
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn navigation(&self) -> &Navigation {
        &self.navigation
    }

    pub fn instruments(&self) -> &Instruments {
        &self.instruments
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn situation(&self) -> Situation {
        Situation {
            status: (self.settings.latest()[Setting::Status].only(), self.status),
            interval: self.rates.wanted(),
        }
    }

    /// Nothing has happened lately to which its reporting interval may yet react.
    pub fn has_a_settled_rate(&self, now: Millis) -> bool {
        let has_had_a_command = self.rates.has_had_a_command_since(now - 70 * SECOND);
        !has_had_a_command && !self.rates.may_linger() && !self.navigation.may_be_turning(now)
    }

    pub fn rates(&self) -> &Rates {
        &self.rates
    }

    pub fn blue_sign(&self, now: Millis) -> Legal {
        self.blue_sign.legal(now)
    }

    /// `None` while it is not known.
    pub fn interval(&self, now: Millis) -> Option<Span> {
        self.is_predictable()
            .then(|| self.interval_on_the_air(now))?
    }

    /// The same, for a judge that has seen the unit transmit before the model has been told.
    pub fn interval_on_the_air(&self, now: Millis) -> Option<Span> {
        let navigation = &self.navigation;
        self.rates.is_known(now).then(|| {
            self.rates.legal(
                now,
                navigation.may_be_turning(now),
                navigation.is_turning(now),
            )
        })
    }

    /// The longest that the slots of its schedule may lie apart. The further reports of a turn go between them.
    pub fn scheduled_interval(&self, now: Millis) -> Millis {
        self.rates.legal(now, false, false).longest
    }

    /// It has been seen on the air since it started, and nobody is at its keyboard.
    pub fn is_predictable(&self) -> bool {
        self.on_air_since.is_some() && !self.is_attended
    }

    pub fn is_attended(&self) -> bool {
        self.is_attended
    }

    pub fn conditions(&self) -> &Conditions {
        &self.conditions
    }

    pub fn on_air_since(&self) -> Option<Millis> {
        self.on_air_since
    }

    pub fn has_slots(&self, now: Millis, slots: usize) -> bool {
        self.slots.has_room(now, slots)
    }

    pub fn may_have_reserved_slots(&self, now: Millis) -> bool {
        now < self.reserved_until
    }

    /// When a sensor sentence last came with a wrong checksum.
    pub fn last_wrong_sensor(&self) -> Option<Millis> {
        self.last_wrong_sensor
    }

    /// When it came, and the hazard that it is, unless no text says what it does.
    pub fn last_illegal_input(&self) -> Option<(Millis, Option<Hazard>)> {
        self.last_illegal_input
    }

    pub fn illegal_inputs(&self) -> u64 {
        self.illegal_inputs
    }

    fn note_illegal_input(&mut self, now: Millis, hazard: Option<Hazard>) {
        self.last_illegal_input = Some((now, hazard));
        self.illegal_inputs += 1;
    }

    pub fn note_transmission(&mut self, now: Millis, message: &Message) {
        self.slots.note(now, message);
        // A position may only look transmitted.
        if !message.is_position_report() {
            self.note_on_air(now);
        }
    }

    pub fn note_damaged_output(&mut self, now: Millis) {
        self.slots.note_unseen(now);
    }

    /// The unit has been seen to take protected data as the bench declares.
    pub fn note_access(&mut self) {
        self.password.note_proven();
    }

    pub fn note_on_air(&mut self, now: Millis) {
        self.on_air_since.get_or_insert(now);
    }

    /// Nothing says which input a unit took around a restart.
    pub fn note_outage(&mut self, now: Millis) {
        self.lose_power(now);
        self.forget_settings(now);
    }

    pub fn lose_power(&mut self, now: Millis) {
        self.on_air_since = None;
        self.is_starting = true;
        self.settings.lose_power(now);
        self.doubt_sensors(now);
        self.blue_sign.lose_power();
        self.rates.lose_power(now);
        self.follow_antenna(now);
    }

    pub fn note_operator(&mut self, now: Millis, is_present: bool) {
        self.is_attended = is_present;
        self.forget(now);
    }

    fn forget_settings(&mut self, now: Millis) {
        self.settings.change(
            now,
            unknown_state(&self.conditions),
            &SETTINGS.map(|(setting, _)| setting),
        );
    }

    /// A sentence may not have reached the unit.
    pub fn doubt_input(&mut self, now: Millis) {
        self.forget_settings(now);
        self.rates.forget_until(now + self.conditions.longest_lag());
    }

    /// The sensors' data may not have reached the unit, so it need not use them until it has taken them up again.
    pub fn doubt_sensors(&mut self, now: Millis) {
        self.navigation.lose_sources(now);
        self.instruments.interrupt(now);
        self.source.lose_own_source();
    }

    /// The unit holds the latest settings, and no earlier ones.
    pub fn settle_input(&mut self) {
        self.settings.settle();
    }

    /// Nothing is known of what became of the unit.
    pub fn forget(&mut self, now: Millis) {
        self.forget_settings(now);
        self.doubt_sensors(now);
        self.blue_sign.forget();
        self.rates.forget_until(now + LONGEST_COMMAND);
    }

    /// Takes the unit's own message 1, 2 or 3.
    pub fn note_position(&mut self, now: Millis, report: &Message) {
        if std::mem::take(&mut self.is_starting) {
            // It has not read what its sensors said while it started.
            self.instruments.interrupt(now);
            self.navigation.lose_sources(now);
        }

        let available = |name, none| {
            report
                .raw(name)
                .filter(|raw| *raw != none)
                .map(|raw| raw as i64)
        };
        let has_a_fix = is_of_a_fix(report);
        self.place = Place::in_report(report)
            .filter(|place| has_a_fix && place.latitude.abs() <= 90 * DEGREE);
        self.navigation
            .note_report(now, self.place, available("heading", 511));
        self.source.note_report(now, self.place);
        if let Some(speed) = available("speed", 1023) {
            self.instruments.note_speed(now, speed);
        }
        self.rates.note_place(now, self.place);
        self.status = report.raw("status").unwrap_or_default();
        let is_fed = self.navigation.must_use_the_feed(now);
        self.rates
            .note_report(now, available("speed", 1023), self.status, is_fed);
        self.blue_sign
            .note_shown(now, report.raw("blue_sign").unwrap_or_default().into());
        self.follow_antenna(now);
    }

    pub fn follow_antenna(&mut self, now: Millis) {
        let antenna = self.navigation.antenna(now);
        if self.settings.latest()[Setting::Antenna] != antenna {
            let mut state = self.settings.latest().clone();
            state[Setting::Antenna] = antenna;
            self.settings.change(now, state, &[]);
        }
    }

    /// Whether the unit may lately have changed its antenna, and so its message 5.
    pub fn may_have_changed_antenna(&self, now: Millis) -> bool {
        self.navigation
            .may_have_changed_source(now, self.time_to_follow_a_sensor())
    }

    /// Whether a sensor may lately have changed a quality flag, and so its FI 10.
    pub fn may_have_changed_a_flag(&self, now: Millis) -> bool {
        let last_change = self.instruments.last_change(now);
        last_change.is_some_and(|at| now - at <= self.time_to_follow_a_sensor())
            && self
                .quality_flags
                .may_follow_the_sensors(self.settings.latest())
    }

    /// To take a sensor up or give it up, and to announce what that changes.
    fn time_to_follow_a_sensor(&self) -> Millis {
        self.conditions.change_latency + 100 * SECOND
    }

    /// Whether this field of FI 10 is a quality flag that the unit may send as 0 for want of a sensor.
    pub fn may_clear_flag(&self, now: Millis, field: &str) -> bool {
        self.quality_flags
            .may_be_cleared(now, field, &self.navigation)
    }

    /// Compares what a message shows with the settings, and learns those that were not known. Fields that are
    /// `suspect` have been wrong before.
    pub fn compare(
        &mut self,
        now: Millis,
        view: View,
        fields: &[Shown],
        suspect: &[&str],
    ) -> Comparison {
        self.follow_antenna(now);
        let is_fi_10 = matches!(view, View::Fi10 | View::Fi10Answer);
        if is_fi_10 {
            self.quality_flags.learn(now, fields, &self.instruments);
        }
        let says_nothing = |field: &Shown| match field.name {
            "imo" => self.was_given_an_imo_number,
            name => is_fi_10 && field.value == 0 && self.may_clear_flag(now, name),
        };
        let telling = Vec::from_iter(fields.iter().copied().filter(|field| !says_nothing(field)));
        self.settings.compare(now, view, &telling, suspect)
    }

    /// Takes a line to the unit, and returns what it was.
    pub fn give(&mut self, now: Millis, line: &str) -> Vec<Input> {
        let inputs: Vec<_> = frames(line.as_bytes())
            .map(|frame| self.reader.read(&frame))
            .collect();
        for input in &inputs {
            match input {
                Input::Setting(sentence) => self.configure(now, sentence),
                Input::Password(fields) => {
                    self.password.note_given(
                        now,
                        fields.iter().any(|field| field == self.conditions.password),
                    );
                }
                Input::Sensor(reading) => {
                    self.navigation.take(now, *reading);
                    self.instruments.take(now, *reading);
                    self.source.take(now, *reading);
                }
                Input::Region(aca) => self.rates.take_aca(now, aca),
                Input::ImoNumber => {
                    self.password.access(now, "EPV", &self.conditions);
                    self.was_given_an_imo_number = true;
                }
                Input::WrongChecksum(spoilt) => self.ignore(now, spoilt),
                Input::Unknown => {
                    self.note_illegal_input(now, None);
                    self.forget(now);
                }
                Input::Query(_) | Input::Request(_) | Input::Interrogation(_) | Input::Harmless => {
                }
            }
        }
        inputs
    }

    fn ignore(&mut self, now: Millis, spoilt: &Spoilt) {
        self.note_illegal_input(now, Some(Hazard::WrongChecksum));
        match spoilt {
            Spoilt::Setting(sentence) => self.settings.expose(now, decoys(sentence)),
            Spoilt::Sensor => self.last_wrong_sensor = Some(now),
            Spoilt::Other => {}
        }
    }

    fn configure(&mut self, now: Millis, sentence: &Sentence) {
        let access = self
            .password
            .access(now, sentence.kind.name, &self.conditions);
        let mut outcome = store(self.settings.latest(), sentence, access, &self.conditions);
        // It may not take input yet.
        if !self.is_predictable() {
            outcome.is_certain = false;
            outcome.given.iter().for_each(|it| {
                outcome.state[*it] = outcome.state[*it].or(&self.settings.latest()[*it])
            });
        }
        if self
            .last_illegal_input
            .is_some_and(|(at, hazard)| hazard == Some(Hazard::WrongChecksum) && now - at <= SECOND)
        {
            // A bad sentence may have made the unit lose this one.
            let old = self.settings.latest();
            outcome.hazards.extend(
                outcome
                    .given
                    .iter()
                    .map(|setting| (*setting, Hazard::WrongChecksum, old[*setting].clone())),
            );
        }
        if outcome
            .hazards
            .iter()
            .any(|(_, hazard, _)| *hazard == Hazard::OutOfRange)
        {
            self.note_illegal_input(now, Some(Hazard::OutOfRange));
        }
        // One that goes again for want of a witness must not hide what the first has replaced.
        let last = self.last_setting.replace((now, sentence.clone(), access));
        let is_again = |(at, last, its_access): (Millis, Sentence, Access)| {
            now - at <= PREPARED
                && its_access == access
                && last.kind.name == sentence.kind.name
                && last.fields == sentence.fields
        };
        if !(self.conditions.is_lossy && access == Access::Denied && last.is_some_and(is_again)) {
            self.settings.change(now, outcome.state, &outcome.given);
            self.settings.note_source_of_ship_type(&outcome.given);
            self.settings.expose(now, outcome.hazards);
        }
        self.blue_sign
            .take_sentence(now, sentence, outcome.is_certain);
        self.rates.take_sentence(now, sentence, outcome.is_certain);
    }

    /// A message on the air. `has_arrived` if the unit is known to have received it.
    pub fn hear(&mut self, now: Millis, message: &Message, mmsi: u32, has_arrived: bool) {
        let ship_type = self.settings.recent(now, Setting::ShipType);
        let unit = self.as_recipient(mmsi, &ship_type);
        let is_sure = has_arrived && self.is_predictable();
        self.rates.hear(now, message, &unit, is_sure);
        if message.reserves_slots() {
            self.reserved_until = now + LONGEST_COMMAND;
        }
    }

    /// Whether a message 16, 22 or 23 may be for the unit.
    pub fn may_be_commanded_by(&self, now: Millis, command: &Message, mmsi: u32) -> bool {
        let ship_type = self.settings.recent(now, Setting::ShipType);
        may_be_meant(command, &self.as_recipient(mmsi, &ship_type))
    }

    fn as_recipient<'a>(&self, mmsi: u32, ship_type: &'a Legal) -> Recipient<'a> {
        Recipient {
            mmsi: mmsi.into(),
            place: self.place,
            ship_type,
        }
    }
}

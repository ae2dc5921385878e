//! The first contact with a unit. It listens, and only then asks.

use super::Halt;
use super::session::Session;
use crate::nmea::Sentence;
use crate::record::Identity;
use crate::suite::{Payload, Send};
use crate::time::{Millis, SECOND, span};

/// The question before anything is written to hardware.
pub(crate) const CONSENT: &str = "This run overwrites the unit's settings and makes it transmit made-up data. \
    It belongs on a dummy load, not on an antenna. Go on? [y/N]";

/// Enough to see whether it writes its position every second, and how.
const LISTENING: Millis = 4500;
const ANSWER_TIME: Millis = 3 * SECOND;

impl Session<'_> {
    /// Writes nothing.
    pub fn listen_first(&mut self, patience: Millis) -> Result<(), Halt> {
        let garbled =
            |session: &Self| session.ear.vitals.last_sentence.is_none() && session.ear.vitals.junk_seconds.len() >= 4;
        let speaks = |session: &Self| session.ear.vitals.last_beat.is_some();
        if self.wait_for("the unit to speak", self.now + patience, |session| speaks(session) || garbled(session))?
            && speaks(self)
        {
            // It may have started only now.
            self.readiness.switched_on(self.now);
            self.wait_for("the unit's first reports", self.now + LISTENING, |session| {
                session.ear.vitals.has_heartbeat && !session.ear.vitals.letters_everything()
            })?;
        }
        let vitals = &self.ear.vitals;
        match (vitals.last_sentence, vitals.junk_seconds.len()) {
            (None, 2..) => Err(Halt::Run(
                "bytes arrive but no sentence does: the baud rate is probably wrong, or the A and B wires are swapped. \
                 `iais probe` finds the rate, and --baud sets it"
                    .to_owned(),
            )),
            (None, _) => Err(Halt::Run(format!(
                "the port is silent: no sentence in {}. Check the unit's power, the cable, and that this is its presentation port",
                span(patience)
            ))),
            _ => match vitals.other_class.filter(|_| self.ear.position.is_none()) {
                Some(what_it_is) => Err(Halt::Run(what_it_is.to_owned())),
                None => self.check_mmsi(),
            },
        }
    }

    fn check_mmsi(&self) -> Result<(), Halt> {
        match (self.ear.mmsi, self.profile.mmsi) {
            (Some(0), _) => Err(Halt::Run(
                "the unit has MMSI 0, so it does not transmit. Give it an MMSI with its maker's tool".to_owned(),
            )),
            (Some(heard), Some(declared)) if heard != declared => Err(Halt::Run(format!(
                "the unit has MMSI {heard}, and the bench file says {declared}. Is this the right port?"
            ))),
            _ => Ok(()),
        }
    }

    pub fn ask_consent(&mut self) -> Result<(), Halt> {
        match self.ask(CONSENT)?.map(|answer| answer.to_lowercase()).as_deref() {
            Some("y" | "yes") => Ok(()),
            Some(_) => Err(Halt::Run("the run was declined, and nothing was written to the unit".to_owned())),
            None => Err(Halt::Run(
                "nobody was there to agree to the run, so nothing was written to the unit: --yes agrees".to_owned(),
            )),
        }
    }

    /// The answers to a query, as soon as one of each of `expected` is in.
    pub fn query(&mut self, formatter: &str, expected: &[&str]) -> Result<Vec<Sentence>, Halt> {
        self.window.open = false;
        self.send(&Send::plain(Payload::Query(formatter.to_owned())))?;
        self.window.open = false;
        let (mut deadline, mut cursor, mut answers) = (self.now + ANSWER_TIME, 0, Vec::<Sentence>::new());
        self.announce(&format!("an answer to the query for {formatter}"), deadline);
        loop {
            while let Some(heard) = self.ear.inbox.next(&mut cursor) {
                let answer = heard.sentence().filter(|answer| !heard.doubtful && expected.contains(&answer.kind.name));
                answers.extend(answer.filter(|_| answers.len() < 10).cloned());
            }
            if expected.iter().all(|name| answers.iter().any(|answer| answer.kind.name == *name)) {
                // A second SSD, or a second part of VER, may be on its way.
                deadline = deadline.min(self.now + SECOND / 5);
            }
            if !self.step(deadline)? {
                return Ok(answers);
            }
        }
    }

    pub fn identify(&mut self) -> Result<Identity, Halt> {
        let answers = self.query("VER", &["VER"])?;
        let field = |name| {
            answers.iter().map(|answer| answer.get(name).trim()).find(|text| !text.is_empty()).map(str::to_owned)
        };
        let unique_id = field("unique_id").filter(|id| id.len() == 9).and_then(|id| id.parse().ok());
        self.ear.mmsi = self.ear.mmsi.or(self.profile.mmsi).or(unique_id);
        self.check_mmsi()?;
        if self.ear.mmsi.is_none() {
            return Err(Halt::Run(
                "sentences arrive, but no VDO and no answer that gives the unit's MMSI. If this is a transponder's presentation \
                 port, give `unit.mmsi` in the bench file"
                    .to_owned(),
            ));
        }
        let [vendor, model, serial, software, hardware] =
            ["vendor", "model", "serial", "software", "hardware"].map(field);
        Ok(Identity { mmsi: self.ear.mmsi, vendor, model, serial, software, hardware })
    }
}

//! What can be learnt of a unit by listening and by queries, which change nothing.

use super::ear::Ear;
use super::session::Session;
use super::{Halt, Observer};
use crate::bench::{Link, Profile};
use crate::nmea::Sentence;
use crate::record::Identity;
use crate::time::Millis;

#[derive(Debug, Default)]
pub(crate) struct Probe {
    pub identity: Identity,
    pub alarms: Vec<(i64, String)>,
    /// Its present settings, as the sentences that would set them.
    pub settings: Vec<Sentence>,
    pub answers_queries: bool,
    /// Known if it answered with PIWWSSD.
    pub long_sentences: Option<bool>,
    pub is_inland: bool,
    pub transmits: bool,
    pub letters_everything: bool,
    pub echoes: bool,
    /// What would block a run.
    pub troubles: Vec<String>,
}

/// Whether a sound sentence comes in this time, and whether anything else does.
pub(crate) fn hears_sentences(
    link: &mut dyn Link,
    observer: &mut dyn Observer,
    patience: Millis,
) -> Result<(bool, bool), String> {
    let profile = Profile::default();
    let mut session = Session::new(link, &profile, observer, 0, Ear::default());
    session.guarded = false;
    let heard = session.wait_for("a sentence", patience, |session| session.ear.vitals.last_sentence.is_some());
    Ok((heard.map_err(|halt| halt.reason().to_owned())?, session.ear.vitals.last_junk.is_some()))
}

/// `patience` is how long to listen for the unit, and then for a transmission and for FI 10.
pub(crate) fn probe(link: &mut dyn Link, profile: &Profile, observer: &mut dyn Observer, patience: Millis) -> Probe {
    let mut session = Session::new(link, profile, observer, 0, Ear::default());
    session.guarded = false;
    let mut probe = Probe::default();
    let halt = examine(&mut session, &mut probe, patience).err();
    let (ear, vitals) = (&session.ear, &session.ear.vitals);
    probe.identity.mmsi = ear.mmsi;
    probe.alarms = vitals.alarms.clone().into_iter().collect();
    (probe.transmits, probe.letters_everything, probe.echoes) =
        (vitals.last_transmission.is_some(), vitals.letters_everything(), ear.echoes);
    probe.troubles.extend(halt.map(|halt| halt.reason().to_owned()).into_iter().chain(vitals.trouble.clone()));
    probe
}

fn examine(session: &mut Session<'_>, probe: &mut Probe, patience: Millis) -> Result<(), Halt> {
    session.listen_first(patience)?;
    probe.identity = session.identify()?;
    let queried = session.query_settings()?;
    probe.answers_queries = !queried.sentences.is_empty();
    probe.long_sentences = queried.find("PIWWSSD").map(|sentence| sentence.fields.len() > 7);
    let answered = probe.long_sentences.is_some();
    let ready = |session: &Session<'_>| {
        session.ear.vitals.last_transmission.is_some() && (answered || session.ear.vitals.is_inland)
    };
    session.wait_for("a transmission", session.now + patience, ready)?;
    if session.ear.vitals.first_static_report.is_some() && !answered {
        session.confirm_inland()?;
    }
    probe.is_inland = answered || session.ear.vitals.is_inland;
    probe.settings = session.with_overheard(queried).sentences;
    Ok(())
}

//! What can be learnt of a unit without a run.

use super::session::Session;
use super::{Access, Halt, Observer};
use crate::bench::{Link, Profile};
use crate::nmea::Sentence;
use crate::record::Identity;
use crate::standard::UnitKind;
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
    pub access: Access,
    /// What would block a run.
    pub troubles: Vec<String>,
}

#[derive(Clone, Copy)]
pub(crate) struct ProbeOptions {
    /// How long to listen for the unit, and then for a transmission and for FI 10.
    pub patience: Millis,
    /// Waits for FI 10 although the unit has answered with inland sentences, which one in Class A mode may do too.
    pub wants_fi10: bool,
    /// Gives the unit another ENI, and its own again.
    pub tries_eni: bool,
}

/// Whether a sound sentence comes in this time, and whether anything else does.
pub(crate) fn hears_sentences(
    link: &mut dyn Link,
    observer: &mut dyn Observer,
    patience: Millis,
) -> Result<(bool, bool), String> {
    let profile = Profile::default();
    let mut session = Session::new(link, &profile, observer, 0);
    session.guarded = false;
    let heard = session.wait_for("a sentence", patience, |session| session.ear.vitals.last_sentence.is_some());
    Ok((heard.map_err(|halt| halt.reason().to_owned())?, session.ear.vitals.last_junk.is_some()))
}

pub(crate) fn probe(
    link: &mut dyn Link,
    profile: &Profile,
    observer: &mut dyn Observer,
    options: ProbeOptions,
) -> Probe {
    let mut session = Session::new(link, profile, observer, 0);
    session.guarded = false;
    let mut probe = Probe::default();
    let halt = examine(&mut session, &mut probe, options).err();
    let (ear, vitals) = (&session.ear, &session.ear.vitals);
    probe.identity.mmsi = ear.mmsi;
    probe.alarms = vitals.alarms.clone().into_iter().collect();
    (probe.transmits, probe.letters_everything, probe.echoes) =
        (vitals.last_transmission.is_some(), vitals.letters_everything(), ear.echoes);
    probe.troubles.extend(halt.map(|halt| halt.reason().to_owned()).into_iter().chain(vitals.trouble.clone()));
    probe.troubles.extend(probe.access.trouble(profile));
    probe
}

fn examine(session: &mut Session<'_>, probe: &mut Probe, options: ProbeOptions) -> Result<(), Halt> {
    session.listen_first(options.patience)?;
    probe.identity = session.identify()?;
    let queried = session.query_settings()?;
    probe.answers_queries = !queried.sentences.is_empty();
    probe.long_sentences = queried.find("PIWWSSD").map(|sentence| sentence.fields.len() > 7);
    let is_shore = session.profile.kind == UnitKind::Shore;
    if !is_shore {
        probe.access = session.ask_about_password()?;
    }
    let answers_suffice = is_shore || (probe.long_sentences.is_some() && !options.wants_fi10);
    let ready = |session: &Session<'_>| {
        let vitals = &session.ear.vitals;
        let shows_its_mode = vitals.is_inland || vitals.first_static_report.is_some();
        vitals.last_transmission.is_some() && (answers_suffice || shows_its_mode)
    };
    session.wait_for("a transmission", session.now + options.patience, ready)?;
    if session.ear.vitals.first_static_report.is_some() {
        session.confirm_inland()?;
    }
    probe.is_inland = probe.long_sentences.is_some() || session.ear.vitals.is_inland;
    let settings = session.with_overheard(queried);
    if options.tries_eni && !is_shore {
        session.await_air()?;
        let held = session.read_settings()?;
        let tried = session.try_eni(&held)?;
        // The refusal of the password alone says more: which sentence the unit knows.
        let says_less = matches!((tried, probe.access), (Access::Ignored | Access::Refused(_), Access::Refused(_)));
        probe.access = if says_less { probe.access } else { tried };
    }
    probe.settings = settings.sentences;
    Ok(())
}

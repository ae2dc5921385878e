//! What can be learnt of a unit without a run.

use crate::bench::{Link, Profile};
use crate::judge::Judges;
use crate::nmea::Sentence;
use crate::record::ForeignStation;
use crate::record::Identity;
use crate::run::bench_check::{Finding, check_bench, start_software_radios};
use crate::run::session::Session;
use crate::run::session::attempts::on_time;
use crate::run::unit::access::{self, Access};
use crate::run::unit::{backup, contact, diagnosis, preconditions};
use crate::run::{Listener, Stop};
use crate::standard::UnitKind;
use crate::time::Millis;

/// How far a probe has come. It knows nothing of the trials after that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    #[default]
    Begun,
    AskedForVersion,
    Queried,
    TriedPassword,
    AwaitedTransmission,
}

#[derive(Debug, Default)]
pub(crate) struct Probe {
    pub stage: Stage,
    pub identity: Identity,
    pub alarms: Vec<(i64, String)>,
    /// Its present settings, as the sentences that would set them.
    pub settings: Vec<Sentence>,
    pub answers_queries: bool,
    /// Known if it answered with PIWWSSD.
    pub long_sentences: Option<bool>,
    pub is_inland: bool,
    pub transmits: bool,
    pub has_channel_on_every_vdo: bool,
    pub echoes: bool,
    pub access: Access,
    /// What the bench check has found, if it was asked for.
    pub roles: Vec<Finding>,
    /// Those that were heard, and are not the bench's.
    pub foreign_stations: Vec<ForeignStation>,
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
    /// Radiates, feeds the sensors and switches the power.
    pub tries_bench: bool,
}

/// Whether a sound sentence comes in this time, and whether anything else does.
pub(crate) fn hears_sentences(
    link: &mut dyn Link,
    listener: &mut dyn Listener,
    patience: Millis,
) -> Result<(bool, bool), String> {
    let profile = Profile::default();
    let mut judges = Judges::new(&profile);
    let mut session = Session::new(link, &profile, listener, &mut judges, 0);
    session.set_guarded(false);
    let has_spoken = |session: &Session<'_>| session.heartbeat().last_sentence().is_some();
    let heard = on_time(&mut session, |session| {
        session.wait_for("a sentence", session.now() + patience, has_spoken)
    });
    Ok((
        heard.map_err(|stop| stop.reason())?,
        session.heartbeat().has_junk(),
    ))
}

pub(crate) fn probe(
    link: &mut dyn Link,
    profile: &Profile,
    listener: &mut dyn Listener,
    options: ProbeOptions,
) -> Probe {
    let mut judges = Judges::new(profile);
    let mut session = Session::new(link, profile, listener, &mut judges, 0);
    session.set_guarded(false);
    if options.tries_bench {
        session.mind_the_bench();
    }
    let mut probe = Probe::default();
    let stop = on_time(&mut session, |it| examine(it, &mut probe, options)).err();
    probe.identity.mmsi = session.observer().mmsi();
    probe.alarms = session.health().alarms().clone().into_iter().collect();
    probe.transmits = session.health().last_transmission().is_some();
    probe.has_channel_on_every_vdo = session.heartbeat().has_channel_on_every_vdo();
    probe.echoes = session.observer().unit_echoes();
    probe.troubles.extend(stop.map(|stop| stop.reason()));
    let trouble = session.health_mut().take_trouble();
    probe.troubles.extend(trouble.map(|it| it.explain()));
    probe.troubles.extend(probe.access.trouble(profile));
    probe
        .troubles
        .extend(probe.roles.iter().filter_map(Finding::trouble));
    probe.foreign_stations = session
        .observer()
        .foreign_stations()
        .all()
        .cloned()
        .collect();
    probe
}

fn examine(
    session: &mut Session<'_>,
    probe: &mut Probe,
    options: ProbeOptions,
) -> Result<(), Stop> {
    contact::listen_first(session, options.patience)?;
    probe.identity = contact::identify(session)?;
    probe.stage = Stage::AskedForVersion;

    let queried = backup::query_settings(session)?;
    probe.answers_queries = !queried.sentences.is_empty();
    probe.long_sentences = queried
        .find("PIWWSSD")
        .map(|sentence| sentence.fields.len() > 7);
    probe.stage = Stage::Queried;
    let is_shore = session.profile().kind == UnitKind::Shore;
    if !is_shore {
        probe.access = access::ask_about_password(session)?;
    }
    probe.stage = Stage::TriedPassword;
    let answers_suffice = is_shore || (probe.long_sentences.is_some() && !options.wants_fi10);
    let ready = |session: &Session<'_>| {
        let health = session.health();
        health.last_transmission().is_some() && (answers_suffice || health.shows_its_mode())
    };
    session.wait_for("a transmission", session.now() + options.patience, ready)?;
    probe.stage = Stage::AwaitedTransmission;
    if session.health().first_static_report().is_some() {
        diagnosis::confirm_inland(session)?;
    }
    probe.is_inland = probe.long_sentences.is_some() || session.health().is_inland();
    let settings = backup::with_overheard(session, queried);
    if options.tries_bench {
        start_software_radios(session)?;
    }
    if options.tries_eni && !is_shore {
        preconditions::await_air(session)?;
        let held = backup::read_settings(session)?;
        // Starting anew would take the ENI of the trial for the unit's own.
        let tried = on_time(session, |session| access::try_eni(session, &held));
        let tried = tried.map_err(|stop| access::abandon_trial(session, &held, &stop))?;
        // The refusal of the password alone says more: which sentence the unit knows.
        let says_less = matches!(
            (tried, probe.access),
            (
                Access::Ignored | Access::Refused,
                Access::PasswordRefused(_)
            )
        );
        probe.access = if says_less { probe.access } else { tried };
    }
    probe.settings = settings.sentences;
    if options.tries_bench {
        preconditions::await_air(session)?;
        probe.roles.clear();
        check_bench(
            session,
            |_| true,
            |_, finding| {
                probe.roles.push(finding);
                Ok(())
            },
        )?;
    }
    Ok(())
}

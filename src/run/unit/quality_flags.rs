//! Feeds the sensors to a unit that sends a quality flag as 1 only while it has them (VTT Standard, Table 2.7).
//!
//! Taking them up costs a minute a row, so they are fed only once the unit has shown that it needs them.

use crate::ais::Bits;
use crate::model::is_quality_flag;
use crate::observe::Heard;
use crate::run::session::{Session, input};
use crate::run::stop::{Doubt, Stop};
use crate::standard::{DEGREE, Place};
use crate::suite::{Allowed, Expect, Row, SensorFeed, Wanted};
use crate::time::Millis;

const PLACE: Place = Place {
    latitude: 51 * DEGREE,
    longitude: 7 * DEGREE,
};

/// The sensors' position would change these, since it is that of the other antenna.
const SIDES: [&str; 4] = ["to_bow", "to_stern", "to_port", "to_starboard"];

/// Spoils the attempt if the `wrong` fields of an FI 10 are all flags that the unit may have cleared.
pub fn confirm_not_cleared(
    session: &mut Session<'_>,
    expect: &Expect,
    heard: &Heard,
    wrong: &[&Wanted],
) -> Result<(), Stop> {
    let model = session.judges().model();
    let may_be_cleared =
        |wanted: &&Wanted| demands_a_flag(wanted) && model.may_clear_flag(heard.at, wanted.name);
    if is_about_its_fi_10(expect) && !wrong.is_empty() && wrong.iter().all(may_be_cleared) {
        session.readiness_mut().note_cleared_flag();
        return Err(Stop::InDoubt(Doubt::NoSensor));
    }
    Ok(())
}

/// Of a row that feeds none itself.
pub fn need_sensors(session: &Session<'_>, row: &Row) -> bool {
    let has_a_flag =
        |expect: &Expect| is_about_its_fi_10(expect) && fields(expect).any(demands_a_flag);
    let has_a_side = |expect: &Expect| fields(expect).any(|wanted| SIDES.contains(&wanted.name));
    session.readiness().clears_flags()
        && row.expectations().any(has_a_flag)
        && !row.expectations().any(has_a_side)
}

/// Until the end of the row. The unit has `patience` to take them up.
pub fn feed_sensors(session: &mut Session<'_>, patience: Millis) -> Result<(), Stop> {
    if session.profile().sensors.is_none() {
        let reason =
            "the unit sends its quality flags as 0 without sensors, and the bench has none";
        return Err(Stop::Skipped(reason.to_owned()));
    }
    input::feed_sensors(session, Some(&SensorFeed::lying_at(PLACE)))?;
    let are_in_use = |session: &Session<'_>| {
        let navigation = session.judges().model().navigation();
        navigation.uses_all_sensors(session.now())
    };
    // If they are not, the next flag at 0 spoils the attempt again.
    let deadline = session.now() + patience;
    session.wait_for("the unit to take up the sensors", deadline, are_in_use)?;
    Ok(())
}

fn is_about_its_fi_10(expect: &Expect) -> bool {
    let own = expect.pattern.subject.own();
    own.is_some_and(|selector| selector.key().ends_with("200/10")) && expect.as_sent.is_none()
}

fn fields(expect: &Expect) -> impl Iterator<Item = &Wanted> {
    expect.pattern.fields.iter().chain(&expect.when)
}

fn demands_a_flag(wanted: &Wanted) -> bool {
    is_quality_flag(wanted.name)
        && matches!(&wanted.allowed[..], [Allowed::Value(bits) | Allowed::Raw(bits)] if *bits == Bits::of(1, 1))
}

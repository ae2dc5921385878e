//! The blue sign, from VSD and from its switch.

use super::{Quirk, Unit};
use crate::time::Millis;

const NOT_AVAILABLE: i64 = 0;
pub const NOT_SET: i64 = 1;
pub const SET: i64 = 2;

#[derive(Default)]
pub struct BlueSign {
    by_vsd: i64,
    until: Millis,
}

impl Unit {
    pub(super) fn take_regional_flags(&mut self, flags: u8) {
        let sign = match flags >> 2 {
            _ if flags & 3 != 0 && self.has(Quirk::BlueSignLowFlags) => NOT_AVAILABLE,
            1 => NOT_SET,
            2 => SET,
            3 if self.has(Quirk::BlueSignTwelve) => SET,
            _ => NOT_AVAILABLE,
        };
        let sign = if self.has(Quirk::BlueSignSwapped) { (3 - sign) % 3 } else { sign };
        if sign != self.volatile.blue_sign.by_vsd && self.has(Quirk::BlueSignAnnounced) {
            self.announce_change();
        }
        let time_outs = [
            (Quirk::BlueSignLatched, Millis::MAX),
            (Quirk::BlueSignLingers, 5000),
            (Quirk::BlueSignFlickers, 1100),
            (Quirk::SlowPort, 2900),
        ];
        let until = self.now.saturating_add(self.options.pick(&time_outs, 2000));
        self.volatile.blue_sign = BlueSign { by_vsd: sign, until };
    }

    /// `None` disconnects it.
    pub(super) fn move_switch(&mut self, position: Option<i64>) {
        let old = std::mem::replace(&mut self.installation.switch, position);
        if let (Some(old), None, true) = (old, position, self.has(Quirk::SwitchLatched)) {
            self.volatile.blue_sign = BlueSign { by_vsd: old, until: Millis::MAX };
        }
    }

    pub(super) fn blue_sign(&self) -> i64 {
        let BlueSign { by_vsd, until } = self.volatile.blue_sign;
        let by_vsd = if self.now < until { by_vsd } else { NOT_AVAILABLE };
        match self.installation.switch {
            None => by_vsd,
            Some(_) if by_vsd != NOT_AVAILABLE && self.has(Quirk::VsdBeatsSwitch) => by_vsd,
            Some(NOT_SET) if self.has(Quirk::SwitchOpenUnknown) => NOT_AVAILABLE,
            Some(SET) if self.has(Quirk::SwitchNeverClosed) => NOT_SET,
            Some(position) => position,
        }
    }
}

//! The ERI ship types of the VTT Standard, Annex E, and what each is in message 5.

/// Also true of eight codes that later lists added, whose ship types are not known.
pub(crate) fn is_listed(eri: u64) -> bool {
    ship_type(eri).is_some() || matches!(eri, 8445..=8448 | 8451..=8454)
}

/// The message 5 ship type of an ERI code.
pub(crate) fn ship_type(eri: u64) -> Option<u64> {
    let tens = eri.is_multiple_of(10);
    Some(match eri {
        8480 => 30,
        8130 | 8140 | 8410 | 8420 => 31,
        8460 => 33,
        1850 => 37,
        1900 | 1910 | 1920 => 49,
        8400 => 52,
        8442 => 58,
        8440 | 8441 | 8443 | 8444 => 69,
        1500 | 1510 | 1520 | 8010 | 8030 | 8050 | 8070 | 8090 | 8110 => 79,
        8210..=8290 if tens => 79,
        1530 | 1540 | 8021 | 8022 | 8040 | 8500 => 80,
        8310..=8390 if tens => 80,
        8020 | 8023 | 8060 | 8080 | 8100 | 8120 | 8170 => 89,
        8161 | 8162 | 8180 => 90,
        8000 | 8150 | 8160 | 8163 | 8430 | 8450 | 8470 | 8490 | 8510 => 99,
        _ => return None,
    })
}

//! The rows of `FAULTS` that breach what Class A asks.

/// Takes the tables of `quirks`, and adds these rows to the first.
macro_rules! with_class_a_faults {
    (FAULTS { $($inland:tt)* } $($tables:tt)*) => { quirks! { FAULTS { $($inland)*
        RateRoundedDown "message-16-rounded-down" ["rate-assignment"] "the reports of message 16 are rounded down to a multiple of 20";
        RateUncapped "message-16-past-600-ignored" ["rate-assignment"] "a message 16 for more than 600 reports is not obeyed";
        FirstAssignmentWins "first-assignment-wins" ["rate-assignment"] "of two assignments in one message 16, the first counts";
        AssignedSlotsAtOnce "assigned-slots-at-once" ["slot-assignment"] "assigned slots begin at once, whatever their offset";
        IncrementOff "increment-one-off" ["slot-assignment"] "increment 4 of message 16 is read as 5";
        Increment7Obeyed "increment-7-obeyed" ["slot-assignment"] "the undefined increment 7 gives 2 s";
        Message16Short "message-16-3-min" ["assignment-lapse"] "an assignment by message 16 ends after 3 min";
        Message16Long "message-16-11-min" ["assignment-lapse"] "an assignment by message 16 ends after 11 min";
        AnyShipType "assignment-any-ship-type" ["group-selection"] "the ship type of message 23 is not checked";
        OwnShipTypeIgnored "assignment-own-ship-type-ignored" ["group-selection"] "a message 23 that names a ship type is never obeyed";
        MooredNeverAssigned "moored-never-assigned" ["group-selection"] "with the status moored, message 23 is ignored at any speed";
        TxModeIgnored "tx-mode-ignored" ["tx-rx-mode"] "the Tx/Rx mode of message 23 is not obeyed";
        TxModesSwapped "tx-modes-swapped" ["tx-rx-mode"] "Tx/Rx mode 1 leaves channel B, and mode 2 channel A";
        TxModeStays "tx-mode-never-lapses" ["tx-rx-mode"] "a Tx/Rx mode lasts until the next message 23";
        QuietTimeObeyed "quiet-time-obeyed" ["quiet-time"] "the quiet time of message 23 stops its reports for 40 s";
        PositionsOnA "positions-on-one-channel" ["position-channels"] "without a Tx/Rx mode, every position report goes out on channel A";
        AbmOnA "abm-always-on-a" ["message-channels"] "an ABM that leaves the channel open goes out on A";
        BbmOnA "bbm-always-on-a" ["message-channels"] "a BBM that leaves the channel open goes out on A";
        NoListening "no-listening" ["start-up"] "it transmits 10 s after power-up";
        SlowsAtOnce "slows-at-once" ["rate-changes"] "a lower speed slows its reports at once";
        TurnAsMessage1 "turn-reports-as-message-1" ["turning-reports"] "the further reports in a turn are message 1";
        TurnNotHeld "turn-not-held" ["turning-reports"] "the further reports end as soon as the heading is near its mean";
        TurnAtOneDegree "turn-at-one-degree" ["turning-reports"] "a heading that is 1° from its mean counts as a turn";
        Message1AtRest "message-1-at-rest" ["reports-at-rest"] "at rest it reports in message 1";
        WrongSlotAtRest "wrong-slot-at-rest" ["reports-at-rest"] "at rest, message 3 announces no slot";
        NoMessage13 "message-12-unacknowledged" ["safety-messages"] "message 12 gets no message 13";
        Message13Ignored "message-13-ignored" ["safety-messages"] "message 13 does not end an ABM";
        DropsMessage14 "drops-message-14" ["safety-messages"] "a received message 14 is not passed on";
        RetryUnflagged "retry-without-flag" ["retries"] "the retransmit flag is never set";
        RetryEarly "retry-after-2-s" ["retries"] "an ABM is repeated after 2 s";
        SlowBroadcasts "slow-transmissions" ["transmit-delay"] "a BBM or an ABM goes out after 7 s";
        NoSlotLimit "no-slot-limit" ["slot-limits"] "it spends any number of slots in a minute";
        FiveSlots "five-slots-at-once" ["slot-limits"] "it sends a message of up to five slots";
        Message10Ignored "message-10-ignored" ["utc-response"] "message 10 gets no answer";
        AnyMessage10 "any-message-10" ["utc-response"] "a message 10 to another ship is answered";
        TimeOnA "message-11-on-a" ["utc-response"] "message 11 always goes out on channel A";
        FullInterrogationIgnored "longest-interrogation-ignored" ["interrogation"] "a message 15 with three requests gets no answer";
        NoPartB "message-24-unanswered" ["static-part-b"] "an interrogation for message 24 gets no answer";
        AirFirstOnly "air-first-request-only" ["own-interrogation"] "only the first request of an AIR is made";
        AirWithoutAbk "air-without-abk" ["own-interrogation"] "an AIR gets no ABK";
        TurnUncoded "turn-not-coded" ["rate-of-turn"] "the rate of turn is sent in degrees a minute";
        TurnUnsigned "turn-without-sign" ["rate-of-turn"] "a turn to port is sent as one to starboard";
        AnyTurnIndicator "any-talker-as-indicator" ["rate-of-turn"] "any ROT counts as that of a turn indicator";
        NoTurnAsZero "no-turn-as-0" ["rate-of-turn"] "with no sensor at all, the rate of turn is 0";
        StampFrozen "time-stamp-frozen" ["time-stamp"] "the time stamp is always 0";
        StampOfOwnClock "time-stamp-of-own-clock" ["time-stamp"] "the time stamp is that of its own clock, whatever the sensor says";
        StampUnavailable "time-stamp-60" ["time-stamp"] "the time stamp is always 60";
        AlwaysAccurate "any-fix-accurate" ["position-accuracy"] "an uncorrected position is flagged as accurate";
        GbsIgnored "gbs-ignored" ["position-accuracy"] "GBS is not read";
        GbsLatitudeOnly "gbs-latitude-only" ["position-accuracy"] "of the two errors in GBS, only the first counts";
        HeadingKept "heading-kept" ["lost-sensors"] "the last heading stays when HDT stops";
        VelocityKept "speed-kept" ["lost-sensors"] "the last speed and course stay when VTG stops";
        VoidVelocityUsed "void-vtg-used" ["lost-sensors"] "a VTG that is marked as not valid is used";
        NoGll "gll-ignored" ["sensor-sentences"] "GLL is not read";
        NoGns "gns-ignored" ["sensor-sentences"] "GNS is not read";
        VtgInKilometres "vtg-in-kilometres" ["sensor-sentences"] "the speed of VTG is taken from its field in km/h";
        VbwWithoutDrift "vbw-without-drift" ["sensor-sentences"] "the transverse speed of VBW is left out";
        VoidPositionUsed "void-rmc-used" ["source-fallback"] "an RMC with status V is used";
        SlowFallback "falls-back-after-25-s" ["source-fallback"] "a lost position sensor is given up only after 25 s";
        AdoptsAtOnce "adopts-at-once" ["source-fallback"] "a position sensor is taken up after 3 s";
        SourceUnsaid "source-change-unsaid" ["sensor-alarms"] "no ALR or TXT says which source gives the position";
        FalseHeadingAlarm "heading-alarm-for-turn" ["sensor-alarms"] "a missing ROT raises alarm 32, not 35";
        DropsMessage18 "drops-message-18" ["reception"] "a received message 18 is not passed on";
        ReceptionReordered "reception-reordered" ["reception"] "a received message 19 reaches the port a second late, after later ones";
        WrongHour "communication-state-hour" ["communication-state"] "the hour in the communication state is 31";
        TimeOutStuck "slot-time-out-stuck" ["slot-reservation"] "the time-out of every slot is always 3";
        SlotNumberNegative "slot-number-negative" ["slot-reservation"] "the slot number in the communication state is below zero";
        StaticFlood "message-5-flood" ["static-repeats"] "each change is announced every 3 s for half a minute";
    } $($tables)* } };
}

pub(super) use with_class_a_faults;

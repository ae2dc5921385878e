//! The rows of `FAULTS` that breach what Class A asks.

/// Takes the tables of `quirks`, and adds these rows to the first.
macro_rules! with_class_a_faults {
    (FAULTS { $($inland:tt)* } $($tables:tt)*) => { quirks! { FAULTS { $($inland)*
        RateRoundedDown "message-16-rounded-down" [RATE_ASSIGNMENT] "the reports of message 16 are rounded down to a multiple of 20";
        RateUncapped "message-16-past-600-ignored" [RATE_ASSIGNMENT] "a message 16 for more than 600 reports is not obeyed";
        FirstAssignmentWins "first-assignment-wins" [RATE_ASSIGNMENT] "of two assignments in one message 16, the first counts";
        AssignedSlotsAtOnce "assigned-slots-at-once" [SLOT_ASSIGNMENT] "assigned slots begin at once, whatever their offset";
        IncrementOff "increment-one-off" [SLOT_ASSIGNMENT] "increment 4 of message 16 is read as 5";
        Increment7Obeyed "increment-7-obeyed" [SLOT_ASSIGNMENT] "the undefined increment 7 gives 2 s";
        Message16Short "message-16-3-min" [ASSIGNMENT_LAPSE] "an assignment by message 16 ends after 3 min";
        Message16Long "message-16-11-min" [ASSIGNMENT_LAPSE] "an assignment by message 16 ends after 11 min";
        AnyShipType "assignment-any-ship-type" [GROUP_SELECTION] "the ship type of message 23 is not checked";
        OwnShipTypeIgnored "assignment-own-ship-type-ignored" [GROUP_SELECTION] "a message 23 that names a ship type is never obeyed";
        MooredNeverAssigned "moored-never-assigned" [GROUP_SELECTION] "with the status moored, message 23 is ignored at any speed";
        TxModeIgnored "tx-mode-ignored" [TX_RX_MODE] "the Tx/Rx mode of message 23 is not obeyed";
        TxModesSwapped "tx-modes-swapped" [TX_RX_MODE] "Tx/Rx mode 1 leaves channel B, and mode 2 channel A";
        TxModeStays "tx-mode-never-lapses" [TX_RX_MODE] "a Tx/Rx mode lasts until the next message 23";
        QuietTimeObeyed "quiet-time-obeyed" [QUIET_TIME] "the quiet time of message 23 stops its reports for 40 s";
        PositionsOnA "positions-on-one-channel" [POSITION_CHANNELS] "without a Tx/Rx mode, every position report goes out on channel A";
        AbmOnA "abm-always-on-a" [MESSAGE_CHANNELS] "an ABM that leaves the channel open goes out on A";
        BbmOnA "bbm-always-on-a" [MESSAGE_CHANNELS] "a BBM that leaves the channel open goes out on A";
        NoListening "no-listening" [START_UP] "it transmits 10 s after power-up";
        SlowsAtOnce "slows-at-once" [RATE_CHANGES] "a lower speed slows its reports at once";
        TurnAsMessage1 "turn-reports-as-message-1" [TURNING_REPORTS] "the further reports in a turn are message 1";
        TurnNotHeld "turn-not-held" [TURNING_REPORTS] "the further reports end as soon as the heading is near its mean";
        TurnAtOneDegree "turn-at-one-degree" [TURNING_REPORTS] "a heading that is 1° from its mean counts as a turn";
        Message1AtRest "message-1-at-rest" [REPORTS_AT_REST] "at rest it reports in message 1";
        WrongSlotAtRest "wrong-slot-at-rest" [REPORTS_AT_REST] "at rest, message 3 announces no slot";
        NoMessage13 "message-12-unacknowledged" [SAFETY_MESSAGES] "message 12 gets no message 13";
        Message13Ignored "message-13-ignored" [SAFETY_MESSAGES] "message 13 does not end an ABM";
        DropsMessage14 "drops-message-14" [SAFETY_MESSAGES] "a received message 14 is not passed on";
        RetryUnflagged "retry-without-flag" [RETRIES] "the retransmit flag is never set";
        RetryEarly "retry-after-2-s" [RETRIES] "an ABM is repeated after 2 s";
        SlowBroadcasts "slow-transmissions" [TRANSMIT_DELAY] "a BBM or an ABM goes out after 7 s";
        NoSlotLimit "no-slot-limit" [SLOT_LIMITS] "it spends any number of slots in a minute";
        FiveSlots "five-slots-at-once" [SLOT_LIMITS] "it sends a message of up to five slots";
        Message10Ignored "message-10-ignored" [UTC_RESPONSE] "message 10 gets no answer";
        AnyMessage10 "any-message-10" [UTC_RESPONSE] "a message 10 to another ship is answered";
        TimeOnA "message-11-on-a" [UTC_RESPONSE] "message 11 always goes out on channel A";
        FullInterrogationIgnored "longest-interrogation-ignored" [INTERROGATION] "a message 15 with three requests gets no answer";
        NoPartB "message-24-unanswered" [STATIC_PART_B] "an interrogation for message 24 gets no answer";
        AirFirstOnly "air-first-request-only" [OWN_INTERROGATION] "only the first request of an AIR is made";
        AirWithoutAbk "air-without-abk" [OWN_INTERROGATION] "an AIR gets no ABK";
        TurnUncoded "turn-not-coded" [RATE_OF_TURN] "the rate of turn is sent in degrees a minute";
        TurnUnsigned "turn-without-sign" [RATE_OF_TURN] "a turn to port is sent as one to starboard";
        AnyTurnIndicator "any-talker-as-indicator" [RATE_OF_TURN] "any ROT counts as that of a turn indicator";
        NoTurnAsZero "no-turn-as-0" [RATE_OF_TURN] "with no sensor at all, the rate of turn is 0";
        StampFrozen "time-stamp-frozen" [TIME_STAMP] "the time stamp is always 0";
        StampOfOwnClock "time-stamp-of-own-clock" [TIME_STAMP] "the time stamp is that of its own clock, whatever the sensor says";
        StampUnavailable "time-stamp-60" [TIME_STAMP] "the time stamp is always 60";
        AlwaysAccurate "any-fix-accurate" [POSITION_ACCURACY] "an uncorrected position is flagged as accurate";
        GbsIgnored "gbs-ignored" [POSITION_ACCURACY] "GBS is not read";
        GbsLatitudeOnly "gbs-latitude-only" [POSITION_ACCURACY] "of the two errors in GBS, only the first counts";
        HeadingKept "heading-kept" [LOST_SENSORS] "the last heading stays when HDT stops";
        VelocityKept "speed-kept" [LOST_SENSORS] "the last speed and course stay when VTG stops";
        VoidVelocityUsed "void-vtg-used" [LOST_SENSORS] "a VTG that is marked as not valid is used";
        NoGll "gll-ignored" [SENSOR_SENTENCES] "GLL is not read";
        NoGns "gns-ignored" [SENSOR_SENTENCES] "GNS is not read";
        VtgInKilometres "vtg-in-kilometres" [SENSOR_SENTENCES] "the speed of VTG is taken from its field in km/h";
        VbwWithoutDrift "vbw-without-drift" [SENSOR_SENTENCES] "the transverse speed of VBW is left out";
        VoidPositionUsed "void-rmc-used" [SOURCE_FALLBACK] "an RMC with status V is used";
        SlowFallback "falls-back-after-25-s" [SOURCE_FALLBACK] "a lost position sensor is given up only after 25 s";
        AdoptsAtOnce "adopts-at-once" [SOURCE_FALLBACK] "a position sensor is taken up after 3 s";
        SourceUnsaid "source-change-unsaid" [SENSOR_ALARMS] "no ALR or TXT says which source gives the position";
        FalseHeadingAlarm "heading-alarm-for-turn" [SENSOR_ALARMS] "a missing ROT raises alarm 32, not 35";
        DropsMessage18 "drops-message-18" [RECEPTION] "a received message 18 is not passed on";
        ReceptionReordered "reception-reordered" [RECEPTION] "a received message 19 reaches the port a second late, after later ones";
        WrongHour "communication-state-hour" [COMMUNICATION_STATE] "the hour in the communication state is 31";
        TimeOutStuck "slot-time-out-stuck" [SLOT_RESERVATION] "the time-out of every slot is always 3";
        SlotNumberNegative "slot-number-negative" [SLOT_RESERVATION] "the slot number in the communication state is below zero";
        StaticFlood "message-5-flood" [STATIC_REPEATS] "each change is announced every 3 s for half a minute";
    } $($tables)* } };
}

pub(super) use with_class_a_faults;

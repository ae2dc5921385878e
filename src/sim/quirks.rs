//! The ways in which the simulator can be wrong, be odd but right, be in no state to be tested, or be another unit.

/// One row of a table below: its name on the command line, the requirements that it breaches, and what it does.
macro_rules! quirks {
    ($($table:ident { $($variant:ident $name:literal $([$($breach:literal),*])? $what:literal;)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Quirk { $($($variant,)*)* }

        $(pub(crate) const $table: &[Quirk] = &[$(Quirk::$variant),*];)*

        impl Quirk {
            pub const COUNT: usize = 0 $(+ $table.len())*;

            pub fn name(self) -> &'static str {
                match self { $($(Self::$variant => $name,)*)* }
            }

            /// The requirements that a campaign finds it to breach, the one that it is modelled for first.
            pub fn breaches(self) -> &'static [&'static str] {
                match self { $($(Self::$variant => &[$($($breach),*)?],)*)* }
            }

            pub fn description(self) -> &'static str {
                match self { $($(Self::$variant => $what,)*)* }
            }
        }
    };
}

quirks! {
    FAULTS {
        FragmentChecksum "fragment-checksum" ["sentence-format"] "a second fragment's checksum starts from the first one's";
        Unfragmented "unfragmented" ["sentence-format"] "a long message goes out as one sentence of over 82 characters";
        FillInEachFragment "fill-in-each-fragment" ["sentence-format"] "the fill bit count of the last fragment is written in the first too";
        Fi10NoChecksum "fi10-without-checksum" ["sentence-format"] "every FI 10 lacks its checksum";
        RepeatIndicator "repeat-indicator" ["message-header"] "FI 10 has repeat indicator 3";
        LongRangeRepeat "message-27-repeat-0" ["message-header"] "message 27 has repeat indicator 0";
        Msg5FillBits "msg5-426-bits" ["message-length"] "message 5 is padded to whole characters, with no fill bits declared";
        Fi10Unpadded "fi10-160-bits" ["message-length"] "FI 10 ends before its spare bits";
        Fi10Spare "fi10-spare-dirty" ["spare-bits"] "the spare bits of FI 10 hold what was in the buffer";
        PositionSpare "position-spare-dirty" ["spare-bits"] "a spare bit of the position report is used as a flag";
        Heading360 "no-heading-as-360" ["value-range"] "a missing heading is sent as 360, not 511";
        EniAsNumber "eni-as-number" ["eni-format", "static-data"] "the ENI is stored as a number, and loses its leading zero";
        Eri13Bits "eri-13-bits" ["eri-type-known", "static-data"] "the ERI code is cut to 13 bits in FI 10";
        RestartsOnBFlag "restarts-on-b-flag" ["keeps-running"] "a PIWWIVD with the B-flag restarts it";
        HangsOnBFlag "hangs-on-b-flag" ["keeps-running"] "a PIWWIVD with the B-flag hangs it until the power is cycled";
        RestartsQuietly "restarts-quietly" ["keeps-running"] "a PIWWIVD with the B-flag restarts it at once and with no banner";
        SizeFloat "size-float" ["static-data"] "length and beam are divided by 0.1 in floating point and truncated";
        QualityReversed "quality-reversed" ["static-data"] "the speed and heading quality flags change places";
        LoadSwapped "load-swapped" ["voyage-data"] "loaded is sent as 2 and unloaded as 1";
        DraughtFloat "draught-float" ["voyage-data"] "the draught is multiplied by 100 in floating point and truncated";
        DraughtDecimetres "draught-decimetres" ["voyage-data"] "FI 10 takes its draught from message 5, and loses the centimetres";
        NoBFlag "no-b-flag" ["voyage-data"] "the B-flag is sent as unknown";
        ZeroDraughtIgnored "zero-draught-ignored" ["voyage-data", "msg5-draught"] "a draught of 0 is taken for an empty field";
        WrongOnB "no-cones-on-channel-b" ["voyage-data"] "FI 10 on channel B has the cones as unknown";
        PeriodicStale "periodic-load-lost" ["voyage-data"] "the periodic FI 10 has no load status";
        FirstReportWrong "wrong-then-right" ["voyage-data"] "a change brings an FI 10 without its draught, and then a right one";
        PointNeeded "point-needed" ["voyage-data"] "a draught without a point is read as centimetres";
        DecimalsRefused "third-decimal-refused" ["voyage-data"] "a PIWWIVD whose draught has three decimals is dropped";
        LongestLost "longest-sentence-lost" ["voyage-data", "identity-data"] "a sentence of 82 characters is dropped";
        SecondSentenceLost "second-sentence-lost" ["voyage-data"] "a setting that follows another with no pause is dropped";
        EmptyDraught "empty-draught-clears" ["null-fields"] "an empty draught field is read as 0";
        EmptyDraughtInMsg5 "empty-draught-clears-msg5" ["null-fields"] "an empty draught field clears the draught of message 5 alone";
        EmptyQuality "empty-quality-clears" ["null-fields"] "empty quality fields are read as 0";
        EmptyAntenna "empty-antenna-clears" ["null-fields"] "empty fields of the external antenna are read as 0";
        EmptyConvoy "empty-convoy-clears" ["null-fields"] "empty convoy fields are read as 0";
        EmptyCrew "empty-crew-clears" ["null-fields"] "an empty crew field is read as 0";
        EmptyTugs "empty-tugs-clears" ["null-fields"] "an empty tugs field is read as 0";
        EmptyRate "empty-rate-clears" ["null-fields"] "an empty rate field is read as 0";
        DraughtWraps "draught-wraps" ["out-of-range-input", "value-range"] "a draught past 20 m is cut to 11 bits";
        LengthWraps "length-wraps" ["out-of-range-input"] "a length past 800 m is cut to 13 bits";
        ConesUnchecked "cones-unchecked" ["out-of-range-input", "value-range"] "any number of cones is stored and cut to 3 bits";
        CrewWraps "crew-wraps" ["out-of-range-input"] "a crew past 255 is cut to 8 bits";
        MinusDropped "minus-dropped" ["out-of-range-input"] "the minus sign of a number is skipped";
        ReservedRate "reserved-rate-code-as-5s" ["out-of-range-input"] "the rate codes 13 to 15 give 5 s";
        ChecksumUnchecked "checksum-unchecked" ["bad-checksum", "blue-sign"] "no checksum is checked";
        InlandChecksumUnchecked "inland-checksum-unchecked" ["bad-checksum"] "the checksum of proprietary sentences is not checked";
        SensorChecksumUnchecked "sensor-checksum-unchecked" ["bad-checksum"] "the checksum of HDT is not checked";
        QueryChecksumUnchecked "query-checksum-unchecked" ["bad-checksum"] "the checksum of a query is not checked";
        AbmChecksumUnchecked "abm-checksum-unchecked" ["bad-checksum"] "the checksum of ABM is not checked";
        DeafAfterBadChecksum "deaf-after-bad-checksum" ["bad-checksum"] "a PIWWIVD that follows a wrong checksum is dropped";
        ShortRefused "short-form-refused" ["short-sentences"] "sentences with 7 or 9 fields are dropped";
        ShortClears "short-form-clears" ["short-sentences"] "a short sentence sets the later fields to 0";
        ConvoyNotInFi10 "convoy-not-in-fi10" ["convoy-size"] "FI 10 gives the ship's size without the convoy";
        ConvoyWithoutStern "convoy-without-stern" ["convoy-size"] "FI 10 leaves out the extension to stern";
        SidesRoundedDown "dimensions-rounded-down" ["msg5-dimensions"] "A, B, C and D are truncated to metres";
        SidesNearest "dimensions-rounded-nearest" ["msg5-dimensions"] "A, B, C and D are each rounded to the nearest metre";
        TightRounding "tight-rounding" ["msg5-dimensions"] "A and C are rounded down wherever the totals allow it";
        RoundedBeforeConvoy "rounded-before-convoy" ["msg5-dimensions"] "ship and extension are each rounded up, and then added";
        SidesWrap "dimensions-wrap" ["msg5-dimensions"] "A, B, C and D wrap round where they should stop";
        ConvoyMirrored "convoy-mirrored" ["msg5-dimensions"] "message 5 has the port extension to starboard";
        InternalAntennaOnly "internal-antenna-only" ["msg5-dimensions"] "the internal antenna is the reference whichever is in use";
        DraughtTenfold "msg5-draught-tenfold" ["msg5-draught"] "the message 5 draught is ten times too small";
        DraughtDown "msg5-draught-rounded-down" ["msg5-draught"] "the message 5 draught is truncated";
        DraughtNearest "msg5-draught-rounded-nearest" ["msg5-draught"] "the message 5 draught is rounded to the nearest decimetre";
        DraughtAlwaysUp "msg5-draught-always-up" ["msg5-draught"] "a whole number of decimetres is rounded up too";
        OldEriTable "old-eri-table" ["msg5-ship-type"] "ERI codes past 8370 become ship type 99";
        Tanker99 "eri-8170-as-99" ["msg5-ship-type"] "ERI code 8170 becomes ship type 99";
        VsdShipTypeIgnored "vsd-ship-type-ignored" ["ship-type-overwrite"] "VSD cannot overwrite the ship type";
        EniAsImo "eni-as-imo" ["msg5-imo"] "the ENI is sent as the IMO number";
        NameCut "name-19-characters" ["identity-data"] "the name's last character is lost to a terminator";
        NameTail "name-keeps-tail" ["identity-data"] "message 5 shows the end of a longer old name after a new one";
        EscapesKept "escapes-kept" ["identity-data"] "^2C in text is sent as those three characters";
        EtaSwapped "eta-hour-for-day" ["identity-data", "value-range"] "the ETA's day and hour change places";
        NoSsd "no-ssd" ["identity-data"] "SSD is not implemented";
        RequestedWithoutDestination "requested-without-destination" ["identity-data"] "the message 5 that answers an interrogation has no destination";
        OctalDates "octal-dates" ["identity-data"] "a day or a month of 08 or 09 is read as 0";
        ChecksumZeroRefused "checksum-00-refused" ["identity-data"] "a right checksum of 00 is taken for a missing one";
        VsdPersonsIgnored "vsd-persons-ignored" ["query-readback"] "the persons of VSD are not stored";
        VsdDraughtWins "vsd-draught-wins" ["inland-priority"] "VSD overwrites the inland draught";
        SsdSizeWins "ssd-size-wins" ["inland-priority"] "SSD overwrites the inland size";
        PeriodFiveMinutes "period-5-min" ["static-period"] "message 5 and FI 10 come every 5 min";
        NoMessage5 "no-message-5" ["static-period"] "it never sends message 5";
        NoPeriodWhenMoored "no-period-when-moored" ["static-period"] "moored, it sends no periodic message 5";
        NoPeriodAtSpeed "no-period-at-speed" ["static-period"] "above 23 kn, it sends no periodic message 5";
        VsdPostpones "vsd-postpones-period" ["static-period"] "every VSD starts the six minutes anew";
        Fi10OnChangeOnly "fi10-on-change-only" ["static-period", "fi10-follows"] "the periodic message 5 has no FI 10 after it";
        StaticOneChannel "static-on-one-channel" ["static-channels"] "message 5 and FI 10 always go out on channel A";
        Fi10Late "fi10-late" ["fi10-follows"] "FI 10 comes 8 s after message 5";
        PeriodicFi10Late "periodic-fi10-late" ["fi10-follows"] "the periodic FI 10 comes 25 s after its message 5";
        Fi10OtherChannel "fi10-other-channel" ["fi10-channel", "interrogation"] "FI 10 takes the next channel in turn";
        ChangeWaits "change-waits" ["change-latency"] "a change waits for the next periodic report";
        AnnouncesAlways "announces-always" ["unchanged-input"] "static messages follow every configuration sentence, also one that changes nothing";
        BlueSignAnnounced "blue-sign-announced" ["unchanged-input"] "a change of the blue sign causes message 5";
        SpeedIgnored "speed-ignored" ["autonomous-rate"] "a fast ship reports every 10 s";
        SpeedLimitEarly "speed-limit-early" ["autonomous-rate"] "exactly 23 kn counts as the faster band";
        TurnIgnored "turn-ignored" ["autonomous-rate"] "turning does not shorten the interval";
        MooredAtAnySpeed "moored-at-any-speed" ["autonomous-rate"] "a ship whose status is moored reports every 3 min however fast it goes";
        AgroundAsMoored "aground-as-moored" ["autonomous-rate"] "a ship that is aground reports every 3 min";
        RateIgnored "rate-ignored" ["rate-setting", "rate-setting-extras"] "the rate code is stored and not used";
        RateCodeSix "rate-code-6-as-20s" ["rate-setting"] "rate code 6 gives 20 s, not 15 s";
        RateNeverLapses "rate-never-lapses" ["rate-setting-extras"] "a set rate lasts for ever";
        SlowerRateObeyed "slower-rate-obeyed" ["rate-setting-extras"] "a rate slower than the autonomous one is obeyed";
        RateStepsSwapped "rate-9-10-swapped" ["rate-setting-extras"] "code 9 means next longer, and 10 next shorter";
        NextShorterAsTwo "rate-9-as-2s" ["rate-setting-extras", "group-assignment"] "code 9 always gives 2 s";
        BlueSignSwapped "blue-sign-swapped" ["blue-sign"] "set and not set change places";
        BlueSignLatched "blue-sign-latched" ["blue-sign"] "the blue sign stays when VSD stops";
        BlueSignLingers "blue-sign-5-s" ["blue-sign"] "the blue sign lapses after 5 s";
        BlueSignFlickers "blue-sign-1-s" ["blue-sign"] "the blue sign lapses after 1.1 s";
        BlueSignLowFlags "blue-sign-low-flags" ["blue-sign"] "the blue sign is not available if a low flag is set";
        BlueSignTwelve "blue-sign-12-as-set" ["blue-sign"] "flags 12 to 15 set the blue sign";
        HemisphereIgnored "hemisphere-ignored" ["position-report"] "south and west are reported as north and east";
        CourseAsHeading "course-as-heading" ["position-report"] "the course is reported as the heading";
        SpeedWholeKnots "speed-whole-knots" ["position-report"] "the reported speed loses its tenths";
        QuarterAtZero "every-fourth-at-zero" ["position-report"] "every fourth transmitted position is 0 N 0 E";
        AssignedWithoutSpeed "assigned-without-speed" ["position-report"] "message 2 has a speed of 0";
        LongRangeWithoutCourse "message-27-without-course" ["position-report"] "message 27 has a course of 0";
        FourDecimals "rmc-four-decimals" ["position-report"] "the decimals of the minutes in RMC are taken to be four";
        HeadingRoundsTo360 "heading-rounds-to-360" ["value-range", "position-report"] "a heading of 359.6 is sent as 360";
        SentSignsComplemented "sent-signs-complemented" ["binary-transmit"] "FI 23 and FI 24 are re-encoded in two's complement before sending";
        MinusZeroNormalised "minus-zero-normalised" ["binary-transmit"] "minus zero in FI 23 is sent as plus zero";
        BbmFillKept "bbm-fill-kept" ["binary-transmit"] "the fill bits of a BBM are sent as data";
        BbmChannelIgnored "bbm-channel-ignored" ["binary-transmit"] "every BBM goes out on channel A";
        NoAbk "no-abk" ["binary-transmit", "port-requests"] "a broadcast gets no ABK";
        AbmFiveTries "abm-five-tries" ["binary-transmit"] "an unanswered ABM is sent five times";
        AnyAcknowledgement "any-acknowledgement" ["binary-transmit"] "a message 7 for another ship ends an ABM";
        AbmOnce "abm-once" ["binary-transmit"] "an unanswered ABM is not repeated";
        RepetitionCorrupt "abm-repetition-corrupt" ["binary-transmit"] "a repeated ABM has a wrong bit";
        AnySender "acknowledged-by-anyone" ["binary-transmit"] "the sender of message 7 is not checked";
        AnySequence "any-sequence-acknowledged" ["binary-transmit"] "the sequence number of message 7 is not checked";
        BbmOfTwo "bbm-two-sentences" ["binary-transmit"] "a BBM of three sentences loses the second";
        AbmPersonsSuppressed "abm-fi55-suppressed" ["binary-transmit"] "FI 55 by ABM is suppressed";
        BbmPersonsSuppressed "bbm-fi55-suppressed" ["binary-transmit"] "FI 55 by BBM is suppressed";
        Fi10RequestSuppressed "request-for-fi10-suppressed" ["binary-transmit"] "an ABM that asks for FI 10 is suppressed like FI 10 itself";
        RequestsSuppressed "abm-requests-suppressed" ["binary-transmit"] "DAC 1 FI 2 and FI 3 by ABM are suppressed";
        SuppressesAnyDac "suppresses-any-dac" ["binary-transmit"] "FI 10, 22, 23, 24 and 40 are suppressed under every DAC";
        RequestedDacByte "requested-dac-8-bits" ["binary-transmit"] "the DAC that an ABM asks about is cut to 8 bits";
        NothingSuppressed "nothing-suppressed" ["binary-suppression"] "FI 10, 22, 23, 24 and 40 by ABM or BBM are transmitted";
        AbmNotSuppressed "abm-not-suppressed" ["binary-suppression"] "only BBM is checked for what must be suppressed";
        SuppressedAsSuccess "suppressed-as-success" ["binary-suppression"] "ABK reports a suppressed message as sent";
        NoSafetyMessages "no-safety-messages" ["port-requests"] "messages 12 and 14 by ABM or BBM are refused";
        NoAir "air-ignored" ["port-requests"] "AIR causes no interrogation";
        ReceivedSignsComplemented "received-signs-complemented" ["binary-receive"] "received FI 23 and FI 24 reach the port in two's complement";
        DropsFi40 "drops-fi40" ["binary-receive"] "a received FI 40 is not passed on";
        DropsFi22 "drops-fi22" ["binary-receive"] "a received FI 22 is not passed on";
        PassesAnyDestination "passes-any-destination" ["binary-receive"] "message 6 for another station reaches the port";
        ReceivedSignCleared "received-blue-sign-cleared" ["binary-receive"] "other ships' positions reach the port without their blue sign";
        NoMessage7 "no-message-7" ["binary-receive"] "addressed messages are not acknowledged";
        RepeatedDropped "repeated-dropped" ["binary-receive"] "a message that comes through a repeater is not passed on";
        SecondReceptionLost "second-reception-lost" ["binary-receive"] "of two messages 5 at once, the second is not passed on";
        AnyDestination "any-destination" ["binary-receive", "persons-on-board", "capability-reply"] "message 6 is answered whoever it is for";
        PersonsSwapped "persons-swapped" ["persons-on-board"] "crew and personnel change places in FI 55";
        PassengersByte "passengers-8-bits" ["persons-on-board"] "the passengers are cut to 8 bits in FI 55";
        PersonsBroadcast "persons-broadcast" ["persons-on-board"] "a request for FI 55 is answered in message 8";
        OctalCounts "octal-counts" ["persons-on-board", "query-readback"] "a count with a leading zero is read as octal";
        OneRequestAtATime "one-request-at-a-time" ["persons-on-board"] "of two answers that are due at once, the second is lost";
        RequestAnyDac "request-any-dac" ["persons-on-board", "fi10-on-request"] "the DAC of a request for FI 10 or FI 55 is not checked";
        AnswersOnA "answers-on-channel-a" ["persons-on-board", "fi10-on-request", "capability-reply", "interrogation", "binary-receive"] "every answer goes out on channel A";
        SlowAnswers "slow-answers" ["persons-on-board", "fi10-on-request", "capability-reply", "interrogation"] "an answer takes 7 s";
        PersonsTotalCrew "persons-total-crew-only" ["persons-total"] "DAC 1 FI 16 counts the crew alone";
        Fi10AnswerBlank "fi10-answer-without-eni" ["fi10-on-request"] "the FI 10 that answers a request has no ENI";
        CapabilityMaskShifted "capability-mask-shifted" ["capability-reply", "spare-bits"] "each capability is set in the reserved bit beside its own";
        CapabilityLacks55 "capability-lacks-55" ["capability-reply"] "the capability reply leaves out FI 55";
        CapabilityLacks3 "capability-lacks-3" ["capability-reply"] "the reply about DAC 1 leaves out FI 3";
        CapabilityAnyDac "capability-any-dac" ["capability-reply"] "the reply about an unknown DAC lists the inland messages";
        CapabilitySilent "capability-303-unanswered" ["capability-reply"] "a request about an unknown DAC gets no reply";
        InterrogationNoFi10 "interrogation-without-fi10" ["interrogation", "fi10-follows"] "an interrogation gets message 5 alone";
        AnyInterrogation "any-interrogation" ["interrogation"] "an interrogation of another ship is answered";
        OffsetIgnored "slot-offset-ignored" ["interrogation"] "an interrogation is answered at once, whatever its slot offset";
        NoMessage3 "interrogation-without-3" ["interrogation"] "an interrogation for message 3 is not answered";
        AssignmentAnyArea "assignment-any-area" ["group-assignment"] "the area of message 23 is not checked";
        AssignmentAnyLatitude "assignment-any-latitude" ["group-assignment"] "only the longitudes of the area are checked";
        AssignmentAnyStation "assignment-any-station" ["group-assignment"] "the station type of message 23 is not checked";
        AssignmentNotInland "assignment-not-inland" ["group-assignment", "assignment-priority"] "station type 6 is not recognised";
        AssignmentNotForAll "assignment-not-for-all" ["group-assignment"] "station type 0 is not recognised";
        AssignmentAsClassA "assignment-as-class-a" ["group-assignment"] "message 23 for Class A stations is obeyed";
        AssignmentShort "assignment-3-min" ["group-assignment"] "a group assignment ends after 3 min";
        AssignmentLong "assignment-11-min" ["group-assignment"] "a group assignment ends after 11 min";
        RepeatNotCounted "assignment-not-renewed" ["group-assignment"] "a repeated message 23 does not start the time-out anew";
        AssignedAsTypeOne "assigned-as-message-1" ["group-assignment", "addressed-assignment"] "assigned reports stay message 1";
        SlowerGroupObeyed "slower-assignment-obeyed" ["group-assignment"] "a message 23 that slows it down is obeyed";
        AssignmentOnAOnly "assignment-on-a-only" ["group-assignment"] "message 23 on channel B is not obeyed";
        AreaUnsigned "assignment-area-unsigned" ["group-assignment"] "message 23 is not obeyed in an area south of the equator";
        RegionalStation "assignment-regional-station" ["group-assignment"] "station type 14 is read as 6";
        ReservedCodeObeyed "assignment-reserved-code" ["group-assignment"] "the reserved code 13 gives 2 s";
        RateBeatsAssignment "rate-beats-assignment" ["assignment-priority"] "the PIWWIVD rate overrules message 23";
        Message16Ignored "message-16-ignored" ["addressed-assignment"] "message 16 is not obeyed";
        SlowerAddressedObeyed "slower-message-16-obeyed" ["addressed-assignment"] "a message 16 that slows it down is obeyed";
        GroupBeatsAddressed "message-23-beats-16" ["addressed-assignment"] "message 23 overrules message 16";
        RateBeatsAddressed "rate-beats-message-16" ["addressed-assignment", "assignment-priority"] "the PIWWIVD rate overrules messages 16 and 23";
        AirDraughtDecimetres "air-draught-decimetres" ["query-readback"] "the air draught is stored in decimetres";
        ReadbackMaritime "readback-maritime-only" ["query-readback"] "a query for VSD gets no PIWWIVD";
        ReadbackNoInlandStatic "readback-without-piwwssd" ["query-readback"] "a query for SSD gets no PIWWSSD";
        NoIvdQuery "no-ivd-query" ["query-readback"] "a query for IVD gets no answer";
        InlandUnprotected "inland-unprotected" ["password"] "the ENI needs no password";
        AnyPassword "any-password" ["password"] "any password unlocks";
        NameUnprotected "name-unprotected" ["password"] "name and call sign need no password";
        StaysUnlocked "stays-unlocked" ["password"] "the password holds until the power goes";
        RefusesWholeSentence "refuses-whole-sentence" ["password"] "without the password, all of PIWWSSD and SSD is dropped";
        VoyageNotStored "voyage-not-stored" ["persistence"] "cones, load and draught are lost with the power";
        ConvoyNotStored "convoy-not-stored" ["persistence"] "the convoy is lost with the power";
        ShipTypeNotStored "ship-type-not-stored" ["persistence"] "a ship type from VSD is lost with the power";
        SwitchOpenUnknown "switch-open-as-unknown" ["blue-sign-switch"] "an open blue sign switch gives not available";
        SwitchNeverClosed "switch-never-closed" ["blue-sign-switch"] "a closed blue sign switch gives not set";
        VsdBeatsSwitch "vsd-beats-switch" ["blue-sign-switch"] "VSD overrules the blue sign switch";
        SwitchLatched "switch-latched" ["blue-sign-switch"] "the sign of a disconnected switch stays until the next VSD";
        AlarmsUnprotected "alarms-unprotected" ["alarm-disabling"] "alarms can be disabled without the password";
        AlarmsTogether "alarms-only-together" ["alarm-disabling"] "disabling one alarm disables all three";
        KeyboardUnprotected "keyboard-unprotected" ["keyboard-input"] "the keyboard asks for no password";
        KeyboardDecimetres "keyboard-decimetres" ["keyboard-input"] "the keyboard takes the draught in decimetres";
        KeyboardSendsNoCrew "keyboard-fi55-without-crew" ["keyboard-persons"] "FI 55 from the keyboard has a crew of 0";
        DisplayKnots "display-in-knots" ["display-units"] "the display gives speeds in knots";
        DisplayMiles "display-in-miles" ["display-units"] "the display gives ranges in nautical miles";
        DisplayNoCones "display-without-cones" ["display-of-messages"] "the display leaves out the blue cones";
        DisplayAnySign "display-any-blue-sign" ["display-of-messages"] "the display shows the blue sign of a ship that has sent no FI 10";
        EtaAlwaysRepeated "eta-always-repeated" ["eta-report"] "its own FI 21 is repeated although FI 22 has come";
        EtaNeverRepeated "eta-never-repeated" ["eta-report"] "its own FI 21 is not repeated";
        EtaRepeatedAgain "eta-repeated-again" ["eta-report"] "its own FI 21 is repeated twice";
        RtcmIgnored "rtcm-ignored" ["internal-receiver"] "corrections on the RTCM interface are not applied";
        OnePresentationPort "one-presentation-port" ["interfaces"] "it has only one presentation port";
        LevelsComplemented "levels-complemented" ["shore-water-levels"] "the station's application writes levels in two's complement";
        WarningSignAsLevels "warning-sign-as-fi24" ["shore-weather-warning"] "the station's application gives FI 23 the sign bit of FI 24";
    }
    RARE_FAULTS {
        MagicDraught "draught-13-37" ["voyage-data"] "a draught of 13.37 m, and no other, is sent as 13.36 m in FI 10";
        MagicExtension "convoy-stern-409-6" ["query-readback"] "an extension to stern of 409.6 m, and no other, is stored as 0";
        NoAnswerWhenTurning "no-fi55-when-turning" ["persons-on-board"] "while the ship turns, a request for FI 55 gets no answer";
        DestinationLost "destination-lost-with-tugs" ["persistence"] "with more than two tugs, the destination is lost with the power";
        SecondDay "no-load-on-second-day" ["voyage-data"] "after 24 h without a restart, FI 10 has no load status";
    }
    ODDITIES {
        Echo "echo" "every input line comes back";
        Prepared "prepared" "static messages are prepared 4 s ahead, and so may carry old values";
        Quick "quick" "it is on the air from the start, and changes and replies come within a second";
        Leisurely "leisurely" "a change is reported after 50 s";
        Fi10AtLimit "fi10-at-limit" "FI 10 comes 4.9 s after message 5";
        ShortPeriod "short-period" "static messages come every 333 s";
        LongPeriod "long-period" "static messages come every 387 s";
        Jittery "jittery" "each position report is up to a tenth of the interval early or late";
        EarlyLapse "early-lapse" "a set or assigned rate ends after 4 min";
        LateLapse "late-lapse" "a set or assigned rate ends after 8 min";
        SlowStart "slow-start" "it is silent for 90 s after power-up";
        SpacePadding "space-padding" "text is padded with spaces";
        BlankEni "blank-eni" "ENI 00000000 is sent as all @";
        Split56 "split-56" "message 5 is split 56 + 15";
        SequenceAlways "sequence-always" "single sentences carry a sequence id";
        NumericChannels "numeric-channels" "channels read 1 and 2";
        LetteredVdo "lettered-vdo" "every VDO has a channel letter, transmitted or not";
        OwnAsVdm "own-as-vdm" "its own messages come as VDM";
        OwnTwice "own-twice" "each transmission comes as VDO and again as VDM";
        Noisy "noisy" "half lines, banners, NUL and non-ASCII bytes, CR CR LF and odd chatter are mixed in";
        BusyChannel "busy-channel" "other ships' messages come every second, its own relayed by a repeater among them";
        AbkPadded "abk-padded" "ABK writes the message id as 06";
        VerNineFields "ver-nine-fields" "VER has nine fields";
        TwoSsd "two-ssd" "a query for SSD gets one for each antenna";
        NoQueries "no-queries" "queries get no answer";
        Spw "spw" "ENI, name and call sign need SPW before them";
        Piwwspw "piwwspw" "ENI, name and call sign need PIWWSPW before them";
        NoPassword "no-password" "nothing is protected";
        ShortSentences "short-sentences" "it knows only the 7-field and 9-field sentences";
        Clamps "clamps" "a value past its range becomes the limit";
        Defaults "defaults" "a value past its range becomes the default";
        TakesTheRest "takes-the-rest" "a value past its range is skipped, and the other fields are taken";
        NoNak "no-nak" "a refused sentence gets no NAK";
        ShortCapabilityReply "short-capability-reply" "the capability reply has 6 spare bits, not 126";
        Scrambled "scrambled" "it starts with settings drawn from the seed";
        FourteenIsFast "14-kn-is-fast" "at exactly 14 kn it reports every 6 s";
        ObeysWhenMoored "obeys-when-moored" "moored and at rest, it obeys message 23 and PIWWIVD";
        KeepsOutranked "keeps-outranked" "an outranked assignment is kept until the higher one ends";
        RateAtPlannedReport "rate-at-planned-report" "a new rate starts at the report that was already planned";
        OldSlotsRunOut "old-slots-run-out" "after a change of rate, the old slots are used for another minute";
        MoorsAtOnce "moors-at-once" "mooring slows it down at once";
        PeriodOnGrid "period-on-grid" "a change does not move the periodic message 5";
        RepeatsAnswers "repeats-answers" "its answers in message 6 are repeated for want of message 7";
        WantsBaseStation "wants-base-station" "it obeys messages 16 and 23 only after their sender's message 4";
        SlowPort "slow-port" "the lapse of the blue sign, and an answer at a slot offset, show 0.9 s late";
        NoAbkWhenSuppressed "no-abk-when-suppressed" "a suppressed message gets no ABK";
        Fi10AnswerBroadcast "fi10-answer-broadcast" "a request for FI 10 is answered in message 8";
        NoFi10Answer "no-fi10-answer" "a request for FI 10 is not answered, which gets a warning";
        SizeProtected "size-protected" "length, beam and antennas need the password too";
        NakForProtected "nak-for-protected" "a protected field without the password gets a NAK";
        SilentRefusal "silent-refusal" "a wrong SPW gets no NAK";
        PasswordLevelOne "password-level-1" "the administrator's level in SPW is 1";
        TypeOneWhenSet "message-1-when-set" "it sends message 1 under PIWWIVD and under a slower assignment";
        LongSetRate "set-rate-12-min" "a PIWWIVD rate ends after 12 min, which gets a warning";
        Itdma "itdma" "message 3 announces the periodic message 5, and fills the minute after a change of rate";
        LowPowerFlag "low-power-flag" "bit 147 of its position reports is set";
        AlarmsDisabled "alarms-disabled" "alarms 25, 32 and 35 are disabled";
        SmallBuffer "small-buffer" "input beyond 256 bytes in half a second is lost";
        WantsDatum "wants-datum" "it takes an external position only with DTM, and only a corrected one";
    }
    TROUBLES {
        NoMmsi "no-mmsi" "its MMSI is 0, so it does not transmit";
        TransmitterAlarm "transmitter-alarm" "alarm 001 is active, and it does not transmit";
        SilentMode "silent-mode" "it does not transmit";
        ClassA "class-a" "it is in Class A mode, and knows no inland sentence or message";
        ClassB "class-b" "it is a Class B unit";
        Deaf "deaf" "its port takes no input";
        Reboots "reboots" "it restarts once, 3 s after its settings first change, which takes 5 s";
        FallsSilent "falls-silent" "it dies 3 s after its settings first change";
    }
    VARIANTS {
        Shore "shore" "a shore station, with an application for water levels and warnings";
        FirstEdition "edition-1.01" "a unit that was built to edition 1.01 of the Test Standard";
        Operator "operator" "a simulated person follows the built-in guided cases, on a unit that composes FI 21 itself";
    }
}

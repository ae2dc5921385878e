<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="2" failures="1" errors="0">
    <testsuite name="s" tests="2" failures="1" errors="0" skipped="0" timestamp="2027-01-02T15:54:17Z" time="81.979">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="20270102-155417-7c85dd"/>
            <property name="record sha256" value="4cc43c6c299ee9ac830c1551c69ce4d1f77325e60e58b8d0cb0fa0b3b8da2be0"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="IAIS SIMULATOR"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.14.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="draught: requirement" value="msg5-draught"/>
            <property name="eni: requirement" value="static-data"/>
        </properties>
        <testcase name="draught" classname="s" time="67.939">
            <failure message="message 5: draught is 0.2 m, expected 2.7 m">fail: message 5
What was wrong: draught is 0.2 m, expected 2.7 m.
Likely cause: draught is ten times too small
Requirement: msg5-draught
Suite line: s.yaml:6
    - expect: { message: 5, fields: { draught: 2.7 } }
draught | Place: bits 294-301 | Expected: 2.7 m (raw 27) | Measured: 0.2 m (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (3 in all), and a dot one with no single right value.
    draught @294
    00011011
    00000010
       ^^  ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:01:03.181  &gt; $PIWWIVD,,,,2.63,,,,,,,,,*77
    00:01:13.441  &lt; !AIVDO,2,1,2,B,53::dh`00000A&lt;To401&lt;TmDh5@D@00000000001?&lt;0947t0Ht0Q1CB1h0000,0*2F
    00:01:13.441  &lt; !AIVDO,2,2,2,B,00000000000,2*27</failure>
        </testcase>
        <testcase name="eni" classname="s" time="14.040"/>
    </testsuite>
</testsuites>

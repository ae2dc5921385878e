<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="2" failures="1" errors="0" timestamp="2026-12-25T01:49:13.000+00:00">
    <testsuite name="message-5" tests="1" disabled="0" errors="0" failures="0" timestamp="2026-12-25T01:49:13.000+00:00" time="5.910">
        <properties>
            <property name="report" value="20261225-014913-da6c42"/>
            <property name="record sha256" value="7cdb8c47d7f61d9fe1aaff9023ae34f48334cd006c91d0b0dc4249c38588126b"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="IAIS SIMULATOR"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.6.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="draught" classname="message-5" assertions="4" time="5.910">
            <properties>
                <property name="requirement" value="msg5-draught"/>
                <property name="requirement" value="voyage-data"/>
                <property name="run" value="20261225-014913-da6c42"/>
                <property name="firmware" value="0.6.0"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="traffic" tests="1" disabled="0" errors="0" failures="1" timestamp="2026-12-25T01:49:13.000+00:00" time="74.450">
        <properties>
            <property name="report" value="20261225-014913-da6c42"/>
            <property name="record sha256" value="7cdb8c47d7f61d9fe1aaff9023ae34f48334cd006c91d0b0dc4249c38588126b"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="IAIS SIMULATOR"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.6.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="spare-bits" classname="traffic" assertions="1" time="74.450">
            <properties>
                <property name="requirement" value="spare-bits"/>
                <property name="run" value="20261225-014913-da6c42"/>
                <property name="firmware" value="0.6.0"/>
            </properties>
            <failure message="spare-bits in all traffic: `spare_2` of FI 10 (bits 160-167) is 10100101, not zero">fail: spare-bits in all traffic
What was wrong: spare_2 of FI 10 (bits 160-167) is 10100101, not zero.
Breaches: spare_2 of FI 10 (bits 160-167) is 10100101, not zero
Measured: breached in 3 of 80 observations
Expected: no breach
Requirement: spare-bits
From the transcript; &gt; is to the unit and &lt; from it.
    00:01:05.500  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aAJBRU,0*19</failure>
        </testcase>
    </testsuite>
</testsuites>

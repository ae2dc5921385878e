<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="2" failures="2" errors="0" timestamp="2026-12-25T01:49:13.000+00:00">
    <testsuite name="message-5" tests="1" disabled="0" errors="0" failures="1" timestamp="2026-12-25T01:49:13.000+00:00" time="447.893">
        <properties>
            <property name="report" value="20261225-014913-d2866a"/>
            <property name="record sha256" value="2d21ace3072eab6fafe50026662f2cfbe90524ccfd4858b835243adf24b28547"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="IAIS SIMULATOR"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.6.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="draught" classname="message-5" assertions="4" time="447.893">
            <properties>
                <property name="requirement" value="msg5-draught"/>
                <property name="requirement" value="voyage-data"/>
            </properties>
            <failure message="message 5: draught is 0.8 m, expected 8.5 m (row set: 8.41, sent: 8.5)">fail: message 5
What was wrong: draught is 0.8 m, expected 8.5 m.
Likely cause: draught is ten times too small
Requirement: msg5-draught
Suite line: builtin:message-5.yaml:15
    - &amp;rounded { expect: { message: 5, fields: { draught: $sent } } }
Table row: set: 8.41, sent: 8.5
draught | Place: bits 294-301 | Expected: 8.5 m (raw 85) | Measured: 0.8 m (raw 8)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (5 in all), and a dot one with no single right value.
    draught @294
    01010101
    00001000
     ^ ^^^ ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:01:03.181  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:01:03.221  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:01:03.471  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:01:03.721  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:01:03.971  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:01:04.011  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:01:04.261  &gt; $PIWWIVD,,,,8.41,,,,,,,,,*7D
    00:01:04.511  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:01:06.500  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:01:09.011  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:01:11.000  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:07:14.835  &lt; !AIVDO,2,1,4,A,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd0211A5B@0000,0*22
    00:07:14.835  &lt; !AIVDO,2,2,4,A,00000000000,2*22

fail: message 5
What was wrong: draught is 1.7 m, expected 17.0 m.
Likely cause: draught is ten times too small
Requirement: msg5-draught
Suite line: builtin:message-5.yaml:15
    - &amp;rounded { expect: { message: 5, fields: { draught: $sent } } }
Table row: set: 17.00, sent: 17.0
draught | Place: bits 294-301 | Expected: 17.0 m (raw 170) | Measured: 1.7 m (raw 17)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (6 in all), and a dot one with no single right value.
    draught @294
    10101010
    00010001
    ^ ^^^ ^^
From the transcript; &gt; is to the unit and &lt; from it.
    00:07:21.090  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:07:21.130  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:07:21.380  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:07:21.630  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:07:21.880  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:07:21.920  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:07:22.170  &gt; $PIWWIVD,,,,17.00,,,,,,,,,*46
    00:07:22.420  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:07:26.920  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:07:31.420  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:07:36.630  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:07:38.130  &lt; !AIVDO,2,1,0,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd04A1A5B@0000,0*53
    00:07:38.130  &lt; !AIVDO,2,2,0,B,00000000000,2*25</failure>
        </testcase>
    </testsuite>
    <testsuite name="traffic" tests="1" disabled="0" errors="0" failures="1" timestamp="2026-12-25T01:49:13.000+00:00" time="524.701">
        <properties>
            <property name="report" value="20261225-014913-d2866a"/>
            <property name="record sha256" value="2d21ace3072eab6fafe50026662f2cfbe90524ccfd4858b835243adf24b28547"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="IAIS SIMULATOR"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.6.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="spare-bits" classname="traffic" assertions="1" time="524.701">
            <properties>
                <property name="requirement" value="spare-bits"/>
            </properties>
            <failure message="spare-bits in all traffic: `spare_2` of FI 10 (bits 160-167) is 10100101, not zero">fail: spare-bits in all traffic
What was wrong: spare_2 of FI 10 (bits 160-167) is 10100101, not zero.
Breaches: spare_2 of FI 10 (bits 160-167) is 10100101, not zero
Measured: breached in 12 of 595 observations
Expected: no breach
Requirement: spare-bits
From the transcript; &gt; is to the unit and &lt; from it.
    00:01:05.500  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aAJBRU,0*19</failure>
        </testcase>
    </testsuite>
</testsuites>

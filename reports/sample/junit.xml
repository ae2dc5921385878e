<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="7" failures="2" errors="0" timestamp="2026-01-01T00:00:00.000+00:00">
    <testsuite name="voyage-data" tests="2" disabled="0" errors="0" failures="1" timestamp="2026-01-01T00:00:00.000+00:00" time="550.399">
        <properties>
            <property name="report" value="sample"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.1.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="all-fields" classname="voyage-data" assertions="2" time="466.399">
            <properties>
                <property name="requirement" value="voyage-data"/>
            </properties>
            <failure message="FI 10: load is 1 (loaded), expected 2 (unloaded) (row fields: { blue_cones: 3, load: 2, draught: 6.82 })">fail: FI 10
Requirement: voyage-data
Suite line: builtin:voyage-data.yaml:14
    - expect: { message: 200/10, fields: $fields }
Table row: fields: { blue_cones: 3, load: 2, draught: 6.82 }
Expected: within 400 s
Measured: after 372.66 s
Likely cause: load has loaded and unloaded swapped: 1 is loaded
load | Place: bits 155-156 | Expected: 2 (unloaded) (raw 2) | Measured: 1 (loaded) (raw 1)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (2 in all), and a dot one with no single right value.
    load @155
    10
    01
    ^^
From the transcript; &gt; is to the unit and &lt; from it.
    00:00:03.101  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:00:03.101  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:00:03.101  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,0,0*13
    00:00:03.101  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:00:03.101  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:00:03.101  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:00:03.101  &gt; $PIWWIVD,,3,2,6.82,,,,,,,,,*7D
    00:06:15.764  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aCEDP0,0*75

fail: FI 10
Requirement: voyage-data
Suite line: builtin:voyage-data.yaml:14
    - expect: { message: 200/10, fields: $fields }
Table row: fields: { blue_cones: 4, load: 1, draught: 13.65 }
Expected: within 400 s
Measured: after 14 s
Likely cause: load has loaded and unloaded swapped: 1 is loaded
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (2 in all), and a dot one with no single right value.
    load @155
    01
    10
    ^^
From the transcript; &gt; is to the unit and &lt; from it.
    00:06:43.500  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:06:43.500  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:06:43.500  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,0,0*13
    00:06:43.500  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:06:43.500  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:06:43.500  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:06:43.500  &gt; $PIWWIVD,,4,1,13.65,,,,,,,,,*44
    00:06:57.500  &lt; !AIVDO,1,1,,B,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aDbc00,0*11</failure>
        </testcase>
        <testcase name="floating-point" classname="voyage-data" assertions="6" time="84.000">
            <properties>
                <property name="requirement" value="voyage-data"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="message-5" tests="2" disabled="0" errors="0" failures="1" timestamp="2026-01-01T00:00:00.000+00:00" time="167.998">
        <properties>
            <property name="report" value="sample"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.1.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="draught" classname="message-5" assertions="2" time="131.998">
            <properties>
                <property name="requirement" value="msg5-draught"/>
            </properties>
            <failure message="message 5: draught is 0.8 m, expected 8.5 m (row set: 8.41, sent: 8.5)">fail: message 5
Requirement: msg5-draught
Suite line: builtin:message-5.yaml:14
    - expect: { message: 5, fields: { draught: $sent } }
Table row: set: 8.41, sent: 8.5
Expected: within 400 s
Measured: after 12 s
Likely cause: draught is ten times too small
draught | Place: bits 294-301 | Expected: 8.5 m (raw 85) | Measured: 0.8 m (raw 8)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (5 in all), and a dot one with no single right value.
    draught @294
    01010101
    00001000
     ^ ^^^ ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:09:13.502  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:09:13.502  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:09:13.502  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,0,0*13
    00:09:13.502  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:13.502  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:09:13.502  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:13.502  &gt; $PIWWIVD,,,,8.41,,,,,,,,,*7D
    00:09:25.502  &lt; !AIVDO,2,1,7,A,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd0211A5B@0000,0*21
    00:09:25.502  &lt; !AIVDO,2,2,7,A,00000000000,2*21

fail: message 5
Requirement: msg5-draught
Suite line: builtin:message-5.yaml:14
    - expect: { message: 5, fields: { draught: $sent } }
Table row: set: 17.00, sent: 17.0
Expected: within 400 s
Measured: after 12 s
Likely cause: draught is ten times too small
draught | Place: bits 294-301 | Expected: 17.0 m (raw 170) | Measured: 1.7 m (raw 17)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (6 in all), and a dot one with no single right value.
    draught @294
    10101010
    00010001
    ^ ^^^ ^^
From the transcript; &gt; is to the unit and &lt; from it.
    00:10:19.500  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:10:19.500  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:10:19.500  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,0,0*13
    00:10:19.500  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:10:19.500  &gt; $AISPW,SSD,,1,&lt;password&gt;*34
    00:10:19.500  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:10:19.500  &gt; $PIWWIVD,,,,17.00,,,,,,,,,*46
    00:10:31.500  &lt; !AIVDO,2,1,9,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd04A1A5B@0000,0*5A
    00:10:31.500  &lt; !AIVDO,2,2,9,B,00000000000,2*2C</failure>
        </testcase>
        <testcase name="ship-type" classname="message-5" assertions="3" time="36.000">
            <properties>
                <property name="requirement" value="msg5-ship-type"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="position" tests="2" disabled="0" errors="0" failures="0" timestamp="2026-01-01T00:00:00.000+00:00" time="99.580">
        <properties>
            <property name="report" value="sample"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.1.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="sensors" classname="position" assertions="5" time="19.383">
            <properties>
                <property name="requirement" value="position-report"/>
            </properties>
        </testcase>
        <testcase name="blue-sign" classname="position" assertions="6" time="80.197">
            <properties>
                <property name="requirement" value="blue-sign"/>
            </properties>
            <system-out>warn: position report
Requirement: blue-sign
Suite line: builtin:position.yaml:39
    - expect: { message: position, fields: { blue_sign: 0 }, within: 60s }
Expected: within 60 s
Measured: after 50.3 s
Likely cause: blue_sign has kept its old value
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:31.116  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?vw0000,0*03</system-out>
        </testcase>
    </testsuite>
    <testsuite name="reporting-rate" tests="1" disabled="0" errors="0" failures="0" timestamp="2026-01-01T00:00:00.000+00:00" time="75.301">
        <properties>
            <property name="report" value="sample"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.1.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="set-under-way" classname="reporting-rate" assertions="2" time="75.301">
            <properties>
                <property name="requirement" value="rate-setting"/>
            </properties>
        </testcase>
    </testsuite>
</testsuites>

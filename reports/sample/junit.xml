<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="13" failures="6" errors="0">
    <testsuite name="voyage-data" tests="2" failures="2" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="510.888">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="06639c371ab913b9bc22c6ff54fcf3c9ed052d798a2f71c32185ace64546372a"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.15.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="all-fields: requirement" value="voyage-data"/>
            <property name="floating-point: requirement" value="voyage-data"/>
        </properties>
        <testcase name="all-fields" classname="voyage-data" time="478.304">
            <failure message="FI 10: load is 1 (loaded), expected 2 (unloaded) (row fields: { blue_cones: 3, load: 2, draught: 6.82 })">fail: FI 10
What was wrong: load is 1 (loaded), expected 2 (unloaded).
Likely cause: load has loaded and unloaded swapped: 1 is loaded
Requirement: voyage-data
Suite line: builtin:voyage-data.yaml:15
    - expect: { message: 200/10, fields: $fields }
Table row: fields: { blue_cones: 3, load: 2, draught: 6.82 }
load | Place: bits 155-156 | Expected: 2 (unloaded) (raw 2) | Measured: 1 (loaded) (raw 1)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (2 in all), and a dot one with no single right value.
    load @155
    10
    01
    ^^
From the transcript; &gt; is to the unit and &lt; from it.
    00:01:03.181  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:01:03.221  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:01:03.471  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:01:03.721  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:01:03.971  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:01:04.011  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:01:04.261  &gt; $PIWWIVD,,3,2,6.82,,,,,,,,,*7D
    00:01:04.511  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:01:06.500  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:01:09.011  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:01:11.000  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:07:16.518  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aCEDP0,0*75

fail: FI 10
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Likely cause: load has loaded and unloaded swapped: 1 is loaded
Requirement: voyage-data
Suite line: builtin:voyage-data.yaml:15
    - expect: { message: 200/10, fields: $fields }
Table row: fields: { blue_cones: 4, load: 1, draught: 13.65 }
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (2 in all), and a dot one with no single right value.
    load @155
    01
    10
    ^^
From the transcript; &gt; is to the unit and &lt; from it.
    00:07:50.824  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:07:50.864  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:07:51.114  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:07:51.364  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:07:51.614  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:07:51.654  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:07:51.904  &gt; $PIWWIVD,,4,1,13.65,,,,,,,,,*44
    00:07:52.154  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:07:56.654  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:08:01.154  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:08:06.364  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:08:09.864  &lt; !AIVDO,1,1,,B,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aDbc00,0*11</failure>
        </testcase>
        <testcase name="floating-point" classname="voyage-data" time="32.584">
            <failure message="voyage-data in all traffic: load is 2 (unloaded), expected 1 (loaded)">fail: voyage-data in all traffic
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Breaches: load of FI 10 on A is 2 (unloaded), but should be 1 (loaded)
Measured: breached in 7 of 14 observations
Expected: no breach
Requirement: voyage-data
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:03.790  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:13:04.040  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:13:04.330  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:13:04.580  &gt; $PIWWIVD,,,,1.15,,,,,,,,,*75
    00:13:08.330  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aA3W00,0*72</failure>
        </testcase>
    </testsuite>
    <testsuite name="message-5" tests="2" failures="1" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="164.112">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="06639c371ab913b9bc22c6ff54fcf3c9ed052d798a2f71c32185ace64546372a"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.15.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="draught: requirement" value="msg5-draught"/>
            <property name="draught: requirement" value="voyage-data"/>
            <property name="ship-type: requirement" value="msg5-ship-type"/>
            <property name="ship-type: requirement" value="static-data"/>
        </properties>
        <testcase name="draught" classname="message-5" time="139.832">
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
    00:09:01.236  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:09:01.276  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:09:01.526  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:09:01.776  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:02.026  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:09:02.066  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:02.316  &gt; $PIWWIVD,,,,8.41,,,,,,,,,*7D
    00:09:02.566  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:09:07.066  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:09:11.566  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:09:16.776  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:09:18.276  &lt; !AIVDO,2,1,2,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd0211A5B@0000,0*27
    00:09:18.276  &lt; !AIVDO,2,2,2,B,00000000000,2*27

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
    00:10:11.009  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:10:11.049  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:10:11.299  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:10:11.549  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:10:11.799  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:10:11.839  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:10:12.089  &gt; $PIWWIVD,,,,17.00,,,,,,,,,*46
    00:10:12.339  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:10:16.839  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:10:21.339  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:10:26.549  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:10:28.049  &lt; !AIVDO,2,1,7,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd04A1A5B@0000,0*54
    00:10:28.049  &lt; !AIVDO,2,2,7,B,00000000000,2*22

fail: voyage-data in all traffic
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Breaches: load of FI 10 on A is 2 (unloaded), but should be 1 (loaded)
Measured: breached in 10 of 20 observations
Expected: no breach
Requirement: voyage-data
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:09:01.526  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:09:01.776  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:02.066  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:02.316  &gt; $PIWWIVD,,,,8.41,,,,,,,,,*7D
    00:09:06.066  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aAJC00,0*1F</failure>
        </testcase>
        <testcase name="ship-type" classname="message-5" time="24.280"/>
    </testsuite>
    <testsuite name="position" tests="8" failures="3" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="1238.398">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="06639c371ab913b9bc22c6ff54fcf3c9ed052d798a2f71c32185ace64546372a"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.15.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="blue-sign-invalid: requirement" value="blue-sign"/>
            <property name="sensors: requirement" value="position-report"/>
            <property name="top-speed: requirement" value="position-report"/>
            <property name="carry: requirement" value="position-report"/>
            <property name="blue-sign-lapse: requirement" value="blue-sign"/>
            <property name="blue-sign-flags: requirement" value="blue-sign"/>
            <property name="dates: requirement" value="position-report"/>
            <property name="blue-sign: requirement" value="blue-sign"/>
            <property name="blue-sign: requirement" value="unchanged-input"/>
        </properties>
        <testcase name="blue-sign-invalid" classname="position" time="19.716">
            <failure message="position report in the VDO of each second: blue_sign is 2 (set), expected 0 (not available)">fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:103
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:11:22.500  &gt; $AIVSD,,,,,,,,,8*5D
    00:11:22.750  &gt; $AIVSD,,,,,,,,,8*48
    00:11:26.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?vm0000,0*58

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:104
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:11:22.500  &gt; $AIVSD,,,,,,,,,8*5D
    00:11:22.750  &gt; $AIVSD,,,,,,,,,8*48
    00:11:31.185  &lt; !AIVDO,1,1,,B,13::dhPP000VfQ0LDH&lt;&gt;4?vu0D01,0*77</failure>
        </testcase>
        <testcase name="sensors" classname="position" time="55.671"/>
        <testcase name="top-speed" classname="position" time="3.958"/>
        <testcase name="carry" classname="position" time="18.988"/>
        <testcase name="blue-sign-lapse" classname="position" time="24.205">
            <failure message="position report in the VDO of each second: blue_sign is 2 (set), expected 0 (not available) (row phase: 50ms)">fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:103
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 50ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:57.602  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:01.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?v30000,0*06

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:104
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 50ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:57.602  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:02.408  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?v3081J,0*34

fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:103
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 500ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:05.994  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:09.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?vC0000,0*76

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Likely cause: blue_sign has kept its old value
Requirement: blue-sign
Suite line: builtin:position.yaml:104
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 500ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:05.994  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:10.403  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?vC0H66,0*4F

fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:103
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 900ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:14.457  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:17.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?vS0000,0*66

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Likely cause: blue_sign has kept its old value
Requirement: blue-sign
Suite line: builtin:position.yaml:104
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 900ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:14.457  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:18.400  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?vS0&lt;01,0*2A</failure>
        </testcase>
        <testcase name="blue-sign-flags" classname="position" time="156.022">
            <failure message="blue-sign in all traffic: blue_sign is 2 (set), expected 0 (not available)">fail: blue-sign in all traffic
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Breaches: blue_sign of the VDO of each second is 2 (set), but should be 0 (not available)
Measured: breached in 1 of 205 observations
Expected: no breach
Requirement: blue-sign
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:20.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?va0000,0*54</failure>
        </testcase>
        <testcase name="dates" classname="position" time="149.723"/>
        <testcase name="blue-sign" classname="position" time="810.115"/>
    </testsuite>
    <testsuite name="reporting-rate" tests="1" failures="0" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="76.057">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="06639c371ab913b9bc22c6ff54fcf3c9ed052d798a2f71c32185ace64546372a"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.15.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="set-under-way: requirement" value="rate-setting"/>
        </properties>
        <testcase name="set-under-way" classname="reporting-rate" time="76.057"/>
    </testsuite>
</testsuites>

<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="13" failures="6" errors="0">
    <testsuite name="voyage-data" tests="2" failures="2" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="507.284">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="ee566e2b04056b9bc1de47f2f97af21b8eda770c5bced144e117b786241d38e4"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.13.0"/>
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
        <testcase name="floating-point" classname="voyage-data" time="28.980">
            <failure message="voyage-data in all traffic: load is 2 (unloaded), expected 1 (loaded)">fail: voyage-data in all traffic
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Breaches: load of FI 10 on A is 2 (unloaded), but should be 1 (loaded)
Measured: breached in 7 of 14 observations
Expected: no breach
Requirement: voyage-data
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:09:01.526  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:09:01.776  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:02.066  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:02.316  &gt; $PIWWIVD,,,,1.15,,,,,,,,,*75
    00:09:06.066  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aA3W00,0*72</failure>
        </testcase>
    </testsuite>
    <testsuite name="message-5" tests="2" failures="1" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="164.958">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="ee566e2b04056b9bc1de47f2f97af21b8eda770c5bced144e117b786241d38e4"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.13.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="draught: requirement" value="msg5-draught"/>
            <property name="draught: requirement" value="voyage-data"/>
            <property name="ship-type: requirement" value="msg5-ship-type"/>
            <property name="ship-type: requirement" value="static-data"/>
        </properties>
        <testcase name="draught" classname="message-5" time="140.678">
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
    00:09:30.217  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:09:30.257  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:09:30.507  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:09:30.757  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:31.007  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:09:31.047  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:31.297  &gt; $PIWWIVD,,,,8.41,,,,,,,,,*7D
    00:09:31.547  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:09:36.047  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:09:40.547  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:09:45.757  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:09:47.257  &lt; !AIVDO,2,1,0,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd0211A5B@0000,0*25
    00:09:47.257  &lt; !AIVDO,2,2,0,B,00000000000,2*25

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
    00:10:40.843  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:10:40.883  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:10:41.133  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:10:41.383  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:10:41.633  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:10:41.673  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:10:41.923  &gt; $PIWWIVD,,,,17.00,,,,,,,,,*46
    00:10:42.173  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:10:46.673  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:10:51.173  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:10:56.383  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:10:57.883  &lt; !AIVDO,2,1,5,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd04A1A5B@0000,0*56
    00:10:57.883  &lt; !AIVDO,2,2,5,B,00000000000,2*20

fail: voyage-data in all traffic
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Breaches: load of FI 10 on B is 2 (unloaded), but should be 1 (loaded)
Measured: breached in 11 of 22 observations
Expected: no breach
Requirement: voyage-data
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:09:25.926  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:26.216  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:26.466  &gt; $PIWWIVD,,,,2.11,,,,,,,,,*72
    00:09:30.257  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:09:30.266  &lt; !AIVDO,1,1,,B,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aA6W00,0*74</failure>
        </testcase>
        <testcase name="ship-type" classname="message-5" time="24.280"/>
    </testsuite>
    <testsuite name="position" tests="8" failures="3" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="968.806">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="ee566e2b04056b9bc1de47f2f97af21b8eda770c5bced144e117b786241d38e4"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.13.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="blue-sign-invalid: requirement" value="blue-sign"/>
            <property name="sensors: requirement" value="position-report"/>
            <property name="top-speed: requirement" value="position-report"/>
            <property name="carry: requirement" value="position-report"/>
            <property name="blue-sign-lapse: requirement" value="blue-sign"/>
            <property name="blue-sign-flags: requirement" value="blue-sign"/>
            <property name="blue-sign: requirement" value="blue-sign"/>
            <property name="blue-sign: requirement" value="unchanged-input"/>
            <property name="dates: requirement" value="position-report"/>
        </properties>
        <testcase name="blue-sign-invalid" classname="position" time="15.870">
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
    00:12:16.507  &gt; $AIVSD,,,,,,,,,8*5D
    00:12:16.757  &gt; $AIVSD,,,,,,,,,8*48
    00:12:20.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?va0000,0*54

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
    00:12:16.507  &gt; $AIVSD,,,,,,,,,8*5D
    00:12:16.757  &gt; $AIVSD,,,,,,,,,8*48
    00:12:21.068  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?va040h,0*49</failure>
        </testcase>
        <testcase name="sensors" classname="position" time="55.426"/>
        <testcase name="top-speed" classname="position" time="4.021"/>
        <testcase name="carry" classname="position" time="17.944"/>
        <testcase name="blue-sign-lapse" classname="position" time="30.039">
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
    00:13:55.550  &gt; $AIVSD,,,,,,,,,8*5D
    00:13:59.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?wo0000,0*5B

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
    00:13:55.550  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:00.400  &lt; !AIVDO,1,1,,B,13::dhPP000VfQ0LDH&lt;&gt;4?wo0@0?,0*66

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
    00:14:04.057  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:07.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?v?0000,0*0A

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
    00:14:04.057  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:08.455  &lt; !AIVDO,1,1,,B,13::dhPP000VfQ0LDH&lt;&gt;4?v?0H4u,0*71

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
    00:14:12.449  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:15.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?vO0000,0*7A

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
    00:14:12.449  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:16.472  &lt; !AIVDO,1,1,,B,13::dhPP000VfQ0LDH&lt;&gt;4?vO0@9b,0*13</failure>
        </testcase>
        <testcase name="blue-sign-flags" classname="position" time="156.018">
            <failure message="blue-sign in all traffic: blue_sign is 2 (set), expected 0 (not available)">fail: blue-sign in all traffic
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Breaches: blue_sign of the VDO of each second is 2 (set), but should be 0 (not available)
Measured: breached in 1 of 226 observations
Expected: no breach
Requirement: blue-sign
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:18.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?vU0000,0*60</failure>
        </testcase>
        <testcase name="blue-sign" classname="position" time="539.657"/>
        <testcase name="dates" classname="position" time="149.831"/>
    </testsuite>
    <testsuite name="reporting-rate" tests="1" failures="0" errors="0" skipped="0" timestamp="2026-01-01T00:00:00Z" time="83.268">
        <properties>
            <property name="conformity" value="does-not-conform"/>
            <property name="report" value="sample"/>
            <property name="record sha256" value="ee566e2b04056b9bc1de47f2f97af21b8eda770c5bced144e117b786241d38e4"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.13.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
            <property name="set-under-way: requirement" value="rate-setting"/>
        </properties>
        <testcase name="set-under-way" classname="reporting-rate" time="83.268"/>
    </testsuite>
</testsuites>

<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="12" failures="5" errors="0" timestamp="2026-01-01T00:00:00.000+00:00">
    <testsuite name="voyage-data" tests="2" disabled="0" errors="0" failures="2" timestamp="2026-01-01T00:00:00.000+00:00" time="507.091">
        <properties>
            <property name="report" value="sample"/>
            <property name="record sha256" value="71f35c75a7ae019943a8d60c5f7d2afe6c111dcd802c2207cb123e20be5c57e2"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.9.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="all-fields" classname="voyage-data" assertions="2" time="478.111">
            <properties>
                <property name="requirement" value="voyage-data"/>
            </properties>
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
    00:07:16.835  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aCEDP0,0*75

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
    00:07:51.009  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:07:51.049  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:07:51.299  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:07:51.549  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:07:51.799  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:07:51.839  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:07:52.089  &gt; $PIWWIVD,,4,1,13.65,,,,,,,,,*44
    00:07:52.339  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:07:56.839  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:08:01.339  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:08:06.549  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:08:10.049  &lt; !AIVDO,1,1,,B,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aDbc00,0*11</failure>
        </testcase>
        <testcase name="floating-point" classname="voyage-data" assertions="7" time="28.980">
            <properties>
                <property name="requirement" value="voyage-data"/>
            </properties>
            <failure message="voyage-data in all traffic: load is 2 (unloaded), expected 1 (loaded)">fail: voyage-data in all traffic
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Breaches: load of FI 10 on A is 2 (unloaded), but should be 1 (loaded)
Measured: breached in 7 of 14 observations
Expected: no breach
Requirement: voyage-data
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:09:01.333  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:09:01.583  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:01.873  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:02.123  &gt; $PIWWIVD,,,,1.15,,,,,,,,,*75
    00:09:05.873  &lt; !AIVDO,1,1,,A,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aA3W00,0*72</failure>
        </testcase>
    </testsuite>
    <testsuite name="message-5" tests="2" disabled="0" errors="0" failures="1" timestamp="2026-01-01T00:00:00.000+00:00" time="165.265">
        <properties>
            <property name="report" value="sample"/>
            <property name="record sha256" value="71f35c75a7ae019943a8d60c5f7d2afe6c111dcd802c2207cb123e20be5c57e2"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.9.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="draught" classname="message-5" assertions="5" time="140.985">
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
    00:09:30.024  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:09:30.064  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:09:30.314  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:09:30.564  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:30.814  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:09:30.854  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:31.104  &gt; $PIWWIVD,,,,8.41,,,,,,,,,*7D
    00:09:31.354  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:09:35.854  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:09:40.354  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:09:45.564  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:09:47.064  &lt; !AIVDO,2,1,0,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd0211A5B@0000,0*25
    00:09:47.064  &lt; !AIVDO,2,2,0,B,00000000000,2*25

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
    00:10:41.121  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:10:41.161  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:10:41.411  &gt; $AIVSD,,,,DEDUI,120000.00,15,06,7,0*14
    00:10:41.661  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:10:41.911  &gt; $AISPW,SSD,,2,&lt;password&gt;*37
    00:10:41.951  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:10:42.201  &gt; $PIWWIVD,,,,17.00,,,,,,,,,*46
    00:10:42.451  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:10:46.951  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:10:51.451  air&gt; !AIVDM,1,1,,A,?020np0jRc&lt;8D00,2*1C
    00:10:56.661  air&gt; !AIVDM,1,1,,B,?020np0jRc&lt;8D00,2*1F
    00:10:58.161  &lt; !AIVDO,2,1,5,B,53::dh`00000@;CO740T4U&gt;1@E=@00000000001?9P:46uWd04A1A5B@0000,0*56
    00:10:58.161  &lt; !AIVDO,2,2,5,B,00000000000,2*20

fail: voyage-data in all traffic
What was wrong: load is 2 (unloaded), expected 1 (loaded).
Breaches: load of FI 10 on B is 2 (unloaded), but should be 1 (loaded)
Measured: breached in 11 of 22 observations
Expected: no breach
Requirement: voyage-data
load | Place: bits 155-156 | Expected: 1 (loaded) (raw 1) | Measured: 2 (unloaded) (raw 2)
From the transcript; &gt; is to the unit and &lt; from it.
    00:09:25.733  &gt; $PIWWIVD,0,1,1,2.50,6.00,2,3,12,5,0.0,0.0,0.0,0.0*68
    00:09:26.023  &gt; $PIWWSSD,14801234,8010,86.0,10.0,0,0,0,10.0,4.0,10.0,4.0*4E
    00:09:26.273  &gt; $PIWWIVD,,,,2.11,,,,,,,,,*72
    00:09:30.064  &gt; $AISSD,DB4711,IAIS TEST,,,,,,*6D
    00:09:30.073  &lt; !AIVDO,1,1,,B,83::dhPj2dM&gt;&lt;&lt;Ldu1cPj?aA6W00,0*74</failure>
        </testcase>
        <testcase name="ship-type" classname="message-5" assertions="10" time="24.280">
            <properties>
                <property name="requirement" value="msg5-ship-type"/>
                <property name="requirement" value="static-data"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="position" tests="5" disabled="0" errors="0" failures="2" timestamp="2026-01-01T00:00:00.000+00:00" time="273.205">
        <properties>
            <property name="report" value="sample"/>
            <property name="record sha256" value="71f35c75a7ae019943a8d60c5f7d2afe6c111dcd802c2207cb123e20be5c57e2"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.9.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="blue-sign-invalid" classname="position" assertions="3" time="15.499">
            <properties>
                <property name="requirement" value="blue-sign"/>
            </properties>
            <failure message="position report in the VDO of each second: blue_sign is 2 (set), expected 0 (not available)">fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:96
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:12:16.621  &gt; $AIVSD,,,,,,,,,8*5D
    00:12:16.871  &gt; $AIVSD,,,,,,,,,8*48
    00:12:20.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?va0000,0*54

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:97
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:12:16.621  &gt; $AIVSD,,,,,,,,,8*5D
    00:12:16.871  &gt; $AIVSD,,,,,,,,,8*48
    00:12:20.785  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?va040h,0*49</failure>
        </testcase>
        <testcase name="sensors" classname="position" assertions="5" time="53.752">
            <properties>
                <property name="requirement" value="position-report"/>
            </properties>
        </testcase>
        <testcase name="carry" classname="position" assertions="3" time="18.956">
            <properties>
                <property name="requirement" value="position-report"/>
            </properties>
        </testcase>
        <testcase name="blue-sign-lapse" classname="position" assertions="9" time="29.000">
            <properties>
                <property name="requirement" value="blue-sign"/>
            </properties>
            <failure message="position report in the VDO of each second: blue_sign is 2 (set), expected 0 (not available) (row phase: 50ms)">fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:96
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 50ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:50.550  &gt; $AIVSD,,,,,,,,,8*5D
    00:13:54.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?we0000,0*51

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:97
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 50ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:50.550  &gt; $AIVSD,,,,,,,,,8*5D
    00:13:54.515  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?we0D01,0*65

fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:96
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 500ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:59.000  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:02.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?v50000,0*00

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Likely cause: blue_sign has kept its old value
Requirement: blue-sign
Suite line: builtin:position.yaml:97
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 500ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:13:59.000  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:02.503  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?v50@1N,0*4E

fail: position report in the VDO of each second
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Requirement: blue-sign
Suite line: builtin:position.yaml:96
    - &amp;not-shown { expect: { vdo: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 900ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:07.400  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:10.500  &lt; !AIVDO,1,1,,,13::dhPP000VfQ0LDH&lt;&gt;4?vE0000,0*70

fail: position report
What was wrong: blue_sign is 2 (set), expected 0 (not available).
Likely cause: blue_sign has kept its old value
Requirement: blue-sign
Suite line: builtin:position.yaml:97
    - &amp;not-sent { expect: { message: position, next: true, fields: { blue_sign: 0 } } }
Table row: phase: 900ms
blue_sign | Place: bits 143-144 | Expected: 0 (not available) (raw 0) | Measured: 2 (set) (raw 2)
Expected bits above, measured bits below; @ is the offset. ^ marks a bit that differs (1 in all), and a dot one with no single right value.
    blue_sign @143
    00
    10
    ^
From the transcript; &gt; is to the unit and &lt; from it.
    00:14:07.400  &gt; $AIVSD,,,,,,,,,8*5D
    00:14:10.547  &lt; !AIVDO,1,1,,A,13::dhPP000VfQ0LDH&lt;&gt;4?vE0L01,0*4C</failure>
        </testcase>
        <testcase name="blue-sign-flags" classname="position" assertions="26" time="155.998">
            <properties>
                <property name="requirement" value="blue-sign"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="reporting-rate" tests="1" disabled="0" errors="0" failures="0" timestamp="2026-01-01T00:00:00.000+00:00" time="77.198">
        <properties>
            <property name="report" value="sample"/>
            <property name="record sha256" value="71f35c75a7ae019943a8d60c5f7d2afe6c111dcd802c2207cb123e20be5c57e2"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.9.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="set-under-way" classname="reporting-rate" assertions="3" time="77.198">
            <properties>
                <property name="requirement" value="rate-setting"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="position" tests="2" disabled="0" errors="0" failures="0" timestamp="2026-01-01T00:00:00.000+00:00" time="699.698">
        <properties>
            <property name="report" value="sample"/>
            <property name="record sha256" value="71f35c75a7ae019943a8d60c5f7d2afe6c111dcd802c2207cb123e20be5c57e2"/>
            <property name="strict" value="false"/>
            <property name="simulated" value="true"/>
            <property name="manufacturer" value="missing"/>
            <property name="model" value="The built-in simulator with three faults (the unit reports IAIS SIMULATOR)"/>
            <property name="serial number" value="1"/>
            <property name="firmware" value="0.9.0"/>
            <property name="hardware" value="none"/>
            <property name="MMSI" value="211987650"/>
        </properties>
        <testcase name="blue-sign" classname="position" assertions="6" time="549.525">
            <properties>
                <property name="requirement" value="blue-sign"/>
                <property name="requirement" value="unchanged-input"/>
            </properties>
        </testcase>
        <testcase name="dates" classname="position" assertions="5" time="150.173">
            <properties>
                <property name="requirement" value="position-report"/>
            </properties>
        </testcase>
    </testsuite>
</testsuites>

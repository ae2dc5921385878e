<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iais" tests="2" failures="1" errors="0" timestamp="2026-12-25T01:49:13.000+00:00">
    <testsuite name="audit" tests="2" disabled="0" errors="0" failures="1" timestamp="2026-12-25T01:49:13.000+00:00">
        <properties>
            <property name="report" value="20261225-014913-35a978"/>
            <property name="record sha256" value="0c04dd1aed2671a0a93769232c3c4ac53761bf324c4e0c580a4b5e42fbf6a581"/>
            <property name="strict" value="false"/>
        </properties>
        <testcase name="244999583 HERON" classname="audit">
            <failure message="msg5-draught: message 5 gives a draught of 0.3 m, but the 2.63 m of FI 10 calls for 2.7 m">fail msg5-draught: message 5 gives a draught of 0.3 m, but the 2.63 m of FI 10 calls for 2.7 m (2 of 2 times)
Likely cause: the draught in message 5 is ten times too small
    Lines of standard input
    4 · 2026-09-21 14:01:35 !AIVDM,2,1,1,A,53aaUWl000011SCO780PE8tp000000000000001?98=4640Ht0kS4U3@0000,0*27
    5 · 2026-09-21 14:01:35 !AIVDM,2,2,1,A,00000000000,2*25
    6 · 2026-09-21 14:01:37 !AIVDM,1,1,,A,83aaUWhj2d&lt;dvNMN&lt;ic8gga@8&gt;P0,0*51
    10 · 2026-09-21 14:07:35 !AIVDM,2,1,3,B,53aaUWl000011SCO780PE8tp000000000000001?98=4640Ht0kS4U3@0000,0*26
    11 · 2026-09-21 14:07:35 !AIVDM,2,2,3,B,00000000000,2*24
    18 · 2026-09-21 14:13:37 !AIVDM,1,1,,A,83aaUWhj2d&lt;dvNMN&lt;ic8gga@8&gt;P0,0*51</failure>
        </testcase>
        <testcase name="211999417 OTTER" classname="audit">
        </testcase>
    </testsuite>
</testsuites>

# The texts that the requirements cite. iais uses the copy of this folder that is built in, and stores it with each run.
standards:
  - { id: ts2, document: Test Standard, edition: "2.0", date: 16 October 2012, title: CCNR Test Standard Inland AIS }
  - { id: ts1, document: Test Standard, edition: "1.01", date: 22 October 2008, title: CCNR Test Standard Inland AIS }
  - id: vtt
    document: VTT Standard
    edition: "1.2"
    date: 23 April 2013
    title: CCNR Vessel Tracking and Tracing Standard for Inland Navigation
  - id: tc
    document: Technical Clarifications
    edition: "1.2"
    date: 14 October 2014
    title: Technical Clarifications on the Vessel Tracking and Tracing Standard
  - { id: itu, document: ITU-R M.1371, edition: "5", date: "2014", title: Recommendation ITU-R M.1371 }

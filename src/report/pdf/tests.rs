use super::*;

use crate::report::fixture::{DIGEST, audit, failing, passing, reworded, stations_of};

use rstest::rstest;

/// The texts of each page, after a check that each lies inside the margins.
fn texts(record: &Record) -> Vec<Vec<String>> {
    let (document, fonts) = (
        content::document(record, Medium::Paper),
        Fonts::load().unwrap(),
    );
    let of_page = |page: &Page| {
        let marks = page
            .iter()
            .flat_map(|(top, strip)| strip.marks.iter().map(move |mark| (top, mark)));
        let text = |(top, mark): (&f32, &Mark)| {
            let Mark::Text {
                at,
                size,
                face,
                text,
                ..
            } = mark
            else {
                return None;
            };
            let right = at.0 + fonts.get(*face).width(text) * size;
            assert!(
                at.0 >= 0.0 && right <= WIDTH + 0.01 && top + at.1 <= HEIGHT,
                "`{text}` is at {at:?} under {top}"
            );
            Some(text.clone())
        };
        marks.filter_map(text).collect()
    };
    pages::paginate(layout::strips(&fonts, &document))
        .iter()
        .map(of_page)
        .collect()
}

#[test]
fn a_long_table_has_its_head_on_each_page() {
    let mut record = passing();
    record.clauses = vec![record.clauses[1].clone(); 200];
    let pages = texts(&record);
    let has = |page: &[String], text: &str| page.iter().any(|other| other.starts_with(text));
    let with_steps: Vec<_> = pages.iter().filter(|page| has(page, "9.2.2.2 d")).collect();
    assert!(with_steps.len() > 2);
    assert!(
        with_steps
            .iter()
            .all(|page| has(page, "Step") && has(page, "Result"))
    );
    assert!(
        pages
            .last()
            .unwrap()
            .last()
            .unwrap()
            .starts_with("End of report")
    );
}

#[test]
fn paper_has_the_evidence_of_a_failure_and_not_the_checks_that_passed() {
    let text = texts(&failing()).concat().join(" ");
    assert!(
        text.contains("$PIWWIVD,,,,2.01") && text.contains("@8"),
        "{text}"
    );
    assert!(
        !text.contains("Bit coverage") && !text.contains("358 s"),
        "{text}"
    );
}

#[test]
fn a_station_that_goes_on_over_a_page_is_named_again() {
    let mut record = audit();
    let evidence = &mut stations_of(&mut record)[1].findings[0].evidence;
    *evidence = vec![evidence[0].clone(); 80];
    assert!(
        texts(&record)
            .iter()
            .any(|page| page[0] == "fail  002000002 EXAMPLE TWO (continued)")
    );
}

#[test]
fn the_first_page_holds_every_clause_and_who_reports_to_whom() {
    let page = texts(&sample()).swap_remove(0);
    for start in [
        "Conformity: ",
        "8.1.1",
        "10.2",
        "Manuals",
        "Customer",
        "This report is not a type approval",
    ] {
        assert!(page.iter().any(|text| text.starts_with(start)), "{start}");
    }
}

#[rstest]
fn words_longer_than_a_line_stay_inside_the_margins(#[values(failing(), audit())] record: Record) {
    let long = "W".repeat(300);
    assert!(
        texts(&reworded(&record, &|text| format!("{text}{long}"))).len() > texts(&record).len()
    );
}

#[test]
fn a_cell_taller_than_a_page_loses_nothing() {
    let mut record = passing();
    record.details.customer.address = Some("§".repeat(40_000));
    assert_eq!(
        texts(&record).concat().concat().matches('§').count(),
        40_000
    );
}

#[rstest]
fn each_face_has_the_european_alphabets(
    #[values(Face::Regular, Face::Bold, Face::Mono)] face: Face,
) {
    let names = "Łódź Győr Țară Şişli Þór Œuvre Ħal Straße Ελλάδα ΐ Дунав Їжак Ђердап Ґ";
    let fonts = Fonts::load().unwrap();
    assert_eq!(fonts.get(face).drawable(names), names);
    assert_eq!(fonts.get(face).glyphs(names).count(), names.chars().count());
}

#[test]
fn the_reports_own_signs_can_be_drawn() {
    assert!(!texts(&failing()).concat().concat().contains("\\u{"));
}

#[test]
fn it_declares_pdf_a_and_has_bookmarks() {
    let pdf = String::from_utf8_lossy(&render(&failing(), DIGEST).unwrap()).into_owned();
    for mark in [
        "<pdfaid:part>2<",
        "<pdfaid:conformance>B<",
        "/OutputIntents",
        "/Title (Annex A. Failures and warnings)",
    ] {
        assert!(pdf.contains(mark), "{mark}");
    }
}

/// It has the whole catalogue and every step.
fn sample() -> Record {
    serde_json::from_str(include_str!("../../../reports/sample/report.json")).unwrap()
}

#[test]
fn the_part_to_sign_has_at_most_eight_pages_and_no_hash() {
    let pages = texts(&sample());
    let has = |page: &Vec<String>, start: &str| page.iter().any(|text| text.starts_with(start));
    let last = pages
        .iter()
        .position(|page| has(page, "Signature"))
        .unwrap();
    assert!(last < 8 && pages[last + 1][0].starts_with("Annex A."));
    let signed = pages[..=last].concat().concat();
    assert!(signed.contains("10.2 e") && !signed.contains("SHA-256"));
}

#[test]
fn the_fonts_are_embedded_as_subsets() {
    let pdf = render(&failing(), DIGEST).unwrap();
    assert_eq!(
        String::from_utf8_lossy(&pdf).matches("/FontFile2").count(),
        3
    );
    assert!(pdf.len() < dejavu::sans_mono::regular().len() / 2);
}

/// The streams that draw text, inflated.
fn drawn_pages(pdf: &[u8]) -> Vec<String> {
    let inflate = |start: usize| {
        let stream = &pdf[start + "\nstream\n".len()..];
        std::io::read_to_string(flate2::read::ZlibDecoder::new(stream)).ok()
    };
    let streams = memchr::memmem::find_iter(pdf, "\nstream\n").filter_map(inflate);
    streams.filter(|text| text.contains("BT\n")).collect()
}

#[test]
fn each_page_bears_the_digest() {
    // With the same glyphs in the same order of first use, so that nothing else changes.
    let other = format!("{}0", &DIGEST[..63]);
    let [pages, others] = [DIGEST, &other].map(|it| drawn_pages(&render(&failing(), it).unwrap()));
    assert_eq!(pages.len(), texts(&failing()).len());
    assert!(pages.iter().zip(others).all(|(page, other)| *page != other));
}

//! Workbooks. The three called `orders` have the same four sheets, as LibreOffice saves them.

use super::*;
use crate::{Choice, Format, detect, preview_table};
use std::io::{Cursor, Read, Write};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

fn workbooks() -> [Vec<u8>; 3] {
    ["xlsx", "xls", "ods"].map(|extension| fixture(&format!("workbooks/orders.{extension}")))
}

fn on_sheet(sheet: Choice) -> Options {
    Options::default().with_sheet(sheet)
}

/// A copy of an archive in which one part is changed.
fn with_part(file: &str, part: &str, change: impl Fn(String) -> String) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(fixture(file))).unwrap();
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let mut content = String::new();
    archive.by_name(part).unwrap().read_to_string(&mut content).unwrap();
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).unwrap();
        if entry.name_raw() != part.as_bytes() {
            copy.raw_copy_file(entry).unwrap();
        }
    }
    copy.start_file(part, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    let changed = change(content.clone());
    assert_ne!(changed, content);
    copy.write_all(changed.as_bytes()).unwrap();
    copy.finish().unwrap().into_inner()
}

#[test]
fn the_first_sheet_with_a_table_is_read_and_the_others_are_named() {
    for workbook in workbooks() {
        assert_eq!(detect(&workbook), Ok(Format::Table));
        let instance = read(&workbook);
        // The second demand is stored as text, and the third is a formula.
        let sites = [[0.0; 3], [40.0, 9.125, 2000.0], [40.0, 0.0, 2000.0], [40.0, -9.0, 2000.0]];
        assert_eq!((site_numbers(&instance), instance.capacity.to_f64()), (sites.into(), 3000.0));
        assert_eq!(instance.site_name(1), Some("Mill \"North\" Gate 2"));
        assert_warns(&instance, "the sheet \"Monday\" is read, and not \"Tuesday\";");

        let preview = preview_table(&workbook, &Options::default()).unwrap();
        assert_eq!(preview.sheets, ["Read me", "Monday", "Tuesday", "Roads"]);
        assert_eq!(preview.sheet, Some(2));
    }
}

#[test]
fn a_sheet_is_chosen_by_name_or_number_and_a_matrix_finds_its_own() {
    for workbook in workbooks() {
        let by_name = read_with(&workbook, &on_sheet(Choice::Name("TUESDAY".into())));
        assert_eq!(by_name, read_with(&workbook, &on_sheet(Choice::Number(3))));
        assert_eq!((by_name.site_name(1), by_name.warnings()), (Some("School"), vec![]));

        // A true number is the same under either decimal mark.
        let options = on_sheet(Choice::Number(3)).with_decimal(crate::DecimalMark::Comma);
        let with_roads = read_with(&workbook, &options.with_matrix(workbook.clone()));
        assert_eq!(all_distances(&with_roads), [0.0, 7.125, 8.0, 0.0]);
        assert_eq!(with_roads.units.distance.as_deref(), Some("km"));

        assert_refused(
            &workbook,
            &on_sheet(Choice::Number(9)),
            "the workbook has \"Read me\", \"Monday\"",
        );
        assert_refused(&workbook, &on_sheet(Choice::Number(4)), "a distance matrix");
    }
    assert_refused("x,y,demand\n0,0,0", &on_sheet(Choice::Number(1)), "not a workbook");
}

#[test]
fn a_date_or_a_formula_without_its_result_is_no_demand() {
    let by_date = options_from_json(r#"{"columns": {"demand": "Due"}}"#);
    for workbook in workbooks() {
        assert_refused(
            workbook,
            &by_date,
            "sheet \"Monday\", row 7: the demand of \"Mill \"North\" Gate 2\" is \"2026-03-02",
        );
    }
    assert_refused(
        fixture("workbooks/uncalculated.xlsx"),
        &Options::default(),
        "row 9: the demand of \"Farm\" is \"=E7\"",
    );
}

#[test]
fn a_damaged_workbook_or_another_archive_is_named_for_what_it_is() {
    let defaults = Options::default();
    for workbook in workbooks() {
        assert_refused(&workbook[..workbook.len() / 2], &defaults, "damaged or cut short");
    }
    assert_refused(fixture("workbooks/damaged.xls"), &defaults, "damaged or cut short");

    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("orders.csv", SimpleFileOptions::default()).unwrap();
    assert_refused(archive.finish().unwrap().into_inner(), &defaults, "not a workbook");

    for (stream, cause) in [("EncryptedPackage", "password"), ("WordDocument", "not a workbook")] {
        let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        file.create_stream(stream).unwrap();
        assert_refused(file.into_inner().into_inner(), &defaults, cause);
    }
}

#[test]
fn the_limits_apply_to_what_a_workbook_unpacks_to() {
    const UNPACKED: &str = "too large once unpacked: the limit is 200 MB";
    const CELLS: &str = "span too many cells";
    let xlsx =
        |part, change: &dyn Fn(String) -> String| with_part("workbooks/orders.xlsx", part, change);
    let ods_with_row = |row: &str| {
        with_part("workbooks/orders.ods", "content.xml", |xml| {
            xml.replacen("<table:table-row", &format!("{row}<table:table-row"), 1)
        })
    };
    let repeated = |rows: usize, columns: usize, text: &str| {
        format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\"><table:table-cell \
             table:number-columns-repeated=\"{columns}\" office:value-type=\"string\">\
             <text:p>{text}</text:p></table:table-cell></table:table-row>"
        )
    };
    let far_row = "<row r=\"900000000\"><c r=\"A900000000\"><v>1</v></c></row></sheetData>";
    for (workbook, cause) in [
        (xlsx("xl/worksheets/sheet1.xml", &|xml| xml.replace("</sheetData>", far_row)), UNPACKED),
        (ods_with_row(&repeated(1_000_000, 16_000, "x")), CELLS),
        (ods_with_row(&repeated(1_000, 1_000, &"x".repeat(1_000))), UNPACKED),
        (ods_with_row(&repeated(1, 1, "<text:s text:c=\"4000000000\"/>")), UNPACKED),
        (xls_with(&record(0x0203, &[0xff, 0xff, 0xff, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])), CELLS),
        (xls_with(&one_long_text_in_many_cells()), UNPACKED),
        (fixture("workbooks/unpacks-to-200-mb.xlsx"), UNPACKED),
    ] {
        assert_refused(workbook, &Options::default(), cause);
    }
}

fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes()[..], &(data.len() as u16).to_le_bytes(), data].concat()
}

fn xls_with(records: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(records).unwrap();
    file.into_inner().into_inner()
}

/// A shared text of 16,000 characters, which runs on into a second record, in 20,000 cells.
fn one_long_text_in_many_cells() -> Vec<u8> {
    let start = [&[0; 8][..], &16_000u16.to_le_bytes(), &[0], &[b'x'; 8_000]].concat();
    let rest = [&[0][..], &[b'x'; 8_000]].concat();
    [record(0x00fc, &start), record(0x003c, &rest), record(0x00fd, &[0; 10]).repeat(20_000)]
        .concat()
}

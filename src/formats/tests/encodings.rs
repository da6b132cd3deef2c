//! Text in every encoding that spreadsheets save.

use super::*;
use crate::preview_table;

fn table_of(names: &str) -> String {
    let rows: String = names.split(',').map(|name| format!("{name};3;4;1\n")).collect();
    format!("name;x;y;demand\nDepot;0;0;0\n{rows}")
}

fn encoded(text: &str, label: &str) -> Vec<u8> {
    let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
    let (bytes, _, has_faults) = encoding.encode(text);
    assert!(!has_faults, "{label} cannot hold {text}");
    bytes.into()
}

fn table(bytes: impl AsRef<[u8]>) -> Instance {
    read_with(bytes, &with_capacity_10())
}

#[test]
fn every_form_of_unicode_gives_the_same_names() {
    let text = table_of("Dépôt Sud,Š’s café");
    let wide = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        wide("\u{feff}", u16::to_le_bytes),
        wide("\u{feff}", u16::to_be_bytes),
        wide("", u16::to_le_bytes),
        format!("\u{feff}{text}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
    ] {
        assert_eq!(table(bytes), table(&text));
    }
}

#[test]
fn a_legacy_encoding_is_detected_and_named() {
    for (label, names) in [
        ("Windows-1252", "Dépôt Sud,Müller"),
        ("Windows-1252", "Forlì,Cantù,£ shop"),
        ("Windows-1252", "Müller,Tank (m³)"),
        ("Windows-1252", "Tromsø,Bodø"),
        ("Windows-1252", "Guimarães,Joe’s"),
        ("Windows-1250", "Łódź,Gdańsk,Świnoujście,Częstochowa"),
        ("Windows-1250", "Győr,Pécs,Hódmezővásárhely"),
        ("Windows-1251", "Пекарня,Школа"),
        ("KOI8-U", "Пекарня,Школа"),
        ("Windows-1253", "Αθήνα,Πάτρα"),
        ("Windows-1256", "القاهرة,الرياض"),
        ("Shift_JIS", "東京支店,さくら商店"),
        ("GBK", "北京分店,上海超市"),
        ("Big5", "台北分店,高雄超市"),
        ("EUC-KR", "서울지점,부산마트"),
    ] {
        let text = table_of(names);
        let bytes = encoded(&text, label);
        assert_eq!(table(&bytes).sites, table(&text).sites, "{label}");
        assert_warns(&table(&bytes), &format!("is read as {label};"));
        assert_eq!(preview_table(&bytes, &Options::default()).unwrap().encoding.unwrap(), label);
    }
}

#[test]
fn a_file_that_two_programs_wrote_keeps_the_names_of_both() {
    let bytes = [encoded(&table_of("Müller"), "latin1"), "Š’s café;3;4;1".into()].concat();
    assert_eq!(table(bytes).sites, table(table_of("Müller,Š’s café")).sites);
}

#[test]
fn the_option_overrules_the_guess_and_covers_the_matrix() {
    let given = |name: &str| with_capacity_10().with_encoding(name);
    let bytes = encoded(&table_of("Győr"), "windows-1250");
    for name in ["windows-1250", "CP1250", "Windows 1250"] {
        let instance = read_with(&bytes, &given(name));
        assert_eq!((instance.site_name(1), instance.warnings()), (Some("Győr"), vec![]));
    }
    let japanese = encoded(&table_of("大阪"), "shift_jis");
    assert_eq!(read_with(japanese, &given("cp932")).site_name(1), Some("大阪"));
    assert_refused(&bytes, &given("utf-8"), "line 3: this is not UTF-8 text");
    assert_refused(&bytes, &given("klingon"), "the encoding \"klingon\" is not known");

    let matrix = ",Győr,Depot\nGyőr,0,7\nDepot,5,0";
    for matrix in [encoded(matrix, "windows-1250"), matrix.into()] {
        let instance = read_with(&bytes, &given("cp1250").with_matrix(matrix));
        assert_eq!(all_distances(&instance), [0.0, 5.0, 7.0, 0.0]);
    }
}

#[test]
fn the_guess_is_named_for_geojson_too() {
    let points = String::from_utf8(fixture("field/points.geojson")).unwrap();
    let bytes = encoded(&points.replace("Mill", "Пекарня"), "windows-1251");
    assert_warns(&table(bytes), "is read as Windows-1251;");
}

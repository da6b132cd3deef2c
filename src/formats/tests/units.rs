//! Units in headers and cells are converted, or else refused or warned of.

use super::*;
use crate::preview_table;

/// The capacity, the first customer's demand, and their unit.
fn quantities(instance: &Instance) -> (f64, f64, &str) {
    let unit = instance.units.quantity.as_deref().unwrap_or_default();
    (instance.capacity.to_f64(), instance.sites[1].demand.to_f64(), unit)
}

#[test]
fn the_capacity_is_converted_to_the_unit_of_the_demands() {
    for text in [
        "Capacity (t),2\nx,y,Demand (kg)\n0,0,0\n3,4,900",
        "Capacity;2;tonnes\nx;y;Weight [KG]\n0;0;0\n3;4;900",
        "Capacity: 2 t\nx,y,weight_kg\n0,0,0\n3,4,900",
        "x;y;Gewicht in kg;Kapazität (t)\n0;0;0;2,0\n3;4;900;",
        "x,y,demand,capacity\nkm,km,kg,tonnes\n0,0,0,2\n3,4,900",
        "x,y,demand,capacity\n0,0,0 kg,2t\n3,4,900 kg,2000 kg",
        "Capacity (t),2\nx,y,Demand (kg/day)\n0,0,0\n3,4,0.9 t",
        "Capacity (kg),2000\nx,y,demand\n0,0,0\n3,4,900",
        "Capacity (t),2\nx,y,Demand_kg_per_day\n0,0,0\n3,4,900",
        "Capacity (t),2\nx,y,Demand kg/day\n0,0,0\n3,4,900",
        "Capacity (t),2\nx,y,Weight/kg\n0,0,0\n3,4,900",
        "Capacity of 7.5 t lorry,2000\nx,y,Demand (kg)\n0,0,0\n3,4,900",
        "Kapazität (kg),2000\nx,y,Menge lt. Bestellung\n0,0,0\n3,4,900",
        "Kapazität (kg),2000\nx,y,Menge Mi\n0,0,0\n3,4,900",
        "Capacity (t),2\nx,y,kg demand\n0,0,0\n3,4,900",
        "Capacity (t),2\nx,y,Qty,UoM\n0,0,0,KG\n3,4,0.9,t",
        "Capacity (kg),2000\nx,y,Order(s)\n0,0,0\n3,4,900",
    ] {
        let instance = read(text);
        assert_eq!(quantities(&instance), (2000.0, 900.0, "kg"), "{text}");
        assert_eq!(instance.warnings(), [""; 0], "{text}");
    }
    let volume = read("Capacity (m³),1.5\nx,y,Demand (litres)\n0,0,0\n3,4,900");
    assert_eq!(quantities(&volume), (1500.0, 900.0, "l"));
    let pounds = read("Capacity (lbs),1000\nx,y,Demand (kg)\n0,0,0\n3,4,90");
    assert_eq!(quantities(&pounds), (453.59237, 90.0, "kg"));
}

#[test]
fn the_demands_come_from_the_column_whose_unit_suits_the_capacity() {
    for (text, expected) in [
        ("x,y,Weight (kg),Crates,Capacity (crates)\n0,0,0,0,33\n3,4,900,2", (33.0, 2.0, "crates")),
        ("Capacity (t),2\nx,y,Quantity,Weight (kg)\n0,0,0,0\n3,4,7,900", (2000.0, 900.0, "kg")),
        (
            "Capacity (m3),8\nx,y,Demand (kg),Size of load (m3)\n0,0,0,0\n3,4,900,2",
            (8.0, 2.0, "m³"),
        ),
    ] {
        assert_eq!(quantities(&read(text)), expected, "{text}");
        assert_warns(&read(text), "the demands are taken from the column");
    }
    let two_limits = read("Capacity (pallets),33\nCapacity (t),2\nx,y,kg\n0,0,0\n3,4,900");
    assert_eq!(quantities(&two_limits), (2000.0, 900.0, "kg"));
    assert_warns(&two_limits, "the capacity in \"pallets\" is ignored");
    let two_columns = "x,y,Pallets,Capacity (kg),Capacity (pallets)\n0,0,0,2000,33\n3,4,2";
    assert_eq!(quantities(&read(two_columns)), (33.0, 2.0, "pallets"));
    let with_stock = "Capacity (kg),50\nx,y,Demand,Stock (kg)\n0,0,0,0\n3,4,7,900";
    assert_eq!(quantities(&read(with_stock)), (50.0, 7.0, "kg"));
}

#[test]
fn units_that_do_not_convert_are_refused_and_doubtful_ones_get_a_warning() {
    let conflict = "Capacity (pallets),33\nx,y,Demand (kg)\n0,0,0\n3,4,9";
    let defaults = Options::default();
    assert_refused(
        conflict,
        &defaults,
        "the demands are in \"kg\", but the capacity is in \"pallets\"",
    );
    assert_warns(&read_with(conflict, &with_capacity_10()), "that you set is taken in kg");
    assert_refused("x,y,kg,capacity\n0,0,0,9\n3,4,2 pallets", &defaults, "it must be in \"kg\"");
    let with_limit = "Capacity (kg),2000\nx,y,Pallets,Max vehicle weight (t)\n0,0,0\n3,4,2,7.5";
    assert_refused(with_limit, &defaults, "the demands are in \"pallets\"");
    let mixed = read_with("x,y,demand\n0,0,0\n3,4,1.5 t\n6,8,900 kg", &with_capacity_10());
    assert_warns(&mixed, "that you set is taken in t");
    let by_weight =
        Options { capacity: None, ..options_from_json(r#"{"columns": {"demand": 4}}"#) };
    assert_refused(fixture("field/pallets-and-kg.csv"), &by_weight, "\"pallets\"");

    for (text, subject) in [
        ("Capacity (skips),3\nx,y,Demand (kg)\n0,0,0\n3,4,9", "taken to be the same unit"),
        ("Capacity (cases),3\nx,y,Qty (boxes)\n0,0,0\n3,4,9", "taken to be the same unit"),
        ("Capacity (tons),3\nx,y,Demand (lb)\n0,0,0\n3,4,9", "a ton is 1,000 kg"),
        ("Capacity,2000\nx,y,demand\n0,0,0\n3,4,1.5 t\n6,8,900 kg", "capacity is taken in t too"),
        ("Capacity,2000\nx,y,weight,unit\n0,0,0\n3,4,900,box\n6,8,15,pallet", "ignored: \"unit\""),
        ("Capacity,2\nx,y,demand\n0,0,0\n3,4,900", "fill 450 vehicles"),
    ] {
        assert_warns(&read(text), subject);
    }
    assert_eq!(read("Capacity,9\nx,y,Demand (Monday)\n0,0,0\n3,4,2").units.quantity, None);
}

#[test]
fn a_unit_after_a_header_gives_it_no_other_role_than_a_last_choice_of_demand() {
    let text = "x,y,Länge m,Breite m,load_min,weight_kg,pallets\n0,0,0,0,0,0,0\n3,4,1,1,30,900,2";
    assert_eq!(site_numbers(&read_with(text, &with_capacity_10()))[1], [3.0, 4.0, 2.0]);
}

#[test]
fn coordinates_in_different_units_are_brought_into_one() {
    let instance = read_with("x (km),y (m),demand\n0,0,0\n3,4000,1", &with_capacity_10());
    assert_eq!(all_distances(&instance)[1], 5.0);
    assert_eq!(instance.units.distance.as_deref(), Some("km"));
}

#[test]
fn a_preview_gives_the_capacity_in_the_unit_of_the_demands() {
    let preview = preview_table(&fixture("field/tonnes-and-kg.csv"), &Options::default()).unwrap();
    assert_eq!(
        (preview.capacity, preview.unit.as_deref()),
        (Quantity::from_f64(2000.0), Some("kg"))
    );
}

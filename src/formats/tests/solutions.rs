//! Reading solutions, and writing them as pictures and as tables of stops.

use super::*;
use crate::{PictureStyle, SolutionFormat, read_solution, write_picture, write_solution};

/// Three customers want 2 each and a vehicle holds 3, so the best solution splits one delivery.
const SPLIT: &str = "3 3  2 2 2  0 0  40 9  40 0  40 -9";

/// Reads a solution, and gives each stop as its customer and quantity.
fn stops(text: &str) -> Result<Vec<Vec<(usize, f64)>>, String> {
    let solution =
        read_solution(text.as_bytes(), &read(SPLIT)).map_err(|error| error.to_string())?;
    let pairs = |route: &Vec<crate::Stop>| {
        route.iter().map(|stop| (stop.customer, stop.quantity.to_f64())).collect()
    };
    Ok(solution.routes.iter().map(pairs).collect())
}

#[test]
fn routes_are_read_however_they_are_spelt() {
    for text in [
        "Route 1: 0 - 1 ( 2 ) - 2 ( 0.5 ) - 0\nRoute 2: 0 - 3 ( 2 ) - 0\n172\nXeon 6130\n12.5",
        "Solution\r\n\r\n  ROUTE #1 :\t0->1(2)->2(0.5)->0\r\nroute 2: 3\r\nCost: 172",
        "Route 1: 0 – 1 ( 2 ) – 2 ( 0.5 ) – 0\nRoute 2: 0 – 3 ( 2 ) – 0",
        "Plan\nQuantity;Route;Stop;Customer;Driver\n2;7;1;3\n0,5;1;2;2\n2;1;1;1",
        r#"[[{"customer":1,"quantity":2},{"customer":2,"quantity":0.5}],[{"customer":3,"quantity":2}]]"#,
    ] {
        assert_eq!(stops(text), Ok(vec![vec![(1, 2.0), (2, 0.5)], vec![(3, 2.0)]]), "{text}");
    }
    assert_eq!(stops("Route 1: 0 - 1 ( -2 ) - 0"), Ok(vec![vec![(1, -2.0)]]));
}

#[test]
fn a_route_that_cannot_be_read_is_never_skipped() {
    for (text, cause) in [
        ("Route 1: 1\nRoute 2 3", "line 2"),
        ("Route 1: 1 0 2", "return to the depot"),
        ("Route 1: 1\n2 3", "one line"),
        ("Route 1: 1 (2", "bracket"),
        ("Route 1: 1 2.5", "\"2.5\""),
        (r#"{"routes": [{"stops": [{"customer": 1}]}]}"#, "quantity"),
        (SPLIT, "not a solution"),
    ] {
        assert!(stops(text).unwrap_err().contains(cause), "{text}: {:?}", stops(text));
    }
}

/// The solution of an instance in which both the instance and its one customer have this name.
fn written_with_name(name: &str, format: SolutionFormat) -> String {
    let mut instance = read("1 3  2  0 0  3 4");
    instance.name = name.into();
    instance.sites[1].name = Some(name.into());
    let solver = solved(&instance, &Options::default());
    write_solution(&solver.setup(), &solver.report().unwrap(), format)
}

#[test]
fn a_name_is_never_a_formula_or_markup() {
    for (name, cell) in [
        ("=A1", "'=A1"),
        ("\t@SUM(1,2)", "\" '@SUM(1,2)\""),
        ("a;-1", "\"a;'-1\""),
        ("Saint-Denis \"B\"", "\"Saint-Denis \"\"B\"\"\""),
    ] {
        let table = written_with_name(name, SolutionFormat::Csv);
        assert_eq!(table, format!("route,stop,customer,name,quantity\n1,1,1,{cell},2\n"));
    }
    let svg = written_with_name("<b>&\u{1}", SolutionFormat::Svg);
    assert!(svg.contains(">&#60;b&#62;&#38; </text>") && !svg.contains("<b>"), "{svg}");
}

#[test]
fn a_picture_has_a_slice_for_each_share_in_the_colours_asked_for() {
    let mut solver = solved(&read(SPLIT), &Options::default());
    let draw = |solver: &Solver, best, colour: &str| {
        let style = PictureStyle { best, colours: vec![colour.into(); 99] };
        write_picture(&solver.setup(), &solver.snapshot(), &style)
    };
    assert_eq!(draw(&solver, true, "#123").unwrap().matches("Z' fill='#123'").count(), 2);
    assert!(draw(&solver, true, "red' onload='").is_err());
    solver.seek(0);
    assert!(draw(&solver, true, "#123").is_err());
    assert!(draw(&solver, false, "#123").unwrap().contains("Step 0"));
}

#[test]
fn a_picture_fans_out_the_legs_that_join_the_same_two_sites() {
    // The one customer lies due east and needs two full vehicles, so four legs join it to the depot.
    let solver = solved(&read("1 3  6  0 0  40 0"), &Options::default());
    let svg = write_solution(&solver.setup(), &solver.report().unwrap(), SolutionFormat::Svg);
    let control_points = svg.split("Q500 ").skip(1);
    let mut heights: Vec<&str> = control_points.filter_map(|rest| rest.split(' ').next()).collect();
    heights.sort_unstable();
    // The straight line is at a height of 231, and the control points are 15 pixels apart.
    assert_eq!(heights, ["208.5", "223.5", "238.5", "253.5"], "{svg}");
}

#[test]
fn a_stated_cost_is_found_under_any_usual_label() {
    let routes = "Route 1: 1 (2) 2 (1)\nRoute 2: 3 (2) 2 (1)";
    let stated = |text: String| {
        read_solution(text.as_bytes(), &read(SPLIT)).unwrap().stated_cost.map(|cost| cost.to_f64())
    };
    for line in [
        "Total cost: 1077.5",
        "TOTAL DISTANCE = 1,077.5 km",
        "Objective value 1077.5",
        "best_obj: 1.0775e3",
        "The total length is 1077.5.",
        "Total: 1077,5",
        "Min transportation cost: 1077.5",
        "Routes: 2, Cost: 1077.5 Vehicles: 2",
        "Total 2 routes, objVal 1077.5",
        "Best solution found: 0.52 s\nTotal km: 1077.5",
        "Total routes: 2\nTime: 3.1\nDistance 1077.5\nTotal load: 6",
        "Cost 1077.5\nDistance: 12",
    ] {
        assert_eq!(stated(format!("{routes}\n{line}")), Some(1077.5), "{line}");
        assert_eq!(stated(format!("{line}\n{routes}")), Some(1077.5), "{line}");
    }
    assert_eq!(stated(format!("Cost 30\n{routes}\nCost 30")), Some(30.0));
    assert_eq!(stated(format!("{routes}\n77\nDistance 20")), Some(77.0));
    assert_eq!(stated(format!("{routes}\nCost -.5\nCost_std: 3")), Some(-0.5));
    assert_eq!(stated(format!("{routes}\nDistance: 2D Euclidean\nInstance: dist50")), None);
    let per_route = routes.replace("(1)", "(1)\nCost: 90");
    assert_eq!(stated(per_route.clone()), Some(180.0));
    assert_eq!(stated(format!("{per_route}\nTotal distance: 77")), Some(77.0));
    assert_eq!(stated(format!("Solution 1\n{routes}\nSeed 4\nBest known 170")), None);
    assert_eq!(
        stated(r#"{"distance": "exact", "totalDistance": 77, "routes": []}"#.into()),
        Some(77.0)
    );
}

#[test]
fn a_warning_or_a_violation_names_the_flag_that_would_settle_it() {
    let verdict = |instance: &str, solution: &str| {
        let instance = read(instance);
        crate::check(&instance, &read_solution(solution.as_bytes(), &instance).unwrap(), false)
    };
    let diagonal = "1 3  1  0 0  10 10";
    assert!(
        verdict(diagonal, "Route #1: 1\nCost 28.3").warnings[0].ends_with("(--distance exact)")
    );
    assert!(verdict(diagonal, "Route #1: 1\nCost 29").warnings[0].ends_with("its routes cost 28"));
    let exact = "x,y,demand,capacity\n0,0,0,3\n10,10,1";
    assert!(verdict(exact, "Route #1: 1\nCost 28").warnings[0].ends_with("(--distance rounded)"));
    assert!(verdict(diagonal, "Route 1: 1 (0)").violations[0].ends_with("(--pass-through)"));
    assert!(verdict("2 3  0 1  0 0  3 4  6 8", "Route #1: 1 2").feasible);
}

#[test]
fn the_text_repeats_each_route_with_names_and_units() {
    let table = "name,x (km),y (km),Demand (kg)\nRoute 66 yard,0,0,0\n\"Mill\u{1b}\nCost 5\",1,1,2";
    let instance = read_with(table, &with_capacity_10());
    let solver = solved(&instance, &Options::default());
    let text = write_solution(&solver.setup(), &solver.report().unwrap(), SolutionFormat::Text);
    let lines: Vec<&str> = text.lines().collect();
    assert_eq!(lines[0], "Route 1: 1 (2); load 2, cost 2.828428");
    assert_eq!(
        lines[1],
        "  # Route 66 yard -> Mill  Cost 5 (2 kg) -> Route 66 yard; carries 2 of 10 kg, drives 2.83 km"
    );
    assert!(lines[2].starts_with("Cost 2.828428 with") && lines.len() == 3);

    let crates = solved(&read("x,y,Demand (crates),capacity\n0,0,0,3\n3,4,1"), &Options::default());
    let text = write_solution(&crates.setup(), &crates.report().unwrap(), SolutionFormat::Text);
    assert!(
        text.contains("depot -> customer 1 (1 crate) -> depot; carries 1 of 3 crates"),
        "{text}"
    );

    let unnamed = solved(&read(SPLIT), &Options::default());
    assert!(
        !write_solution(&unnamed.setup(), &unnamed.report().unwrap(), SolutionFormat::Text)
            .contains('#')
    );
}

//! Writes an instance as JSON. Each site and each row of the matrix takes one line, which makes the
//! file easier to read and edit than either of `serde_json`'s layouts would.

use super::{FORMAT_NAME, LATEST_VERSION, METRICS, ROUNDINGS};
use crate::model::{DEPOT, Instance, Metric, NO_ROAD, Node};

pub fn write(instance: &Instance) -> String {
    let mut file = ObjectWriter::default();
    file.member("format", &quoted(FORMAT_NAME));
    file.member("version", &version_needed(instance).to_string());
    file.member("name", &quoted(&instance.name));
    file.member("capacity", &instance.capacity.to_string());
    file.member("distance", &quoted(name_of(instance.rounding, &ROUNDINGS)));
    file.member("metric", &quoted(name_of(instance.metric, &METRICS)));
    if instance.matrix_on_globe {
        file.member("geographic", "true");
    }
    if !instance.units.are_unknown() {
        file.member("units", &serde_json::to_string(&instance.units).unwrap_or_default());
    }
    if !instance.rules.is_empty() {
        file.member("rules", &serde_json::to_string(&instance.rules).unwrap_or_default());
    }
    file.member("depot", &site(instance, DEPOT));
    file.list("customers", instance.customers().map(|customer| site(instance, customer)));
    if instance.metric == Metric::Matrix {
        file.list("matrix", instance.matrix.chunks(instance.sites.len()).map(matrix_row));
    }
    if instance.approximate {
        file.member("approximate", "true");
    }
    if !instance.notes.is_empty() {
        file.list("notes", instance.notes.iter().map(|note| quoted(note)));
    }
    file.finish()
}

fn version_needed(instance: &Instance) -> u32 {
    let fits_version_1 = instance.units.are_unknown()
        && !instance.has_heights()
        && instance.missing_road_count() == 0
        && !instance.matrix_on_globe
        && instance.metric != Metric::Floor;
    match (instance.rules.is_empty(), fits_version_1) {
        (true, true) => 1,
        (true, false) => 2,
        (false, _) => LATEST_VERSION,
    }
}

fn site(instance: &Instance, node: Node) -> String {
    let site = &instance.sites[node];
    let mut members = vec![format!("\"x\": {}", site.x), format!("\"y\": {}", site.y)];
    if site.z != 0.0 {
        members.push(format!("\"z\": {}", site.z));
    }
    if node != DEPOT {
        members.push(format!("\"demand\": {}", site.demand));
    }
    if let Some(name) = &site.name {
        members.push(format!("\"name\": {}", quoted(name)));
    }
    format!("{{ {} }}", members.join(", "))
}

fn matrix_row(distances: &[f64]) -> String {
    let entry =
        |&distance: &f64| if distance == NO_ROAD { "null".into() } else { distance.to_string() };
    let entries: Vec<String> = distances.iter().map(entry).collect();
    format!("[{}]", entries.join(","))
}

fn name_of<T: PartialEq>(value: T, choices: &[(&'static str, T)]) -> &'static str {
    choices.iter().find(|(_, choice)| *choice == value).map_or("", |(name, _)| name)
}

fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// Lays out the file's outermost object. The values given to it must already be JSON.
#[derive(Default)]
struct ObjectWriter {
    text: String,
}

impl ObjectWriter {
    fn member(&mut self, key: &str, value: &str) {
        self.text.push(if self.text.is_empty() { '{' } else { ',' });
        self.text += &format!("\n  \"{key}\": {value}");
    }

    /// Adds a member that is a list, with each entry on a line of its own.
    fn list(&mut self, key: &str, entries: impl Iterator<Item = String>) {
        self.member(key, "[");
        for (index, entry) in entries.enumerate() {
            self.text += if index == 0 { "\n    " } else { ",\n    " };
            self.text += &entry;
        }
        self.text += "\n  ]";
    }

    fn finish(self) -> String {
        self.text + "\n}\n"
    }
}

//! Solomon's files, and Gehring and Homberger's: a fleet, then a row for each site with its time
//! window.

use super::words::{FilledLines, Word, Words, starts_with};
use crate::Error;
use crate::model::{Instance, Quantity, Rounding, Site, limits};

/// Number, x, y, demand, ready time, due date and service time.
const COLUMNS: usize = 7;

/// `CUST NO.  XCOORD.` and so on, but not the `CUSTOMER` above it.
fn is_headers(line: &str) -> bool {
    starts_with(line, "cust") && !starts_with(line, "custo")
}

pub fn recognises(text: &str) -> bool {
    let (mut fleet, mut sites) = (false, false);
    for (_, line) in FilledLines::new(text).take(12) {
        fleet |= starts_with(line, "vehicle") || starts_with(line, "number");
        sites |=
            is_headers(line) && !line.bytes().take(20).any(|byte| byte == b',' || byte == b';');
    }
    fleet && sites
}

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut instance = Instance::new(Quantity::ZERO, Vec::new(), Rounding::Exact);
    let (mut fleet, mut in_sites, mut has_service) = (Vec::<Word>::new(), false, false);
    for (index, (number, line)) in FilledLines::new(text).enumerate() {
        let mut words = Words::new(line, number);
        if in_sites {
            let node = instance.sites.len();
            limits::check_customers(node)?;
            if words.clone().take(COLUMNS + 1).count() != COLUMNS {
                return Err(Error::at(
                    number,
                    "a row needs seven numbers: the site's own, x, y, demand, ready time, due \
                     date and service time",
                ));
            }
            words.number(format_args!("the site's number"))?;
            let place = words.place(node)?;
            instance.sites.push(Site { demand: words.demand(node)?, ..place });
            has_service |= words.last().is_some_and(|time| time.value != Some(0.0));
        } else if is_headers(line) {
            in_sites = true;
        } else if index == 0 && !starts_with(line, "vehicle") {
            instance.name = line.into();
        } else {
            fleet.extend(words.filter(|word| word.value.is_some()).take(3));
        }
    }
    let [vehicles, capacity] = fleet[..] else {
        return Err(Error::invalid("VEHICLE must give two numbers: the fleet and the capacity"));
    };
    if instance.sites.is_empty() {
        return Err(Error::invalid("the file ends before the depot's row"));
    }
    instance.capacity = capacity.capacity()?;
    instance.notes.push("the time windows (READY TIME, DUE DATE) are ignored".into());
    instance
        .notes
        .extend(has_service.then(|| "the service times (SERVICE TIME) are ignored".into()));
    instance.notes.push(format!("the fleet limit of {} vehicles is ignored", vehicles.text));
    Ok(instance)
}

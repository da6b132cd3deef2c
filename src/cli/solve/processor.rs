//! The name of this computer's processor, for `--processor`.

use crate::Fault;
use sysinfo::{CpuRefreshKind, RefreshKind, System};

/// The name that the user gave, or else the one that the system reports.
pub fn name(given: Option<&str>) -> Result<String, Fault> {
    if let Some(given) = given {
        return Ok(given.into());
    }
    let system =
        System::new_with_specifics(RefreshKind::nothing().with_cpu(CpuRefreshKind::nothing()));
    let brand = system.cpus().first().map(|cpu| cpu.brand().trim()).filter(|name| !name.is_empty());
    Ok(brand.ok_or("the system does not name its processor; give it as --processor=NAME")?.into())
}

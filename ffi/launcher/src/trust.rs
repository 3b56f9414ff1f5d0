//! The rule for every file that the launcher has a program load: nobody but this user and root can replace it.

use std::fs::{DirBuilder, Metadata};
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{Path, PathBuf};

use uzers::os::unix::GroupExt;

const GROUP_MAY_WRITE: u32 = 0o020;
const ALL_MAY_WRITE: u32 = 0o002;
const STICKY: u32 = 0o1000;

/// `path` without links, if it and all folders above it are safe.
pub fn checked(path: &Path) -> Result<PathBuf, String> {
    let describe = |error| format!("{}: {error}", path.display());
    let real = path.canonicalize().map_err(describe)?;
    let own_folder = usize::from(!real.is_dir());
    for (height, part) in real.ancestors().enumerate() {
        let metadata = part.metadata().map_err(describe)?;
        // In a sticky folder such as /tmp others may add files, but cannot replace the folder of ours beneath it.
        let protects_ours = height > own_folder && metadata.mode() & STICKY != 0;
        if !is_trusted_user(metadata.uid()) || (others_may_write(&metadata) && !protects_ours) {
            return Err(format!(
                "will not load from {}, as another user can write to {}",
                real.display(),
                part.display()
            ));
        }
    }
    Ok(real)
}

/// Makes the folder `name` in the first safe place: the user's cache, run-time or temporary folder.
pub fn private_folder(name: &str) -> Result<PathBuf, String> {
    let variable = |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let cache = variable("XDG_CACHE_HOME").or_else(|| variable("HOME").map(|home| home.join(".cache")));
    let own = [cache, variable("XDG_RUNTIME_DIR")].into_iter().flatten().map(|folder| folder.join("fixedgl"));
    let shared = [std::env::temp_dir(), "/tmp".into()]
        .map(|folder| folder.join(format!("fixedgl-{}", uzers::get_effective_uid())));
    let make = |place: PathBuf| {
        let folder = place.join(name);
        // Nothing is made in a place that would then be refused, such as another user's home under sudo.
        let existing = folder.ancestors().find(|part| part.exists())?;
        is_trusted_user(existing.metadata().ok()?.uid()).then_some(())?;
        DirBuilder::new().recursive(true).mode(0o700).create(&folder).ok()?;
        checked(&folder).ok().filter(|folder| fits_search_path(folder))
    };
    own.chain(shared)
        .find_map(make)
        .ok_or_else(|| "found no private folder for its links; set XDG_CACHE_HOME to one".into())
}

/// Whether the loader and libEGL read the path as it stands, in a list of paths and in JSON.
fn fits_search_path(folder: &Path) -> bool {
    folder.to_str().is_some_and(|text| !text.contains([':', ';', '$']))
}

fn is_trusted_user(user: u32) -> bool {
    user == 0 || user == uzers::get_effective_uid()
}

fn others_may_write(metadata: &Metadata) -> bool {
    metadata.mode() & ALL_MAY_WRITE != 0 || (metadata.mode() & GROUP_MAY_WRITE != 0 && !is_own_group(metadata.gid()))
}

/// Many systems give each user a group of the same name, and make new files writable by it.
fn is_own_group(id: u32) -> bool {
    let (Some(user), Some(group)) = (uzers::get_user_by_uid(uzers::get_effective_uid()), uzers::get_group_by_gid(id))
    else {
        return false;
    };
    id == user.primary_group_id()
        && group.name() == user.name()
        && group.members().iter().all(|name| name == user.name())
}

//! Puts the layer between libglvnd and the real vendors.
//!
//! libGLX loads `libGLX_NAME.so.0` from the library path, and libEGL loads what JSON files name. Both lie in a private
//! folder. The vendors that libglvnd would have used go to the library in `FIXEDGL_GLX_VENDOR` and
//! `FIXEDGL_EGL_VENDORS`, which a nested launcher keeps.

use std::env;
use std::ffi::OsString;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash, Hasher};
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::library::Library;
use crate::{executable, trust};

const NAME: &str = "fixedgl";
const GLX_LIBRARY: &str = "libGLX_fixedgl.so.0";
const EGL_PREFIX: &str = "libEGL_fixedgl_";
const GLX_CHOICE: &str = "__GLX_VENDOR_LIBRARY_NAME";
const GLX_CHOICE_FOR_SCREEN: &str = "__GLX_FORCE_VENDOR_LIBRARY_";
const EGL_FILES: &str = "__EGL_VENDOR_LIBRARY_FILENAMES";
const EGL_FOLDERS: &str = "/etc/glvnd/egl_vendor.d:/usr/share/glvnd/egl_vendor.d";
/// Where distributions keep 32-bit libraries.
const FOREIGN_FOLDERS: [&str; 4] =
    ["/usr/lib/i386-linux-gnu", "/usr/lib/arm-linux-gnueabihf", "/usr/lib32", "/usr/lib"];
const REAL_GLX: &str = "FIXEDGL_GLX_VENDOR";
const REAL_EGL: &str = "FIXEDGL_EGL_VENDORS";

/// Whether the loader finds a system library.
pub fn is_installed(library: &str) -> bool {
    // SAFETY: only libglvnd's own libraries and GLU are named, whose constructors have no precondition.
    unsafe { libloading::Library::new(library) }.is_ok()
}

/// Without libglvnd the program would run, and the layer would be left out unnoticed.
pub fn require() -> Result<(), String> {
    let missing = || "libglvnd (libGLdispatch.so.0) is missing; `fixedgl doctor` says what to install".to_owned();
    is_installed("libGLdispatch.so.0").then_some(()).ok_or_else(missing)
}

/// The layer as a program is to find it.
pub struct Layer {
    folder: PathBuf,
    /// The file behind the folder's links, unless they are copies.
    pub library: Option<PathBuf>,
}

impl Layer {
    /// What keeps libGLX from the layer in `environment`, which is a list of `NAME=VALUE` and zero bytes.
    pub fn lost_variable(&self, environment: &[u8]) -> Option<&'static str> {
        let (environment, folder) = (String::from_utf8_lossy(environment), self.folder.to_str()?);
        let value = |name: &str| environment.split('\0').find_map(|entry| entry.strip_prefix(name)?.strip_prefix('='));
        // Without this one the list is no evidence: some programs write their title over it.
        value(REAL_EGL)?;
        if !value("LD_LIBRARY_PATH").is_some_and(|path| path.contains(folder)) {
            return Some("whatever started it has replaced LD_LIBRARY_PATH, and needs to extend it");
        }
        let is_kept = value(GLX_CHOICE) == Some(NAME) && !environment.contains(GLX_CHOICE_FOR_SCREEN);
        (!is_kept).then_some("a wrapper such as prime-run has chosen the driver again; put that before `fixedgl run`")
    }
}

/// Sets the variables that make `command` and its children load the layer.
pub fn insert_layer(command: &mut Command) -> Result<Layer, String> {
    let (library, egl_vendors) = (Library::find()?, egl_vendors());
    let (folder, manifests) = prepare_folder(&library, &egl_vendors)?;
    let join =
        |paths: &[PathBuf]| env::join_paths(paths).map_err(|error| format!("cannot list the EGL vendors: {error}"));
    command.env(REAL_EGL, join(&egl_vendors)?).env(EGL_FILES, join(&manifests)?);
    choose_glx_vendor(command);

    // An empty entry would stand for the working folder.
    let mut search_path = OsString::from(&folder);
    match env::var_os("LD_LIBRARY_PATH").filter(|path| !path.is_empty()) {
        Some(inherited) if env::split_paths(&inherited).next().as_ref() == Some(&folder) => search_path = inherited,
        Some(inherited) => search_path.extend([":".into(), inherited]),
        None => {}
    }
    command.env("LD_LIBRARY_PATH", search_path);
    Ok(Layer { folder, library: matches!(library, Library::File(_)).then(|| library.source().into()) })
}

fn choose_glx_vendor(command: &mut Command) {
    let is_for_screen = |name: &OsString| name.to_string_lossy().starts_with(GLX_CHOICE_FOR_SCREEN);
    let mut for_screens: Vec<_> = env::vars_os().filter(|(name, _)| is_for_screen(name)).collect();
    for_screens.sort();
    let choices = for_screens.iter().map(|(_, vendor)| vendor.clone()).chain(env::var_os(GLX_CHOICE));
    if let Some(vendor) = choices.into_iter().find(|vendor| vendor != NAME) {
        command.env(REAL_GLX, vendor);
    }
    for (name, _) in for_screens {
        command.env_remove(name);
    }
    command.env(GLX_CHOICE, NAME);
}

/// The libraries that libEGL would load without the layer, in its order.
pub fn egl_vendors() -> Vec<PathBuf> {
    let list =
        |paths: OsString| env::split_paths(&paths).filter(|path| !path.as_os_str().is_empty()).collect::<Vec<_>>();
    let manifests = env::var_os(EGL_FILES).map(list).unwrap_or_else(|| {
        let folders = list(env::var_os("__EGL_VENDOR_LIBRARY_DIRS").unwrap_or(EGL_FOLDERS.into()));
        folders.iter().flat_map(|folder| manifests_in(folder)).collect()
    });
    let libraries: Vec<_> = manifests.iter().filter_map(|manifest| library_of(manifest)).collect();
    let is_nested = libraries.iter().any(|library| library.to_string_lossy().contains(EGL_PREFIX));
    if is_nested { env::var_os(REAL_EGL).map(list).unwrap_or_default() } else { libraries }
}

fn manifests_in(folder: &Path) -> Vec<PathBuf> {
    let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let mut manifests: Vec<_> = files.filter(|file| file.extension() == Some("json".as_ref())).collect();
    manifests.sort();
    manifests
}

fn library_of(manifest: &Path) -> Option<PathBuf> {
    let json: serde_json::Value = serde_json::from_slice(&std::fs::read(manifest).ok()?).ok()?;
    let library = json["ICD"]["library_path"].as_str()?;
    Some(if library.contains('/') { manifest.parent()?.join(library) } else { library.into() })
}

/// The 32-bit twin of an EGL vendor. A child of that size cannot load the layer and needs the real one, which a 64-bit
/// process passes over in the same way.
fn foreign_twin(vendor: &Path) -> Option<PathBuf> {
    let search_path = env::var_os("LD_LIBRARY_PATH").unwrap_or_default();
    let folders = env::split_paths(&search_path).chain(FOREIGN_FOLDERS.map(PathBuf::from));
    folders.map(|folder| folder.join(vendor)).find(|file| file.is_absolute() && executable::is_foreign(file))
}

/// Fills the private folder for this library, and gives it with its EGL manifests.
fn prepare_folder(library: &Library, egl_vendors: &[PathBuf]) -> Result<(PathBuf, Vec<PathBuf>), String> {
    let mut identity = DefaultHasher::new();
    library.source().hash(&mut identity);
    // A link follows its file, but a copy goes stale.
    if egl_vendors.len() > 1 || matches!(library, Library::Carried { .. }) {
        let stamp = library.source().metadata().map(|file| (file.ino(), file.len(), file.ctime(), file.ctime_nsec()));
        stamp.ok().hash(&mut identity);
    }
    let folder = trust::private_folder(&format!("{:016x}", identity.finish()))?;
    let manifests = fill(&folder, library, egl_vendors)
        .map_err(|error| format!("cannot write to {}: {error}", folder.display()))?;
    Ok((folder, manifests))
}

fn fill(folder: &Path, library: &Library, egl_vendors: &[PathBuf]) -> io::Result<Vec<PathBuf>> {
    let copy = |file: &Path| {
        library.copy_to(file)?;
        std::fs::set_permissions(file, PermissionsExt::from_mode(0o500))
    };
    ensure(&folder.join(GLX_LIBRARY), |file| match library {
        Library::File(original) => symlink(original, file),
        Library::Carried { .. } => copy(file),
    })?;
    let wrapper_for = |index: usize| {
        // libEGL loads a file only once, so each further vendor needs a real copy.
        let wrapper = folder.join(format!("{EGL_PREFIX}{index}.so"));
        ensure(&wrapper, |file| if index == 0 { symlink(GLX_LIBRARY, file) } else { copy(file) }).map(|()| wrapper)
    };
    let manifest_for = |vendor: PathBuf| {
        let json = serde_json::json!({"file_format_version": "1.0.0", "ICD": {"library_path": vendor.to_str()}});
        let manifest =
            folder.join(format!("{:016x}.json", BuildHasherDefault::<DefaultHasher>::new().hash_one(&vendor)));
        ensure(&manifest, |file| std::fs::write(file, json.to_string())).map(|()| manifest)
    };
    let twins = egl_vendors.iter().filter_map(|vendor| foreign_twin(vendor)).map(Ok);
    (0..egl_vendors.len()).map(wrapper_for).chain(twins).map(|vendor| manifest_for(vendor?)).collect()
}

/// Makes `file` unless it exists. It appears whole, since other launchers may be starting at the same time.
fn ensure(file: &Path, make: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    if file.exists() {
        return Ok(());
    }
    let draft = file.with_extension(format!("draft{}", std::process::id()));
    let _ = std::fs::remove_file(&draft);
    make(&draft)?;
    std::fs::rename(draft, file)
}

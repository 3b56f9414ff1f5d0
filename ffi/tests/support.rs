//! A private X server, a C compiler and the launcher.

use std::ffi::OsStr;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use tempfile::TempDir;

pub const LAUNCHER: &str = env!("CARGO_BIN_EXE_fixedgl");
pub const STRICT: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];
/// Leaves Mesa OpenGL ES 3.0, and no desktop OpenGL past 1.0.
pub const ES_DRIVER: [(&str, &str); 2] = [("MESA_GL_VERSION_OVERRIDE", "1.0"), ("MESA_GLES_VERSION_OVERRIDE", "3.0")];
/// Leaves Mesa nothing that can carry the layer.
pub const OLD_DRIVER: [(&str, &str); 2] = [("MESA_GL_VERSION_OVERRIDE", "2.1"), ("MESA_GLES_VERSION_OVERRIDE", "2.0")];

/// A path under `ffi/`.
pub fn source(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

/// The folder of the `libfixedgl.so` and `libfixedgl.a` that were built for this run.
pub fn library_folder() -> PathBuf {
    Path::new(LAUNCHER).with_file_name("deps")
}

/// The flags that link the shared library, followed by `others`.
pub fn with_library(others: &[&str]) -> Vec<String> {
    let folder = library_folder().display().to_string();
    let ours = [format!("-L{folder}"), format!("-Wl,-rpath,{folder}"), "-lfixedgl".into()];
    ours.into_iter().chain(others.iter().map(|&flag| flag.into())).collect()
}

/// A scratch folder and an X server of its own, as windows that overlap spoil each other's pixels.
pub struct Machine {
    folder: TempDir,
    server: Option<(Child, String)>,
}

impl Machine {
    pub fn without_display() -> Self {
        Self { folder: TempDir::new().unwrap(), server: None }
    }

    pub fn new() -> Self {
        let mut server = Command::new("Xvfb")
            .args(["-displayfd", "1", "-screen", "0", "640x480x24", "-nolisten", "tcp", "-noreset"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("Xvfb is installed");
        let mut number = String::new();
        BufReader::new(server.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
        Self { folder: TempDir::new().unwrap(), server: Some((server, format!(":{}", number.trim()))) }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Writes the file by which libEGL finds the vendor in `library`.
    pub fn egl_manifest(&self, name: &str, library: &str) -> PathBuf {
        let manifest = format!(r#"{{"file_format_version": "1.0.0", "ICD": {{"library_path": "{library}"}}}}"#);
        std::fs::write(self.path(name), manifest).unwrap();
        self.path(name)
    }

    /// Compiles a C or C++ file, named from `ffi/tests`, into the scratch folder.
    pub fn compile(&self, file: impl AsRef<Path>, flags: &[impl AsRef<OsStr>]) -> PathBuf {
        let file = source("tests").join(file);
        let program = self.folder.path().join(file.file_stem().unwrap());
        let compiler = if file.extension() == Some("cpp".as_ref()) { "c++" } else { "cc" };
        let mut command = Command::new(compiler);
        command.args(STRICT).arg("-g").arg("-I").arg(source("include")).arg("-I").arg(source("tests/programs"));
        command.arg(file).arg("-o").arg(&program).args(flags).succeeds();
        program
    }

    /// Runs a program on the core-only driver, with none of the caller's settings for the layer.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.env_clear().env("PATH", std::env::var_os("PATH").unwrap()).env("HOME", self.folder.path());
        command.envs([("MESA_GL_VERSION_OVERRIDE", "3.3FC"), ("MESA_GLSL_VERSION_OVERRIDE", "330")]);
        command.envs(self.server.iter().map(|(_, display)| ("DISPLAY", display))).current_dir(self.folder.path());
        command
    }

    /// `fixedgl run OPTIONS -- PROGRAM`.
    pub fn launch(&self, options: &[&str], program: impl AsRef<OsStr>) -> Command {
        let mut command = self.command(LAUNCHER);
        command.arg("run").args(options).arg("--").arg(program);
        command
    }
}

impl Drop for Machine {
    fn drop(&mut self) {
        if let Some((server, _)) = &mut self.server {
            // SIGTERM lets the server remove its socket.
            let _ = Command::new("sh").args(["-c", &format!("kill {}", server.id())]).status();
            let _ = server.wait();
        }
    }
}

/// What a process printed.
pub struct Printed {
    pub out: String,
    pub err: String,
}

pub trait Run {
    /// Runs to the end, which must come with this status.
    fn ends_with(&mut self, status: i32) -> Printed;

    #[track_caller]
    fn succeeds(&mut self) -> Printed {
        self.ends_with(0)
    }

    /// Succeeds with no word from the layer, and gives the standard output.
    #[track_caller]
    fn succeeds_quietly(&mut self) -> String {
        let Printed { out, err } = self.succeeds();
        assert!(!err.contains("fixedgl:"), "{err}");
        out
    }

    /// Fails with exactly one line on stderr, which holds `words`.
    #[track_caller]
    fn refuses(&mut self, status: i32, words: &str) {
        let err = self.ends_with(status).err;
        assert!(err.starts_with("fixedgl: ") && err.contains(words) && err.lines().count() == 1, "{err}");
    }
}

impl Run for Command {
    #[track_caller]
    fn ends_with(&mut self, expected: i32) -> Printed {
        let Output { status, stdout, stderr } = self.output().unwrap();
        let [out, err] = [stdout, stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert_eq!(status.code(), Some(expected), "{self:?} ended with {status}\n{out}{err}");
        Printed { out, err }
    }
}

/// A saved PNG as its size and its RGB pixels from the top.
pub fn read_png(file: &Path) -> ([u32; 2], Vec<[u8; 3]>) {
    let mut reader = png::Decoder::new(BufReader::new(std::fs::File::open(file).unwrap())).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut bytes).unwrap();
    (
        [info.width, info.height],
        bytes.chunks(info.color_type.samples()).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect(),
    )
}

/// One test for each named case of a C program. `$run` gets the name.
macro_rules! cases {
    ($run:path: $($name:ident)*) => {$(
        #[test]
        fn $name() {
            $run(stringify!($name));
        }
    )*};
}
pub(crate) use cases;
